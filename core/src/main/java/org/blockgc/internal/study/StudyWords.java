package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.internal.compare.AnimalValues;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.report.ChangeWords;
import org.blockgc.internal.study.Group.Row;
import org.blockgc.options.Correction;
import org.blockgc.options.Measure;

/** A study's answer in sentences. */
final class StudyWords {
  private static final int LISTED = 10;

  private StudyWords() {}

  /**
   * What was found with one measure.
   *
   * @param links those that are significant in most recordings, each with its counts
   * @param directions what McNemar's test says, or ""
   */
  record Finding(String headline, List<String> links, String directions) {}

  /** The findings as plain text. */
  static String summary(List<GroupLinks> measures) {
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings(measures)) {
      lines.add(finding.headline());
      finding.links().forEach(link -> lines.add("  " + link));
      lines.add(finding.directions().isEmpty() ? "" : finding.directions() + "\n");
    }
    return String.join("\n", lines).strip();
  }

  static List<Finding> findings(List<GroupLinks> measures) {
    return measures.stream().map(StudyWords::finding).toList();
  }

  private static Finding finding(GroupLinks found) {
    Group group = found.group();
    String measure = found.measure();
    List<Row> rows = found.ranked();
    int studied = group.recordings().size();
    if (rows.stream().noneMatch(row -> row.tally().tested())) {
      return new Finding(
          "On average, "
              + measure
              + " is highest for "
              + rows.get(0).link().name()
              + ". It was not tested.",
          List.of(),
          "");
    }
    List<Row> usual = rows.stream().filter(row -> row.tally().usual()).toList();
    long robust = usual.stream().filter(row -> !row.tally().doubtful()).count();
    boolean reversal = usual.stream().anyMatch(row -> row.tally().reversalTested());
    List<String> links = new ArrayList<>();
    usual.stream()
        .limit(LISTED)
        .forEach(row -> links.add(row.link().name() + ": " + share(row.tally())));
    if (usual.size() > LISTED) {
      links.add("and " + (usual.size() - LISTED) + " more, in the table group");
    }
    return new Finding(
        (usual.isEmpty() ? "None" : some(usual.size()))
            + " of the "
            + Words.count(rows.size(), measure + " link")
            + verb(usual.size())
            + " significant in "
            + (studied == 1 ? "the one recording" : "most of the " + studied + " recordings")
            + (reversal
                ? ", and "
                    + some(robust)
                    + verb(robust)
                    + " also robust"
                    + (studied == 1 ? "." : " in most.")
                : "."),
        links,
        directions(group, rows));
  }

  private static String some(long count) {
    return count == 0 ? "none" : Words.number(count);
  }

  private static String verb(long count) {
    return count <= 1 ? " is" : " are";
  }

  private static String share(LinkTally tally) {
    return "significant in "
        + tally.significant()
        + " of "
        + tally.recordings()
        + (tally.reversalTested() ? ", robust in " + tally.robust() : "")
        + (tally.hasExcess() ? ", mean excess " : ", mean ")
        + Words.rounded(tally.strength(), 2);
  }

  private static String directions(Group group, List<Row> rows) {
    if (rows.stream().noneMatch(row -> row.direction().isPresent())) {
      return "";
    }
    int needed = fewest(group.alpha());
    if (group.recordings().size() < needed) {
      return "Comparing a link with its reverse takes at least " + needed + " recordings.";
    }
    List<String> leading =
        rows.stream().filter(group::leads).map(row -> row.link().name()).toList();
    long pairs = rows.stream().filter(row -> row.direction().isPresent()).count() / 2;
    boolean corrected = pairs > 1 && group.correction() != Correction.NONE;
    return leading.isEmpty()
        ? "No link is significant more often than its reverse, by McNemar's test"
            + (corrected ? ", corrected for " + Words.count(pairs, "pair") + "." : ".")
        : "Significant more often than the reverse, by McNemar's test: "
            + Words.list(leading)
            + ".";
  }

  /** The recordings that must all agree for p = 2 / 2^n to reach alpha. */
  private static int fewest(double alpha) {
    return (int) Math.ceil(1 - Math.log(alpha) / Math.log(2) - 1e-9);
  }

  /**
   * Says so where total links only repeat the direct ones, lest they be read as confirming them.
   */
  static Optional<String> repetition(List<GroupLinks> measures) {
    Map<String, List<Double>> means = new HashMap<>();
    for (GroupLinks links : measures) {
      means.put(links.measure(), links.ranked().stream().map(row -> row.tally().mean()).toList());
    }
    List<Double> direct = means.getOrDefault(Measure.BPDC.toString(), List.of());
    List<Double> total = means.getOrDefault(Measure.BDC.toString(), List.of());
    boolean same =
        !direct.isEmpty()
            && direct.size() == total.size()
            && IntStream.range(0, direct.size())
                .allMatch(i -> Math.abs(direct.get(i) - total.get(i)) <= 1e-9 * direct.get(i));
    return same
        ? Optional.of("With two blocks, bdc equals bpdc, so the total links confirm nothing more.")
        : Optional.empty();
  }

  /** Such as " The study had 5 animals in 'control' and 4 in 'mutant'." */
  static String animals(AnimalValues values) {
    List<String> counts = new ArrayList<>();
    for (String group : values.groups()) {
      long count =
          values.units().stream()
              .filter(unit -> unit.group().equals(group))
              .map(AnimalValues.Unit::animal)
              .distinct()
              .count();
      counts.add(
          (counts.isEmpty() ? Words.count(count, "animal") : Words.number(count))
              + (group.isEmpty() ? "" : " in '" + group + "'"));
    }
    return " The study had " + Words.list(counts) + ".";
  }

  /** What was done, for a paper's methods. */
  static String methods(Group group, String version) {
    return "Links were estimated and tested in each of "
        + Words.count(group.recordings().size(), "recording")
        + " separately, with BlockGC "
        + version
        + ". For each link we report the mean and standard deviation of its strength over"
        + " recordings, and the number of recordings in which it was significant. The two"
        + " directions of each pair were compared by an exact two-sided McNemar test on those"
        + " verdicts (Faes, Porta and Nollo 2010), at the level "
        + Words.exact(group.alpha())
        + ChangeWords.corrected(group.correction(), " over each measure's pairs and bands")
        + ".";
  }
}
