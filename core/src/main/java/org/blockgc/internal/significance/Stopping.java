package org.blockgc.internal.significance;

import java.util.OptionalInt;
import org.blockgc.internal.option.Values;
import org.blockgc.options.Correction;

/**
 * How many surrogates a link draws.
 *
 * @param alpha the significance level
 * @param most the limit
 * @param early whether a link stops once it clearly is not significant (Besag and Clifford 1991)
 * @param fitsTail whether a p-value that the draws are too few for comes from their {@link Tail}.
 *     Those of a user who chose the number are counted
 */
record Stopping(double alpha, int most, boolean early, boolean fitsTail) {
  /** In standard errors of a count. */
  private static final double MARGIN = 2.5;

  /** About this share of the links go on past the least number of draws. */
  private static final double GO_ON = 0.2;

  private static final int USUAL = 999;

  static Stopping of(Values values) {
    double alpha = values.get(TestOptions.ALPHA);
    OptionalInt given = values.get(TestOptions.SURROGATES);
    return new Stopping(
        alpha,
        given.orElse(1000 * (least(alpha) / 1000) + USUAL),
        !values.get(TestOptions.NO_EARLY_STOP),
        given.isEmpty());
  }

  /** The draws with which one lone link can survive the correction, if p-values are counted. */
  static long needed(Values values, int family) {
    int divisor = values.get(TestOptions.CORRECTION) == Correction.NONE ? 1 : family;
    return (long) Math.ceil(divisor / values.get(TestOptions.ALPHA) - 1e-6) - 1;
  }

  /** No link stops sooner, so that five draws lie beyond its thresholds. */
  private static int least(double alpha) {
    return Math.max(99, (int) Math.ceil(5 / alpha - 1e-6) - 1);
  }

  /** The draws that the thresholds come from. */
  int first() {
    return Math.min(most, Math.max(USUAL, least(alpha)));
  }

  /** The rank, from the top, of the draw that a value must exceed for p ≤ α. */
  int thresholdRank(int draws) {
    return (int) Math.floor(alpha * (draws + 1) + 1e-9);
  }

  /** Stopping only links whose p is above α can cost a discovery, but never adds a false one. */
  boolean hopeless(int above, int draws) {
    return early && draws >= least(alpha) && (above - MARGIN * Math.sqrt(above)) / draws > alpha;
  }

  /** About how many a link draws: most stop early. */
  double expected() {
    return early ? Math.min(most, least(alpha) + GO_ON * most) : most;
  }

  /** The share of a link's expected work that is done after this many draws. */
  double shareDone(int draws) {
    int sure = early ? Math.min(most, least(alpha)) : most;
    return (Math.min(draws, sure) + GO_ON * Math.max(0, draws - sure))
        / (sure + GO_ON * (most - sure));
  }
}
