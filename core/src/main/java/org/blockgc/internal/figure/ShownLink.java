package org.blockgc.internal.figure;

import java.util.Comparator;
import java.util.List;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;

/**
 * A pair in one band. With windows, it is told by its surest window, and the strongest of those.
 *
 * @param source the place among the measure's nodes
 * @param target likewise
 * @param edge of that window
 * @param limits of that window
 * @param value of that window
 * @param strength its excess there, or its value if it has none
 * @param verdict of that window
 * @param course the edges of all the windows
 */
public record ShownLink(
    int source,
    int target,
    TestedLink edge,
    TestedLinks.Limits limits,
    double value,
    double strength,
    Verdict verdict,
    List<TestedLink> course) {
  /** The surest first, and among them the strongest. */
  static final Comparator<ShownLink> RANK =
      (a, b) ->
          a.verdict != b.verdict
              ? a.verdict.compareTo(b.verdict)
              : Double.compare(b.size(), a.size());

  ShownLink(
      int source, int target, TestedLink edge, TestedLinks.Limits limits, List<TestedLink> course) {
    this(
        source, target, edge, limits, edge.value(), Nodes.strength(edge), Verdict.of(edge), course);
  }

  /** How far the strength is from none: 0 if it is undefined, or below chance. */
  public double size() {
    return strength > 0 ? strength : strength < 0 && value < 0 ? -strength : 0;
  }

  public Band band() {
    return edge.band();
  }

  public Curve curve() {
    return edge.curve();
  }

  public String sourceName() {
    return curve().pair().source().name();
  }

  public String targetName() {
    return curve().pair().target().name();
  }

  /** Such as "A → B", or "A – B" for a coupling. */
  public String name() {
    return sourceName() + joint() + targetName();
  }

  /** The same within a width, each name shortened alike. */
  String name(double room) {
    Font font = Theme.SMALL.heavy();
    double both = room - font.width(joint());
    String source = font.fit(sourceName(), Math.max(both / 2, both - font.width(targetName())));
    return source + joint() + font.fit(targetName(), both - font.width(source));
  }

  private String joint() {
    return curve().measure().hypothesis().directed() ? " → " : " – ";
  }
}
