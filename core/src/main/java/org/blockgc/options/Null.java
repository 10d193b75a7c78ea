package org.blockgc.options;

/** What a link is tested against. Later releases may add nulls, at any place. */
public enum Null {
  /** The best calibrated null for each measure. */
  AUTO,
  /** The measure's distribution without the link, in closed form. It draws no surrogates. */
  ANALYTIC,
  /** Random signs on the target's residuals, for direct measures. */
  WILD,
  /** Recordings from the model without the link, each fitted again. */
  BOOTSTRAP,
  /** {@link #CFTD} or {@link #CFTF}, whichever suits the measure. */
  CFT,
  /** Causal Fourier surrogates without the direct link. */
  CFTD,
  /** Causal Fourier surrogates without any link that leaves the source or reaches the target. */
  CFTF,
  /** Fourier surrogates with random phases, which lose all coupling. */
  FT,
  /** The source, shifted in time. */
  SHIFT,
  /** The source's trials in another order. */
  TRIAL_SHUFFLE,
  /** Wald's test of the link's coefficients. It draws no surrogates. */
  WALD,
  /** No test. */
  NONE;

  /** As options and tables spell it. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
