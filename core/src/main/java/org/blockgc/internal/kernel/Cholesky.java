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
    double[][] rows = Arrays.copyOfRange(u, start, Math.min(u.length, start + PANEL));
    Dense.addProduct(
        rows,
        negatedColumns(panel, panel.length, start, rows.length),
        panel,
        0,
        panel.length,
        start,
        u.length);
  }

  /** −Aᵀ, of the first rows and of some columns. */
  private static double[][] negatedColumns(double[][] a, int rows, int first, int count) {
    double[][] columns = Dense.zeros(count, rows);
    for (int k = 0; k < rows; k++) {
      for (int i = 0; i < count; i++) {
        columns[i][k] = -a[k][first + i];
      }
    }
    return columns;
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
    for (int first = 0; first < b.length; first += PANEL) {
      int end = Math.min(b.length, first + PANEL);
      double[][] weights = negatedColumns(upper, end, first, end - first);
      Dense.addProduct(Arrays.copyOfRange(b, first, end), weights, b, 0, first, 0, b[0].length);
      for (int i = first; i < end; i++) {
        substitute(b, i, weights[i - first], first, i);
      }
    }
    return b;
  }

  /** Replaces B by U⁻¹B and returns it. */
  public double[][] backward(double[][] b) {
    double[][] weights = Dense.zeros(Math.min(PANEL, b.length), b.length);
    for (int end = b.length; end > 0; end -= PANEL) {
      int first = Math.max(0, end - PANEL);
      for (int i = first; i < end; i++) {
        for (int k = i + 1; k < b.length; k++) {
          weights[i - first][k] = -upper[i][k];
        }
      }
      Dense.addProduct(
          Arrays.copyOfRange(b, first, end), weights, b, end, b.length, 0, b[0].length);
      for (int i = end - 1; i >= first; i--) {
        substitute(b, i, weights[i - first], i + 1, end);
      }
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
