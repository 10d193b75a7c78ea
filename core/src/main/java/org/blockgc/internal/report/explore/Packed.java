package org.blockgc.internal.report.explore;

import java.util.Base64;
import org.blockgc.internal.figure.plot.Extent;

/**
 * Evenly spaced values for a small chart, a byte each: 0 is the lowest, 254 the highest, and 255 a
 * value that does not exist.
 *
 * @param bytes in Base64
 */
record Packed(double low, double high, String bytes) {
  private static final int FEWEST_POINTS = 17;
  private static final int MOST_POINTS = 1025;

  /** A thinned spectrum stays within this share of its range: about a pixel. */
  private static final double TOLERANCE = 0.01;

  /** With no more points than its shape needs. */
  static Packed spectrum(double[] values) {
    Extent range = new Extent().add(values).add(0);
    double tolerance = TOLERANCE * (range.high() - range.low());
    for (int count = FEWEST_POINTS;
        count < Math.min(MOST_POINTS, values.length);
        count = 2 * count - 1) {
      double[] few = resampled(values, count);

      boolean close = true;
      for (int f = 0; close && f < values.length; f++) {
        close = Math.abs(between(few, f, values.length) - values[f]) <= tolerance;
      }
      if (close) {
        return of(few);
      }
    }
    return trace(values, MOST_POINTS);
  }

  private static double[] resampled(double[] values, int count) {
    double[] resampled = new double[count];
    for (int i = 0; i < count; i++) {
      resampled[i] = between(values, i, count);
    }
    return resampled;
  }

  /** The value at one of so many evenly spaced points. */
  private static double between(double[] values, int point, int count) {
    double place = (double) point * (values.length - 1) / (count - 1);
    int before = Math.min((int) place, values.length - 2);
    return values[before] + (place - before) * (values[before + 1] - values[before]);
  }

  /** With at most this many points: of each stretch the lowest and the highest, in their order. */
  static Packed trace(double[] values, int most) {
    if (values.length <= most) {
      return of(values);
    }
    int stretches = most / 2;
    double[] extremes = new double[2 * stretches];
    for (int s = 0; s < stretches; s++) {
      int lowest = (int) ((long) s * values.length / stretches);
      int highest = lowest;
      for (int t = lowest; t < (s + 1L) * values.length / stretches; t++) {
        lowest = values[t] < values[lowest] || Double.isNaN(values[lowest]) ? t : lowest;
        highest = values[t] > values[highest] || Double.isNaN(values[highest]) ? t : highest;
      }
      extremes[2 * s] = values[Math.min(lowest, highest)];
      extremes[2 * s + 1] = values[Math.max(lowest, highest)];
    }
    return of(extremes);
  }

  private static Packed of(double[] values) {
    Extent range = new Extent().add(values);
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      double share = (values[i] - range.low()) / (range.high() - range.low());
      bytes[i] = (byte) (Double.isFinite(values[i]) ? Math.round(254 * share) : 255);
    }
    return new Packed(range.low(), range.high(), Base64.getEncoder().encodeToString(bytes));
  }
}
