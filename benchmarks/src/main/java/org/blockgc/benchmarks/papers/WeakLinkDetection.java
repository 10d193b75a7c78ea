package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Measurement;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;

/** Faes and Nollo 2013, figure 6: how often Y2→Y3 is found, by bPDC or by any of six PDCs. */
final class WeakLinkDetection {
  private static final double[] STRENGTHS = {0, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3};
  private static final double RHYTHM = 0.25;

  /** With Bonferroni's correction for six, this leaves a tail of two draws. */
  private static final int SURROGATES = 239;

  static final int BLOCK = 0;
  static final int CHANNELS = 1;
  private static final int DEFAULT_BLOCK = 2;
  private static final int DEFAULT_CHANNELS = 3;

  private WeakLinkDetection() {}

  private static BlockGC product() {
    return new BlockGC()
        .with("order", 2)
        .with("measures", "bpdc,gpdc")
        .with("pairs", "Y2>Y3")
        .with("correction", "bonferroni");
  }

  static void run(Effort effort, Outcome outcome) {
    List<List<boolean[]>> verdicts =
        Arrays.stream(STRENGTHS).mapToObj(c -> verdicts(effort, c)).toList();
    List<boolean[]> weak = verdicts.subList(1, 5).stream().flatMap(List::stream).toList();
    IntFunction<double[]> rates =
        method ->
            verdicts.stream().mapToDouble(each -> PairedTests.percent(each, method)).toArray();
    double[] block = rates.apply(BLOCK);
    double[] channels = rates.apply(CHANNELS);
    double p = PairedTests.mcNemar(verdicts.get(2), BLOCK, CHANNELS);
    outcome.claim(
        "Figure 6c",
        "Under CFT surrogates, bPDC detects weak links more often than Bonferroni-corrected PDC",
        PairedTests.percent(weak, BLOCK) > PairedTests.percent(weak, CHANNELS) && p < 0.05,
        "%.0f%% against %.0f%% at c = 0.05 (McNemar p = %.1g); false alarms %.1f%% and %.1f%%",
        block[2],
        channels[2],
        p,
        block[0],
        channels[0]);
    int saturated =
        IntStream.range(0, STRENGTHS.length)
            .filter(i -> channels[i] >= 99)
            .findFirst()
            .orElse(STRENGTHS.length - 1);
    outcome.claim(
        "Figure 6c",
        "The advantage lasts up to c = 0.3",
        STRENGTHS[saturated] > 0.2,
        "PDC too finds at least 99%% from c = %s",
        Words.exact(STRENGTHS[saturated]));

    Panel detection =
        new Panel(
            "Detection of Y2 → Y3 at frequency 0.25",
            Axis.exactly("Coupling c1 = c2 = c3", 0, 0.3),
            Axis.exactly("Realizations (%)", 0, 100));
    Legend legend = new Legend();
    List<String> names =
        List.of("bPDC, CFT", "six PDCs, CFT", "bPDC, default null", "six PDCs, default null");
    for (int method : List.of(DEFAULT_CHANNELS, DEFAULT_BLOCK, CHANNELS, BLOCK)) {
      int color = method % 2 == 0 ? Theme.BLUE : Theme.ORANGE;
      Pen pen = method < DEFAULT_BLOCK ? Charts.line(color) : Pen.dashed(color, 1.2);
      detection
          .line(STRENGTHS, rates.apply(method), pen)
          .dots(STRENGTHS, rates.apply(method), method < DEFAULT_BLOCK ? 2.8 : 1.5, color);
      legend.line(names.get(method), pen);
    }
    outcome.figure(
        "faes2013-figure6c",
        "2013, figure 6c: block PDC finds weaker links",
        effort.realizations()
            + " realizations of 500 samples at each coupling; α = 0.05, with Bonferroni's"
            + " correction for the six PDCs.",
        () -> Charts.row(440, 220, List.of(detection)),
        legend);
    outcome.figure(
        "faes2013-figure6ab",
        "2013, figure 6a and b: one realization, with CFT thresholds",
        "The thresholds are for α = 0.05 / 6 by channel and 0.05 by block.",
        () -> example(effort),
        new Legend().line("threshold", Charts.DASHED));
  }

  /** For each realization: whether each of the four methods finds the link. */
  static List<boolean[]> verdicts(Effort effort, double strength) {
    BlockGC product =
        product()
            .with("parameters", "c=" + strength)
            .with("frequencies", 3)
            .with("bands", "rhythm=0.25-0.25")
            .with("surrogates", SURROGATES);
    return effort.repeat(
        product,
        seeded -> {
          Measurement measured =
              seeded.measure(seeded.fit(seeded.simulate(Faes2013.SYSTEM).recording()));
          Table cft = seeded.with("null", "cftd").test(measured).table("edges");
          Table usual = seeded.test(measured).table("edges");
          return new boolean[] {
            found(cft, "bpdc"), found(cft, "gpdc"), found(usual, "bpdc"), found(usual, "gpdc")
          };
        });
  }

  private static boolean found(Table edges, String measure) {
    return IntStream.range(0, edges.rows())
        .anyMatch(
            row -> edges.text(row, "measure").equals(measure) && edges.flag(row, "significant"));
  }

  private static Drawing example(Effort effort) {
    BlockGC product =
        product()
            .with("null", "cftd")
            .with("no-early-stop", true)
            .with("surrogates", 5 * effort.surrogates() + 4);
    Recording recording = product.simulate(Faes2013.SYSTEM).recording();
    Curves block = new Curves(product.with("measures", "bpdc").analyze(recording));
    Curves channels =
        new Curves(product.with("measures", "gpdc").with("alpha", 0.05 / 6).analyze(recording));
    return Sheet.beside(
        Charts.grid(
            3,
            130,
            85,
            Stream.of("y3>y5", "y3>y6", "y3>y7", "y4>y5", "y4>y6", "y4>y7")
                .map(link -> panel(channels, "gpdc", link, Theme.ORANGE))
                .toList()),
        Charts.row(220, 194, List.of(panel(block, "bpdc", "Y2>Y3", Theme.BLUE))));
  }

  private static Panel panel(Curves curves, String measure, String link, int color) {
    return Charts.filled(
            Charts.arrow(link),
            Charts.CYCLES,
            Charts.unit(measure.equals("bpdc") ? "bPDC" : "PDC"),
            curves.frequencies(),
            curves.of(measure, link),
            color)
        .line(curves.frequencies(), curves.column(measure, link, "threshold"), Charts.DASHED)
        .vertical(RHYTHM, Pen.solid(Theme.FRAME, 0.8));
  }
}
