package org.blockgc.internal.prepare;

import java.util.Arrays;

/** What the detrend option can remove from each trial. */
enum Trend {
  /** The baseline with the calcium preset, and else nothing. */
  AUTO,
  OFF,
  MEAN,
  LINEAR,
  BASELINE;

  private static final double BASELINE_QUANTILE = 0.2;
  private static final int PIECES_A_WINDOW = 4;
  private static final int PIECES_IN_REACH = 8;
  private static final int SHORTEST_PIECE = 50;

  /** The trend of one trial. The window, in samples, matters only to the baseline. */
  double[] of(double[] x, int window) {
    double[] trend = new double[x.length];
    switch (this) {
      case MEAN -> Arrays.fill(trend, Samples.mean(x));
      case LINEAR -> line(x, trend);
      case BASELINE -> baseline(x, window, trend);
      case AUTO, OFF -> Arrays.fill(trend, 0);
    }
    return trend;
  }

  private static void line(double[] x, double[] trend) {
    double middle = (x.length - 1) / 2.0;
    double mean = Samples.mean(x);
    double product = 0;
    double square = 0;
    for (int t = 0; t < x.length; t++) {
      product += (t - middle) * (x[t] - mean);
      square += (t - middle) * (t - middle);
    }
    double slope = square > 0 ? product / square : 0;
    Arrays.setAll(trend, t -> mean + slope * (t - middle));
  }

  /**
   * A low quantile of each short piece, which transients hardly move, smoothed by local lines,
   * which follow bleaching right up to the ends.
   */
  private static void baseline(double[] x, int window, double[] trend) {
    // A recording shorter than the window bleaches too, so it also gets several pieces.
    int fewest = Math.max(1, Math.min(PIECES_A_WINDOW, x.length / SHORTEST_PIECE));
    int pieces = (int) Math.max(fewest, Math.round((double) PIECES_A_WINDOW * x.length / window));
    double length = (double) x.length / pieces;
    double[] lows = new double[pieces];
    Arrays.setAll(
        lows,
        i ->
            Samples.quantile(
                Arrays.copyOfRange(
                    x, (int) Math.round(i * length), (int) Math.round((i + 1) * length)),
                BASELINE_QUANTILE));
    double[] knots = new double[pieces + 1];
    Arrays.setAll(knots, knot -> pieces == 1 ? lows[0] : localLine(lows, knot));
    for (int t = 0; t < x.length; t++) {
      double place = (t + 0.5) / length;
      int knot = (int) place;
      trend[t] = knots[knot] + (place - knot) * (knots[knot + 1] - knots[knot]);
    }
  }

  /** The height, at the start of a piece, of a line fitted with Gaussian weights around it. */
  private static double localLine(double[] lows, int knot) {
    double weights = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    int last = Math.min(lows.length, knot + PIECES_IN_REACH);
    for (int i = Math.max(0, knot - PIECES_IN_REACH); i < last; i++) {
      double x = (i + 0.5 - knot) / (PIECES_A_WINDOW / 2.0);
      double weight = StrictMath.exp(-x * x / 2);
      weights += weight;
      sumX += weight * x;
      sumY += weight * lows[i];
      sumXx += weight * x * x;
      sumXy += weight * x * lows[i];
    }
    return (sumXx * sumY - sumX * sumXy) / (weights * sumXx - sumX * sumX);
  }
}
