package org.blockgc.internal.fit;

import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;

public final class Fitting {
  private Fitting() {}

  public static VarModel run(Prepared prepared, Values values, Job job) {
    throw new UnsupportedOperationException();
  }

  public static void checkFittedTo(VarModel model, Prepared prepared, Job job) {
    throw new UnsupportedOperationException();
  }
}
