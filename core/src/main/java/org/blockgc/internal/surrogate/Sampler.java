package org.blockgc.internal.surrogate;

import java.util.List;

/**
 * Draws surrogates. A draw depends only on the seed and its number, so threads and batches change
 * nothing.
 */
@FunctionalInterface
public interface Sampler {
  /**
   * Gives each sink the draws numbered from {@code from} up to {@code to}, until it is satisfied.
   */
  void draw(long seed, int from, int to, List<? extends Sink> sinks);
}
