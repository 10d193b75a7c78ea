package org.blockgc.benchmarks.blocks;

import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.WiredRecording;
import org.blockgc.benchmarks.calcium.WiredRecording.Pair;
import org.blockgc.data.Table;

/**
 * The cells that --blocks auto places rightly, and the links that follow, beside those with the
 * true blocks. Its arguments are the simulated recordings a row (30) and, if it is at hand, a
 * folder of recordings with known groups.
 */
public final class FoundBlocks {
  private static final int FRAMES = 3000;

  /** Counts, summed over recordings. */
  static final class Marks {
    private final DoubleSummaryStatistics placed = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics found = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics bold = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics invented = new DoubleSummaryStatistics();

    /** A block stands for the group that most of its cells are in, unless a larger one does. */
    private synchronized void add(WiredRecording crowd, Analysis analysis) {
      Map<String, String> groups = new HashMap<>();
      crowd
          .recording()
          .blocks()
          .forEach((group, cells) -> cells.forEach(cell -> groups.put(cell, group)));
      Map<String, String> meanings = new HashMap<>();
      Map<String, String> given = new HashMap<>();
      analysis
          .measurement()
          .blocks()
          .forEach(
              (block, cells) -> {
                Map<String, Long> votes =
                    cells.stream()
                        .collect(
                            Collectors.groupingBy(
                                cell -> groups.getOrDefault(cell, ""), Collectors.counting()));
                String group =
                    Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
                String meaning = group.isEmpty() || !meanings.containsValue(group) ? group : block;
                meanings.put(block, meaning);
                cells.forEach(cell -> given.put(cell, cells.size() > 1 ? meaning : ""));
              });
      for (String cell : crowd.recording().channels()) {
        placed.accept(given.getOrDefault(cell, "").equals(groups.getOrDefault(cell, "")) ? 1 : 0);
      }
      Table edges = analysis.table("edges");
      Set<Pair> robust = new HashSet<>();
      for (int row = 0; row < edges.rows(); row++) {
        Pair link =
            new Pair(
                meanings.getOrDefault(edges.text(row, "source"), ""),
                meanings.getOrDefault(edges.text(row, "target"), ""));
        if (edges.flag(row, "robust")) {
          robust.add(link);
        }
        if (!crowd.direct().contains(link)) {
          bold.accept(edges.number(row, "p_value") <= 0.05 ? 1 : 0);
          invented.accept(edges.flag(row, "robust") ? 1 : 0);
        }
      }
      crowd.direct().forEach(link -> found.accept(robust.contains(link) ? 1 : 0));
    }

    double placed() {
      return placed.getAverage();
    }

    double found() {
      return found.getAverage();
    }

    /** The share of absent links with p ≤ 0.05. */
    double bold() {
      return bold.getAverage();
    }

    private String row(String name, String blocks) {
      return String.format(
          Locale.ROOT,
          "| %s | %s | %.1f%% | %s | %.1f%% | %.1f%% of %d |",
          name,
          blocks,
          100 * placed(),
          found.getCount() == 0 ? "" : Math.round(100 * found()) + "%",
          100 * invented.getAverage(),
          100 * bold(),
          bold.getCount());
    }
  }

  private FoundBlocks() {}

  static Marks marks(IntFunction<WiredRecording> crowds, int recordings, boolean search) {
    BlockGC product =
        new BlockGC()
            .with("preset", "calcium")
            .with("measures", "bpdc")
            .with("zero-lag", "off")
            .with("threads", 1);
    Marks marks = new Marks();
    IntStream.range(0, recordings)
        .parallel()
        .mapToObj(crowds)
        .forEach(
            crowd ->
                marks.add(
                    crowd,
                    search
                        ? product
                            .with("blocks", "auto")
                            .analyze(crowd.recording().withBlocks(Map.of()))
                        : product.analyze(crowd.recording())));
    return marks;
  }

  private static void compare(String name, IntFunction<WiredRecording> crowds, int recordings) {
    System.out.println(marks(crowds, recordings, false).row(name, "given"));
    System.out.println(marks(crowds, recordings, true).row("", "`auto`"));
  }

  public static void main(String[] arguments) {
    int recordings = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
    System.out.println(
        "| Recordings | Blocks | Cells placed rightly | Robust: found | false | Absent links with p"
            + " ≤ 0.05 |\n"
            + "|---|---|--:|--:|--:|--:|");
    if (arguments.length > 1) {
      List<WiredRecording> real = WiredRecording.readSet(Path.of(arguments[1]));
      compare("Real cells, 6 groups of 25", real::get, real.size());
    }
    compare(
        "6 groups of 12 and 12 strays, 3 links",
        seed -> Crowd.simulated(seed, 6, 12, 12, FRAMES, true),
        recordings);
    compare(
        "The same, no link", seed -> Crowd.simulated(seed, 6, 12, 12, FRAMES, false), recordings);
    compare(
        "6 groups of 4, no link",
        seed -> Crowd.simulated(seed, 6, 4, 0, FRAMES, false),
        recordings);
    System.out.println(
        marks(seed -> Crowd.simulated(seed, 0, 0, 15, FRAMES, false), recordings, true)
            .row("15 cells in no group", "`auto`"));
  }
}
