package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.study.Group.Row;
import org.blockgc.internal.test.Correction;

/** A study's answer in sentences. */
public final class StudyWords {
  private static final int NAMED = 5;

  private StudyWords() {}

  /** A line for the study, and then one for each measure. */
  public static List<String> answer(Group group) {
    int recordings = group.recordings().size();
    List<String> lines = new ArrayList<>();
    lines.add("The study has " + Words.count(recordings, "recording") + ".");
    for (String measure : measures(group)) {
      List<Row> rows = ranked(group, measure);
      lines.add(measure + ": " + counts(rows) + directions(group, rows));
    }
    boolean compared = group.rows().stream().anyMatch(row -> row.direction().isPresent());
    if (compared && recordings < fewest(group.alpha())) {
      lines.add(
          "Comparing the two directions of a pair needs at least "
              + fewest(group.alpha())
              + " recordings to reach p ≤ "
              + Words.exact(group.alpha())
              + ".");
    }
    return lines;
  }

  public static List<String> measures(Group group) {
    return group.rows().stream().map(row -> row.link().measure()).distinct().toList();
  }

  /** A measure's links, the most often robust and then the most often significant first. */
  public static List<Row> ranked(Group group, String measure) {
    return group.rows().stream()
        .filter(row -> row.link().measure().equals(measure))
        .sorted(
            Comparator.comparing(
                Row::tally,
                Comparator.comparingInt(Tally::robust)
                    .thenComparingInt(Tally::significant)
                    .thenComparingDouble(Tally::mean)
                    .reversed()))
        .toList();
  }

  private static String counts(List<Row> rows) {
    if (rows.stream().noneMatch(row -> row.tally().tested())) {
      return "the links were not tested. The strongest on average is "
          + rows.get(0).link().name()
          + ".";
    }
    List<Row> usual = rows.stream().filter(row -> row.tally().usual()).toList();
    if (usual.isEmpty()) {
      return "no link is significant in most recordings.";
    }
    return usual.size()
        + " of "
        + Words.count(rows.size(), "link")
        + (usual.size() == 1 ? " is" : " are")
        + " significant in most recordings: "
        + listed(
            usual.stream().map(row -> row.link().name() + " (" + share(row.tally()) + ")").toList())
        + ".";
  }

  private static String share(Tally tally) {
    return tally.significant()
        + " of "
        + tally.recordings()
        + (tally.reversalTested() ? ", robust in " + tally.robust() : "");
  }

  private static String directions(Group group, List<Row> rows) {
    List<String> leading =
        rows.stream().filter(group::leads).map(row -> row.link().name()).toList();
    if (!leading.isEmpty()) {
      return " Significant more often than the reverse, by McNemar's test: "
          + listed(leading)
          + ".";
    }
    boolean possible =
        group.recordings().size() >= fewest(group.alpha())
            && rows.stream().anyMatch(row -> row.direction().isPresent());
    return possible ? " McNemar's test sets no direction above its reverse." : "";
  }

  /** The recordings that must all agree for p = 2 / 2^n to reach alpha. */
  private static int fewest(double alpha) {
    return (int) Math.ceil(1 - Math.log(alpha) / Math.log(2) - 1e-9);
  }

  private static String listed(List<String> items) {
    return items.size() <= NAMED
        ? Words.list(items)
        : String.join(", ", items.subList(0, NAMED)) + " and " + (items.size() - NAMED) + " more";
  }

  /** What was done, for a paper's methods. */
  public static String methods(Group group, String version) {
    return "Links were estimated and tested in each of "
        + Words.count(group.recordings().size(), "recording")
        + " separately, with BlockGC "
        + version
        + ". For each link we report the mean and standard deviation of its value over recordings,"
        + " and the number of recordings in which it was significant. The two directions of each"
        + " pair were compared by an exact two-sided McNemar test on those verdicts (Faes, Porta"
        + " and Nollo 2010), at the level "
        + Words.exact(group.alpha())
        + corrected(group.correction())
        + ".";
  }

  private static String corrected(Correction correction) {
    String family = " over each measure's pairs and bands";
    return switch (correction) {
      case FDR -> ", with the false discovery rate controlled (Benjamini-Hochberg)" + family;
      case HOLM -> ", with Holm's correction" + family;
      case BONFERRONI -> ", with Bonferroni's correction" + family;
      case NONE -> ", uncorrected";
    };
  }
}
