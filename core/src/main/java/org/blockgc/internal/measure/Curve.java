package org.blockgc.internal.measure;

import org.blockgc.internal.model.Pair;

/**
 * One measure of one pair in one window. For {@code power}, source and target are the same channel.
 *
 * @param measure what was measured
 * @param window the place in the model's parts
 * @param pair source and target
 * @param spectrum by frequency, NaN where undefined; empty if the measure has no frequencies
 * @param timeDomain NaN if the measure has no such form
 */
public record Curve(
    MeasureDescription measure, int window, Pair pair, double[] spectrum, double timeDomain) {
  public boolean spectral() {
    return spectrum.length > 0;
  }

  /** The spectrum, or the time-domain value as a spectrum of one. */
  public double[] values() {
    return spectral() ? spectrum : new double[] {timeDomain};
  }

  public double value(Band band) {
    return spectral() ? band.mean(spectrum) : timeDomain;
  }
}
