package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;

/** Faes and Nollo 2013: figures 2 to 7. */
final class Faes2013 {
  static final String SYSTEM = "faes2013";
  private static final List<String> MEASURES =
      List.of("total-feedback", "direct-feedback", "bdc", "bpdc");
  private static final Set<String> DIRECT = Set.of("Y1>Y2", "Y2>Y3", "Y2>Y4", "Y4>Y2");
  private static final Set<String> TOTAL =
      Set.of("Y1>Y2", "Y1>Y3", "Y1>Y4", "Y2>Y3", "Y2>Y4", "Y4>Y2", "Y4>Y3");

  /** The last step stops short of 1, where k2 = k3 would give a unit root. */
  private static final List<Double> STEPS = List.of(0.0, 0.2, 0.4, 0.6, 0.8, 0.999);

  /** The rounding error that the last step allows. */
  private static final double NEAR_UNIT_ROOT = 1e-6;

  private final BlockGC product =
      new BlockGC()
          .with("frequencies", 201)
          .with("order", 2)
          .with("measures", String.join(",", MEASURES));
  private final Outcome outcome = new Outcome("Faes and Nollo 2013");

  private Faes2013() {}

  static Outcome run(Effort effort) {
    Outcome outcome = measures(effort);
    WeakLinkDetection.run(effort, outcome);
    return outcome;
  }

  /** All that needs no surrogates. */
  static Outcome measures(Effort effort) {
    Faes2013 paper = new Faes2013();
    paper.profiles();
    paper.weakLink();
    paper.sweeps();
    paper.estimates(effort);
    paper.againstGeweke(effort);
    return paper.outcome;
  }

  private void profiles() {
    Curves exact = Curves.exact(product, SYSTEM, "");
    outcome.claim(
        "Figure 2",
        "bPDC and direct feedback are nonzero on the 4 direct links only; bDC and total feedback on"
            + " the 7 paths only",
        exact.present("bpdc").equals(DIRECT)
            && exact.present("direct-feedback").equals(DIRECT)
            && exact.present("bdc").equals(TOTAL)
            && exact.present("total-feedback").equals(TOTAL),
        "%d and %d links are nonzero",
        exact.present("bpdc").size(),
        exact.present("bdc").size());
    double first = exact.peakFrequency(exact.of("bpdc", "Y1>Y2"));
    double second = exact.peakFrequency(exact.of("bpdc", "Y2>Y3"));
    outcome.claim(
        "Figure 2",
        "Links peak at their source's rhythm: 0.1 from Y1, 0.25 from Y2",
        Math.abs(first - 0.1) < 0.02 && Math.abs(second - 0.25) < 0.02,
        "bPDC peaks at %.3f (Y1→Y2) and %.3f (Y2→Y3)",
        first,
        second);
    outcome.figure(
        "faes2013-figure2",
        "2013, figure 2: the exact block measures",
        "A row is a target and a column a source.",
        () -> Sheet.tiled(MEASURES.stream().map(measure -> profile(exact, measure)).toList(), 1000),
        new Legend());
  }

  private static Drawing profile(Curves exact, String measure) {
    Axis y =
        measure.startsWith("b")
            ? Charts.unit(measure)
            : Charts.holding(
                measure,
                exact.present(measure).stream()
                    .map(link -> exact.of(measure, link))
                    .toArray(double[][]::new));
    int color = measure.equals("bpdc") || measure.startsWith("direct") ? Theme.BLUE : Theme.GREEN;
    return Charts.matrix(
        "Y",
        4,
        86,
        link ->
            Charts.isOwn(link)
                ? Optional.empty()
                : Optional.of(
                    Charts.filled(
                        Charts.arrow(link),
                        Charts.CYCLES,
                        y,
                        exact.frequencies(),
                        exact.of(measure, link),
                        color)));
  }

  private void weakLink() {
    Curves exact = Curves.exact(product.with("measures", "gpdc,bpdc"), SYSTEM, "a=0.2");
    double channel =
        Math.max(
            Curves.largest(exact.of("gpdc", "y2>y3")), Curves.largest(exact.of("gpdc", "y2>y4")));
    double block = Curves.largest(exact.of("bpdc", "Y1>Y2"));
    outcome.claim(
        "Figure 3",
        "With a = 0.2 the channel PDCs from Y1 to Y2 are flat and near 0, while bPDC has a clear"
            + " peak",
        channel < 0.05 && block > 5 * channel,
        "PDC at most %.3f; bPDC %.2f at %.3f",
        channel,
        block,
        exact.peakFrequency(exact.of("bpdc", "Y1>Y2")));
    Function<String, Panel> panel =
        link ->
            Charts.filled(
                Charts.arrow(link),
                Charts.CYCLES,
                Charts.unit(link.startsWith("y") ? "PDC" : "bPDC"),
                exact.frequencies(),
                exact.of(link.startsWith("y") ? "gpdc" : "bpdc", link),
                link.startsWith("y") ? Theme.ORANGE : Theme.BLUE);
    outcome.figure(
        "faes2013-figure3",
        "2013, figure 3: a weak link, by channel and by block",
        "Exact values with a1 = a2 = 0.2. Y1 is y1 and y2; Y2 is y3 and y4.",
        () ->
            Sheet.beside(
                Charts.matrix(
                    "y",
                    4,
                    100,
                    link -> Charts.isOwn(link) ? Optional.empty() : Optional.of(panel.apply(link))),
                Charts.grid(1, 200, 140, Stream.of("Y1>Y2", "Y2>Y1").map(panel).toList())),
        new Legend());
  }

  /** The spectra of one link as a parameter rises. */
  private record Sweep(String title, String measure, List<double[]> curves) {
    boolean rises() {
      return IntStream.range(1, curves.size())
          .allMatch(i -> Curves.largest(curves.get(i)) > Curves.largest(curves.get(i - 1)));
    }

    double change() {
      return curves.stream()
          .mapToDouble(curve -> Curves.distance(curve, curves.get(0)))
          .max()
          .orElseThrow();
    }

    Panel panel(double[] frequencies) {
      Panel panel =
          new Panel(title, Charts.CYCLES, Charts.holding(measure, curves.toArray(double[][]::new)));
      IntStream.range(0, curves.size())
          .forEach(i -> panel.line(frequencies, curves.get(i), shade(i)));
      return panel;
    }
  }

  private static Pen shade(int step) {
    return Charts.line(Colors.mix(Theme.SKY, Theme.INK, step / (STEPS.size() - 1.0)));
  }

  private Sweep sweep(String measure, String link, String... parameters) {
    List<double[]> curves =
        STEPS.stream()
            .map(
                value ->
                    Arrays.stream(parameters)
                        .map(name -> name + "=" + value)
                        .collect(Collectors.joining(",")))
            .map(setting -> Curves.exact(product, SYSTEM, setting).of(measure, link))
            .toList();
    return new Sweep(Charts.arrow(link) + " by " + String.join(", ", parameters), measure, curves);
  }

  private void sweeps() {
    List<Sweep> between =
        List.of(
            sweep("bpdc", "Y2>Y3", "c1"),
            sweep("bdc", "Y1>Y3", "c1"),
            sweep("direct-feedback", "Y1>Y2", "a"),
            sweep("total-feedback", "Y1>Y3", "a"));
    List<Sweep> target =
        List.of(sweep("bpdc", "Y2>Y3", "k2", "k3"), sweep("bdc", "Y1>Y3", "k2", "k3"));
    List<Sweep> source =
        List.of(sweep("direct-feedback", "Y1>Y2", "k1"), sweep("total-feedback", "Y1>Y3", "k1"));
    outcome.claim(
        "Figure 4a, b",
        "The measures grow with the coupling between blocks",
        between.stream().allMatch(Sweep::rises),
        "%d of 4 peaks rise at every step",
        between.stream().filter(Sweep::rises).count());
    double change = Math.max(target.get(0).change(), target.get(1).change());
    outcome.claim(
        "Figure 4c",
        "Coupling inside the target block changes nothing",
        change < NEAR_UNIT_ROOT,
        "largest change %.0e",
        change);
    outcome.claim(
        "Figure 4d",
        "Coupling inside the source block does",
        source.stream().allMatch(Sweep::rises),
        "direct feedback changes by up to %.2f",
        source.get(0).change());
    Legend legend = new Legend();
    IntStream.range(0, STEPS.size())
        .forEach(i -> legend.line(Words.rounded(STEPS.get(i), 1), shade(i)));
    double[] frequencies = Curves.exact(product, SYSTEM, "").frequencies();
    outcome.figure(
        "faes2013-figure4",
        "2013, figure 4: the measures as one coupling rises from 0 to 1",
        "Top: coupling between blocks. Bottom: inside the target, where the six curves coincide,"
            + " and inside the source.",
        () ->
            Charts.grid(
                4,
                165,
                110,
                Stream.of(between, target, source)
                    .flatMap(List::stream)
                    .map(each -> each.panel(frequencies))
                    .toList()),
        legend);
  }

  private void estimates(Effort effort) {
    BlockGC both = product.with("measures", "dc,bdc").with("pairs", "Y1>Y3");
    Curves exact = Curves.exact(both, SYSTEM, "");
    List<Curves> runs = effort.repeat(both, seeded -> Curves.estimated(seeded, SYSTEM));
    List<String> links = List.of("y1>y5", "y1>y6", "y1>y7", "y2>y5", "y2>y6", "y2>y7");
    Map<String, Function<Curves, double[]>> shown = new LinkedHashMap<>();
    Function<Curves, double[]> average =
        curves -> Spread.of(links, link -> curves.of("dc", link)).mean();
    Function<Curves, double[]> block = curves -> curves.of("bdc", "Y1>Y3");
    links.forEach(link -> shown.put("DC " + Charts.arrow(link), curves -> curves.of("dc", link)));
    shown.put("Mean of the six DCs", average);
    shown.put("bDC Y1 → Y3", block);
    double bias =
        shown.values().stream()
            .mapToDouble(
                curve -> Curves.distance(Spread.of(runs, curve).mean(), curve.apply(exact)))
            .max()
            .orElseThrow();
    outcome.claim(
        "Figure 5",
        "Estimates from 500 samples agree with the exact DC and bDC",
        bias < 0.08,
        "the mean estimate is never more than %.3f off",
        bias);
    double blockPeak = Curves.largest(block.apply(exact));
    double averagePeak = Curves.largest(average.apply(exact));
    outcome.claim(
        "Figure 5",
        "bDC has more pronounced peaks than the mean of the six DCs",
        blockPeak > averagePeak,
        "%.2f against %.2f",
        blockPeak,
        averagePeak);
    double[] f = exact.frequencies();
    outcome.figure(
        "faes2013-figure5",
        "2013, figure 5: total causality from Y1 to Y3, estimated",
        effort.realizations() + " realizations of 500 samples, at order 2.",
        () ->
            Charts.grid(
                3,
                200,
                105,
                shown.entrySet().stream()
                    .map(
                        each ->
                            Spread.of(runs, each.getValue())
                                .drawnOn(
                                    new Panel(
                                        each.getKey(),
                                        Charts.CYCLES,
                                        Charts.unit("Share of power")),
                                    f,
                                    Theme.BLUE)
                                .line(f, each.getValue().apply(exact), Charts.DASHED))
                    .toList()),
        estimateLegend());
  }

  private static Legend estimateLegend() {
    return new Legend()
        .line("mean, with ± one standard deviation", Charts.line(Theme.BLUE))
        .line("exact", Charts.DASHED);
  }

  private void againstGeweke(Effort effort) {
    List<String> measures = List.of("total-feedback", "direct-feedback", "gc", "conditional-gc");
    List<String> links = List.of("Y1>Y2", "Y1>Y3", "Y3>Y4");
    BlockGC four =
        product.with("measures", String.join(",", measures)).with("pairs", String.join(",", links));
    Curves exact = Curves.exact(four, SYSTEM, "");
    List<Curves> runs = effort.repeat(four, seeded -> Curves.estimated(seeded, SYSTEM));
    BiFunction<String, String, Spread> spread =
        (measure, link) -> Spread.of(runs, curves -> curves.of(measure, link));
    BiFunction<String, String, Double> peak =
        (measure, link) -> Curves.largest(spread.apply(measure, link).mean());
    outcome.claim(
        "Figure 7",
        "Pairwise GC shows a false link Y3→Y4, from their common driver; total feedback does not",
        peak.apply("gc", "Y3>Y4") > 0.1 && peak.apply("total-feedback", "Y3>Y4") < 0.03,
        "mean peaks of %.2f and %.3f",
        peak.apply("gc", "Y3>Y4"),
        peak.apply("total-feedback", "Y3>Y4"));
    double absent =
        Stream.of("direct-feedback", "conditional-gc")
            .flatMap(measure -> Stream.of("Y1>Y3", "Y3>Y4").map(link -> peak.apply(measure, link)))
            .reduce(0.0, Math::max);
    double direct = peak.apply("direct-feedback", "Y1>Y2");
    double conditional = peak.apply("conditional-gc", "Y1>Y2");
    outcome.claim(
        "Figure 7",
        "Direct feedback and conditional GC both show Y1→Y2 and neither Y1→Y3 nor Y3→Y4",
        4 * absent < Math.min(direct, conditional),
        "%.2f and %.2f on the link; at most %.2f off it",
        direct,
        conditional,
        absent);
    double[] f = exact.frequencies();
    Axis y =
        Charts.holding(
            "Feedback (nats)",
            measures.stream()
                .map(measure -> spread.apply(measure, "Y1>Y2").edge(1))
                .toArray(double[][]::new));
    outcome.figure(
        "faes2013-figure7",
        "2013, figure 7: the feedbacks beside Geweke's measures",
        effort.realizations()
            + " realizations. Y1 → Y2 is direct, Y1 → Y3 indirect, and Y3 → Y4 absent.",
        () ->
            Charts.grid(
                4,
                165,
                100,
                links.stream()
                    .flatMap(
                        link ->
                            measures.stream()
                                .map(
                                    measure ->
                                        spread
                                            .apply(measure, link)
                                            .drawnOn(
                                                new Panel(
                                                    measure + " " + Charts.arrow(link),
                                                    Charts.CYCLES,
                                                    y),
                                                f,
                                                Theme.BLUE)
                                            .line(f, exact.of(measure, link), Charts.DASHED)))
                    .toList()),
        estimateLegend());
  }
}
