package org.blockgc.internal.fit;

import java.util.OptionalDouble;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;

/**
 * The model of a stretch of time in every repeat, or of the whole recording.
 *
 * @param start in prepared samples since the first, gaps included
 * @param length in prepared samples, gaps included; 0 for the whole recording
 * @param process its fit
 * @param placement its samples
 */
public record Window(int start, int length, Var process, Placement placement) {
  public Window(int start, int length, Var process) {
    this(start, length, process, Placement.PLAIN);
  }

  public static Window whole(Var process) {
    return new Window(0, 0, process);
  }

  /** Its middle on the recording's clock, in seconds, given the rate of the prepared traces. */
  public double time(double rate) {
    return ((double) placement.firstTick() / placement.stride() + start + (length - 1) / 2.0)
        / rate;
  }

  /** The same; without a rate, in samples of the input. */
  public double time(OptionalDouble rate) {
    return time(rate.orElse(1.0 / placement.stride()));
  }

  /** Such as "samples 501 to 1000", as the input counts them. */
  public String samples() {
    return new WindowSpan(start, length, placement).samples();
  }

  /** Its part of the recording. */
  public Series cut(Series series) {
    return length == 0 ? series : new WindowSpan(start, length, placement).cut(series);
  }
}
