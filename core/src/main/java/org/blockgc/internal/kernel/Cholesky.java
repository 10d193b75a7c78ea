package org.blockgc.internal.kernel;

import java.util.Arrays;
import org.blockgc.internal.run.Job;

/**
 * A = UᵀU, with U upper triangular. The factor of a leading block of A is the leading block of U,
 * so one factorisation serves nested regressions. Scaling A's rows and columns changes nothing but
 * U's scale.
 */
public final class Cholesky {
  private static final int PANEL = 48;
  private static final double SINGULAR = 1e-15;

  private final double[][] upper;
  private final int rank;
  private final double weakestPivot;

  private Cholesky(double[][] upper, int rank, double weakestPivot) {
    this.upper = upper;
    this.rank = rank;
    this.weakestPivot = weakestPivot;
  }

  /** Factors a symmetric matrix, up to the first row that depends on those before it. */
  public static Cholesky of(double[][] a) {
    return of(a, Job.serial());
  }

  public static Cholesky of(double[][] a, Job job) {
    int n = a.length;
    double[][] u = Dense.copy(a);
    double weakest = 1;
    for (int panel = 0; panel < n; panel += PANEL) {
      int first = panel;
      int end = Math.min(n, panel + PANEL);
      double[] weights = new double[PANEL];
      for (int i = first; i < end; i++) {
        eliminate(u, i, first, i, weights);
        double share = u[i][i] / a[i][i];
        if (!(share > SINGULAR && u[i][i] > 0)) {
          return new Cholesky(u, i, 0);
        }
        weakest = Math.min(weakest, share);
        double inverse = 1 / Math.sqrt(u[i][i]);
        double[] row = u[i];
        for (int j = i; j < n; j++) {
          row[j] *= inverse;
        }
        Arrays.fill(row, 0, i, 0);
      }
      job.forEach(
          (n - end + PANEL - 1) / PANEL, chunk -> update(u, first, end, end + chunk * PANEL));
    }
    return new Cholesky(u, n, weakest);
  }

  /**
   * Subtracts a finished panel from the rows that start here. What lands left of the diagonal is
   * cleared later.
   */
  private static void update(double[][] u, int first, int end, int start) {
    double[][] panel = Arrays.copyOfRange(u, first, end);
    double[][] weights = Dense.zeros(3, panel.length);
    for (int top = start; top < Math.min(u.length, start + PANEL); top += 3) {
      double[][] rows = Arrays.copyOfRange(u, top, Math.min(u.length, top + 3));
      for (int i = 0; i < rows.length; i++) {
        for (int k = 0; k < panel.length; k++) {
          weights[i][k] = -panel[k][top + i];
        }
      }
      Dense.addProduct(rows, weights, panel, 0, panel.length, top, u.length);
    }
  }

  private static void eliminate(double[][] u, int row, int first, int end, double[] weights) {
    for (int k = first; k < end; k++) {
      weights[k - first] = -u[k][row];
    }
    Dense.addRows(u[row], weights, -first, u, first, end, row, u.length);
  }

  /** Wraps a factor that was found another way, such as the R of a QR decomposition. */
  public static Cholesky ofFactor(double[][] upper, double tolerance) {
    double weakest = 1;
    for (int i = 0; i < upper.length; i++) {
      double total = 0;
      for (int k = 0; k <= i; k++) {
        total += upper[k][i] * upper[k][i];
      }
      double share = upper[i][i] * upper[i][i] / total;
      if (!(share > tolerance)) {
        return new Cholesky(upper, i, 0);
      }
      weakest = Math.min(weakest, share);
    }
    return new Cholesky(upper, upper.length, weakest);
  }

  /** Whether the matrix was positive definite. */
  public boolean complete() {
    return rank == upper.length;
  }

  /** How many leading rows were factored. */
  public int rank() {
    return rank;
  }

  /** The least share of a variable's variance that those before it leave unexplained. */
  public double weakestPivot() {
    return weakestPivot;
  }

  /** U itself, not a copy. */
  public double[][] upper() {
    return upper;
  }

  /** ln|A|, or −∞ if A is singular. */
  public double logDeterminant() {
    if (!complete()) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (int i = 0; i < rank; i++) {
      sum += Math.log(upper[i][i]);
    }
    return 2 * sum;
  }

  /** A⁻¹B. Here and below, a B with fewer rows than A stands for the leading block of A. */
  public double[][] solve(double[][] b) {
    return backward(forward(Dense.copy(b)));
  }

  public double[][] inverse() {
    return solve(Dense.identity(upper.length));
  }

  /** Replaces B by U⁻ᵀB, which whitens it, and returns it. */
  public double[][] forward(double[][] b) {
    double[] weights = new double[b.length];
    for (int i = 0; i < b.length; i++) {
      for (int k = 0; k < i; k++) {
        weights[k] = -upper[k][i];
      }
      substitute(b, i, weights, 0, i);
    }
    return b;
  }

  /** Replaces B by U⁻¹B and returns it. */
  public double[][] backward(double[][] b) {
    double[] weights = new double[b.length];
    for (int i = b.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < b.length; k++) {
        weights[k] = -upper[i][k];
      }
      substitute(b, i, weights, i + 1, b.length);
    }
    return b;
  }

  private void substitute(double[][] b, int i, double[] weights, int first, int last) {
    double[] row = b[i];
    Dense.addRows(row, weights, 0, b, first, last, 0, row.length);
    // Past the rank there is no solution, and NaN says so to all that follows.
    double inverse = i < rank ? 1 / upper[i][i] : Double.NaN;
    for (int j = 0; j < row.length; j++) {
      row[j] *= inverse;
    }
  }
}
