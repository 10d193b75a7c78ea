package org.blockgc.internal.kernel;

import java.util.Arrays;
import org.blockgc.internal.kernel.Products.Stretch;
import org.blockgc.internal.run.Job;

/** Real matrices as arrays of rows. */
public final class Dense {
  /** The fewest and the most rows of a product that make one task. */
  private static final int FEWEST_ROWS = 48;

  private static final int MOST_ROWS = 252;

  /** The steps by which a triangular factor is followed. */
  private static final int STAIR = 96;

  /** Products of fewer multiply-adds are not counted, since counting takes a lock. */
  private static final double COUNTED = 1e5;

  private Dense() {}

  /** out[j] += a·x[j], for j from {@code from} up to {@code to}. */
  public static void addScaled(double[] out, double a, double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      out[j] += a * x[j];
    }
  }

  /** out[j] += Σ weights[offset + k]·rows[k][j], for k from {@code first} up to {@code last}. */
  public static void addRows(
      double[] out,
      double[] weights,
      int offset,
      double[][] rows,
      int first,
      int last,
      int from,
      int to) {
    Products.BEST.current().addRows(out, weights, offset, rows, first, last, from, to);
  }

  public static double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int t = 0;
    for (; t + 4 <= length; t += 4) {
      s0 += x[xFrom + t] * y[yFrom + t];
      s1 += x[xFrom + t + 1] * y[yFrom + t + 1];
      s2 += x[xFrom + t + 2] * y[yFrom + t + 2];
      s3 += x[xFrom + t + 3] * y[yFrom + t + 3];
    }
    for (; t < length; t++) {
      s0 += x[xFrom + t] * y[yFrom + t];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Squares each value, in place. */
  public static void square(double[] x) {
    for (int j = 0; j < x.length; j++) {
      x[j] *= x[j];
    }
  }

  /** Four running sums, since each addition waits for the one before. */
  public static double total(double[] x, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int t = from;
    for (; t + 4 <= to; t += 4) {
      s0 += x[t];
      s1 += x[t + 1];
      s2 += x[t + 2];
      s3 += x[t + 3];
    }
    for (; t < to; t++) {
      s0 += x[t];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double dot(double[] x, double[] y) {
    return dot(x, 0, y, 0, x.length);
  }

  /** {@link #addRows} for each row of {@code out}, with its row of the weights, but quicker. */
  public static void addProduct(
      double[][] out, double[][] weights, double[][] rows, int first, int last, int from, int to) {
    double work = (double) out.length * (last - first) * (to - from);
    Products products = work < COUNTED ? Products.BEST.current() : Products.BEST.forWork(work);
    products.addProduct(out, weights, rows, new Stretch(first, last), new Stretch(from, to));
  }

  /** A B. It is quickest where B's rows are long. */
  public static double[][] multiply(double[][] a, double[][] b) {
    int columns = b.length == 0 ? 0 : b[0].length;
    double[][] product = zeros(a.length, columns);
    addProduct(product, a, b, 0, b.length, 0, columns);
    return product;
  }

  /** A B, some rows on each thread. */
  public static double[][] multiply(double[][] a, double[][] b, Job job) {
    int even = (a.length + 12 * job.threads() - 1) / (12 * job.threads()) * 12;
    int rows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, even));
    return job
        .map(
            (a.length + rows - 1) / rows,
            task ->
                multiply(
                    Arrays.copyOfRange(a, task * rows, Math.min(a.length, (task + 1) * rows)), b))
        .stream()
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  /** A U, for an upper triangular U, in half the time. */
  public static double[][] multiplyUpper(double[][] a, double[][] upper) {
    int size = upper.length;
    double[][] product = zeros(a.length, size == 0 ? 0 : upper[0].length);
    for (int k = 0; k < size; k += STAIR) {
      addProduct(product, a, upper, k, Math.min(size, k + STAIR), k, upper[0].length);
    }
    return product;
  }

  public static double[][] transpose(double[][] a) {
    double[][] transposed = zeros(a.length == 0 ? 0 : a[0].length, a.length);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = a[i][j];
      }
    }
    return transposed;
  }

  /** A + factor·B. */
  public static double[][] sum(double[][] a, double factor, double[][] b) {
    double[][] sum = copy(a);
    for (int i = 0; i < sum.length; i++) {
      addScaled(sum[i], factor, b[i], 0, sum[i].length);
    }
    return sum;
  }

  public static double[][] scaled(double[][] a, double factor) {
    double[][] scaled = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      scaled[i] = new double[a[i].length];
      addScaled(scaled[i], factor, a[i], 0, a[i].length);
    }
    return scaled;
  }

  /** The largest absolute value. */
  public static double largest(double[][] a) {
    double largest = 0;
    for (double[] row : a) {
      for (double value : row) {
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return largest;
  }

  /** Each column's sum of squares. */
  public static double[] columnSquares(double[][] a) {
    double[] squares = new double[a[0].length];
    for (double[] row : a) {
      for (int j = 0; j < squares.length; j++) {
        squares[j] += row[j] * row[j];
      }
    }
    return squares;
  }

  /**
   * Row by row, which the JIT inlines; {@code new double[m][n]} is a slow call into the runtime.
   */
  public static double[][] zeros(int rows, int columns) {
    double[][] zeros = new double[rows][];
    for (int i = 0; i < rows; i++) {
      zeros[i] = new double[columns];
    }
    return zeros;
  }

  public static double[][][] zeros(int layers, int rows, int columns) {
    double[][][] zeros = new double[layers][][];
    for (int i = 0; i < layers; i++) {
      zeros[i] = zeros(rows, columns);
    }
    return zeros;
  }

  public static double[][] copy(double[][] a) {
    double[][] copy = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      copy[i] = a[i].clone();
    }
    return copy;
  }

  public static double[][] identity(int size) {
    double[][] identity = zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  /** The matrices side by side. */
  public static double[][] beside(double[][][] layers) {
    double[][] wide = new double[layers[0].length][];
    for (int i = 0; i < wide.length; i++) {
      int width = layers[0][i].length;
      wide[i] = new double[layers.length * width];
      for (int k = 0; k < layers.length; k++) {
        System.arraycopy(layers[k][i], 0, wide[i], k * width, width);
      }
    }
    return wide;
  }

  /** A copy of the same rows and columns of each layer. */
  public static double[][][] select(double[][][] layers, int[] rows, int[] columns) {
    double[][][] parts = new double[layers.length][][];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = select(layers[k], rows, columns);
    }
    return parts;
  }

  /** A copy of some rows and columns. */
  public static double[][] select(double[][] a, int[] rows, int[] columns) {
    double[][] part = zeros(rows.length, columns.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        part[i][j] = a[rows[i]][columns[j]];
      }
    }
    return part;
  }
}
