package org.blockgc.options;

/** What the block measures do with the innovations' covariance. */
public enum Noise {
  /** Keeps the variances. */
  DIAGONAL,
  /** Keeps the covariances inside blocks. */
  BLOCK,
  /** Turns the covariances into zero-lag effects, in the order of the blocks. */
  EXTENDED;

  /** As options and tables spell it. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
