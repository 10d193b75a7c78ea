package org.blockgc.internal.significance;

import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.run.Seeds;
import org.blockgc.internal.surrogate.FittedWindow;

/** Each window with its fit. Only the latest is kept, since the work goes window by window. */
final class FittedWindows {
  private final VarModel model;
  private final Series series;
  private final Evaluation.Setup setup;
  private final Values values;
  private final Job job;
  private final Memo memo = new Memo();
  private int latest;

  private record Numbered(int window) implements Memo.Key<FittedWindow> {}

  FittedWindows(Spectra spectra, Series series, Values values, Job job) {
    model = spectra.model();
    this.series = series;
    this.values = values;
    this.job = job;
    setup = Measuring.setup(spectra, values);
  }

  int count() {
    return model.parts().size();
  }

  FittedWindow get(int window) {
    if (window != latest) {
      memo.forget(new Numbered(latest));
    }
    latest = window;
    return memo.get(new Numbered(window), () -> of(model.parts().get(window)));
  }

  /** That of the whole recording, with windows too. */
  FittedWindow whole() {
    return model.windowed() ? of(Window.whole(model.process())) : get(0);
  }

  private FittedWindow of(Window part) {
    return new FittedWindow(
        part.cut(series),
        new Evaluation(part.process(), setup, job),
        model.ridge(),
        values.get(TestOptions.AMPLITUDE_ADJUST),
        job);
  }

  /** Whether they were fitted without a ridge. */
  boolean unbiased() {
    return model.ridge() == 0;
  }

  /** The seed of some surrogates in a window. */
  long seed(int window, String surrogates) {
    return Seeds.derive(Seeds.derive(values.get(RunOptions.SEED), window), surrogates);
  }
}
