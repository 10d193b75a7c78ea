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
      Dense.addRows(projection, reflector, 0, rows, 0, rows.length, j, n);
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

  /** R, whose diagonal is not negative. */
  public double[][] upper() {
    return upper;
  }
}
