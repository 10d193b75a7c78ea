package org.blockgc.internal.significance;

import java.util.function.IntToDoubleFunction;
import org.blockgc.internal.analytic.QuadraticForm;

/**
 * P-values beyond the draws. Near its null a measure is a quadratic form in nearly normal errors,
 * so its tail is exponential. The scale is the mean excess of the largest draws, and the form below
 * allows for the error of that mean, which makes the tail heavier than the plain fit.
 */
final class Tail {
  /** With this many draws at or above a value, counting them is good enough. */
  static final int COUNTED = 10;

  /** The draws that the scale comes from. */
  static final int FITTED = 100;

  /** The heaviest such tail, that of χ²₁, goes on flattening by this much beyond the draws. */
  private static final double FLATTENING = 1.15;

  private Tail() {}

  /**
   * The chance of a value or more; NaN if the draws have no such tail.
   *
   * @param ranked the draw of a rank, from 1 for the largest
   */
  static double beyond(double value, IntToDoubleFunction ranked, int draws) {
    double floor = ranked.applyAsDouble(FITTED + 1);
    double excess = 0;
    for (int rank = 1; rank <= FITTED; rank++) {
      excess += ranked.applyAsDouble(rank) - floor;
    }
    if (!(excess > 0 && Double.isFinite(excess))) {
      return Double.NaN;
    }
    double further = (value - ranked.applyAsDouble(COUNTED)) / (FLATTENING * excess);
    return Math.max(
        QuadraticForm.LEAST_P, COUNTED / (draws + 1.0) * StrictMath.pow(1 + further, -FITTED));
  }
}
