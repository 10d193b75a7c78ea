package org.blockgc.internal.measure;

/** The two factorisations of a process's spectrum. */
enum Side {
  /** S = H Σ H*: what flows into a target, by any route. */
  INFLOW,
  /** S⁻¹ = Ā* Σ⁻¹ Ā: what flows directly out of a source. */
  OUTFLOW
}
