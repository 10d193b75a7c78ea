package org.blockgc.internal.measure;

import java.util.function.ToDoubleFunction;
import org.blockgc.internal.model.Pair;

/**
 * The sum of the two directions' and the instantaneous causality (Chen, Bressler and Ding 2006,
 * equation 3).
 */
final class TotalDependence implements Measure {
  private static final About ABOUT =
      new About(
          "total-dependence",
          "total linear dependence",
          Hypothesis.INDEPENDENT,
          About.Trait.TIME_DOMAIN);

  @Override
  public About about() {
    return ABOUT;
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    ToDoubleFunction<int[]> alone = channels -> Geweke.logNoise(evaluation, channels, channels);
    return Math.max(
        0,
        alone.applyAsDouble(pair.source().channels())
            + alone.applyAsDouble(pair.target().channels())
            - alone.applyAsDouble(pair.unordered().channels()));
  }
}
