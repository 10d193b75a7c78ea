package org.blockgc.internal.surrogate;

/** Takes one link's draws, in order. */
public interface Sink {
  Link link();

  /** Whether it wants no more. */
  boolean satisfied();

  /**
   * Takes the link's values in one surrogate: NaN where they do not exist. The array may be reused.
   */
  void accept(double[] draw);
}
