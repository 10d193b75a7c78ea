package org.blockgc.internal.kernel;

import static org.blockgc.internal.kernel.Tiles.multiplyAdd;

/**
 * The steps of {@link Fft}. Each takes {@code radix} runs of {@code width} numbers that lie evenly
 * spread over x from {@code in}, and writes their small transform to adjacent runs of y from {@code
 * out}. Run k is then multiplied by the root at {@code k * turn}.
 */
final class Butterflies {
  private static final double SIN_THIRD = Math.sqrt(3) / 2;
  private static final double COS_FIFTH = (Math.sqrt(5) - 1) / 4;
  private static final double COS_TWO_FIFTHS = -(Math.sqrt(5) + 1) / 4;
  private static final double SIN_FIFTH = Math.sqrt(1 - COS_FIFTH * COS_FIFTH);
  private static final double SIN_TWO_FIFTHS = Math.sqrt(1 - COS_TWO_FIFTHS * COS_TWO_FIFTHS);

  private Butterflies() {}

  static void apply(
      int radix, double[] x, int in, double[] y, int out, int width, double[] roots, int turn) {
    switch (radix) {
      case 2 -> two(x, in, y, out, width, roots, turn);
      case 3 -> three(x, in, y, out, width, roots, turn);
      case 4 -> four(x, in, y, out, width, roots, turn);
      case 5 -> five(x, in, y, out, width, roots, turn);
      default -> any(radix, x, in, y, out, width, roots, turn);
    }
  }

  private static void put(double[] y, int at, double re, double im, double rootRe, double rootIm) {
    y[at] = multiplyAdd(re, rootRe, im * -rootIm);
    y[at + 1] = multiplyAdd(re, rootIm, im * rootRe);
  }

  private static void two(
      double[] x, int in, double[] y, int out, int width, double[] roots, int turn) {
    int b = in + x.length / 2;
    for (int q = 0; q < width; q += 2) {
      double re = x[in + q] - x[b + q];
      double im = x[in + q + 1] - x[b + q + 1];
      y[out + q] = x[in + q] + x[b + q];
      y[out + q + 1] = x[in + q + 1] + x[b + q + 1];
      put(y, out + width + q, re, im, roots[turn], roots[turn + 1]);
    }
  }

  private static void three(
      double[] x, int in, double[] y, int out, int width, double[] roots, int turn) {
    int b = in + x.length / 3;
    int c = b + x.length / 3;
    double re1 = roots[turn];
    double im1 = roots[turn + 1];
    double re2 = roots[2 * turn];
    double im2 = roots[2 * turn + 1];
    for (int q = 0; q < width; q += 2) {
      double aRe = x[in + q];
      double aIm = x[in + q + 1];
      double sumRe = x[b + q] + x[c + q];
      double sumIm = x[b + q + 1] + x[c + q + 1];
      double oddRe = SIN_THIRD * (x[b + q + 1] - x[c + q + 1]);
      double oddIm = SIN_THIRD * (x[c + q] - x[b + q]);
      double evenRe = aRe - 0.5 * sumRe;
      double evenIm = aIm - 0.5 * sumIm;
      y[out + q] = aRe + sumRe;
      y[out + q + 1] = aIm + sumIm;
      put(y, out + width + q, evenRe + oddRe, evenIm + oddIm, re1, im1);
      put(y, out + 2 * width + q, evenRe - oddRe, evenIm - oddIm, re2, im2);
    }
  }

  private static void four(
      double[] x, int in, double[] y, int out, int width, double[] roots, int turn) {
    int b = in + x.length / 4;
    int c = b + x.length / 4;
    int d = c + x.length / 4;
    double re1 = roots[turn];
    double im1 = roots[turn + 1];
    double re2 = roots[2 * turn];
    double im2 = roots[2 * turn + 1];
    double re3 = roots[3 * turn];
    double im3 = roots[3 * turn + 1];
    for (int q = 0; q < width; q += 2) {
      double acRe = x[in + q] + x[c + q];
      double acIm = x[in + q + 1] + x[c + q + 1];
      double bdRe = x[b + q] + x[d + q];
      double bdIm = x[b + q + 1] + x[d + q + 1];
      double evenRe = x[in + q] - x[c + q];
      double evenIm = x[in + q + 1] - x[c + q + 1];
      double oddRe = x[b + q + 1] - x[d + q + 1];
      double oddIm = x[d + q] - x[b + q];
      y[out + q] = acRe + bdRe;
      y[out + q + 1] = acIm + bdIm;
      put(y, out + width + q, evenRe + oddRe, evenIm + oddIm, re1, im1);
      put(y, out + 2 * width + q, acRe - bdRe, acIm - bdIm, re2, im2);
      put(y, out + 3 * width + q, evenRe - oddRe, evenIm - oddIm, re3, im3);
    }
  }

  private static void five(
      double[] x, int in, double[] y, int out, int width, double[] roots, int turn) {
    int b = in + x.length / 5;
    int c = b + x.length / 5;
    int d = c + x.length / 5;
    int e = d + x.length / 5;
    for (int q = 0; q < width; q += 2) {
      double aRe = x[in + q];
      double aIm = x[in + q + 1];
      double outerRe = x[b + q] + x[e + q];
      double outerIm = x[b + q + 1] + x[e + q + 1];
      double innerRe = x[c + q] + x[d + q];
      double innerIm = x[c + q + 1] + x[d + q + 1];
      double outerOddRe = x[b + q + 1] - x[e + q + 1];
      double outerOddIm = x[e + q] - x[b + q];
      double innerOddRe = x[c + q + 1] - x[d + q + 1];
      double innerOddIm = x[d + q] - x[c + q];
      y[out + q] = aRe + outerRe + innerRe;
      y[out + q + 1] = aIm + outerIm + innerIm;
      double evenRe = multiplyAdd(COS_FIFTH, outerRe, multiplyAdd(COS_TWO_FIFTHS, innerRe, aRe));
      double evenIm = multiplyAdd(COS_FIFTH, outerIm, multiplyAdd(COS_TWO_FIFTHS, innerIm, aIm));
      double oddRe = multiplyAdd(SIN_FIFTH, outerOddRe, SIN_TWO_FIFTHS * innerOddRe);
      double oddIm = multiplyAdd(SIN_FIFTH, outerOddIm, SIN_TWO_FIFTHS * innerOddIm);
      put(y, out + width + q, evenRe + oddRe, evenIm + oddIm, roots[turn], roots[turn + 1]);
      put(
          y,
          out + 4 * width + q,
          evenRe - oddRe,
          evenIm - oddIm,
          roots[4 * turn],
          roots[4 * turn + 1]);
      evenRe = multiplyAdd(COS_TWO_FIFTHS, outerRe, multiplyAdd(COS_FIFTH, innerRe, aRe));
      evenIm = multiplyAdd(COS_TWO_FIFTHS, outerIm, multiplyAdd(COS_FIFTH, innerIm, aIm));
      oddRe = multiplyAdd(SIN_TWO_FIFTHS, outerOddRe, -SIN_FIFTH * innerOddRe);
      oddIm = multiplyAdd(SIN_TWO_FIFTHS, outerOddIm, -SIN_FIFTH * innerOddIm);
      put(
          y,
          out + 2 * width + q,
          evenRe + oddRe,
          evenIm + oddIm,
          roots[2 * turn],
          roots[2 * turn + 1]);
      put(
          y,
          out + 3 * width + q,
          evenRe - oddRe,
          evenIm - oddIm,
          roots[3 * turn],
          roots[3 * turn + 1]);
    }
  }

  /** Any odd radix, in radix² / 4 steps: outputs k and radix − k share their sums. */
  private static void any(
      int radix, double[] x, int in, double[] y, int out, int width, double[] roots, int turn) {
    int gap = x.length / radix;
    int step = roots.length / radix;
    for (int q = 0; q < width; q += 2) {
      for (int k = 0; 2 * k < radix; k++) {
        double evenRe = x[in + q];
        double evenIm = x[in + q + 1];
        double oddRe = 0;
        double oddIm = 0;
        int root = 0;
        for (int low = in + q + gap, high = in + q + x.length - gap;
            low < high;
            low += gap, high -= gap) {
          root += root + k * step < roots.length ? k * step : k * step - roots.length;
          evenRe += roots[root] * (x[low] + x[high]);
          evenIm += roots[root] * (x[low + 1] + x[high + 1]);
          oddRe += roots[root + 1] * (x[high + 1] - x[low + 1]);
          oddIm += roots[root + 1] * (x[low] - x[high]);
        }
        int mirror = k == 0 ? 0 : radix - k;
        put(
            y,
            out + k * width + q,
            evenRe + oddRe,
            evenIm + oddIm,
            roots[k * turn],
            roots[k * turn + 1]);
        put(
            y,
            out + mirror * width + q,
            evenRe - oddRe,
            evenIm - oddIm,
            roots[mirror * turn],
            roots[mirror * turn + 1]);
      }
    }
  }
}
