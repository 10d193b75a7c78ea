package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;

/**
 * |det(z − A)|² of real matrices of one size, at z = e^(−2πif) on a grid. For one thread at a time.
 *
 * <p>It expands the Hessenberg form at each frequency. The polynomial's coefficients would lose all
 * their digits where many roots lie together, as those of slow channels do.
 */
final class Characteristic {
  private final FrequencyGrid grid;

  /** The determinants of the leading blocks, by size and frequency. */
  private final double[][] re;

  private final double[][] im;
  private final double[] weights;

  Characteristic(int size, FrequencyGrid grid) {
    this.grid = grid;
    re = Dense.zeros(size + 1, grid.count());
    im = Dense.zeros(size + 1, grid.count());
    weights = new double[size];
    Arrays.fill(re[0], 1);
  }

  /** It overwrites A. */
  double[] squared(double[][] a) {
    reduce(a);
    int count = grid.count();
    for (int k = 0; k < a.length; k++) {
      double product = -1;
      for (int i = k; i >= 0; i--) {
        weights[i] = product * a[i][k];
        product *= i > 0 ? a[i][i - 1] : 0;
      }
      turn(re[k], im[k], re[k + 1], im[k + 1]);
      Dense.addRows(re[k + 1], weights, 0, re, 0, k + 1, 0, count);
      Dense.addRows(im[k + 1], weights, 0, im, 0, k + 1, 0, count);
    }
    return new FrequencyMatrix(new double[][][] {re}, new double[][][] {im}).squared(0, a.length);
  }

  private void turn(double[] real, double[] imaginary, double[] toReal, double[] toImaginary) {
    double[] cosines = grid.real()[1];
    double[] sines = grid.imaginary()[1];
    for (int f = 0; f < real.length; f++) {
      toReal[f] = real[f] * cosines[f] - imaginary[f] * sines[f];
    }
    for (int f = 0; f < real.length; f++) {
      toImaginary[f] = real[f] * sines[f] + imaginary[f] * cosines[f];
    }
  }

  /**
   * To a similar upper Hessenberg matrix, by elimination with pivoting. What lies below it is left
   * undefined.
   */
  private void reduce(double[][] a) {
    int n = a.length;
    for (int k = 1; k < n - 1; k++) {
      int pivot = k;
      for (int i = k + 1; i < n; i++) {
        pivot = Math.abs(a[i][k - 1]) > Math.abs(a[pivot][k - 1]) ? i : pivot;
      }
      swap(a, k, pivot);
      if (a[k][k - 1] == 0) {
        continue;
      }
      for (int i = k + 1; i < n; i++) {
        weights[i] = a[i][k - 1] / a[k][k - 1];
        Dense.addScaled(a[i], -weights[i], a[k], k, n);
      }
      for (double[] row : a) {
        row[k] += Dense.dot(row, k + 1, weights, k + 1, n - k - 1);
      }
    }
  }

  private static void swap(double[][] a, int i, int j) {
    double[] swapped = a[i];
    a[i] = a[j];
    a[j] = swapped;
    for (double[] row : a) {
      double entry = row[i];
      row[i] = row[j];
      row[j] = entry;
    }
  }
}
