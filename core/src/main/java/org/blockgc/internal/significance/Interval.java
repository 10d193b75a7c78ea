package org.blockgc.internal.significance;

import java.util.Arrays;

/**
 * A bootstrap confidence interval for each of several values: the percentiles, moved down by twice
 * the bias. The measures are squares, so an estimate lies above the truth by as much as its
 * resamples lie above it.
 */
final class Interval {
  private final double[] observed;
  private final double tail;
  private final Largest highest;
  private final Largest lowest;
  private final double[] sums;
  private int draws;

  Interval(double[] observed, double confidence, int resamples) {
    this.observed = observed;
    tail = (1 - confidence) / 2;
    highest = new Largest(observed.length, rank(resamples));
    lowest = new Largest(observed.length, rank(resamples));
    sums = new double[observed.length];
  }

  private int rank(int count) {
    return Math.max(1, (int) Math.floor(tail * (count + 1) + 1e-9));
  }

  /** A resample that gave no values is passed over. */
  void add(double[] values) {
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      return;
    }
    draws++;
    for (int i = 0; i < sums.length; i++) {
      highest.add(i, values[i]);
      lowest.add(i, -values[i]);
      sums[i] += values[i];
    }
  }

  double shift(int i) {
    return 2 * (sums[i] / draws - observed[i]);
  }

  double low(int i) {
    return -lowest.ranked(i, rank(draws)) - shift(i);
  }

  double high(int i) {
    return highest.ranked(i, rank(draws)) - shift(i);
  }
}
