package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;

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
    int[] x = pair.target().channels();
    int[] y = pair.source().channels();
    int[] both = Indices.concat(x, y);
    int[] first = Indices.range(0, x.length);
    int[] second = Indices.range(x.length, both.length);
    // Whitening x and then y turns Σ_xx and Σ_yy − K Σ_xy into identities, and Ā_yy into Ā_yy − K
    // Ā_xy.
    Cholesky noise = Cholesky.of(Dense.select(evaluation.process().covariance(), both, both));
    double[][][] columns = Dense.select(evaluation.terms(), both, y);
    Arrays.stream(columns).forEach(noise::forward);
    int[] all = Indices.range(0, y.length);
    FrequencyGrid grid = evaluation.grid();
    FrequencyMatrix own =
        Inverse.of(Dense.select(columns, second, all), grid, evaluation.job()).rows(all);
    FrequencyMatrix passed =
        FrequencyMatrix.polynomial(Dense.select(columns, first, all), grid).times(own);
    Hermitian identity =
        Hermitian.gram(
            FrequencyMatrix.polynomial(new double[][][] {Dense.identity(x.length)}, grid));
    return Geweke.logRatio(identity.copy().addGram(passed).factor(), identity);
  }
}
