package org.blockgc.internal.kernel;

import org.blockgc.internal.run.Job;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Matrix equations of stationary systems, by doubling: each step doubles the horizon. */
public final class Doubling {
  private static final int MOST_STEPS = 45;
  private static final double CONVERGED = 1e-15;

  private Doubling() {}

  /** P = A P Aᵀ + Q. It is NaN if A is not stable. */
  public static double[][] lyapunov(double[][] a, double[][] q, Job job) {
    double[][] power = a;
    double[][] sum = q;
    for (int step = 0; step < MOST_STEPS; step++) {
      job.check();
      sum = Dense.sum(sum, 1, Dense.multiply(Dense.multiply(power, sum), Dense.transpose(power)));
      power = Dense.multiply(power, power);
      if (Dense.largest(power) < 1e-11) {
        return sum;
      }
    }
    return Dense.scaled(q, Double.NaN);
  }

  /**
   * The stabilising P = A P (I + G P)⁻¹ Aᵀ + Q: the error covariance of a steady Kalman filter,
   * with G = Cᵀ R⁻¹ C. It is NaN if there is none.
   */
  public static double[][] riccati(double[][] a, double[][] g, double[][] q, Job job) {
    int n = a.length;
    double[][] power = Dense.transpose(a);
    double[][] gain = g;
    double[][] sum = q;
    for (int step = 0; step < MOST_STEPS; step++) {
      job.check();
      DMatrixRMaj mixed =
          new DMatrixRMaj(Dense.sum(Dense.multiply(gain, sum), 1, Dense.identity(n)));
      if (!CommonOps_DDRM.invert(mixed)) {
        break;
      }
      double[][] inverse = mixed.get2DData();
      double[][] transposed = Dense.transpose(power);
      double[][] damped = Dense.multiply(inverse, power);
      double[][] change = Dense.multiply(Dense.multiply(transposed, sum), damped);
      sum = Dense.sum(sum, 1, change);
      if (Dense.largest(change) <= CONVERGED * Dense.largest(sum)) {
        return sum;
      }
      gain =
          Dense.sum(
              gain,
              1,
              Dense.multiply(Dense.multiply(power, inverse), Dense.multiply(gain, transposed)));
      power = Dense.multiply(power, damped);
    }
    return Dense.scaled(q, Double.NaN);
  }
}
