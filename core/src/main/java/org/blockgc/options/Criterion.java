package org.blockgc.options;

/** What chooses a model's order. */
public enum Criterion {
  /**
   * {@link #AIC}; with {@link Preset#CALCIUM}, a lower order where the model's checks call for one.
   */
  AUTO,
  /** Akaike's information criterion. */
  AIC,
  /** The Bayesian information criterion, which prefers shorter models. */
  BIC,
  /** Hannan and Quinn's criterion, which lies between the two. */
  HQ;

  /** As options and tables spell it. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
