package org.blockgc.internal.kernel;

import java.util.stream.IntStream;
import org.blockgc.internal.model.Var;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The spectral radius of a process's companion matrix. Below 1, the process is stable. */
public final class Stability {
  private static final int ALWAYS_EXACT = 64;
  private static final int EXACT_NEAR_ONE = 500;

  private Stability() {}

  /** Exact for small models, and for middling ones near 1; otherwise to about three digits. */
  public static double radius(Var process) {
    int states = process.order() * process.size();
    if (states <= ALWAYS_EXACT) {
      return exact(process);
    }
    double estimate = estimate(process, 1024);
    if (Math.abs(estimate - 1) > 0.01) {
      return estimate;
    }
    return states <= EXACT_NEAR_ONE ? exact(process) : estimate(process, 32_768);
  }

  /** By power iteration, to about 2 / steps. */
  public static double estimate(Var process, int steps) {
    return new Recursion(process.standardized().coefficients(), Dense.identity(process.size()))
        .growth(steps);
  }

  /**
   * The steps after which a start from zero has faded to {@code remainder}, but at most {@code
   * most}.
   */
  public static int burnIn(double radius, int order, double remainder, int most) {
    return radius >= 1
        ? most
        : (int) Math.min(most, 10 + 2 * order + Math.log(remainder) / Math.log(radius));
  }

  private static double exact(Var process) {
    DMatrixRMaj companion = new DMatrixRMaj(companion(process.standardized().coefficients()));
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(companion.numRows, false, false);
    if (!eigen.decompose(companion)) {
      return estimate(process, 32_768);
    }
    return IntStream.range(0, companion.numRows)
        .mapToDouble(i -> eigen.getEigenvalue(i).getMagnitude())
        .max()
        .orElse(0);
  }

  /** The matrix that takes (y(t − 1), …, y(t − p)) to the next such state. */
  public static double[][] companion(double[][][] coefficients) {
    int q = coefficients[0].length;
    int states = coefficients.length * q;
    double[][] companion = new double[states][states];
    for (int k = 0; k < coefficients.length; k++) {
      for (int i = 0; i < q; i++) {
        System.arraycopy(coefficients[k][i], 0, companion[i], k * q, q);
      }
    }
    for (int i = q; i < states; i++) {
      companion[i][i - q] = 1;
    }
    return companion;
  }
}
