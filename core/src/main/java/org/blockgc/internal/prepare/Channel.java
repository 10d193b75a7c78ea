package org.blockgc.internal.prepare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trace while it is prepared. Steps change its samples in place.
 *
 * @param name as the model will have it
 * @param block its block, or null if it conditions
 * @param values trial after trial
 * @param neuropil the fluorescence around its ROI, if the input has that
 */
record Channel(String name, @Nullable String block, double[] values, double @Nullable [] neuropil) {
  static Channel conditioning(String name, double[] values) {
    return new Channel(name, null, values, null);
  }

  /** Its samples, and those of its neuropil. */
  List<double[]> arrays() {
    return neuropil == null ? List.of(values) : List.of(values, neuropil);
  }

  boolean conditions() {
    return block == null;
  }
}
