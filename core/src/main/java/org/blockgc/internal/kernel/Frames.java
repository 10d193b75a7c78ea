package org.blockgc.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockgc.internal.model.Series;

/**
 * Samples in one array, time step after time step, so that a sample and its lags lie side by side.
 *
 * @param values {@code [sample * size + channel]}
 * @param size the channels
 * @param trials the length of each trial
 */
public record Frames(double[] values, int size, int[] trials) {
  private static final int TILE = 64;

  public static Frames zeros(int size, int[] trials) {
    return new Frames(
        new double[Math.multiplyExact(size, Arrays.stream(trials).sum())], size, trials);
  }

  public static Frames of(Series series) {
    Frames frames = zeros(series.size(), series.trials());
    for (int from = 0; from < series.samples(); from += TILE) {
      int to = Math.min(series.samples(), from + TILE);
      for (int c = 0; c < frames.size; c++) {
        double[] trace = series.values()[c];
        for (int t = from; t < to; t++) {
          frames.values[t * frames.size + c] = trace[t];
        }
      }
    }
    return frames;
  }

  public int samples() {
    return values.length / size;
  }

  /** A copy of one channel. */
  public double[] trace(int channel) {
    double[] trace = new double[samples()];
    Arrays.setAll(trace, t -> values[t * size + channel]);
    return trace;
  }

  public Series series() {
    return new Series(
        IntStream.range(0, size).mapToObj(this::trace).toArray(double[][]::new), trials);
  }

  /** Removes each channel's overall mean, in place, and returns this. */
  public Frames center() {
    double[] mean = new double[size];
    for (int at = 0; at < values.length; at += size) {
      for (int c = 0; c < size; c++) {
        mean[c] += values[at + c];
      }
    }
    for (int c = 0; c < size; c++) {
      mean[c] /= samples();
    }
    for (int at = 0; at < values.length; at += size) {
      for (int c = 0; c < size; c++) {
        values[at + c] -= mean[c];
      }
    }
    return this;
  }
}
