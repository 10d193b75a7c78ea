package org.blockgc.internal.measure;

import java.util.stream.IntStream;
import org.blockgc.internal.kernel.Dense;

/**
 * A range of frequencies.
 *
 * @param name as the user gave it
 * @param low in Hz, or cycles per sample
 * @param high included
 * @param from the first point of the grid in it
 * @param to one past the last
 * @param stride its mean takes every so-manyth point, where the grid was refined for another band
 */
public record Band(String name, double low, double high, int from, int to, int stride) {
  public Band(String name, double low, double high, int from, int to) {
    this(name, low, high, from, to, 1);
  }

  /** Every point of a grid that has so many. */
  public static Band ofAll(int count) {
    return new Band("", Double.NaN, Double.NaN, 0, count);
  }

  /** The same points, of a grid whose steps are each cut into so many. */
  Band onFinerGrid(int factor) {
    return new Band(name, low, high, from * factor, (to - 1) * factor + 1, stride * factor);
  }

  /** The points that its mean takes. */
  public int[] points() {
    return IntStream.iterate(from, f -> f < to, f -> f + stride).toArray();
  }

  /**
   * Stands in for a band where a measure has no frequencies, whose value is then a spectrum of one.
   */
  public static final Band TIME_DOMAIN = ofAll(1);

  /** The mean of the values in the band that are defined. */
  public double mean(double[] spectrum) {
    double sum = stride == 1 ? Dense.total(spectrum, from, to) : Double.NaN;
    if (!Double.isNaN(sum)) {
      return sum / (to - from);
    }
    sum = 0;
    int defined = 0;
    for (int f = from; f < to; f += stride) {
      if (!Double.isNaN(spectrum[f])) {
        sum += spectrum[f];
        defined++;
      }
    }
    return sum / defined;
  }

  /** The place of the highest value in the band. */
  public int peak(double[] spectrum) {
    int best = from;
    for (int f = from + 1; f < to; f++) {
      if (spectrum[f] > spectrum[best] || Double.isNaN(spectrum[best])) {
        best = f;
      }
    }
    return best;
  }
}
