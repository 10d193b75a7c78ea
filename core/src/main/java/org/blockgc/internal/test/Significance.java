package org.blockgc.internal.test;

import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

public final class Significance {
  private Significance() {}

  public static void checkChoices(Values values) {}

  public static Edges run(Spectra spectra, Series series, Values values, Job job) {
    throw new UnsupportedOperationException();
  }
}
