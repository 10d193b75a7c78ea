package org.blockgc.internal.figure;

import java.util.Locale;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;

/**
 * A measure in a reader's words, from its {@link MeasureDescription}.
 *
 * @param label for an axis
 * @param kind what its links are, such as "direct link"; a term of the glossary
 * @param scale what its value means
 * @param directed whether its links have a direction
 */
public record Terms(String label, String kind, String scale, boolean directed) {
  private static final Terms ZERO_LAG =
      new Terms(
          "zero-lag",
          "same-frame link",
          "Its value is a partial correlation, and is 0 without a link.",
          false);

  public static Terms of(MeasureDescription measure) {
    if (measure.is(MeasureDescription.Trait.ZERO_LAG)) {
      return ZERO_LAG;
    }
    String label = measure.label();
    String kind =
        switch (measure.hypothesis()) {
          case NO_DIRECT_LINK -> "direct link";
          case NO_PATH -> "total link";
          case NO_PAIRWISE_LINK -> "pairwise link";
          case INDEPENDENT_GIVEN_OTHERS, UNCORRELATED_GIVEN_OTHERS -> "direct coupling";
          case NO_INSTANT_LINK -> "instantaneous coupling";
          case INDEPENDENT -> "coupling";
          case NONE -> "value";
        };
    return new Terms(
        label,
        kind,
        capital(measure.title())
            + (label.equalsIgnoreCase(measure.title()) ? " " : " (" + label + ") ")
            + scale(measure)
            + ".",
        measure.hypothesis().directed());
  }

  /** For a name from a table, which may be of no measure of ours. */
  public static Terms named(String measure) {
    if (measure.equals(ZERO_LAG.label())) {
      return ZERO_LAG;
    }
    return Measures.names().contains(measure)
        ? of(Measures.named(measure).description())
        : new Terms(measure, "link", "", true);
  }

  public boolean zeroLag() {
    return kind.equals(ZERO_LAG.kind);
  }

  /** What its values are called. */
  public String quantity() {
    return zeroLag() ? "partial correlation" : label;
  }

  /** What its strengths are called, such as "excess bPDC". A partial correlation has no bias. */
  public String strength(boolean excess) {
    return (excess && !zeroLag() ? "excess " : "") + quantity();
  }

  /** Such as "Direct links (bPDC)". */
  public String heading() {
    return capital(kind) + "s (" + label + ")";
  }

  /** The label as an axis or a title starts. */
  public String axis() {
    String name = quantity();
    return name.equals(name.toLowerCase(Locale.ROOT)) || name.contains(" ") ? capital(name) : name;
  }

  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static String scale(MeasureDescription measure) {
    if (!measure.scale().isEmpty()) {
      return measure.scale();
    }
    if (!measure.is(MeasureDescription.Trait.BOUNDED)) {
      return "is 0 without a link, and grows with its strength";
    }
    return measure.is(MeasureDescription.Trait.SIGNED)
        ? "runs from −1 to 1, and is 0 without a link"
        : "runs from 0, without a link, to 1";
  }
}
