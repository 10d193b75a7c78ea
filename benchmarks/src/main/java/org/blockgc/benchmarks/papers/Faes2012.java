package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Measurement;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.kernel.Dense;

/** Faes, Erla and Nollo 2012: figures 3 to 5. Its PDC is our gpdc. */
final class Faes2012 {
  private static final int CHANNELS = 5;
  private static final Set<String> DIRECT = Set.of("y1>y2", "y1>y5", "y2>y3", "y3>y4", "y4>y2");

  private final Outcome outcome = new Outcome("Faes, Erla and Nollo 2012");
  private final Curves exact;
  private final Curves parts;
  private final double[] frequencies;

  private Faes2012() {
    Measurement measured =
        new BlockGC()
            .with("frequencies", 201)
            .with("self", true)
            .with("measures", "power,coherence,partial-coherence,dc,gpdc")
            .measure(Models.exact("faes2012", ""));
    exact = new Curves(measured);
    parts = new Curves(measured.table("power-parts"));
    frequencies = exact.frequencies();
  }

  static Outcome run() {
    Faes2012 paper = new Faes2012();
    paper.coupling();
    paper.inflows();
    paper.outflows();
    return paper.outcome;
  }

  /**
   * Of a channel's spectrum, the part that comes from another; of its inverse, the part that goes
   * to it.
   */
  private double[] part(boolean inverse, int channel, int other) {
    return inverse
        ? parts.column("", "y" + channel + ">y" + other, "inverse_power")
        : parts.column("", "y" + other + ">y" + channel, "power");
  }

  /** The sum of the parts up to one channel's. */
  private double[] stacked(boolean inverse, int channel, int last) {
    double[] sum = new double[frequencies.length];
    IntStream.rangeClosed(1, last)
        .forEach(other -> Dense.addScaled(sum, 1, part(inverse, channel, other), 0, sum.length));
    return sum;
  }

  /**
   * A link between channels, as the measures between blocks name it, with the earlier block first.
   */
  private static String unordered(String link) {
    return Arrays.stream(link.toUpperCase(Locale.ROOT).split(">"))
        .sorted()
        .collect(Collectors.joining(">"));
  }

  private Set<String> coupled(String measure) {
    return exact.present(measure).stream()
        .map(Faes2012::unordered)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void coupling() {
    double least =
        IntStream.range(1, CHANNELS)
            .mapToDouble(c -> exact.at("coherence", "Y" + c + ">Y5", 0.1))
            .min()
            .orElseThrow();
    outcome.claim(
        "Figure 3a",
        "Coherence joins all 10 pairs, and at 0.1 is high between y5 and every channel, though only"
            + " y1 drives y5",
        coupled("coherence").size() == 10 && least > 0.8,
        "%d pairs; at least %.2f",
        coupled("coherence").size(),
        least);
    Set<String> expected =
        Stream.concat(DIRECT.stream(), Stream.of("y1>y4"))
            .map(Faes2012::unordered)
            .collect(Collectors.toSet());
    outcome.claim(
        "Figure 3b",
        "Partial coherence joins the 5 linked pairs, and y1 with y4, which share a target",
        coupled("partial-coherence").equals(expected),
        "%s",
        String.join(", ", coupled("partial-coherence")).replace('>', '–').replace('Y', 'y'));
    outcome.figure(
        "faes2012-figure3",
        "2012, figure 3: spectra and coupling",
        "Exact values. The diagonals show each spectrum (left) and inverse spectrum (right) as a"
            + " share of its peak.",
        () ->
            Sheet.beside(
                couplingMatrix("coherence", false, Theme.BLUE),
                couplingMatrix("partial-coherence", true, Theme.RED)),
        new Legend());
  }

  private Drawing couplingMatrix(String measure, boolean inverse, int color) {
    return Charts.matrix(
        "y",
        CHANNELS,
        72,
        link -> {
          if (!Charts.isOwn(link)) {
            return Optional.of(
                Charts.filled(
                    link.replace(">", ", "),
                    Charts.CYCLES,
                    Charts.unit(measure),
                    frequencies,
                    exact.of(measure, unordered(link)),
                    color));
          }
          double[] spectrum = stacked(inverse, link.charAt(1) - '0', CHANNELS);
          double peak = Curves.largest(spectrum);
          return Optional.of(
              Charts.filled(
                  link.substring(0, 2),
                  Charts.CYCLES,
                  Charts.unit(measure),
                  frequencies,
                  Arrays.stream(spectrum).map(value -> value / peak).toArray(),
                  Theme.INK));
        });
  }

  private void inflows() {
    Set<String> paths = new TreeSet<>(DIRECT);
    paths.addAll(List.of("y1>y3", "y1>y4", "y2>y4", "y3>y2", "y4>y3"));
    outcome.claim(
        "Figure 4",
        "DC is nonzero along the 10 paths only",
        exact.present("dc").equals(paths),
        "%d links are nonzero",
        exact.present("dc").size());
    double least =
        IntStream.rangeClosed(1, CHANNELS)
            .mapToDouble(c -> exact.at("dc", "y1>y" + c, 0.1))
            .min()
            .orElseThrow();
    outcome.claim(
        "Figure 4",
        "At 0.1 nearly all of every channel's power comes from y1",
        least > 0.8,
        "at least %.0f%%",
        100 * least);
    double gap =
        IntStream.rangeClosed(1, CHANNELS)
            .mapToDouble(
                c ->
                    Curves.distance(
                        stacked(false, c, CHANNELS), exact.of("power", "y" + c + ">y" + c)))
            .max()
            .orElseThrow();
    outcome.claim(
        "Figure 4",
        "The parts by source add up to each spectrum",
        gap < Curves.ZERO,
        "to within %.0e",
        gap);
    decomposition("faes2012-figure4", "2012, figure 4: power by source, and DC", "dc", false);
  }

  private void outflows() {
    outcome.claim(
        "Figure 5",
        "PDC is nonzero on the 5 direct links only",
        exact.present("gpdc").equals(DIRECT),
        "%s",
        Charts.arrows(exact.present("gpdc")));
    decomposition(
        "faes2012-figure5", "2012, figure 5: inverse power by target, and PDC", "gpdc", true);
  }

  private void decomposition(String name, String title, String measure, boolean inverse) {
    Legend legend = new Legend();
    IntStream.rangeClosed(1, CHANNELS)
        .forEach(c -> legend.patch((inverse ? "to y" : "from y") + c, Theme.series(c - 1)));
    outcome.figure(
        name,
        title,
        "Exact values. In the matrix a row is a target and a column a source.",
        () ->
            Sheet.beside(
                Charts.grid(
                    1,
                    210,
                    62,
                    IntStream.rangeClosed(1, CHANNELS).mapToObj(c -> stack(inverse, c)).toList()),
                Charts.matrix(
                    "y",
                    CHANNELS,
                    100,
                    link ->
                        Optional.of(
                            Charts.filled(
                                Charts.arrow(link),
                                Charts.CYCLES,
                                Charts.unit(measure),
                                frequencies,
                                exact.of(measure, link),
                                Theme.series(link.charAt(inverse ? 4 : 1) - '1'))))),
        legend);
  }

  private Panel stack(boolean inverse, int channel) {
    Panel panel =
        new Panel(
            "y" + channel,
            Charts.CYCLES,
            Charts.holding(
                inverse ? "Inverse power" : "Power", stacked(inverse, channel, CHANNELS)));
    for (int other = 1; other <= CHANNELS; other++) {
      panel.area(
          frequencies,
          stacked(inverse, channel, other - 1),
          stacked(inverse, channel, other),
          Theme.series(other - 1));
    }
    return panel;
  }
}
