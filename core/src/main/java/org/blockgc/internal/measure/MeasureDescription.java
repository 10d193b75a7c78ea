package org.blockgc.internal.measure;

import java.util.List;
import java.util.Set;
import org.blockgc.internal.cite.Reference;

/**
 * What tables, figures and tests need to know of a measure.
 *
 * @param name as the options spell it
 * @param title as a sentence would, such as "block partial directed coherence"
 * @param hypothesis what an absent link is
 * @param traits see {@link Trait}
 * @param label for an axis, such as "bPDC"
 * @param scale what its value means, as the clause after its title; empty if the traits say enough
 * @param references where it is defined
 */
public record MeasureDescription(
    String name,
    String title,
    Hypothesis hypothesis,
    Set<Trait> traits,
    String label,
    String scale,
    List<Reference> references) {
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
    /** It is a coupling that is 0 only where the coherence is, whose closed form then tests it. */
    LIKE_COHERENCE,
    /** It shrinks as the grid gains points, since it is a share of a sum over them. */
    PER_POINT,
    /** A channel has a share in itself. */
    SELF,
    /** It is of the residuals, and shows the links that are quicker than a frame. */
    ZERO_LAG
  }

  public MeasureDescription(String name, String title, Hypothesis hypothesis, Trait... traits) {
    this(name, title, hypothesis, Set.of(traits), name.replace('-', ' '), "", List.of());
  }

  public MeasureDescription labelled(String newLabel) {
    return new MeasureDescription(name, title, hypothesis, traits, newLabel, scale, references);
  }

  MeasureDescription withScale(String clause) {
    return new MeasureDescription(name, title, hypothesis, traits, label, clause, references);
  }

  MeasureDescription definedIn(Reference... papers) {
    return new MeasureDescription(name, title, hypothesis, traits, label, scale, List.of(papers));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
