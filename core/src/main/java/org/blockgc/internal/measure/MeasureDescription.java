package org.blockgc.internal.measure;

import java.util.Set;

/**
 * What tables, figures and tests need to know of a measure.
 *
 * @param name as the options spell it
 * @param title as a sentence would, such as "block partial directed coherence"
 * @param hypothesis what an absent link is
 * @param traits see {@link Trait}
 */
public record MeasureDescription(
    String name, String title, Hypothesis hypothesis, Set<Trait> traits) {
  /** What sets measures apart. */
  public enum Trait {
    /** It is between channels, not blocks. */
    CHANNELS,
    /** It has a value at each frequency. */
    SPECTRAL,
    /** It has one value for all frequencies. */
    TIME_DOMAIN,
    /** It is at most 1. */
    BOUNDED,
    /** It can be negative. */
    SIGNED,
    /** It follows the noise option. */
    NOISE,
    /**
     * It need not be 0 where its link is absent, so the link's coefficients alone cannot test it.
     */
    LEAKY,
    /** It shrinks as the grid gains points, since it is a share of a sum over them. */
    PER_POINT,
    /** A channel has a share in itself. */
    SELF
  }

  public MeasureDescription(String name, String title, Hypothesis hypothesis, Trait... traits) {
    this(name, title, hypothesis, Set.of(traits));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
