package org.blockgc.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainButterflies} in the Vector API, line for line. The last vector of a run overlaps the
 * one before, which does no harm since no pass works in place. Runs shorter than a vector are left
 * to the plain code.
 */
final class VectorButterflies implements Butterflies {
  private static final VectorSpecies<Double> SPECIES = VectorProducts.SPECIES;
  private static final int LANES = SPECIES.length();

  private final Butterflies plain = new PlainButterflies();

  @Override
  public void apply(Pass pass, Planes x, Planes y) {
    if (pass.width() < LANES) {
      plain.apply(pass, x, y);
      return;
    }
    switch (pass.radix()) {
      case 2 -> two(pass, x, y);
      case 3 -> three(pass, x, y);
      case 4 -> four(pass, x, y);
      case 5 -> five(pass, x, y);
      default -> odd(pass, x, y);
    }
  }

  private static void two(Pass pass, Planes x, Planes y) {
    int width = pass.width();
    int gap = pass.count() * width;
    for (int j = 0; j < pass.count(); j++) {
      double re1 = pass.roots().re()[j * pass.turn()];
      double im1 = pass.roots().im()[j * pass.turn()];
      for (int q = 0; q < width; q += LANES) {
        int in = j * width + Math.min(q, width - LANES);
        int out = in + j * width;
        DoubleVector aRe = fromArray(SPECIES, x.re(), in);
        DoubleVector aIm = fromArray(SPECIES, x.im(), in);
        DoubleVector bRe = fromArray(SPECIES, x.re(), in + gap);
        DoubleVector bIm = fromArray(SPECIES, x.im(), in + gap);
        aRe.add(bRe).intoArray(y.re(), out);
        aIm.add(bIm).intoArray(y.im(), out);
        DoubleVector re = aRe.sub(bRe);
        DoubleVector im = aIm.sub(bIm);
        re.mul(re1).sub(im.mul(im1)).intoArray(y.re(), out + width);
        re.mul(im1).add(im.mul(re1)).intoArray(y.im(), out + width);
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
      for (int q = 0; q < width; q += LANES) {
        int in = j * width + Math.min(q, width - LANES);
        int out = in + 2 * j * width;
        DoubleVector aRe = fromArray(SPECIES, x.re(), in);
        DoubleVector aIm = fromArray(SPECIES, x.im(), in);
        DoubleVector bRe = fromArray(SPECIES, x.re(), in + gap);
        DoubleVector bIm = fromArray(SPECIES, x.im(), in + gap);
        DoubleVector cRe = fromArray(SPECIES, x.re(), in + 2 * gap);
        DoubleVector cIm = fromArray(SPECIES, x.im(), in + 2 * gap);
        DoubleVector sumRe = bRe.add(cRe);
        DoubleVector sumIm = bIm.add(cIm);
        DoubleVector oddRe = bIm.sub(cIm).mul(SIN_THIRD);
        DoubleVector oddIm = cRe.sub(bRe).mul(SIN_THIRD);
        DoubleVector evenRe = aRe.sub(sumRe.mul(0.5));
        DoubleVector evenIm = aIm.sub(sumIm.mul(0.5));
        aRe.add(sumRe).intoArray(y.re(), out);
        aIm.add(sumIm).intoArray(y.im(), out);
        DoubleVector re = evenRe.add(oddRe);
        DoubleVector im = evenIm.add(oddIm);
        re.mul(re1).sub(im.mul(im1)).intoArray(y.re(), out + width);
        re.mul(im1).add(im.mul(re1)).intoArray(y.im(), out + width);
        re = evenRe.sub(oddRe);
        im = evenIm.sub(oddIm);
        re.mul(re2).sub(im.mul(im2)).intoArray(y.re(), out + 2 * width);
        re.mul(im2).add(im.mul(re2)).intoArray(y.im(), out + 2 * width);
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
      for (int q = 0; q < width; q += LANES) {
        int in = j * width + Math.min(q, width - LANES);
        int out = in + 3 * j * width;
        DoubleVector aRe = fromArray(SPECIES, x.re(), in);
        DoubleVector aIm = fromArray(SPECIES, x.im(), in);
        DoubleVector bRe = fromArray(SPECIES, x.re(), in + gap);
        DoubleVector bIm = fromArray(SPECIES, x.im(), in + gap);
        DoubleVector cRe = fromArray(SPECIES, x.re(), in + 2 * gap);
        DoubleVector cIm = fromArray(SPECIES, x.im(), in + 2 * gap);
        DoubleVector dRe = fromArray(SPECIES, x.re(), in + 3 * gap);
        DoubleVector dIm = fromArray(SPECIES, x.im(), in + 3 * gap);
        DoubleVector acRe = aRe.add(cRe);
        DoubleVector acIm = aIm.add(cIm);
        DoubleVector bdRe = bRe.add(dRe);
        DoubleVector bdIm = bIm.add(dIm);
        DoubleVector evenRe = aRe.sub(cRe);
        DoubleVector evenIm = aIm.sub(cIm);
        DoubleVector oddRe = bIm.sub(dIm);
        DoubleVector oddIm = dRe.sub(bRe);
        acRe.add(bdRe).intoArray(y.re(), out);
        acIm.add(bdIm).intoArray(y.im(), out);
        DoubleVector re = evenRe.add(oddRe);
        DoubleVector im = evenIm.add(oddIm);
        re.mul(re1).sub(im.mul(im1)).intoArray(y.re(), out + width);
        re.mul(im1).add(im.mul(re1)).intoArray(y.im(), out + width);
        re = acRe.sub(bdRe);
        im = acIm.sub(bdIm);
        re.mul(re2).sub(im.mul(im2)).intoArray(y.re(), out + 2 * width);
        re.mul(im2).add(im.mul(re2)).intoArray(y.im(), out + 2 * width);
        re = evenRe.sub(oddRe);
        im = evenIm.sub(oddIm);
        re.mul(re3).sub(im.mul(im3)).intoArray(y.re(), out + 3 * width);
        re.mul(im3).add(im.mul(re3)).intoArray(y.im(), out + 3 * width);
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
      for (int q = 0; q < width; q += LANES) {
        int in = j * width + Math.min(q, width - LANES);
        int out = in + 4 * j * width;
        DoubleVector aRe = fromArray(SPECIES, x.re(), in);
        DoubleVector aIm = fromArray(SPECIES, x.im(), in);
        DoubleVector bRe = fromArray(SPECIES, x.re(), in + gap);
        DoubleVector bIm = fromArray(SPECIES, x.im(), in + gap);
        DoubleVector cRe = fromArray(SPECIES, x.re(), in + 2 * gap);
        DoubleVector cIm = fromArray(SPECIES, x.im(), in + 2 * gap);
        DoubleVector dRe = fromArray(SPECIES, x.re(), in + 3 * gap);
        DoubleVector dIm = fromArray(SPECIES, x.im(), in + 3 * gap);
        DoubleVector eRe = fromArray(SPECIES, x.re(), in + 4 * gap);
        DoubleVector eIm = fromArray(SPECIES, x.im(), in + 4 * gap);
        DoubleVector outerRe = bRe.add(eRe);
        DoubleVector outerIm = bIm.add(eIm);
        DoubleVector innerRe = cRe.add(dRe);
        DoubleVector innerIm = cIm.add(dIm);
        DoubleVector outerOddRe = bIm.sub(eIm);
        DoubleVector outerOddIm = eRe.sub(bRe);
        DoubleVector innerOddRe = cIm.sub(dIm);
        DoubleVector innerOddIm = dRe.sub(cRe);
        aRe.add(outerRe).add(innerRe).intoArray(y.re(), out);
        aIm.add(outerIm).add(innerIm).intoArray(y.im(), out);
        DoubleVector evenRe = aRe.add(outerRe.mul(COS_FIFTH)).add(innerRe.mul(COS_TWO_FIFTHS));
        DoubleVector evenIm = aIm.add(outerIm.mul(COS_FIFTH)).add(innerIm.mul(COS_TWO_FIFTHS));
        DoubleVector oddRe = outerOddRe.mul(SIN_FIFTH).add(innerOddRe.mul(SIN_TWO_FIFTHS));
        DoubleVector oddIm = outerOddIm.mul(SIN_FIFTH).add(innerOddIm.mul(SIN_TWO_FIFTHS));
        DoubleVector re = evenRe.add(oddRe);
        DoubleVector im = evenIm.add(oddIm);
        re.mul(re1).sub(im.mul(im1)).intoArray(y.re(), out + width);
        re.mul(im1).add(im.mul(re1)).intoArray(y.im(), out + width);
        re = evenRe.sub(oddRe);
        im = evenIm.sub(oddIm);
        re.mul(re4).sub(im.mul(im4)).intoArray(y.re(), out + 4 * width);
        re.mul(im4).add(im.mul(re4)).intoArray(y.im(), out + 4 * width);
        evenRe = aRe.add(outerRe.mul(COS_TWO_FIFTHS)).add(innerRe.mul(COS_FIFTH));
        evenIm = aIm.add(outerIm.mul(COS_TWO_FIFTHS)).add(innerIm.mul(COS_FIFTH));
        oddRe = outerOddRe.mul(SIN_TWO_FIFTHS).sub(innerOddRe.mul(SIN_FIFTH));
        oddIm = outerOddIm.mul(SIN_TWO_FIFTHS).sub(innerOddIm.mul(SIN_FIFTH));
        re = evenRe.add(oddRe);
        im = evenIm.add(oddIm);
        re.mul(re2).sub(im.mul(im2)).intoArray(y.re(), out + 2 * width);
        re.mul(im2).add(im.mul(re2)).intoArray(y.im(), out + 2 * width);
        re = evenRe.sub(oddRe);
        im = evenIm.sub(oddIm);
        re.mul(re3).sub(im.mul(im3)).intoArray(y.re(), out + 3 * width);
        re.mul(im3).add(im.mul(re3)).intoArray(y.im(), out + 3 * width);
      }
    }
  }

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
        for (int q = 0; q < width; q += LANES) {
          int in = j * width + Math.min(q, width - LANES);
          int out = in + (radix - 1) * j * width;
          DoubleVector evenRe = fromArray(SPECIES, x.re(), in);
          DoubleVector evenIm = fromArray(SPECIES, x.im(), in);
          DoubleVector oddRe = DoubleVector.broadcast(SPECIES, 0.0);
          DoubleVector oddIm = oddRe;
          int root = 0;
          for (int low = in + gap, high = in + (radix - 1) * gap;
              low < high;
              low += gap, high -= gap) {
            root += root + step < cos.length ? step : step - cos.length;
            DoubleVector lowRe = fromArray(SPECIES, x.re(), low);
            DoubleVector lowIm = fromArray(SPECIES, x.im(), low);
            DoubleVector highRe = fromArray(SPECIES, x.re(), high);
            DoubleVector highIm = fromArray(SPECIES, x.im(), high);
            evenRe = evenRe.add(lowRe.add(highRe).mul(cos[root]));
            evenIm = evenIm.add(lowIm.add(highIm).mul(cos[root]));
            oddRe = oddRe.add(highIm.sub(lowIm).mul(sin[root]));
            oddIm = oddIm.add(lowRe.sub(highRe).mul(sin[root]));
          }
          DoubleVector re = evenRe.add(oddRe);
          DoubleVector im = evenIm.add(oddIm);
          re.mul(cos[first]).sub(im.mul(sin[first])).intoArray(y.re(), out + k * width);
          re.mul(sin[first]).add(im.mul(cos[first])).intoArray(y.im(), out + k * width);
          re = evenRe.sub(oddRe);
          im = evenIm.sub(oddIm);
          re.mul(cos[second]).sub(im.mul(sin[second])).intoArray(y.re(), out + mirror * width);
          re.mul(sin[second]).add(im.mul(cos[second])).intoArray(y.im(), out + mirror * width);
        }
      }
    }
  }

  @Override
  public void untangle(
      Planes x, Planes y, int half, int lanes, Planes roots, double scale, int sign) {
    if (lanes < LANES) {
      plain.untangle(x, y, half, lanes, roots, scale, sign);
      return;
    }
    for (int f = 0; 2 * f <= half; f++) {
      double cRe = scale * roots.im()[f];
      double cIm = scale * sign * roots.re()[f];
      for (int q = 0; q < lanes; q += LANES) {
        int low = f * lanes + Math.min(q, lanes - LANES);
        int high = low + (half - 2 * f) * lanes;
        DoubleVector lowRe = fromArray(SPECIES, x.re(), low);
        DoubleVector lowIm = fromArray(SPECIES, x.im(), low);
        DoubleVector highRe = fromArray(SPECIES, x.re(), high);
        DoubleVector highIm = fromArray(SPECIES, x.im(), high);
        DoubleVector sumRe = lowRe.add(highRe).mul(scale);
        DoubleVector sumIm = lowIm.sub(highIm).mul(scale);
        DoubleVector re = lowRe.sub(highRe);
        DoubleVector im = lowIm.add(highIm);
        DoubleVector turnedRe = re.mul(cRe).sub(im.mul(cIm));
        DoubleVector turnedIm = re.mul(cIm).add(im.mul(cRe));
        sumRe.add(turnedRe).intoArray(y.re(), low);
        sumIm.add(turnedIm).intoArray(y.im(), low);
        sumRe.sub(turnedRe).intoArray(y.re(), high);
        turnedIm.sub(sumIm).intoArray(y.im(), high);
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
    if (width < LANES) {
      plain.copy(from, at, stride, into, to, intoStride, width, count);
    } else {
      VectorProducts.copyRuns(from, at, stride, into, to, intoStride, width, count);
    }
  }
}
