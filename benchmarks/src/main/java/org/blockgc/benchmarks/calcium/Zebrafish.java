package org.blockgc.benchmarks.calcium;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;

/**
 * The calcium preset, cell by cell, on the embryonic spinal motoneurons of Chen et al. (eLife
 * 12:e81279), where drive is expected within a side and not across. Its arguments are tables at 4
 * Hz whose columns start with L or R.
 */
public final class Zebrafish {
  /**
   * What one recording gives.
   *
   * @param share s / (s + c), where s and c are the mean bpdc of same-side and cross-side pairs
   *     with insignificant ones as 0; chance is 0.5
   * @param mended the notice of motion artefacts, or ""
   */
  record Finding(int order, int significant, int robust, double share, String mended) {}

  private Zebrafish() {}

  static Finding analyze(Path file, String preset) {
    Analysis analysis =
        new BlockGC().with("rate", 4).with("preset", preset).with("measures", "bpdc").analyze(file);
    Table edges = analysis.table("edges");
    double same = meanValue(edges, true);
    return new Finding(
        analysis.model().order(),
        count(edges, "significant"),
        count(edges, "robust"),
        same / (same + meanValue(edges, false)),
        analysis.notices().stream()
            .map(Notice::text)
            .filter(text -> text.startsWith("Mended"))
            .collect(Collectors.joining()));
  }

  private static double meanValue(Table edges, boolean sameSide) {
    return IntStream.range(0, edges.rows())
        .filter(row -> (side(edges, row, "source") == side(edges, row, "target")) == sameSide)
        .mapToDouble(row -> edges.flag(row, "significant") ? edges.number(row, "value") : 0)
        .average()
        .orElseThrow();
  }

  private static char side(Table edges, int row, String column) {
    return edges.text(row, column).charAt(0);
  }

  private static int count(Table edges, String column) {
    return (int) IntStream.range(0, edges.rows()).filter(row -> edges.flag(row, column)).count();
  }

  public static void main(String[] files) {
    if (files.length == 0) {
      System.err.println("usage: benchmarks/run calcium.Zebrafish TABLE...");
      System.exit(2);
    }
    System.out.println("| Recording | Preset | Order | Significant | Robust | Same-side share | |");
    System.out.println("|---|---|--:|--:|--:|--:|---|");
    for (String preset : List.of("none", "calcium")) {
      double shares = 0;
      for (String file : files) {
        Finding found = analyze(Path.of(file), preset);
        shares += found.share() / files.length;
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %d | %d | %d | %.3f | %s |%n",
            Path.of(file).getFileName(),
            preset,
            found.order(),
            found.significant(),
            found.robust(),
            found.share(),
            found.mended());
      }
      System.out.printf(Locale.ROOT, "| mean | %s | | | | %.3f | |%n", preset, shares);
    }
  }
}
