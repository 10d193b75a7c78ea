package org.blockgc.internal.kernel;

/** The passes in scalar code. */
final class PlainButterflies implements Butterflies {
  @Override
  public void apply(Pass pass, Planes x, Planes y) {
    switch (pass.radix()) {
      case 2 -> two(pass, x, y);
      case 3 -> three(pass, x, y);
      case 4 -> four(pass, x, y);
      case 5 -> five(pass, x, y);
      default -> odd(pass, x, y);
    }
  }

  private static void put(Planes y, int at, double re, double im, double rootRe, double rootIm) {
    y.re()[at] = re * rootRe - im * rootIm;
    y.im()[at] = re * rootIm + im * rootRe;
  }

  private static void two(Pass pass, Planes x, Planes y) {
    int width = pass.width();
    int gap = pass.count() * width;
    for (int j = 0; j < pass.count(); j++) {
      double re1 = pass.roots().re()[j * pass.turn()];
      double im1 = pass.roots().im()[j * pass.turn()];
      for (int in = j * width, out = 2 * in; in < (j + 1) * width; in++, out++) {
        double aRe = x.re()[in];
        double aIm = x.im()[in];
        double bRe = x.re()[in + gap];
        double bIm = x.im()[in + gap];
        y.re()[out] = aRe + bRe;
        y.im()[out] = aIm + bIm;
        put(y, out + width, aRe - bRe, aIm - bIm, re1, im1);
      }
    }
  }

  private static void three(Pass pass, Planes x, Planes y) {
    int width = pass.width();
    int gap = pass.count() * width;
    for (int j = 0; j < pass.count(); j++) {
      double re1 = pass.roots().re()[j * pass.turn()];
      double im1 = pass.roots().im()[j * pass.turn()];
      double re2 = pass.roots().re()[2 * j * pass.turn()];
      double im2 = pass.roots().im()[2 * j * pass.turn()];
      for (int in = j * width, out = 3 * in; in < (j + 1) * width; in++, out++) {
        double aRe = x.re()[in];
        double aIm = x.im()[in];
        double bRe = x.re()[in + gap];
        double bIm = x.im()[in + gap];
        double cRe = x.re()[in + 2 * gap];
        double cIm = x.im()[in + 2 * gap];
        double sumRe = bRe + cRe;
        double sumIm = bIm + cIm;
        double oddRe = (bIm - cIm) * SIN_THIRD;
        double oddIm = (cRe - bRe) * SIN_THIRD;
        double evenRe = aRe - sumRe * 0.5;
        double evenIm = aIm - sumIm * 0.5;
        y.re()[out] = aRe + sumRe;
        y.im()[out] = aIm + sumIm;
        put(y, out + width, evenRe + oddRe, evenIm + oddIm, re1, im1);
        put(y, out + 2 * width, evenRe - oddRe, evenIm - oddIm, re2, im2);
      }
    }
  }

  private static void four(Pass pass, Planes x, Planes y) {
    int width = pass.width();
    int gap = pass.count() * width;
    for (int j = 0; j < pass.count(); j++) {
      double re1 = pass.roots().re()[j * pass.turn()];
      double im1 = pass.roots().im()[j * pass.turn()];
      double re2 = pass.roots().re()[2 * j * pass.turn()];
      double im2 = pass.roots().im()[2 * j * pass.turn()];
      double re3 = pass.roots().re()[3 * j * pass.turn()];
      double im3 = pass.roots().im()[3 * j * pass.turn()];
      for (int in = j * width, out = 4 * in; in < (j + 1) * width; in++, out++) {
        double aRe = x.re()[in];
        double aIm = x.im()[in];
        double bRe = x.re()[in + gap];
        double bIm = x.im()[in + gap];
        double cRe = x.re()[in + 2 * gap];
        double cIm = x.im()[in + 2 * gap];
        double dRe = x.re()[in + 3 * gap];
        double dIm = x.im()[in + 3 * gap];
        double acRe = aRe + cRe;
        double acIm = aIm + cIm;
        double bdRe = bRe + dRe;
        double bdIm = bIm + dIm;
        double evenRe = aRe - cRe;
        double evenIm = aIm - cIm;
        double oddRe = bIm - dIm;
        double oddIm = dRe - bRe;
        y.re()[out] = acRe + bdRe;
        y.im()[out] = acIm + bdIm;
        put(y, out + width, evenRe + oddRe, evenIm + oddIm, re1, im1);
        put(y, out + 2 * width, acRe - bdRe, acIm - bdIm, re2, im2);
        put(y, out + 3 * width, evenRe - oddRe, evenIm - oddIm, re3, im3);
      }
    }
  }

  private static void five(Pass pass, Planes x, Planes y) {
    int width = pass.width();
    int gap = pass.count() * width;
    for (int j = 0; j < pass.count(); j++) {
      double re1 = pass.roots().re()[j * pass.turn()];
      double im1 = pass.roots().im()[j * pass.turn()];
      double re2 = pass.roots().re()[2 * j * pass.turn()];
      double im2 = pass.roots().im()[2 * j * pass.turn()];
      double re3 = pass.roots().re()[3 * j * pass.turn()];
      double im3 = pass.roots().im()[3 * j * pass.turn()];
      double re4 = pass.roots().re()[4 * j * pass.turn()];
      double im4 = pass.roots().im()[4 * j * pass.turn()];
      for (int in = j * width, out = 5 * in; in < (j + 1) * width; in++, out++) {
        double aRe = x.re()[in];
        double aIm = x.im()[in];
        double bRe = x.re()[in + gap];
        double bIm = x.im()[in + gap];
        double cRe = x.re()[in + 2 * gap];
        double cIm = x.im()[in + 2 * gap];
        double dRe = x.re()[in + 3 * gap];
        double dIm = x.im()[in + 3 * gap];
        double eRe = x.re()[in + 4 * gap];
        double eIm = x.im()[in + 4 * gap];
        double outerRe = bRe + eRe;
        double outerIm = bIm + eIm;
        double innerRe = cRe + dRe;
        double innerIm = cIm + dIm;
        double outerOddRe = bIm - eIm;
        double outerOddIm = eRe - bRe;
        double innerOddRe = cIm - dIm;
        double innerOddIm = dRe - cRe;
        y.re()[out] = aRe + outerRe + innerRe;
        y.im()[out] = aIm + outerIm + innerIm;
        double evenRe = aRe + outerRe * COS_FIFTH + innerRe * COS_TWO_FIFTHS;
        double evenIm = aIm + outerIm * COS_FIFTH + innerIm * COS_TWO_FIFTHS;
        double oddRe = outerOddRe * SIN_FIFTH + innerOddRe * SIN_TWO_FIFTHS;
        double oddIm = outerOddIm * SIN_FIFTH + innerOddIm * SIN_TWO_FIFTHS;
        put(y, out + width, evenRe + oddRe, evenIm + oddIm, re1, im1);
        put(y, out + 4 * width, evenRe - oddRe, evenIm - oddIm, re4, im4);
        evenRe = aRe + outerRe * COS_TWO_FIFTHS + innerRe * COS_FIFTH;
        evenIm = aIm + outerIm * COS_TWO_FIFTHS + innerIm * COS_FIFTH;
        oddRe = outerOddRe * SIN_TWO_FIFTHS - innerOddRe * SIN_FIFTH;
        oddIm = outerOddIm * SIN_TWO_FIFTHS - innerOddIm * SIN_FIFTH;
        put(y, out + 2 * width, evenRe + oddRe, evenIm + oddIm, re2, im2);
        put(y, out + 3 * width, evenRe - oddRe, evenIm - oddIm, re3, im3);
      }
    }
  }

  /** Any odd radix, in radix² / 4 steps: outputs k and radix − k share their sums. */
  private static void odd(Pass pass, Planes x, Planes y) {
    int radix = pass.radix();
    int width = pass.width();
    int gap = pass.count() * width;
    double[] cos = pass.roots().re();
    double[] sin = pass.roots().im();
    for (int j = 0; j < pass.count(); j++) {
      for (int k = 0; 2 * k < radix; k++) {
        int step = k * (cos.length / radix);
        int mirror = k == 0 ? 0 : radix - k;
        int first = j * k * pass.turn();
        int second = j * mirror * pass.turn();
        for (int in = j * width, out = radix * in; in < (j + 1) * width; in++, out++) {
          double evenRe = x.re()[in];
          double evenIm = x.im()[in];
          double oddRe = 0;
          double oddIm = 0;
          int root = 0;
          for (int low = in + gap, high = in + (radix - 1) * gap;
              low < high;
              low += gap, high -= gap) {
            root += root + step < cos.length ? step : step - cos.length;
            evenRe += (x.re()[low] + x.re()[high]) * cos[root];
            evenIm += (x.im()[low] + x.im()[high]) * cos[root];
            oddRe += (x.im()[high] - x.im()[low]) * sin[root];
            oddIm += (x.re()[low] - x.re()[high]) * sin[root];
          }
          put(y, out + k * width, evenRe + oddRe, evenIm + oddIm, cos[first], sin[first]);
          put(y, out + mirror * width, evenRe - oddRe, evenIm - oddIm, cos[second], sin[second]);
        }
      }
    }
  }

  @Override
  public void untangle(
      Planes x, Planes y, int half, int lanes, Planes roots, double scale, int sign) {
    for (int f = 0; 2 * f <= half; f++) {
      double cRe = scale * roots.im()[f];
      double cIm = scale * sign * roots.re()[f];
      for (int low = f * lanes, high = (half - f) * lanes; low < (f + 1) * lanes; low++, high++) {
        double sumRe = (x.re()[low] + x.re()[high]) * scale;
        double sumIm = (x.im()[low] - x.im()[high]) * scale;
        double re = x.re()[low] - x.re()[high];
        double im = x.im()[low] + x.im()[high];
        double turnedRe = re * cRe - im * cIm;
        double turnedIm = re * cIm + im * cRe;
        y.re()[low] = sumRe + turnedRe;
        y.im()[low] = sumIm + turnedIm;
        y.re()[high] = sumRe - turnedRe;
        y.im()[high] = turnedIm - sumIm;
      }
    }
  }

  @Override
  public void copy(
      double[] from,
      int at,
      int stride,
      double[] into,
      int to,
      int intoStride,
      int width,
      int count) {
    for (int k = 0; k < count; k++) {
      if (width == 1) {
        into[to + k * intoStride] = from[at + k * stride];
      } else {
        System.arraycopy(from, at + k * stride, into, to + k * intoStride, width);
      }
    }
  }
}
