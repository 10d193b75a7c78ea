package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;

/**
 * A range of frequencies.
 *
 * @param name as the user gave it
 * @param low in Hz, or cycles per sample
 * @param high included
 * @param from the first point of the grid in it
 * @param to one past the last
 */
public record Band(String name, double low, double high, int from, int to) {
  /**
   * Stands in for a band where a measure has no frequencies, whose value is then a spectrum of one.
   */
  public static final Band TIME_DOMAIN = new Band("", Double.NaN, Double.NaN, 0, 1);

  /** The mean of the values in the band that are defined. */
  public double mean(double[] spectrum) {
    double sum = Dense.total(spectrum, from, to);
    return Double.isNaN(sum)
        ? Arrays.stream(spectrum, from, to)
            .filter(value -> !Double.isNaN(value))
            .average()
            .orElse(Double.NaN)
        : sum / (to - from);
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
