package org.blockgc.internal.kernel;

import java.util.Arrays;

/** A complex matrix, as the rows of its real and of its imaginary part. */
public record ComplexMatrix(double[][] re, double[][] im) {
  public static ComplexMatrix zeros(int rows, int columns) {
    return new ComplexMatrix(Dense.zeros(rows, columns), Dense.zeros(rows, columns));
  }

  /** Adds A B, as one real product of twice the size. */
  public void addProduct(ComplexMatrix a, ComplexMatrix b) {
    int depth = b.re.length;
    double[][] weights = new double[2 * re.length][];
    for (int i = 0; i < re.length; i++) {
      double[] real = Arrays.copyOf(a.re[i], 2 * depth);
      double[] imaginary = Arrays.copyOf(a.im[i], 2 * depth);
      for (int k = 0; k < depth; k++) {
        real[depth + k] = -imaginary[k];
      }
      System.arraycopy(real, 0, imaginary, depth, depth);
      weights[i] = real;
      weights[re.length + i] = imaginary;
    }
    Dense.addProduct(stacked(), weights, b.stacked(), 0, 2 * depth, 0, re[0].length);
  }

  private double[][] stacked() {
    double[][] both = Arrays.copyOf(re, 2 * re.length);
    System.arraycopy(im, 0, both, re.length, im.length);
    return both;
  }

  ComplexMatrix transposed() {
    return new ComplexMatrix(Dense.transpose(re), Dense.transpose(im));
  }

  void swapRows(int i, int j) {
    for (double[][] part : new double[][][] {re, im}) {
      double[] row = part[i];
      part[i] = part[j];
      part[j] = row;
    }
  }

  void swapColumns(int i, int j) {
    for (double[][] part : new double[][][] {re, im}) {
      for (double[] row : part) {
        double entry = row[i];
        row[i] = row[j];
        row[j] = entry;
      }
    }
  }
}
