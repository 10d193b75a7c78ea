package org.blockgc.data;

import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Says how long the step that a {@link Progress} hears of will still take. Keep one for each run.
 * Safe to use from any thread.
 */
public final class TimeLeft {
  private final LongSupplier clock;
  private String step = "";
  private double started;
  private double fractionAtStart;
  private double fraction;

  /** With the system's clock. */
  public TimeLeft() {
    this(System::nanoTime);
  }

  /** With a clock that counts nanoseconds. */
  public TimeLeft(LongSupplier clock) {
    this.clock = clock;
  }

  /** Takes each report, and gives such as "3 min left", or "" until that can be told. */
  public synchronized String after(String reportedStep, double reportedFraction) {
    double now = clock.getAsLong() / 1e9;
    // Threads report a little out of turn, but a step that falls far back has begun again.
    if (!reportedStep.equals(step) || reportedFraction < fraction - 0.5) {
      step = reportedStep;
      started = now;
      fractionAtStart = reportedFraction;
      fraction = 0;
    }
    fraction = Math.max(fraction, reportedFraction);
    double spent = now - started;
    double done = fraction - fractionAtStart;
    // The first moments, before the code is compiled, say little about the rest.
    boolean known = done > 0 && fraction < 1 && spent >= (done < 0.02 ? 60 : 1);
    return known ? span(spent * (1 - fraction) / done) + " left" : "";
  }

  private static String span(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 100) {
      return whole + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100
        ? minutes + " min"
        : String.format(Locale.ROOT, "%d h %02d min", minutes / 60, minutes % 60);
  }
}
