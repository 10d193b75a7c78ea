package org.blockgc.internal.test;

import java.util.OptionalInt;
import org.blockgc.internal.option.Values;

/**
 * How many surrogates a link draws.
 *
 * @param alpha the significance level
 * @param most the limit
 * @param early whether a link stops once it clearly is not significant (Besag and Clifford 1991)
 * @param settles whether it stops, after {@link #first}, once its corrected verdict can hardly
 *     change
 */
record Stopping(double alpha, int most, boolean early, boolean settles) {
  /** In standard errors of a count. */
  private static final double MARGIN = 2.5;

  /** With this many draws at or above the value, p is known to 10%. */
  private static final int PRECISE = 100;

  static Stopping of(Values values, int family) {
    double alpha = values.get(TestOptions.ALPHA);
    boolean early = !values.get(TestOptions.NO_EARLY_STOP);
    OptionalInt given = values.get(TestOptions.SURROGATES);
    double thousands =
        Math.ceil(Math.max((double) needed(values, family), 5 / alpha - 1) / 1000.0 + 1e-4);
    return new Stopping(
        alpha,
        given.orElse((int) Math.min(1e8, 1000 * thousands - 1)),
        early,
        early && given.isEmpty());
  }

  /** The draws with which one lone link can survive the correction. */
  static long needed(Values values, int family) {
    int divisor = values.get(TestOptions.CORRECTION) == Correction.NONE ? 1 : family;
    return (long) Math.ceil(divisor / values.get(TestOptions.ALPHA) - 1e-6) - 1;
  }

  /** No link stops sooner, so that five draws lie beyond its thresholds. */
  int least() {
    return Math.max(99, (int) Math.ceil(5 / alpha - 1e-6) - 1);
  }

  /** The draws that the thresholds come from. */
  int first() {
    return Math.min(most, Math.max(999, least()));
  }

  /** The rank, from the top, of the draw that a value must exceed for p ≤ α. */
  int thresholdRank(int draws) {
    return (int) Math.floor(alpha * (draws + 1) + 1e-9);
  }

  /** Stopping only links whose p is above α can cost a discovery, but never adds a false one. */
  boolean hopeless(int above, int draws) {
    return early && draws >= least() && lowestP(above, draws) > alpha;
  }

  static double lowestP(int above, int draws) {
    return Math.max(0, above - MARGIN * Math.sqrt(above)) / draws;
  }

  static double highestP(int above, int draws) {
    return Math.min(1, (above + 1 + MARGIN * Math.sqrt(above + 1.0)) / (draws + 1));
  }

  static boolean precise(int above) {
    return above >= PRECISE;
  }
}
