package org.blockgc.internal.measure;

/** What it means for a measure's link to be absent. It decides which nulls can test the measure. */
public enum Hypothesis {
  /** No coefficient leads from the source to the target. */
  NO_DIRECT_LINK,
  /** No chain of links leads from the source to the target. */
  NO_PATH,
  /** No link in a model of the two alone. */
  NO_PAIRWISE_LINK,
  /** The two are independent. */
  INDEPENDENT,
  /** The two are independent given the other channels, at all lags. */
  INDEPENDENT_GIVEN_OTHERS,
  /** The two are uncorrelated given the other channels' values at the same time. */
  UNCORRELATED_GIVEN_OTHERS,
  /** In a model of the two alone, their innovations are uncorrelated. */
  NO_INSTANT_LINK,
  /** The measure is of one channel, and is not tested. */
  NONE;

  /** Whether it is of a coupling that is left once the other channels are allowed for. */
  public boolean givenOthers() {
    return this == INDEPENDENT_GIVEN_OTHERS || this == UNCORRELATED_GIVEN_OTHERS;
  }

  /** Whether source and target can be told apart. */
  public boolean directed() {
    return this == NO_DIRECT_LINK || this == NO_PATH || this == NO_PAIRWISE_LINK;
  }
}
