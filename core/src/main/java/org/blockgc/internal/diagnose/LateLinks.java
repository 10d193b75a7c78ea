package org.blockgc.internal.diagnose;

import java.util.Comparator;
import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/**
 * Whether some links are slower than the order reaches. A criterion charges a lag for all pairs of
 * channels, so among many it does not buy one that only a few pairs need.
 */
final class LateLinks {
  private static final int FEWEST_CHANNELS = 16;
  private static final int CANDIDATES = 64;
  private static final double LEAST_CORRELATION = 0.04;

  /**
   * A slow common input shows as much the other way round, and a link that is seen, at early lags.
   */
  private static final double CONTRAST = 2;

  private record Late(int source, int target, int lag, double pValue) {}

  private LateLinks() {}

  /** Takes Σ e(t) e(t − lag)ᵀ of the residuals, by lag. The statistic is the latest such lag. */
  static List<Diagnostic> of(Evidence evidence, double[][][] products) {
    int[] members = evidence.members();
    // A burst correlates the cells at every lag, and more lags would only bring more false links.
    if (members.length < FEWEST_CHANNELS
        || evidence.model().windowed()
        || Bursts.present(evidence)) {
      return List.of();
    }
    int q = evidence.size();
    int[] block = evidence.blockOfChannel();
    double[][][] early = evidence.model().process().standardized().coefficients();
    Strongest candidates = new Strongest(CANDIDATES);
    for (int lag = evidence.order() + 1; lag < products.length; lag++) {
      for (int target : members) {
        for (int source : members) {
          double correlation = Math.abs(products[lag][target][source]) / evidence.rows();
          double otherwise = Math.abs(products[lag][source][target]) / evidence.rows();
          for (double[][] coefficients : early) {
            otherwise = Math.max(otherwise, Math.abs(coefficients[target][source]));
          }
          boolean clear =
              block[source] != block[target]
                  && correlation > Math.max(LEAST_CORRELATION, CONTRAST * otherwise);
          candidates.offer(target, lag * q + source, clear ? correlation : 0);
        }
      }
    }
    List<Late> late =
        candidates.entries().stream()
            .filter(entry -> entry.size() > 0)
            .map(
                entry ->
                    tested(
                        evidence,
                        entry.column() % q,
                        entry.row(),
                        entry.column() / q,
                        candidates.offered()))
            .filter(link -> link.pValue() < Diagnostic.ALPHA)
            .toList();
    if (late.isEmpty()) {
      return List.of(Diagnostic.judged(Check.LATE_LINKS, Diagnostic.ALL, 0, true, Message.EMPTY));
    }
    Late latest = late.stream().max(Comparator.comparingInt(Late::lag)).orElseThrow();
    String subject = evidence.channel(latest.source()) + " → " + evidence.channel(latest.target());
    return List.of(
        Diagnostic.tested(
            Check.LATE_LINKS,
            subject,
            latest.lag(),
            latest.pValue(),
            true,
            Message.of(
                "Some links take longer than the model's ",
                Words.count(evidence.order(), "sample"),
                " and are missed, such as ",
                subject,
                " after ",
                latest.lag(),
                ". Give ",
                OptionName.ORDER.with(latest.lag()),
                "; if there are too few samples for that, ",
                OptionName.DOWNSAMPLE,
                " or ",
                OptionName.BLOCKS.with("auto"),
                ".")));
  }

  /**
   * Dividing by the products' own spread keeps one chance coincidence of rare events from counting.
   */
  private static Late tested(Evidence evidence, int source, int target, int lag, long comparisons) {
    double[][] residuals = evidence.residuals().values();
    double sum = 0;
    double squares = 0;
    for (int row : evidence.residuals().rowSamples(lag)) {
      double product = residuals[target][row] * residuals[source][row - lag];
      sum += product;
      squares += product * product;
    }
    // Rare events that never coincide have a tiny spread, so it counts as no less than chance's.
    double z = sum / Math.sqrt(Math.max(squares, evidence.rows()));
    return new Late(source, target, lag, comparisons * Tails.normal(z));
  }
}
