package org.blockgc.internal.diagnose;

import java.util.List;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;

/** The way into the diagnostics. */
public final class Diagnostics {

  static final String STEP = "Checking the model";

  private Diagnostics() {}

  public static List<Diagnostic> run(VarModel model, Prepared prepared, Values values, Job job) {

    return run(Evidence.of(model, prepared, values, job));
  }

  static List<Diagnostic> run(Evidence evidence) {
    Job job = evidence.job();
    Check[] checks = Check.values();
    List<List<Diagnostic>> results = job.map(checks.length, i -> checks[i].run(evidence));
    job.report(STEP, 1);
    return results.stream().flatMap(List::stream).toList();
  }
}
