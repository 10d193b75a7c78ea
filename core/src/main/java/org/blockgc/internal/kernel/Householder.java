package org.blockgc.internal.kernel;

import java.util.Arrays;

/**
 * The R of a QR decomposition, built from a few rows at a time so that a tall matrix is never held.
 */
public final class Householder {
  private final double[][] upper;

  public Householder(int columns) {
    upper = new double[columns][columns];
  }

  /** Folds rows into R, overwriting them. */
  public Householder add(double[][] rows) {
    int n = upper.length;
    double[] reflector = new double[rows.length];
    double[] projection = new double[n];
    for (int j = 0; j < n; j++) {
      for (int r = 0; r < rows.length; r++) {
        reflector[r] = rows[r][j];
      }
      double below = Dense.dot(reflector, reflector);
      if (below == 0) {
        continue;
      }
      double[] top = upper[j];
      double norm = Math.sqrt(top[j] * top[j] + below);
      double head = top[j] + norm;
      Arrays.fill(projection, 0);
      Dense.addScaled(projection, head, top, j, n);
      project(projection, reflector, rows, j);
      double factor = 1 / (norm * head);
      for (int r = 0; r < rows.length; r++) {
        Dense.addScaled(rows[r], -factor * reflector[r], projection, j, n);
      }
      // The reflection leaves a negative diagonal. Negating the row keeps RᵀR.
      for (int c = j; c < n; c++) {
        top[c] = projection[c] / norm - top[c];
      }
    }
    return this;
  }

  /**
   * Adds Σ weights[k]·rows[k] in pairs of pairs, and not as {@link Dense#addRows} does. The fits
   * that come here are ill-conditioned: another rounding would move a stored model's eighth digit.
   */
  private static void project(double[] sums, double[] weights, double[][] rows, int from) {
    for (int k = 0; k < rows.length; k += 4) {
      int last = rows.length - 1;
      double[] w = rows[k];
      double[] x = rows[Math.min(k + 1, last)];
      double[] y = rows[Math.min(k + 2, last)];
      double[] z = rows[Math.min(k + 3, last)];
      double a = weights[k];
      double b = k + 1 <= last ? weights[k + 1] : 0;
      double c = k + 2 <= last ? weights[k + 2] : 0;
      double d = k + 3 <= last ? weights[k + 3] : 0;
      for (int j = from; j < sums.length; j++) {
        sums[j] += (a * w[j] + b * x[j]) + (c * y[j] + d * z[j]);
      }
    }
  }

  /** R, whose diagonal is not negative. */
  public double[][] upper() {
    return upper;
  }
}
