package org.blockgc.benchmarks.calcium;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.data.Table;

/** Counts of links against the truth, summed over recordings. */
final class Score {
  /** How many of some links were significant, and how many robust. */
  static final class Count {
    private int links;
    private int significant;
    private int robust;

    private void add(Table edges, int row) {
      links++;
      significant += edges.flag(row, "significant") ? 1 : 0;
      robust += edges.flag(row, "robust") ? 1 : 0;
    }

    double significant() {
      return (double) significant / links;
    }

    double robust() {
      return (double) robust / links;
    }
  }

  final Count present = new Count();
  final Count absent = new Count();
  final Count twoWay = new Count();

  /** Absent links whose source reaches the target through other blocks. */
  final Count indirect = new Count();

  private int recordings;
  private int warned;

  /** Adds an analysis of one measure of direct links. */
  synchronized void add(Analysis analysis, Table truth) {
    Set<String> links = pairs(truth, "direct");
    Set<String> paths = pairs(truth, "total");
    Table edges = analysis.table("edges");
    for (int row = 0; row < edges.rows(); row++) {
      String source = edges.text(row, "source");
      String target = edges.text(row, "target");
      boolean linked = links.contains(source + ">" + target);
      (linked ? present : absent).add(edges, row);
      if (linked && links.contains(target + ">" + source)) {
        twoWay.add(edges, row);
      } else if (!linked && paths.contains(source + ">" + target)) {
        indirect.add(edges, row);
      }
    }
    Table checks = analysis.model().table("diagnostics");
    recordings++;
    for (int row = 0; row < checks.rows(); row++) {
      if (checks.text(row, "check").equals("shared-noise") && !checks.flag(row, "passed")) {
        warned++;
      }
    }
  }

  private static Set<String> pairs(Table truth, String column) {
    return IntStream.range(0, truth.rows())
        .filter(row -> truth.flag(row, column))
        .mapToObj(row -> truth.text(row, "source") + ">" + truth.text(row, "target"))
        .collect(Collectors.toSet());
  }

  /** The share of recordings that failed the check for shared noise. */
  double warned() {
    return (double) warned / recordings;
  }

  static String header(String first) {
    return "| "
        + first
        + " | Significant: found | false | Robust: found | false | Two-way found | False robust"
        + " links (of them indirect) | Warned |\n|---|--:|--:|--:|--:|--:|--:|--:|";
  }

  String row(String name) {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %s | %d of %d (%d) | %s |",
        name,
        percent(present.significant(), 0),
        percent(absent.significant(), 1),
        percent(present.robust(), 0),
        percent(absent.robust(), 1),
        percent(twoWay.robust(), 0),
        absent.robust,
        absent.links,
        indirect.robust,
        percent(warned(), 0));
  }

  private static String percent(double share, int decimals) {
    String format = "%." + decimals + "f%%";
    return Double.isNaN(share) ? "" : String.format(Locale.ROOT, format, 100 * share);
  }
}
