package org.blockgc.benchmarks.papers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.simulate.VarBuilder;

/** Hu et al. 2011: the printed values and examples 1 to 4. Its RPC is our dc. */
final class Hu2011 {
  private static final String PAIR = "hu-example1";
  private static final String NEW = "new-causality";
  private static final double PRINTED_PEAK = 29.5;

  private final BlockGC product =
      new BlockGC()
          .with("rate", Charts.RATE)
          .with("frequencies", 201)
          .with("self", true)
          .with("measures", "gc,conditional-gc,new-causality,pdc,dc,power");
  private final Outcome outcome = new Outcome("Hu et al. 2011");

  private Hu2011() {}

  static Outcome run(Effort effort) {
    Hu2011 paper = new Hu2011();
    paper.printed("9", "a11=0.2,a21=0.2", "0.67", "");
    paper.printed("14", "variance1=0.005", "4.86", "0.110");
    paper.printed("15", "a11=0,variance1=0.01", "4.18", "0.994");
    paper.printed("24", "a11=0,a12=-0.99,a21=0.99,a22=0.1,variance2=0.1", "0.092", "0.964");
    paper.printed("25", "a11=0,a12=-0.99,a22=0.1,variance2=0.1", "0.092", "0.090");
    paper.ownPast();
    paper.equalPdc();
    paper.relativePower();
    paper.ring(effort);
    return paper.outcome;
  }

  private void printed(String equation, String parameters, String gc, String newCausality) {
    Table values =
        product
            .with("self", false)
            .with("measures", "gc," + NEW)
            .with("pairs", "Y2>Y1")
            .measure(Models.exact(PAIR, parameters))
            .table("time-domain");
    for (int row = 0; row < values.rows(); row++) {
      boolean granger = values.text(row, "measure").equals("gc");
      String print = granger ? gc : newCausality;
      if (!print.isEmpty()) {
        double value = values.number(row, "value");
        // The paper averages estimates, so its last digit may be off by one.
        boolean agrees =
            Math.abs(value - Double.parseDouble(print))
                <= Math.pow(10, -new BigDecimal(print).scale());
        outcome.claim(
            "Equation " + equation,
            (granger ? "GC is " : "New causality is ") + print,
            agrees,
            "%.4f",
            value);
      }
    }
  }

  private static Panel panel(String title, Axis y, Curves curves, double[] one, double[] other) {
    return new Panel(title, Charts.HERTZ, y)
        .line(curves.frequencies(), one, Pen.solid(Theme.ORANGE, 3))
        .line(curves.frequencies(), other, Pen.dashed(Theme.BLUE, 1.8));
  }

  private static Legend legend(String one, String other) {
    return new Legend()
        .line(one, Pen.solid(Theme.ORANGE, 3))
        .line(other, Pen.dashed(Theme.BLUE, 1.8));
  }

  private void ownPast() {
    Curves low = Curves.exact(product, PAIR, "a11=0.1");
    Curves high = Curves.exact(product, PAIR, "a11=0.8");
    double gc = Curves.distance(low.of("gc", "Y2>Y1"), high.of("gc", "Y2>Y1"));
    double fresh = Curves.distance(low.of(NEW, "y2>y1"), high.of(NEW, "y2>y1"));
    outcome.claim(
        "Example 1",
        "The target's own coefficient (0.1 or 0.8) changes new causality and not GC",
        gc < Curves.ZERO && fresh > 0.5,
        "by up to %.2f and %.0e",
        fresh,
        gc);
    outcome.figure(
        "hu2011-example1",
        "Hu 2011, example 1: X2 → X1 with two values of X1's own coefficient",
        "Exact values.",
        () ->
            Charts.row(
                260,
                150,
                List.of(
                    panel(
                        "Spectral GC",
                        Charts.holding("GC", low.of("gc", "Y2>Y1")),
                        low,
                        low.of("gc", "Y2>Y1"),
                        high.of("gc", "Y2>Y1")),
                    panel(
                        "New causality",
                        Charts.unit("Share"),
                        low,
                        low.of(NEW, "y2>y1"),
                        high.of(NEW, "y2>y1")))),
        legend("a11 = 0.1", "a11 = 0.8"));
  }

  /** Equation 40 has a unit root, so it cannot be simulated and has no spectrum at frequency 0. */
  private void equalPdc() {
    VarBuilder equations =
        new VarBuilder(3, 1)
            .drive(1, 1, 0.1)
            .drive(1, 2, -0.2)
            .drive(1, 3, -0.2)
            .drive(2, 1, -0.1)
            .drive(2, 2, 0.8)
            .drive(2, 3, -0.2)
            .drive(3, 1, 1.5)
            .drive(3, 2, -0.2)
            .drive(3, 3, 0.8);
    Curves exact = new Curves(product.with("measures", "pdc," + NEW).measure(Models.of(equations)));
    BiFunction<String, String, double[]> aboveZero =
        (measure, link) -> {
          double[] curve = exact.of(measure, link);
          curve[0] = Double.NaN;
          return curve;
        };
    Function<String, Double> gap =
        measure ->
            Curves.distance(aboveZero.apply(measure, "y2>y1"), aboveZero.apply(measure, "y3>y1"));
    outcome.claim(
        "Example 2",
        "X2→X1 and X3→X1 have equal PDC and unequal new causality",
        gap.apply("pdc") < Curves.ZERO && gap.apply(NEW) > 0.1,
        "they differ by up to %.0e and %.2f",
        gap.apply("pdc"),
        gap.apply(NEW));
    outcome.figure(
        "hu2011-example2",
        "Hu 2011, example 2: two links into X1",
        "Exact values, above frequency 0.",
        () ->
            Charts.row(
                260,
                150,
                Stream.of("pdc", NEW)
                    .map(
                        measure ->
                            panel(
                                measure,
                                Charts.unit("Share"),
                                exact,
                                aboveZero.apply(measure, "y2>y1"),
                                aboveZero.apply(measure, "y3>y1")))
                    .toList()),
        legend("X2 → X1", "X3 → X1"));
  }

  private void relativePower() {
    Curves indirect = Curves.exact(product, "hu-example3a", "");
    Curves cancelled = Curves.exact(product, "hu-example3b", "");
    outcome.claim(
        "Example 3",
        "In equation 41, RPC X3→X1 is 1 at 100 Hz, without a direct link",
        Math.abs(indirect.at("dc", "y3>y1", 100) - 1) < Curves.ZERO
            && !indirect.present(NEW).contains("y3>y1"),
        "RPC %.6f; new causality %.0f",
        indirect.at("dc", "y3>y1", 100),
        Curves.largest(indirect.of(NEW, "y3>y1")));
    double rpc = Curves.largest(cancelled.of("dc", "y3>y1"));
    outcome.claim(
        "Example 3",
        "In equation 43, RPC X3→X1 is 0 everywhere, despite a direct link that new causality shows",
        rpc < Curves.ZERO && cancelled.present(NEW).contains("y3>y1"),
        "RPC up to %.6f; new causality up to %.2f",
        rpc,
        Curves.largest(cancelled.of(NEW, "y3>y1")));
    outcome.figure(
        "hu2011-example3",
        "Hu 2011, example 3: X3 → X1 by RPC and by new causality",
        "Exact values.",
        () ->
            Charts.row(
                260,
                150,
                List.of(
                    panel(
                        "Equation 41: no direct link",
                        Charts.unit("Share"),
                        indirect,
                        indirect.of("dc", "y3>y1"),
                        indirect.of(NEW, "y3>y1")),
                    panel(
                        "Equation 43: a direct link",
                        Charts.unit("Share"),
                        cancelled,
                        cancelled.of("dc", "y3>y1"),
                        cancelled.of(NEW, "y3>y1")))),
        legend("RPC (dc)", "new causality"));
  }

  private void ring(Effort effort) {
    BlockGC fitted =
        product
            .with("order", 8)
            .with("measures", "conditional-gc,new-causality,new-causality-total,pdc,dc,power");
    List<Curves> runs = effort.repeat(fitted, seeded -> Curves.estimated(seeded, "hu-example4"));
    List<Curves> pairs =
        effort.repeat(
            fitted.with("measures", NEW).with("blocks", "Y1=y1;Y3=y3"),
            seeded -> Curves.estimated(seeded, "hu-example4"));
    Curves grid = runs.get(0);
    BiFunction<String, String, double[]> mean =
        (measure, link) ->
            Spread.of(
                    runs,
                    curves ->
                        curves.of(measure, measure.endsWith("-gc") ? link.replace('y', 'Y') : link))
                .mean();
    BiFunction<String, Integer, Double> peak =
        (measure, source) ->
            grid.peakFrequency(
                Arrays.copyOf(mean.apply(measure, "y" + source + ">y1"), grid.indexOf(80)));
    double power = peak.apply("power", 1);
    outcome.claim(
        "Example 4",
        "The power spectra peak at 29.5 Hz",
        Math.abs(power - PRINTED_PEAK) <= 1,
        "%.1f Hz",
        power);
    outcome.claim(
        "Example 4",
        "So does new causality into X1, from X1, X2 and X3",
        IntStream.rangeClosed(1, 3)
            .allMatch(source -> Math.abs(peak.apply(NEW, source) - PRINTED_PEAK) <= 1),
        "%.1f, %.1f and %.1f Hz; from X3 it is higher still at %.0f Hz",
        peak.apply(NEW, 1),
        peak.apply(NEW, 2),
        peak.apply(NEW, 3),
        grid.peakFrequency(mean.apply(NEW, "y3>y1")));
    List<String> others = List.of("conditional-gc", "pdc", "dc");
    List<Double> elsewhere =
        others.stream()
            .flatMap(measure -> Stream.of(2, 3).map(source -> peak.apply(measure, source)))
            .toList();
    outcome.claim(
        "Example 4",
        "Conditional GC, PDC and RPC from X2 and X3 peak elsewhere",
        elsewhere.stream().allMatch(f -> Math.abs(f - PRINTED_PEAK) > 1),
        "%.1f and %.1f; %.1f and %.1f; %.1f and %.1f Hz",
        elsewhere.toArray());
    double[] routes = mean.apply("new-causality-total", "y3>y1");
    double[] pair = Spread.of(pairs, curves -> curves.of(NEW, "y3>y1")).mean();
    int split = grid.indexOf(40);
    double below = Curves.distance(Arrays.copyOf(routes, split), pair);
    boolean above = IntStream.range(split + 1, routes.length).allMatch(f -> routes[f] > pair[f]);
    outcome.claim(
        "Example 4",
        "The sum over routes X3→X1 is very close to the pair's own model below 40 Hz, and larger"
            + " above",
        below < 0.05 && above,
        "up to %.2f apart below 40 Hz; %s above",
        below,
        above ? "larger everywhere" : "not always larger");
    drawRing(effort, grid, mean, pair);
  }

  private void drawRing(
      Effort effort, Curves grid, BiFunction<String, String, double[]> mean, double[] pair) {
    double[] f = grid.frequencies();
    double[] routes = mean.apply("new-causality-total", "y3>y1");
    double power = grid.peakFrequency(mean.apply("power", "y1>y1"));
    List<Panel> panels = new ArrayList<>();
    for (int source = 1; source <= 3; source++) {
      for (String measure : List.of(NEW, "conditional-gc", "pdc", "dc")) {
        String title = measure + " X" + source + " → X1";
        panels.add(
            source == 1 && measure.endsWith("-gc")
                ? new Panel(title, Charts.HERTZ, Charts.unit("Value")).blank("not defined")
                : Charts.filled(
                        title,
                        Charts.HERTZ,
                        Charts.unit("Value"),
                        f,
                        mean.apply(measure, "y" + source + ">y1"),
                        Theme.BLUE)
                    .vertical(power, Charts.DASHED));
      }
    }
    double[] spectrum = mean.apply("power", "y1>y1");
    outcome.figure(
        "hu2011-example4",
        "Hu 2011, example 4: four measures beside the power spectrum",
        "Means of " + effort.realizations() + " realizations of 10,000 samples, at order 8.",
        () ->
            Sheet.tiled(
                List.of(
                    Charts.grid(4, 165, 90, panels),
                    Charts.row(
                        320,
                        120,
                        List.of(
                            Charts.filled(
                                "Power of X1",
                                Charts.HERTZ,
                                Charts.holding("Power per Hz", spectrum),
                                f,
                                spectrum,
                                Theme.INK),
                            panel(
                                "New causality X3 → X1, in total",
                                Charts.holding("Share", routes, pair),
                                grid,
                                routes,
                                pair)))),
                800),
        legend("sum over routes", "one model").line("the power's peak", Charts.DASHED));
  }
}
