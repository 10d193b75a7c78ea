package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SIGNED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;
import org.blockgc.options.Noise;

/** −Pᵢⱼ / √(Pᵢᵢ Pⱼⱼ), with P the inverse of the model's covariance at lag 0. */
final class PartialCorrelation implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "partial-correlation",
              "partial correlation",
              Hypothesis.UNCORRELATED_GIVEN_OTHERS,
              CHANNELS,
              TIME_DOMAIN,
              BOUNDED,
              SIGNED)
          .definedIn(Reference.FAES_2012);

  private record Precision() implements Memo.Key<double[][]> {}

  private record InverseAutocovariance() implements Memo.Key<double[][][]> {}

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    double[][] precision =
        evaluation.shared(
            new Precision(), () -> Cholesky.of(evaluation.autocovariance(0)[0]).inverse());
    int i = pair.unordered().source().channel();
    int j = pair.unordered().target().channel();
    return 0 - precision[i][j] / Math.sqrt(precision[i][i] * precision[j][j]);
  }

  /**
   * Between the source and the target this many samples later, given every other sample of every
   * channel. Its P(k) is the sequence whose Fourier transform is the inverse spectrum (Faes, Erla
   * and Nollo 2012, equation 5), so it is 0 at all lags just where partial coherence is.
   */
  static double atLag(Evaluation evaluation, Pair pair, int lag) {
    double[][][] inverse =
        evaluation.shared(new InverseAutocovariance(), () -> inverseAutocovariance(evaluation));
    int source = pair.source().channel();
    int target = pair.target().channel();
    if (lag >= inverse.length || (lag == 0 && source == target)) {
      return lag == 0 ? 1 : 0;
    }
    return 0
        - inverse[lag][target][source]
            / Math.sqrt(inverse[0][source][source] * inverse[0][target][target]);
  }

  /** P(k) = Σₗ Āₗᵀ Σ⁻¹ Āₗ₊ₖ, for k up to the order. */
  private static double[][][] inverseAutocovariance(Evaluation evaluation) {
    double[][][] terms = evaluation.terms();
    Cholesky noise = Cholesky.of(evaluation.process().covariance());
    double[][][] inverse = Dense.zeros(terms.length, terms[0].length, terms[0].length);
    for (int l = 0; l < terms.length; l++) {
      double[][] weighted = Dense.transpose(noise.solve(terms[l]));
      for (int k = 0; l + k < terms.length; k++) {
        inverse[k] = Dense.sum(inverse[k], 1, Dense.multiply(weighted, terms[l + k]));
      }
    }
    return inverse;
  }

  @Override
  public double sharedCost(Evaluation evaluation) {
    return Autocovariance.cost(evaluation);
  }

  @Override
  public int sharedMatrices(Noise noise) {
    return 0;
  }
}
