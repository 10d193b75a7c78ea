package org.blockgc.benchmarks.comparison;

import static org.blockgc.benchmarks.comparison.Rate.DIFFERS;
import static org.blockgc.benchmarks.comparison.Rate.LINK;
import static org.blockgc.benchmarks.comparison.Rate.print;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.WiredRecording;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;

/**
 * Prints how often the epochs of one recording differ, at α = 0.05 and uncorrected.
 *
 * <p>Usage: {@code comparison.EpochRates [REALISATIONS [KNOWN-WIRING]]}. The folder adds the rows
 * on real cells.
 */
public final class EpochRates {
  static final String STRONG = "c=0.2";
  static final String WEAK = "c=0.05";

  /** The comparison does not use the test of each epoch's own links, which is the slow part. */
  private static final BlockGC QUICK = new BlockGC().with("null", "none").with("threads", 1);

  private EpochRates() {}

  public static void main(String[] arguments) {
    int realisations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 400;
    System.out.println("| Study | `bpdc` | `bdc` |\n|---|--:|--:|");
    List<Table> same = simulated(STRONG, STRONG, realisations);
    print("No change: links that differ", same, LINK, DIFFERS);
    List<Table> changed = simulated(STRONG, WEAK, realisations);
    Faes.Truth truth = Faes.Truth.between(STRONG, WEAK);
    print("c from 0.2 to 0.05: Y2→Y3 found", changed, Faes.SET_BY_C, DIFFERS);
    print("The same: unchanged links that differ", changed, truth::unchanged, DIFFERS);
    print("The same: intervals that hold the true change", changed, LINK, truth::covered);
    if (arguments.length > 1) {
      for (String set : List.of("cells", "cells-unlinked", "blocks")) {
        List<Table> halves = halves(Path.of(arguments[1], set));
        print("Halves of `" + set + "`: links that differ", halves, LINK, DIFFERS);
      }
    }
  }

  /** The comparisons of 500 samples with the 1,500 that follow them. */
  static List<Table> simulated(String before, String after, int realisations) {
    BlockGC epochs = QUICK.with("epochs", "before=1-500;after=501-2000");
    return IntStream.range(0, realisations)
        .parallel()
        .mapToObj(
            seed ->
                joined(
                    Faes.recording(before, 500, 2 * seed),
                    Faes.recording(after, 1500, 2 * seed + 1)))
        .map(recording -> epochs.analyze(recording).table("comparison"))
        .toList();
  }

  private static Recording joined(Recording first, Recording second) {
    double[][] traces = new double[first.channels().size()][];
    Arrays.setAll(
        traces,
        c ->
            DoubleStream.concat(Arrays.stream(first.trace(c)), Arrays.stream(second.trace(c)))
                .toArray());
    return Recording.of(first.channels(), traces).withBlocks(first.blocks());
  }

  static List<Table> halves(Path set) {
    return WiredRecording.readSet(set).parallelStream()
        .map(WiredRecording::recording)
        .map(
            recording -> {
              int half = recording.samples() / 2;
              return QUICK
                  .with("preset", "calcium")
                  .with("epochs", "first=1-" + half + ";second=" + (half + 1) + "-")
                  .analyze(recording)
                  .table("comparison");
            })
        .toList();
  }
}
