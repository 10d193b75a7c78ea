package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;

/**
 * The steps that Geweke's measures share. Each is the log of a whole spectrum over its intrinsic
 * part.
 */
final class Geweke {
  static final String SCALE =
      "is 0 when the source is no help in predicting the target, and has no upper limit";

  private Geweke() {}

  /**
   * C V⁻¹ C*, factored: the part of a spectrum that innovations of covariance V and cross-spectrum
   * C explain.
   */
  static Hermitian intrinsic(FrequencyMatrix cross, double[][] covariance) {
    double[][] whiten = Cholesky.of(covariance).backward(Dense.identity(covariance.length));
    return Hermitian.gram(cross.times(whiten)).factor();
  }

  /** A constant spectrum, factored. */
  static Hermitian white(double[][] covariance, FrequencyGrid grid) {
    return intrinsic(FrequencyMatrix.polynomial(new double[][][] {covariance}, grid), covariance);
  }

  /** ln(|whole| / |part|). Rounding alone could make it negative. */
  static double[] logRatio(Hermitian whole, Hermitian part) {
    return Arrays.stream(whole.over(part))
        .map(ratio -> Math.max(0, StrictMath.log(ratio)))
        .toArray();
  }

  /**
   * The log-determinant of the innovation covariance of x when only the seen channels' past is
   * known.
   */
  static double logNoise(Evaluation evaluation, int[] x, int[] seen) {
    return evaluation.only(seen).logNoise(x);
  }
}
