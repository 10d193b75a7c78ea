package org.blockgc.internal.figure;

import java.util.OptionalDouble;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.option.Words;

/**
 * How frequencies and times are spelled.
 *
 * @param rate in Hz, if known
 */
public record Units(OptionalDouble rate) {
  public String frequency() {
    return rate.isPresent() ? "Hz" : "cycles per sample";
  }

  public String time() {
    return rate.isPresent() ? "s" : "samples";
  }

  public String frequency(double value) {
    return Words.rounded(value) + " " + frequency();
  }

  public String frequencies(double low, double high) {
    return Words.rounded(low) + "–" + frequency(high);
  }

  public String time(double value) {
    return Words.rounded(value, 4) + " " + time();
  }

  /** Such as "slow (0–0.5 Hz)". */
  public String band(Band band) {
    return band.name() + " (" + frequencies(band.low(), band.high()) + ")";
  }

  Axis frequencyAxis(double[] frequencies) {
    return Axis.exactly(
        "Frequency (" + frequency() + ")", frequencies[0], frequencies[frequencies.length - 1]);
  }

  Axis timeAxis(double from, double to) {
    return Axis.exactly("Time (" + time() + ")", from, to);
  }
}
