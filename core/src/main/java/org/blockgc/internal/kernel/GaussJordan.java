package org.blockgc.internal.kernel;

import java.util.Arrays;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.run.Job;

/**
 * The whole inverse by Gauss-Jordan elimination with partial pivoting, frequency by frequency. It
 * eliminates a panel of columns at a time, so that nearly all the work is matrix products.
 */
final class GaussJordan implements Inverse {
  private static final double SINGULAR = 1e-13;
  private static final int PANEL = 24;

  /** Frequencies that are stored together, since each entry's lie side by side. */
  private static final int TOGETHER = 4;

  private final FrequencyMatrix inverse;

  GaussJordan(double[][][] terms, FrequencyGrid grid, Job job) {
    int size = terms[0].length;
    inverse = new FrequencyMatrix(new double[size][][], new double[size][][]);
    // Row by row, since it can take seconds to allocate, and must stay open to cancelling.
    job.forEach(
        size,
        i -> {
          inverse.re()[i] = Dense.zeros(size, grid.count());
          inverse.im()[i] = Dense.zeros(size, grid.count());
        });
    job.forEach(
        (grid.count() + TOGETHER - 1) / TOGETHER,
        task -> {
          int first = task * TOGETHER;
          ComplexMatrix[] some = new ComplexMatrix[Math.min(TOGETHER, grid.count() - first)];
          Arrays.setAll(some, k -> inverted(at(terms, grid, first + k), job));
          for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
              for (int k = 0; k < some.length; k++) {
                inverse.re()[i][j][first + k] = some[k].re()[i][j];
                inverse.im()[i][j][first + k] = some[k].im()[i][j];
              }
            }
          }
        });
  }

  /** A view, which callers must not change. */
  @Override
  public FrequencyMatrix rows(int[] rows) {
    return new FrequencyMatrix(
        Arrays.stream(rows).mapToObj(i -> inverse.re()[i]).toArray(double[][][]::new),
        Arrays.stream(rows).mapToObj(i -> inverse.im()[i]).toArray(double[][][]::new));
  }

  private static ComplexMatrix at(double[][][] terms, FrequencyGrid grid, int f) {
    int n = terms[0].length;
    ComplexMatrix matrix = ComplexMatrix.zeros(n, n);
    for (int k = 0; k < terms.length; k++) {
      for (int i = 0; i < n; i++) {
        Dense.addScaled(matrix.re()[i], grid.real()[k][f], terms[k][i], 0, n);
        Dense.addScaled(matrix.im()[i], grid.imaginary()[k][f], terms[k][i], 0, n);
      }
    }
    return matrix;
  }

  /** In place. A singular matrix becomes NaN. */
  private static ComplexMatrix inverted(ComplexMatrix a, Job job) {
    int n = a.re().length;
    int[] pivots = new int[n];
    for (int first = 0; first < n; first += PANEL) {
      job.check();
      int[] columns = Indices.range(first, Math.min(n, first + PANEL));
      ComplexMatrix panel = ComplexMatrix.zeros(columns.length, n);
      for (int i = 0; i < n; i++) {
        for (int k : columns) {
          panel.re()[k - first][i] = a.re()[i][k];
          panel.im()[k - first][i] = a.im()[i][k];
        }
      }
      for (int k : columns) {
        pivots[k] = largest(panel.re()[k - first], panel.im()[k - first], k);
        a.swapRows(k, pivots[k]);
        panel.swapColumns(k, pivots[k]);
        eliminate(panel, k - first, k);
      }
      apply(panel, first, a);
    }
    for (int k = n - 1; k >= 0; k--) {
      if (pivots[k] != k) {
        a.swapColumns(k, pivots[k]);
      }
    }
    return a;
  }

  private static int largest(double[] re, double[] im, int from) {
    int best = from;
    for (int i = from + 1; i < re.length; i++) {
      if (Math.abs(re[i]) + Math.abs(im[i]) > Math.abs(re[best]) + Math.abs(im[best])) {
        best = i;
      }
    }
    return best;
  }

  /** One step within a panel, which is held transposed so that its loops are long. */
  private static void eliminate(ComplexMatrix panel, int column, int pivot) {
    double[] re = panel.re()[column];
    double[] im = panel.im()[column];
    double squared = re[pivot] * re[pivot] + im[pivot] * im[pivot];
    double scale = squared > SINGULAR * SINGULAR ? 1 / squared : Double.NaN;
    double a = -re[pivot] * scale;
    double b = im[pivot] * scale;
    re[pivot] = -1;
    im[pivot] = 0;
    for (int i = 0; i < re.length; i++) {
      double real = a * re[i] - b * im[i];
      im[i] = a * im[i] + b * re[i];
      re[i] = real;
    }
    double[][] both = {re, im};
    for (int j = 0; j < panel.re().length; j++) {
      if (j != column) {
        double c = panel.re()[j][pivot];
        double d = panel.im()[j][pivot];
        panel.re()[j][pivot] = 0;
        panel.im()[j][pivot] = 0;
        Dense.addRows(panel.re()[j], new double[] {c, -d}, 0, both, 0, 2, 0, re.length);
        Dense.addRows(panel.im()[j], new double[] {d, c}, 0, both, 0, 2, 0, re.length);
      }
    }
  }

  /** Does a panel's steps to the whole matrix, and puts the panel back. */
  private static void apply(ComplexMatrix panel, int first, ComplexMatrix a) {
    int n = a.re().length;
    int width = panel.re().length;
    ComplexMatrix pivotRows =
        new ComplexMatrix(
            Arrays.copyOfRange(a.re(), first, first + width),
            Arrays.copyOfRange(a.im(), first, first + width));
    for (int k = first; k < first + width; k++) {
      a.re()[k] = new double[n];
      a.im()[k] = new double[n];
    }
    ComplexMatrix weights = panel.transposed();
    a.addProduct(weights, pivotRows);
    for (int i = 0; i < n; i++) {
      System.arraycopy(weights.re()[i], 0, a.re()[i], first, width);
      System.arraycopy(weights.im()[i], 0, a.im()[i], first, width);
    }
  }
}
