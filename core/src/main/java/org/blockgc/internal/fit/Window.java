package org.blockgc.internal.fit;

import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;

/**
 * The model of a stretch of every trial, or of the whole recording.
 *
 * @param start its first sample within a trial, from 0
 * @param length its samples in a trial; 0 for the whole recording
 * @param process its fit
 */
public record Window(int start, int length, Var process) {
  public static Window whole(Var process) {
    return new Window(0, 0, process);
  }

  /** Its middle: in seconds, or in samples at rate 1. */
  public double time(double rate) {
    return (start + (length - 1) / 2.0) / rate;
  }

  /** Its part of the recording. */
  public Series cut(Series series) {
    return length == 0 ? series : series.window(start, length);
  }
}
