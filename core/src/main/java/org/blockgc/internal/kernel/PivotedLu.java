package org.blockgc.internal.kernel;

import java.util.List;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.run.Job;

/** LU decomposition with partial pivoting, frequency by frequency. */
final class PivotedLu implements Inverse {
  private static final double SINGULAR = 1e-13;

  private final int size;
  private final Job job;
  private final List<Factors> factors;

  /**
   * L below the diagonal, U above it, and the reciprocals of the pivots on it; rows in the given
   * order.
   */
  private record Factors(double[][] re, double[][] im, int[] order, boolean regular) {}

  PivotedLu(double[][][] terms, Grid grid, Job job) {
    size = terms[0].length;
    this.job = job;
    factors =
        job.map(
            grid.count(),
            f -> factor(evaluate(terms, grid.real(), f), evaluate(terms, grid.imaginary(), f)));
  }

  private static double[][] evaluate(double[][][] terms, double[][] phases, int f) {
    int n = terms[0].length;
    double[][] matrix = Dense.zeros(n, n);
    for (int k = 0; k < terms.length; k++) {
      for (int i = 0; i < n; i++) {
        Dense.addScaled(matrix[i], phases[k][f], terms[k][i], 0, n);
      }
    }
    return matrix;
  }

  private static Factors factor(double[][] re, double[][] im) {
    int n = re.length;
    int[] order = Indices.range(0, n);
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(re[i][k]) + Math.abs(im[i][k])
            > Math.abs(re[best][k]) + Math.abs(im[best][k])) {
          best = i;
        }
      }
      swap(re, k, best);
      swap(im, k, best);
      int displaced = order[k];
      order[k] = order[best];
      order[best] = displaced;
      double squared = re[k][k] * re[k][k] + im[k][k] * im[k][k];
      if (!(squared > SINGULAR * SINGULAR)) {
        return new Factors(re, im, order, false);
      }
      re[k][k] /= squared;
      im[k][k] /= -squared;
      for (int i = k + 1; i < n; i++) {
        eliminate(re[i], im[i], re[k], im[k], k);
      }
    }
    return new Factors(re, im, order, true);
  }

  private static void swap(double[][] rows, int i, int j) {
    double[] row = rows[i];
    rows[i] = rows[j];
    rows[j] = row;
  }

  /** Divides entry k by the pivot, and subtracts that multiple of the pivot's row from the rest. */
  private static void eliminate(
      double[] re, double[] im, double[] pivotRe, double[] pivotIm, int k) {
    double a = re[k] * pivotRe[k] - im[k] * pivotIm[k];
    im[k] = re[k] * pivotIm[k] + im[k] * pivotRe[k];
    re[k] = a;
    subtract(re, im, pivotRe, pivotIm, k, k + 1, re.length);
  }

  private static void subtract(
      double[] re, double[] im, double[] rowRe, double[] rowIm, int k, int from, int to) {
    double a = re[k];
    double b = im[k];
    for (int j = from; j < to; j++) {
      double c = rowRe[j];
      double d = rowIm[j];
      re[j] -= a * c - b * d;
      im[j] -= a * d + b * c;
    }
  }

  @Override
  public Field rows(int[] rows) {
    job.check();
    Field inverse = Field.zeros(rows.length, size, factors.size());
    for (int f = 0; f < factors.size(); f++) {
      Factors lu = factors.get(f);
      double[][] re = Dense.zeros(rows.length, size);
      double[][] im = Dense.zeros(rows.length, size);
      solve(lu, rows, re, im);
      for (int r = 0; r < rows.length; r++) {
        for (int j = 0; j < size; j++) {
          inverse.re()[r][lu.order[j]][f] = lu.regular ? re[r][j] : Double.NaN;
          inverse.im()[r][lu.order[j]][f] = lu.regular ? im[r][j] : Double.NaN;
        }
      }
    }
    return inverse;
  }

  /** Solves x L U = e for unit rows e. */
  private void solve(Factors lu, int[] rows, double[][] re, double[][] im) {
    for (int r = 0; r < rows.length; r++) {
      re[r][rows[r]] = 1;
    }
    for (int k = 0; k < size; k++) {
      for (int r = 0; r < rows.length; r++) {
        if (k >= rows[r]) {
          eliminate(re[r], im[r], lu.re[k], lu.im[k], k);
        }
      }
    }
    for (int k = size - 1; k > 0; k--) {
      for (int r = 0; r < rows.length; r++) {
        subtract(re[r], im[r], lu.re[k], lu.im[k], k, 0, k);
      }
    }
  }
}
