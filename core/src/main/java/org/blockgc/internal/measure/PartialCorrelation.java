package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.About.Trait.BOUNDED;
import static org.blockgc.internal.measure.About.Trait.CHANNELS;
import static org.blockgc.internal.measure.About.Trait.SIGNED;
import static org.blockgc.internal.measure.About.Trait.TIME_DOMAIN;

import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.model.Pair;

/** −Pᵢⱼ / √(Pᵢᵢ Pⱼⱼ), with P the inverse of the model's covariance at lag 0. */
final class PartialCorrelation implements Measure {
  private static final About ABOUT =
      new About(
          "partial-correlation",
          "partial correlation",
          Hypothesis.UNCORRELATED_GIVEN_OTHERS,
          CHANNELS,
          TIME_DOMAIN,
          BOUNDED,
          SIGNED);

  @Override
  public About about() {
    return ABOUT;
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    double[][] precision =
        evaluation.shared(
            this, "precision", () -> Cholesky.of(evaluation.autocovariance(0)[0]).inverse());
    int i = pair.unordered().source().channel();
    int j = pair.unordered().target().channel();
    return 0 - precision[i][j] / Math.sqrt(precision[i][i] * precision[j][j]);
  }
}
