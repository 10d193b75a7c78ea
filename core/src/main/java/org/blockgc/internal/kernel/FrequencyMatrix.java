package org.blockgc.internal.kernel;

import java.util.Arrays;

/**
 * A complex matrix at each frequency of a grid. An entry is an array over the frequencies, so small
 * matrices still make long, vectorised loops, and a submatrix is a view.
 *
 * @param re {@code [row][column][frequency]}
 * @param im likewise
 */
public record FrequencyMatrix(double[][][] re, double[][][] im) {
  public static FrequencyMatrix zeros(int rows, int columns, int count) {
    return new FrequencyMatrix(
        Dense.zeros(rows, columns, count), Dense.zeros(rows, columns, count));
  }

  /** Σₖ terms[k] e^(−2πifk), from k = 0. */
  public static FrequencyMatrix polynomial(double[][][] terms, FrequencyGrid grid) {
    return zeros(terms[0].length, terms[0][0].length, grid.count()).addPolynomial(terms, 0, grid);
  }

  /** Adds Σₖ terms[k] e^(−2πif(k + firstLag)), in place. */
  public FrequencyMatrix addPolynomial(double[][][] terms, int firstLag, FrequencyGrid grid) {
    double[] weights = new double[terms.length];
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        int first = firstLag;
        for (int k = 0; k < weights.length; k++) {
          weights[k] = terms[k][i][j];
        }
        if (first == 0 && weights[0] == 0) {
          first++;
        }
        Dense.addRows(
            re[i][j],
            weights,
            -firstLag,
            grid.real(),
            first,
            firstLag + weights.length,
            0,
            count());
        Dense.addRows(
            im[i][j],
            weights,
            -firstLag,
            grid.imaginary(),
            Math.max(1, first),
            firstLag + weights.length,
            0,
            count());
      }
    }
    return this;
  }

  public FrequencyMatrix clear() {
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        Arrays.fill(re[i][j], 0);
        Arrays.fill(im[i][j], 0);
      }
    }
    return this;
  }

  public int rows() {
    return re.length;
  }

  public int columns() {
    return re[0].length;
  }

  public int count() {
    return re[0][0].length;
  }

  /** A view of some columns. */
  public FrequencyMatrix select(int[] columns) {
    FrequencyMatrix view =
        new FrequencyMatrix(
            new double[rows()][columns.length][], new double[rows()][columns.length][]);
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns.length; j++) {
        view.re[i][j] = re[i][columns[j]];
        view.im[i][j] = im[i][columns[j]];
      }
    }
    return view;
  }

  /** A view with rows and columns swapped, not conjugated. */
  public FrequencyMatrix transposed() {
    FrequencyMatrix view =
        new FrequencyMatrix(new double[columns()][rows()][], new double[columns()][rows()][]);
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        view.re[j][i] = re[i][j];
        view.im[j][i] = im[i][j];
      }
    }
    return view;
  }

  /** A view of these rows and then the other's. */
  public FrequencyMatrix above(FrequencyMatrix other) {
    FrequencyMatrix view =
        new FrequencyMatrix(
            Arrays.copyOf(re, rows() + other.rows()), Arrays.copyOf(im, rows() + other.rows()));
    System.arraycopy(other.re, 0, view.re, rows(), other.rows());
    System.arraycopy(other.im, 0, view.im, rows(), other.rows());
    return view;
  }

  /** This times a real matrix. */
  public FrequencyMatrix times(double[][] matrix) {
    double[][] columns = Dense.transpose(matrix);
    FrequencyMatrix product = zeros(rows(), columns.length, count());
    for (int j = 0; j < columns.length; j++) {
      // The factors of the noise are diagonal, block diagonal or triangular.
      int first = 0;
      int last = matrix.length;
      while (first < last && columns[j][first] == 0) {
        first++;
      }
      while (first < last && columns[j][last - 1] == 0) {
        last--;
      }
      for (int i = 0; i < rows(); i++) {
        Dense.addRows(product.re[i][j], columns[j], 0, re[i], first, last, 0, count());
        Dense.addRows(product.im[i][j], columns[j], 0, im[i], first, last, 0, count());
      }
    }
    return product;
  }

  public FrequencyMatrix times(FrequencyMatrix other) {
    FrequencyMatrix product = zeros(rows(), other.columns(), count());
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < other.columns(); j++) {
        for (int k = 0; k < columns(); k++) {
          Pointwise.addDifference(
              product.re[i][j], re[i][k], other.re[k][j], im[i][k], other.im[k][j]);
          Pointwise.addSum(product.im[i][j], re[i][k], other.im[k][j], im[i][k], other.re[k][j]);
        }
      }
    }
    return product;
  }

  /** The squared modulus of one entry. */
  public double[] squared(int row, int column) {
    double[] squared = new double[count()];
    Pointwise.addSum(squared, re[row][column], re[row][column], im[row][column], im[row][column]);
    return squared;
  }
}
