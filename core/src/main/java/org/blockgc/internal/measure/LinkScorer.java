package org.blockgc.internal.measure;

/** A pair's spectrum as a function of its own coefficients, with the rest of the model held. */
@FunctionalInterface
public interface LinkScorer {
  /**
   * For one thread at a time. It may reuse the array that it returns.
   *
   * @param link {@code [lag - 1][target][source]}, in the channels' own units
   */
  double[] spectrum(double[][][] link);
}
