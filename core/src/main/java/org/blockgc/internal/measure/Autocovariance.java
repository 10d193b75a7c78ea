package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Doubling;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;

/** A process's own autocovariance, R(k) = E y(t) y(t − k)ᵀ. */
final class Autocovariance {
  private Autocovariance() {}

  /** R(0) to R(p − 1), from the Lyapunov equation of the companion form. */
  static double[][][] of(Var process, Job job) {
    int q = process.size();
    int states = process.order() * q;
    double[][] noise = Dense.zeros(states, states);
    for (int i = 0; i < q; i++) {
      System.arraycopy(process.covariance()[i], 0, noise[i], 0, q);
    }
    double[][] state = Doubling.lyapunov(Stability.companion(process.coefficients()), noise, job);
    double[][][] first = new double[process.order()][][];
    Arrays.setAll(
        first, k -> Dense.select(state, Indices.range(0, q), Indices.range(k * q, (k + 1) * q)));
    return first;
  }

  /** About how many operations that takes. */
  static double cost(Evaluation evaluation) {
    return 50 * Math.pow(evaluation.states(), 3);
  }

  /** Continues them by the Yule-Walker recursion. */
  static double[][][] extend(Var process, double[][][] first, int lags) {
    double[][][] all = Arrays.copyOf(first, lags + 1);
    for (int k = first.length; k <= lags; k++) {
      all[k] = Dense.zeros(process.size(), process.size());
      for (int l = 1; l <= process.order(); l++) {
        all[k] = Dense.sum(all[k], 1, Dense.multiply(process.coefficients()[l - 1], all[k - l]));
      }
    }
    return all;
  }

  /** E yᵢ(t) yⱼ(t − lag), for a lag of either sign. */
  static double at(double[][][] autocovariance, int i, int j, int lag) {
    return lag >= 0 ? autocovariance[lag][i][j] : autocovariance[-lag][j][i];
  }
}
