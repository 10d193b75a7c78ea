package org.blockgc.internal.figure;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.prepare.Prepared;

/**
 * Lays traces out on the recording's own clock, so that a range starts where it did and a gap keeps
 * its length. Repeated trials, and pieces that lie far apart, stand end to end.
 */
public final class TimeScale {
  /** The clock is followed while it is at most this many times as long as the samples. */
  private static final int SPARSEST = 5;

  private final Units units;
  private final int[] slots;
  private final double start;
  private final double step;
  private final boolean endToEnd;

  private TimeScale(int[] ticks, int stride, OptionalDouble tickRate) {
    units = new Units(tickRate);
    endToEnd =
        IntStream.range(1, ticks.length).anyMatch(t -> ticks[t] <= ticks[t - 1])
            || (ticks[ticks.length - 1] - ticks[0]) / stride > (long) SPARSEST * ticks.length;
    slots = new int[ticks.length];
    Arrays.setAll(slots, t -> endToEnd ? t : (ticks[t] - ticks[0]) / stride);
    start = endToEnd ? 0 : ticks[0] / tickRate.orElse(1);
    step = stride / tickRate.orElse(1);
  }

  public static TimeScale of(Recording read) {
    return new TimeScale(read.ticks(), 1, read.rate());
  }

  /** Of the prepared traces. */
  public static TimeScale of(Prepared prepared) {
    return new TimeScale(
        prepared.timeline().ticks(), prepared.timeline().stride(), prepared.before().rate());
  }

  public boolean endToEnd() {
    return endToEnd;
  }

  private int length() {
    return slots[slots.length - 1] + 1;
  }

  /** A trace at even times, with NaN in the gaps; the same array if there are none. */
  public double[] spread(double[] trace) {
    if (length() == trace.length) {
      return trace;
    }
    double[] spread = new double[length()];
    Arrays.fill(spread, Double.NaN);
    for (int t = 0; t < trace.length; t++) {
      spread[slots[t]] = trace[t];
    }
    return spread;
  }

  public double time(int sample) {
    return start + step * slots[sample];
  }

  public double duration(int samples) {
    return step * samples;
  }

  public Axis axis() {
    return units.timeAxis(start, start + step * length());
  }
}
