package org.blockgc.internal.kernel;

import java.util.Arrays;

/**
 * A Hermitian matrix at each frequency, as its lower triangle. Its methods work in place and return
 * it.
 */
public final class Hermitian {
  private final double[][][] re;
  private final double[][][] im;
  private final double[] scratchRe;
  private final double[] scratchIm;

  /** Zeros. */
  public Hermitian(int size, int count) {
    re = new double[size][][];
    im = new double[size][][];
    for (int i = 0; i < size; i++) {
      re[i] = Dense.zeros(i + 1, count);
      im[i] = Dense.zeros(i, count);
    }
    scratchRe = new double[size > 1 ? count : 0];
    scratchIm = new double[scratchRe.length];
  }

  /** F F*. */
  public static Hermitian gram(FrequencyMatrix f) {
    return new Hermitian(f.rows(), f.count()).addGram(f);
  }

  public Hermitian copy() {
    return new Hermitian(re.length, re[0][0].length).set(this);
  }

  public Hermitian set(Hermitian other) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j <= i; j++) {
        System.arraycopy(other.re[i][j], 0, re[i][j], 0, re[i][j].length);
        if (j < i) {
          System.arraycopy(other.im[i][j], 0, im[i][j], 0, im[i][j].length);
        }
      }
    }
    return this;
  }

  public Hermitian addGram(FrequencyMatrix f) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < f.columns(); k++) {
          Pointwise.addSum(re[i][j], f.re()[i][k], f.re()[j][k], f.im()[i][k], f.im()[j][k]);
          if (j < i) {
            Pointwise.addDifference(
                im[i][j], f.im()[i][k], f.re()[j][k], f.re()[i][k], f.im()[j][k]);
          }
        }
      }
    }
    return this;
  }

  public Hermitian subtractGram(FrequencyMatrix f) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < f.columns(); k++) {
          subtractConjugate(i, j, f.re()[i][k], f.im()[i][k], f.re()[j][k], f.im()[j][k]);
        }
      }
    }
    return this;
  }

  /** Subtracts a·conj(b) from an entry. */
  private void subtractConjugate(
      int i, int j, double[] aRe, double[] aIm, double[] bRe, double[] bIm) {
    Pointwise.subtractSum(re[i][j], aRe, bRe, aIm, bIm);
    if (j < i) {
      Pointwise.addDifference(im[i][j], aRe, bIm, aIm, bRe);
    }
  }

  /**
   * Eliminates, as in L D L*, which leaves D on the diagonal. The determinant is the product of D.
   */
  public Hermitian factor() {
    for (int k = 0; k < re.length - 1; k++) {
      double[] pivot = re[k][k];
      for (int f = 0; f < pivot.length; f++) {
        if (pivot[f] <= 0) {
          pivot[f] = Double.MIN_NORMAL;
        }
      }
      for (int i = k + 1; i < re.length; i++) {
        Pointwise.divide(scratchRe, re[i][k], pivot);
        Pointwise.divide(scratchIm, im[i][k], pivot);
        for (int j = k + 1; j <= i; j++) {
          subtractConjugate(i, j, scratchRe, scratchIm, re[j][k], im[j][k]);
        }
      }
    }
    return this;
  }

  /** Of a factored matrix: a copy of the field under D^(−½) L⁻¹, which takes this to I. */
  public FrequencyMatrix whiten(FrequencyMatrix field) {
    int count = field.count();
    FrequencyMatrix white = FrequencyMatrix.zeros(field.rows(), field.columns(), count);
    double[][][] weights = Dense.zeros(2, re.length, count);
    double[] scale = new double[count];
    for (int i = 0; i < re.length; i++) {
      double[] pivot = re[i][i];
      Arrays.setAll(scale, f -> 1 / Math.sqrt(pivot[f]));
      for (int k = 0; k < i; k++) {
        for (int f = 0; f < count; f++) {
          double both = scale[f] / Math.sqrt(re[k][k][f]);
          weights[0][k][f] = re[i][k][f] * both;
          weights[1][k][f] = im[i][k][f] * both;
        }
      }
      for (int j = 0; j < field.columns(); j++) {
        double[] real = white.re()[i][j];
        double[] imaginary = white.im()[i][j];
        Pointwise.multiply(real, field.re()[i][j], scale);
        Pointwise.multiply(imaginary, field.im()[i][j], scale);
        for (int k = 0; k < i; k++) {
          double[] doneRe = white.re()[k][j];
          double[] doneIm = white.im()[k][j];
          Pointwise.addDifference(real, weights[1][k], doneIm, weights[0][k], doneRe);
          Pointwise.subtractSum(imaginary, weights[0][k], doneIm, weights[1][k], doneRe);
        }
      }
    }
    return white;
  }

  /** A diagonal entry, not a copy. */
  public double[] diagonal(int i) {
    return re[i][i];
  }

  /**
   * The ratio of the determinants of two factored matrices. If this one is larger, its numerator is
   * that of the Schur complement of its leading block.
   */
  public double[] over(Hermitian other, double[] into) {
    Arrays.fill(into, 1);
    int skipped = re.length - other.re.length;
    for (int i = 0; i < other.re.length; i++) {
      Pointwise.multiplyByRatio(into, diagonal(skipped + i), other.diagonal(i));
    }
    return into;
  }

  public double[] over(Hermitian other) {
    return over(other, new double[re[0][0].length]);
  }
}
