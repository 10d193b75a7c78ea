package org.blockgc.internal.test;

import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.run.Seeds;
import org.blockgc.internal.surrogate.Scene;

/** The scene of each window. Only the latest is kept, since the work goes window by window. */
final class Scenes {
  private final VarModel model;
  private final Series series;
  private final Evaluation.Setup setup;
  private final Values values;
  private final Job job;
  private final Memo memo = new Memo();
  private int latest;

  Scenes(VarModel model, Series series, Values values, Job job) {
    this.model = model;
    this.series = series;
    this.values = values;
    this.job = job;
    setup = Measuring.setup(model, values);
  }

  int count() {
    return model.parts().size();
  }

  Scene get(int window) {
    if (window != latest) {
      memo.forget(latest);
    }
    latest = window;
    Window part = model.parts().get(window);
    return memo.get(
        window,
        () ->
            new Scene(
                part.cut(series),
                new Evaluation(part.process(), setup, job),
                model.ridge(),
                values.get(TestOptions.AMPLITUDE_ADJUST),
                job));
  }

  /** The seed of some surrogates in a window. */
  long seed(int window, String surrogates) {
    return Seeds.derive(Seeds.derive(values.get(RunOptions.SEED), window), surrogates);
  }
}
