package org.blockgc.internal.measure;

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
    double sum = 0;
    int count = 0;
    for (int f = from; f < to; f++) {
      if (!Double.isNaN(spectrum[f])) {
        sum += spectrum[f];
        count++;
      }
    }
    return sum / count;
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
