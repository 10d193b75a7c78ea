package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.Message;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.options.Criterion;

/**
 * Whether the residuals can still be predicted from their past: the multivariate Ljung-Box test,
 * and the univariate one for the worst channel, which a hundred good ones would hide.
 */
final class Whiteness {
  private static final int USUAL_LAGS = 20;
  private static final int EXTRA_LAGS = 10;

  /** Past this many multiplications, fewer lags are examined. */
  private static final double COSTLY = 4e9;

  /** The share of residual variance that may be predictable: on average, and in one channel. */
  private static final double SHARE = 0.02;

  private static final double CHANNEL_SHARE = 0.05;
  private static final double REDUNDANT = 1e-8;

  private final Evidence evidence;

  /** By lag: the pairs of residuals that far apart in one trial. */
  private final int[] pairs;

  /** By lag: Σ e(t) e(t − lag)ᵀ over those pairs. */
  private final double[][][] products;

  private Whiteness(Evidence evidence, int lags) {
    this.evidence = evidence;
    pairs = IntStream.rangeClosed(0, lags).map(evidence.residuals()::rows).toArray();
    products = Lagged.products(padded(evidence.residuals(), lags), lags, evidence.job());
  }

  static List<Diagnostic> of(Evidence evidence) {
    int lags = Math.max(USUAL_LAGS, evidence.order() + EXTRA_LAGS);
    if ((double) evidence.rows() * evidence.size() * evidence.size() * lags > COSTLY) {
      lags = evidence.order() + EXTRA_LAGS / 2;
    }
    while (lags > evidence.order() && 2L * evidence.residuals().rows(lags) < evidence.rows()) {
      lags--;
    }
    return lags > evidence.order() ? new Whiteness(evidence, lags).results() : List.of();
  }

  /** Zeros before each trial keep the lags from crossing into another. */
  private static Frames padded(Series series, int lags) {
    Frames frames =
        Frames.zeros(series.size(), Arrays.stream(series.trials()).map(n -> n + lags).toArray());
    int row = 0;
    int at = 0;
    for (int length : series.trials()) {
      at += lags * series.size();
      for (int end = row + length; row < end; row++) {
        for (double[] trace : series.values()) {
          frames.values()[at++] = trace[row];
        }
      }
    }
    return frames;
  }

  private int lags() {
    return pairs.length - 1;
  }

  private List<Diagnostic> results() {
    Message advice =
        Message.of(
            "The residuals are not white: the model leaves some of the dynamics unexplained, which"
                + " can show up as false links. ",
            remedy());
    return Stream.concat(
            Stream.of(overall(advice), worstChannel(advice)),
            LateLinks.of(evidence, products).stream())
        .toList();
  }

  private Message remedy() {
    if (FitOptions.leavesOrderOpen(evidence.values())
        && evidence.order() < evidence.model().bestOrder(Criterion.AIC)) {
      return Message.of(
          "A higher order has its own false links here, so believe those that also hold with ",
          OptionName.ORDER.with(Criterion.AIC),
          ".");
    }
    Message order = Message.of("Try ", OptionName.ORDER, " above ", evidence.order());
    if (evidence.model().ridge() > 0) {
      return Message.of(order, " or a smaller ", OptionName.RIDGE, ".");
    }
    boolean baseline = PrepareOptions.removesBaseline(evidence.values());
    return Message.of(
        order,
        baseline
            ? Message.EMPTY
            : Message.of(", ", OptionName.DETREND.with("baseline"), " for slow drift"),
        ", or ",
        OptionName.DOWNSAMPLE,
        " if the traces are sampled much faster than they change.");
  }

  /** n² Σₖ tr(Cₖᵀ C₀⁻¹ Cₖ C₀⁻¹) / (n − k), where n − k counts the pairs within trials. */
  private Diagnostic overall(Message advice) {
    int q = evidence.size();
    int rows = evidence.rows();
    Cholesky factor = Cholesky.of(evidence.correlation());
    if (factor.weakestPivot() < REDUNDANT) {
      // A ridge fit may have channels that repeat each other, or more channels than rows.
      factor = Cholesky.of(Dense.sum(evidence.correlation(), 1e-6, Dense.identity(q)));
    }
    Cholesky whitening = factor;
    List<Double> terms =
        evidence.job().map(pairs.length, lag -> whitenedSquares(whitening, products[lag]));
    double dimensions = Math.max(1, Math.rint(terms.get(0) / rows / rows));
    double statistic = 0;
    double freeLags = lags();
    for (int lag = 1; lag <= lags(); lag++) {
      statistic += terms.get(lag) / pairs[lag];
      // The fit zeroes the first lags over all rows, and the start of each trial escapes that.
      freeLags -= lag <= evidence.order() ? (double) pairs[lag] / (rows - lag) : 0;
    }
    double degrees = dimensions * dimensions * freeLags;
    double share = (statistic - degrees) / rows / dimensions;
    // With many channels for the rows, the χ² law understates what a correct model leaves.
    double crowding = (double) q / evidence.rowsPerFit();
    double allowance = evidence.load() + lags() * crowding * crowding;
    return Diagnostic.tested(
        Check.WHITENESS,
        Diagnostic.ALL,
        statistic,
        Tails.chiSquared(statistic, degrees),
        share > SHARE + allowance,
        advice);
  }

  private static double whitenedSquares(Cholesky factor, double[][] product) {
    double[][] whitened = factor.forward(Dense.transpose(factor.forward(Dense.copy(product))));
    return Arrays.stream(Dense.columnSquares(whitened)).sum();
  }

  private Diagnostic worstChannel(Message advice) {
    Strongest worst = new Strongest(1);
    for (int c : evidence.members()) {
      double statistic = 0;
      for (int lag = 1; lag <= lags(); lag++) {
        statistic += products[lag][c][c] * products[lag][c][c] / pairs[lag];
      }
      worst.offer(c, c, statistic);
    }
    Strongest.Candidate entry = worst.entries().get(0);
    double share = (entry.size() - lags()) / evidence.rows();
    return Diagnostic.tested(
        Check.CHANNEL_WHITENESS,
        evidence.channel(entry.row()),
        entry.size(),
        evidence.size() * Tails.chiSquared(entry.size(), lags()),
        share > CHANNEL_SHARE + evidence.load() * evidence.load(),
        advice);
  }
}
