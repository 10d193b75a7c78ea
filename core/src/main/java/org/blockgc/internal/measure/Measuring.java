package org.blockgc.internal.measure;

import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

public final class Measuring {
  private Measuring() {}

  public static Spectra run(VarModel model, Values values, Job job) {
    throw new UnsupportedOperationException();
  }
}
