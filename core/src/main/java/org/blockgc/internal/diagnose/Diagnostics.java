package org.blockgc.internal.diagnose;

import java.util.List;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;

/** The way into the diagnostics. */
public final class Diagnostics {
  private Diagnostics() {}

  public static List<Diagnostic> run(VarModel model, Prepared prepared, Values values, Job job) {
    return List.of();
  }
}
