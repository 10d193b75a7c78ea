package org.blockgc.fiji;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import org.blockgc.data.Table;

/** A link between two blocks. */
record Link(String source, String target, double value, Evidence evidence) {
  /** Puts the links that matter most last. */
  static final Comparator<Link> BY_IMPORTANCE =
      Comparator.comparing(Link::evidence).thenComparingDouble(link -> Math.abs(link.value()));

  /** From the weakest to the strongest. */
  enum Evidence {
    /** Significant, but it failed the time-reversal check. */
    NOT_ROBUST,
    /** Significant, and time reversal was not checked. */
    SIGNIFICANT,
    ROBUST
  }

  /**
   * One measure's significant links, each at its most important band or window, the most important
   * first.
   */
  static List<Link> significant(Table edges, String measure) {
    return among(edges, measure, row -> edges.flag(row, "significant"));
  }

  /** The same of all its links, for when none is significant or none was tested. */
  static List<Link> strongest(Table edges, String measure) {
    return among(edges, measure, row -> true);
  }

  private static List<Link> among(Table edges, String measure, IntPredicate wanted) {
    Map<List<String>, Link> links = new LinkedHashMap<>();
    for (int row = 0; row < edges.rows(); row++) {
      if (wanted.test(row) && edges.text(row, "measure").equals(measure)) {
        Evidence checked = edges.flag(row, "robust") ? Evidence.ROBUST : Evidence.NOT_ROBUST;
        Link link =
            new Link(
                edges.text(row, "source"),
                edges.text(row, "target"),
                edges.number(row, "value"),
                edges.get(row, "robust") == null ? Evidence.SIGNIFICANT : checked);
        links.merge(
            List.of(link.source(), link.target()), link, BinaryOperator.maxBy(BY_IMPORTANCE));
      }
    }
    return links.values().stream().sorted(BY_IMPORTANCE.reversed()).toList();
  }
}
