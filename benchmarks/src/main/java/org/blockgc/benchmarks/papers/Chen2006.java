package org.blockgc.benchmarks.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Theme;

/** Chen, Bressler and Ding 2006: figures 1 to 3. Its x, y and z are our Y1, Y2 and Y3. */
final class Chen2006 {
  private static final List<String> PAIRS = List.of("12", "13", "23");
  private static final List<String> CONDITIONAL =
      List.of("partition-gc", "conditional-gc", "two-fit-gc");

  private final BlockGC product;
  private final Outcome outcome = new Outcome("Chen, Bressler and Ding 2006");

  private Chen2006(Effort effort) {
    product =
        new BlockGC()
            .with("rate", Charts.RATE)
            .with("samples", 100)
            .with("trials", 5 * effort.realizations())
            .with("max-order", 10);
  }

  static Outcome run(Effort effort) {
    Chen2006 paper = new Chen2006(effort);
    paper.pairwise(1, "chen-delayed", "Y2>Y3", "x drives y and, later, z");
    paper.pairwise(2, "chen-sequential", "Y1>Y3", "x drives y, and y drives z");
    paper.conditional();
    return paper.outcome;
  }

  private static String lettered(String link) {
    return link.replace("Y1", "x").replace("Y2", "y").replace("Y3", "z");
  }

  /** As in the paper, each pair has a model of its own. */
  private void pairwise(int figure, String system, String spurious, String wiring) {
    Recording recording = product.simulate(system).recording();
    Curves exact = Curves.exact(product.with("measures", "gc"), system, "");
    Map<String, double[]> estimates = new LinkedHashMap<>();
    for (String pair : PAIRS) {
      String one = "Y" + pair.charAt(0);
      String other = "Y" + pair.charAt(1);
      BlockGC alone =
          product
              .with("measures", "gc")
              .with("blocks", one + "=y" + pair.charAt(0) + ";" + other + "=y" + pair.charAt(1));
      Curves curves = new Curves(alone.measure(alone.fit(recording)));
      Stream.of(one + ">" + other, other + ">" + one)
          .forEach(link -> estimates.put(link, curves.of("gc", link)));
    }
    double forward =
        estimates.entrySet().stream()
            .filter(each -> each.getKey().charAt(1) < each.getKey().charAt(4))
            .flatMapToDouble(each -> Arrays.stream(each.getValue()))
            .min()
            .orElseThrow();
    double backward =
        estimates.entrySet().stream()
            .filter(each -> each.getKey().charAt(1) > each.getKey().charAt(4))
            .flatMapToDouble(each -> Arrays.stream(each.getValue()))
            .max()
            .orElseThrow();
    outcome.claim(
        "Figure " + figure,
        "Pairwise GC shows x→y, x→z and y→z, of which "
            + lettered(spurious).replace(">", "→")
            + " is no direct link, and nothing in reverse",
        forward > 1 && backward < 0.01,
        "at least %.2f forward; at most %.1g in reverse",
        forward,
        backward);
    double[] f = exact.frequencies();
    outcome.figure(
        "chen2006-figure" + figure,
        "Chen 2006, figure " + figure + ": pairwise GC when " + wiring,
        "A model for each pair, from "
            + recording.trialLengths().length
            + " trials of 100 samples.",
        () ->
            Charts.grid(
                2,
                260,
                85,
                estimates.entrySet().stream()
                    .map(
                        each ->
                            Charts.filled(
                                    Charts.arrow(lettered(each.getKey())),
                                    Charts.HERTZ,
                                    Axis.exactly("GC", 0, 4),
                                    f,
                                    each.getValue(),
                                    each.getKey().equals(spurious) ? Theme.RED : Theme.BLUE)
                                .line(f, exact.of("gc", each.getKey()), Charts.DASHED))
                    .toList()),
        new Legend()
            .line("estimate", Charts.line(Theme.BLUE))
            .line("estimate where there is no direct link", Charts.line(Theme.RED))
            .line("exact", Charts.DASHED));
  }

  /** The second is wider, since the first hides it. */
  private static Pen pen(int measure) {
    return Pen.solid(Theme.series(measure), measure == 1 ? 4 : 1.6);
  }

  private void conditional() {
    BlockGC all = product.with("measures", "gc," + String.join(",", CONDITIONAL));
    Map<String, Curves> spurious = new LinkedHashMap<>();
    spurious.put("Y2>Y3", Curves.estimated(all, "chen-delayed"));
    spurious.put("Y1>Y3", Curves.estimated(all, "chen-sequential"));
    List<Panel> panels = new ArrayList<>();
    Legend legend = new Legend().line("pairwise", Charts.line(Theme.RED));
    IntStream.range(0, CONDITIONAL.size()).forEach(m -> legend.line(CONDITIONAL.get(m), pen(m)));
    spurious.forEach(
        (link, curves) -> {
          String given =
              lettered(link).replace(">", "→") + " given " + (link.startsWith("Y1") ? "y" : "x");
          double left = Curves.largest(curves.of("partition-gc", link));
          outcome.claim(
              "Figure 3",
              "The partition method removes " + given,
              left < 0.01,
              "its peak falls from %.2f to %.1g (conditional-gc: %.1g)",
              Curves.largest(curves.of("gc", link)),
              left,
              Curves.largest(curves.of("conditional-gc", link)));
          panels.add(
              new Panel(given, Charts.HERTZ, Axis.exactly("GC", -0.5, 4))
                  .line(curves.frequencies(), curves.of("gc", link), Charts.line(Theme.RED)));
          DoubleSummaryStatistics range =
              CONDITIONAL.stream()
                  .flatMapToDouble(measure -> Arrays.stream(curves.of(measure, link)))
                  .summaryStatistics();
          panels.add(
              new Panel(
                  "The same, magnified",
                  Charts.HERTZ,
                  Axis.covering("GC", Math.min(0, range.getMin()), range.getMax())));
          for (int m = CONDITIONAL.size() - 1; m >= 0; m--) {
            for (Panel panel : panels.subList(panels.size() - 2, panels.size())) {
              panel.line(curves.frequencies(), curves.of(CONDITIONAL.get(m), link), pen(m));
            }
          }
        });
    ToDoubleFunction<String> lowest =
        measure ->
            spurious.entrySet().stream()
                .flatMapToDouble(each -> Arrays.stream(each.getValue().of(measure, each.getKey())))
                .min()
                .orElseThrow();
    outcome.claim(
        "Section 3",
        "Two separate fits can give negative values; the partition method cannot",
        lowest.applyAsDouble("two-fit-gc") < 0 && lowest.applyAsDouble("partition-gc") >= 0,
        "lowest values %.1g and %.1g",
        lowest.applyAsDouble("two-fit-gc"),
        lowest.applyAsDouble("partition-gc"));
    outcome.figure(
        "chen2006-figure3",
        "Chen 2006, figure 3: conditioning removes the false links",
        "Top: delayed driving. Bottom: sequential driving.",
        () -> Charts.grid(2, 260, 110, panels),
        legend);
  }
}
