package org.blockgc.internal.figure;

import java.util.Locale;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;

/**
 * A measure in a reader's words. One that is not listed here is told by its {@link
 * MeasureDescription}.
 *
 * @param label for an axis
 * @param kind what its links are, such as "direct link"; a term of the glossary
 * @param scale what its value means
 * @param directed whether its links have a direction
 */
public record Terms(String label, String kind, String scale, boolean directed) {
  private static final String LOG_RATIO =
      "is 0 when the source is no help in predicting the target, and has no upper limit";

  private static final Terms ZERO_LAG =
      new Terms(
          "zero-lag",
          "same-frame link",
          "Its value is a partial correlation, and is 0 without a link.",
          false);

  static boolean isZeroLag(MeasureDescription measure) {
    return measure.name().equals(ZERO_LAG.label());
  }

  public static Terms of(MeasureDescription measure) {
    if (isZeroLag(measure)) {
      return ZERO_LAG;
    }
    String label = label(measure.name());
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

  private static String label(String name) {
    return switch (name) {
      case "bpdc", "bdc", "gpdc", "ddtf" ->
          name.charAt(0) + name.substring(1).toUpperCase(Locale.ROOT);
      case "dc", "pdc", "dtf", "gc" -> name.toUpperCase(Locale.ROOT);
      case "ffdtf" -> "ffDTF";
      case "two-fit-gc" -> "two-fit GC";
      case "new-causality-total" -> "total new causality";
      default -> name.replace("-gc", "-GC").replace('-', ' ');
    };
  }

  private static String scale(MeasureDescription measure) {
    return switch (measure.name()) {
      case "bpdc", "gpdc" ->
          "runs from 0 to 1, and weighs what the source sends straight to the target against all"
              + " that it sends, to itself too";
      case "bdc" ->
          "runs from 0 to 1, and is roughly the share of the target's activity that starts in the"
              + " source";
      case "dc" ->
          "runs from 0 to 1, and is the share of the target's power that starts in the source";
      case "pdc", "dtf" -> "runs from 0 to 1, and depends on the channels' units";
      case "direct-feedback" -> "is −ln(1 − bPDC): 0 without a link, and with no upper limit";
      case "total-feedback" -> "is −ln(1 − bDC): 0 without a link, and with no upper limit";
      case "gc", "conditional-gc", "partition-gc" -> LOG_RATIO;
      case "two-fit-gc" ->
          "is near 0 without a link; a negative value is an artefact of fitting twice";
      case "power" -> "shows how a channel's variance is spread over frequency";
      default ->
          !measure.is(MeasureDescription.Trait.BOUNDED)
              ? "is 0 without a link, and grows with its strength"
              : measure.is(MeasureDescription.Trait.SIGNED)
                  ? "runs from −1 to 1, and is 0 without a link"
                  : "runs from 0, without a link, to 1";
    };
  }
}
