package org.blockgc.internal.simulate;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Var;

/** Writes a VAR process term by term, as papers print one. Channels are counted from 1. */
public final class VarBuilder {
  private final double[][][] coefficients;
  private final double[][] covariance;

  /** Starts from independent white noises of variance 1. */
  public VarBuilder(int channels, int order) {
    coefficients = new double[order][channels][channels];
    covariance = Dense.identity(channels);
  }

  /** Adds the source's past to the target, with these weights at lags 1, 2 and so on. */
  public VarBuilder drive(int target, int source, double... weights) {
    for (int lag = 0; lag < weights.length; lag++) {
      coefficients[lag][target - 1][source - 1] += weights[lag];
    }
    return this;
  }

  /** Gives a channel a pair of poles, at a frequency in cycles per sample. */
  public VarBuilder oscillate(int channel, double modulus, double frequency) {
    return drive(
        channel,
        channel,
        2 * modulus * StrictMath.cos(2 * Math.PI * frequency),
        -modulus * modulus);
  }

  /** Sets the variances of the noises, in order. */
  public VarBuilder variances(double... variances) {
    for (int c = 0; c < variances.length; c++) {
      covariance[c][c] = variances[c];
    }
    return this;
  }

  /**
   * Adds the source's present value to the target. It substitutes the source's equation, so that
   * and the variances must be complete.
   */
  public VarBuilder driveAtOnce(int target, int source, double weight) {
    for (double[][] lag : coefficients) {
      Dense.addScaled(lag[target - 1], weight, lag[source - 1], 0, covariance.length);
    }
    Dense.addScaled(covariance[target - 1], weight, covariance[source - 1], 0, covariance.length);
    for (double[] row : covariance) {
      row[target - 1] += weight * row[source - 1];
    }
    return this;
  }

  public Var process() {
    return new Var(
        Arrays.stream(coefficients).map(Dense::copy).toArray(double[][][]::new),
        Dense.copy(covariance));
  }
}
