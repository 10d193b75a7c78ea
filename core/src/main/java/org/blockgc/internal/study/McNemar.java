package org.blockgc.internal.study;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Whether a link is significant in more recordings than its reverse (Faes, Porta and Nollo 2010,
 * section V). Only the recordings in which the two disagree bear on that.
 *
 * @param forwardOnly the recordings in which the link is significant and its reverse is not
 * @param reverseOnly the other way round
 * @param q {@link #p} corrected over the measure's pairs, bands and windows
 */
public record McNemar(int forwardOnly, int reverseOnly, double q) {
  /** Exact and two-sided: 2·P(X ≤ min(b, c)) for X binomial with b + c trials and chance ½. */
  public double p() {
    int fewer = Math.min(forwardOnly, reverseOnly);
    int all = forwardOnly + reverseOnly;
    return 2 * fewer + 1 >= all
        ? 1
        : 2 * BinomialDistribution.of(all, 0.5).cumulativeProbability(fewer);
  }
}
