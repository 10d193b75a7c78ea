package org.blockgc.options;

/**
 * A correction for testing many links at once. A family is one measure's pairs, bands and windows.
 */
public enum Correction {
  /** Benjamini and Hochberg's bound on the share of false links among those found. */
  FDR,
  /** Holm's bound on the chance of any false link. */
  HOLM,
  /** Bonferroni's bound on the same chance. */
  BONFERRONI,
  /** No correction. */
  NONE;

  /** As options and tables spell it. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
