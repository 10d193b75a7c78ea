package org.blockgc.internal.test;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.surrogate.Scene;

/** Whether a link's evidence is greater than in the recording played backwards. */
final class TimeReversal {
  private final Regression forwards;
  private final Regression backwards;

  /** For a scene without a ridge. */
  TimeReversal(Scene scene) {
    Series series = scene.series();
    double[][] values =
        Arrays.stream(series.values())
            .map(
                trace ->
                    IntStream.range(0, trace.length)
                        .mapToDouble(t -> trace[trace.length - 1 - t])
                        .toArray())
            .toArray(double[][]::new);
    int[] trials =
        IntStream.range(0, series.trials().length)
            .map(i -> series.trials()[series.trials().length - 1 - i])
            .toArray();
    forwards = scene.regression();
    backwards = Regression.of(new Series(values, trials), scene.order(), 0, scene.job());
  }

  /** Of a significant curve of a measure that this applies to. Called from any thread. */
  boolean passes(Curve curve) {
    if (!backwards.solution().regular()) {
      return false;
    }
    LeastSquares.Wald ahead = forwards.wald(curve.pair());
    double behind = backwards.wald(curve.pair()).statistic();
    return ahead.statistic() - behind
        > 1.645
            * Math.sqrt(
                4 * Math.max(ahead.statistic() + behind - ahead.degrees(), ahead.degrees()));
  }

  /** Whether the measure has a robust column at all. */
  static boolean appliesTo(About measure) {
    return measure.hypothesis() == Hypothesis.NO_DIRECT_LINK;
  }
}
