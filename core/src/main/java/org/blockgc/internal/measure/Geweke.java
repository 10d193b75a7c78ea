package org.blockgc.internal.measure;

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

  /** The operations that one takes the time of. */
  static final double LOGARITHM = 500;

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
    return logarithms(whole.over(part));
  }

  /** The same of the ratios themselves, in place. */
  static double[] logarithms(double[] ratios) {
    for (int f = 0; f < ratios.length; f++) {
      ratios[f] = Math.max(0, StrictMath.log(ratios[f]));
    }
    return ratios;
  }
}
