package org.blockgc.internal.kernel;

import java.util.Arrays;

/**
 * LU decomposition at all frequencies at once. That rules out pivoting, so it checks its own
 * multipliers.
 */
final class GridLu implements Inverse {
  private static final double LARGEST_SQUARED_MULTIPLIER = 1e5;
  private static final double LARGEST_SQUARED_RECIPROCAL = 1e18;

  /** L below the diagonal, U above it, and the reciprocals of the pivots on it. */
  private final FrequencyMatrix lu;

  private final double[] multipliers;
  private final double[] reciprocals;

  GridLu(FrequencyMatrix matrix) {
    lu = matrix;
    multipliers = new double[matrix.count()];
    reciprocals = new double[matrix.count()];
    double[][][] re = matrix.re();
    double[][][] im = matrix.im();
    double[] scratch = new double[matrix.count()];
    for (int k = 0; k < re.length; k++) {
      invert(re[k][k], im[k][k], scratch);
      Pointwise.addSum(reciprocals, re[k][k], re[k][k], im[k][k], im[k][k]);
      for (int i = k + 1; i < re.length; i++) {
        timesReciprocal(re[i][k], im[i][k], k, scratch);
        Pointwise.addSum(multipliers, re[i][k], re[i][k], im[i][k], im[i][k]);
        subtractRow(re[i], im[i], k, k + 1, re.length);
      }
    }
  }

  boolean accurate() {
    for (int f = 0; f < multipliers.length; f++) {
      if (!(multipliers[f] < LARGEST_SQUARED_MULTIPLIER
          && reciprocals[f] < LARGEST_SQUARED_RECIPROCAL)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public FrequencyMatrix rows(int[] rows) {
    int n = lu.rows();
    FrequencyMatrix x = FrequencyMatrix.zeros(rows.length, n, lu.count());
    double[] scratch = new double[lu.count()];
    for (int r = 0; r < rows.length; r++) {
      double[][] re = x.re()[r];
      double[][] im = x.im()[r];
      Arrays.fill(re[rows[r]], 1);
      for (int k = rows[r]; k < n; k++) {
        timesReciprocal(re[k], im[k], k, scratch);
        subtractRow(re, im, k, k + 1, n);
      }
      for (int k = n - 1; k > 0; k--) {
        subtractRow(re, im, k, 0, k);
      }
    }
    return x;
  }

  /** row[j] −= row[k]·LU[k][j]. */
  private void subtractRow(double[][] re, double[][] im, int k, int from, int to) {
    for (int j = from; j < to; j++) {
      Pointwise.addDifference(re[j], im[k], lu.im()[k][j], re[k], lu.re()[k][j]);
      Pointwise.subtractSum(im[j], re[k], lu.im()[k][j], im[k], lu.re()[k][j]);
    }
  }

  private void timesReciprocal(double[] re, double[] im, int k, double[] scratch) {
    double[] c = lu.re()[k][k];
    double[] d = lu.im()[k][k];
    for (int f = 0; f < re.length; f++) {
      scratch[f] = re[f] * c[f] - im[f] * d[f];
    }
    for (int f = 0; f < re.length; f++) {
      im[f] = re[f] * d[f] + im[f] * c[f];
    }
    System.arraycopy(scratch, 0, re, 0, re.length);
  }

  private static void invert(double[] re, double[] im, double[] scratch) {
    for (int f = 0; f < re.length; f++) {
      scratch[f] = 1 / (re[f] * re[f] + im[f] * im[f]);
    }
    for (int f = 0; f < re.length; f++) {
      re[f] *= scratch[f];
      im[f] *= 0 - scratch[f];
    }
  }
}
