package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;
import org.blockgc.options.Noise;

/**
 * The partition matrix method (Chen, Bressler and Ding 2006, section 4) in closed form. With x the
 * target, y the source, K = Σ_yx Σ_xx⁻¹ and T = Ā_xy (Ā_yy − K Ā_xy)⁻¹, it is ln|Σ_xx + T (Σ_yy − K
 * Σ_xy) T*| − ln|Σ_xx|.
 */
final class PartitionGc implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "partition-gc",
              "partition-matrix conditional Granger causality",
              Hypothesis.NO_DIRECT_LINK,
              MeasureDescription.Trait.SPECTRAL)
          .definedIn(Reference.CHEN)
          .labelled("partition-GC")
          .withScale(Geweke.SCALE);

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    return scorer(evaluation, pair)
        .spectrum(
            Dense.select(
                evaluation.process().coefficients(),
                pair.target().channels(),
                pair.source().channels()));
  }

  @Override
  public LinkScorer ofLink(Evaluation evaluation, Pair pair) {
    LinkScorer scorer = scorer(evaluation, pair);
    UnaryOperator<double[][][]> standardized = evaluation.standardizing(pair);
    return link -> scorer.spectrum(standardized.apply(link));
  }

  /** Of a link in the evaluation's units. The other channels play no part. */
  private static LinkScorer scorer(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    int[] y = pair.source().channels();
    int[] both = Indices.concat(x, y);
    int[] first = Indices.range(0, x.length);
    int[] second = Indices.range(x.length, both.length);
    int[] all = Indices.range(0, y.length);
    // Whitening x and then y turns Σ_xx and Σ_yy − K Σ_xy into identities, and Ā_yy into
    // Ā_yy − K Ā_xy.
    Cholesky noise = Cholesky.of(Dense.select(evaluation.process().covariance(), both, both));
    FrequencyGrid grid = evaluation.grid();
    Hermitian identity =
        Hermitian.gram(
            FrequencyMatrix.polynomial(new double[][][] {Dense.identity(x.length)}, grid));
    return link -> {
      double[][][] columns = Dense.select(evaluation.terms(), both, y);
      for (int k = 0; k < link.length; k++) {
        System.arraycopy(Dense.scaled(link[k], -1), 0, columns[k + 1], 0, x.length);
      }
      Arrays.stream(columns).forEach(noise::forward);
      FrequencyMatrix own =
          Inverse.of(Dense.select(columns, second, all), grid, evaluation.job()).rows(all);
      FrequencyMatrix passed =
          FrequencyMatrix.polynomial(Dense.select(columns, first, all), grid).times(own);
      return Geweke.logRatio(identity.copy().addGram(passed).factor(), identity);
    };
  }

  @Override
  public double sharedCost(Evaluation evaluation) {
    return 0;
  }

  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    double channels = pair.channels().length;
    return evaluation.grid().count()
        * (Geweke.LOGARITHM
            + channels * channels * (2 * channels + 2 * evaluation.process().order()));
  }

  @Override
  public int sharedMatrices(Noise noise) {
    return 0;
  }
}
