package org.blockgc.benchmarks.calcium;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.Score.Call;

/**
 * The calcium preset and the default test on real neurons with known wiring.
 *
 * <p>Usage: {@code calcium.KnownWiring FOLDER [SET...]}, with sets as {@link
 * WiredRecording#readSet} takes them.
 */
public final class KnownWiring {
  static final List<String> MEASURES = List.of("bpdc", "bdc", "zero-lag");

  private static final List<String> SETS =
      List.of("cells-unlinked", "cells", "blocks-unlinked", "blocks", "crowd", "same-frame");

  private KnownWiring() {}

  static Score score(Path set, BlockGC product) {
    return Score.of(product.with("preset", "calcium"), WiredRecording.readSet(set));
  }

  private static void print(String set, String measure, Score score) {
    System.out.printf(
        "| `%s` | `%s` | %s | %s | %s | %s | %s |%n",
        set,
        measure,
        Score.percent(score.invented(call -> call.pValue() <= 0.05), 1),
        Score.percent(score.spoiled(), 0),
        score.foundAndFalse(Call::significant, 1),
        score.foundAndFalse(Call::robust, 1),
        String.format(Locale.ROOT, "%.3f", score.area()).replace("NaN", "–"));
  }

  public static void main(String[] arguments) {
    if (arguments.length == 0) {
      System.err.println("usage: benchmarks/run calcium.KnownWiring FOLDER [SET...]");
      System.exit(2);
    }
    System.out.println(
        "| Set | Measure | Absent, p ≤ 0.05 | Recordings with a false link | Significant: found /"
            + " false | Robust: found / false | Area under ROC |\n"
            + "|---|---|--:|--:|--:|--:|--:|");
    for (String set :
        arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : SETS) {
      Score score = score(Path.of(arguments[0], set), new BlockGC());
      MEASURES.forEach(measure -> print(set, measure, score.only(measure)));
    }
  }
}
