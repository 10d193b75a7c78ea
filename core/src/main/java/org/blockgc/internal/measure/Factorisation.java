package org.blockgc.internal.measure;

/** The two factorisations of a process's spectrum. */
enum Factorisation {
  /** S = H Σ H*: what flows into a target, by any route. */
  INFLOW,
  /** S⁻¹ = Ā* Σ⁻¹ Ā: what flows directly out of a source. */
  OUTFLOW;

  /** The one in which a directed measure sees its link. */
  static Factorisation of(Hypothesis hypothesis) {
    return hypothesis == Hypothesis.NO_PATH ? INFLOW : OUTFLOW;
  }
}
