package org.blockgc.benchmarks.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.Simulation;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Theme;

/**
 * Faes, Porta and Nollo 2010, figures 1 and 2: coherence, DC and PDC of one realization, with the
 * threshold that each kind of surrogate gives them.
 */
final class SingleRealization {
  private static final List<String> NULLS = List.of("ft", "cftf", "cftd");
  private static final List<Pen> PENS =
      List.of(Pen.dashed(Theme.GREY, 1.2), Pen.dashed(Theme.INK, 1), Pen.dashed(Theme.ORANGE, 1.4));

  /** A measure is tested against the first so many of the nulls. */
  private record Part(String letter, String measure, String title, int nulls) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("a", "coherence", "coherence", 1),
          new Part("b", "bdc", "DC", 2),
          new Part("c", "bpdc", "PDC", 3));

  private final Outcome outcome;
  private final int figure;
  private final double[] rhythms;
  private final Table truth;

  /** By null. */
  private final List<Curves> tested = new ArrayList<>();

  /** A link is judged at its source's rhythm, as in {@link Faes2010}. */
  private SingleRealization(
      Outcome outcome, int figure, String system, int surrogates, double... rhythms) {
    this.outcome = outcome;
    this.figure = figure;
    this.rhythms = rhythms;
    BlockGC product =
        new BlockGC()
            .with("noise", "extended")
            .with("frequencies", 51)
            .with("surrogates", surrogates)
            .with("no-early-stop", true);
    Simulation simulation = product.simulate(system);
    truth = simulation.table("truth");
    Model model = product.fit(simulation.recording());
    for (int n = 0; n < NULLS.size(); n++) {
      String measures = PARTS.stream().skip(n).map(Part::measure).collect(Collectors.joining(","));
      BlockGC chosen = product.with("null", NULLS.get(n)).with("measures", measures);
      tested.add(new Curves(chosen.test(chosen.measure(model))));
    }
  }

  /** Adds the claims and the figures, for the realizations of the default seed. */
  static void run(Outcome outcome, int surrogates) {
    SingleRealization first =
        new SingleRealization(outcome, 1, "faes2010a", surrogates, 0.1, 0.3, 0.3);
    first.claimCoherence();
    first.claimFound("b", "DC finds every path, with FT and with CFTf", "bdc", "total", 0, 1);
    first.claimAbsent("b", "With CFTf, DC finds no other", "bdc", "total", 1);
    first.claim("b", "With FT, DC finds the absent y2→y1", "bdc", List.of("Y2>Y1"), true, 0);
    first.claimFound("c", "PDC finds both direct links, with each null", "bpdc", "direct", 0, 1, 2);
    first.claimAbsent("c", "PDC finds no other, with any null", "bpdc", "direct", 0, 1, 2);
    PARTS.forEach(first::draw);
    SingleRealization second =
        new SingleRealization(outcome, 2, "faes2010b", surrogates, 0.1, 0.2, 0.3, 0.2);
    second.claimCoherence();
    second.claimFound("b", "DC finds every path, with FT and with CFTf", "bdc", "total", 0, 1);
    second.claimFound("c", "With CFTd, PDC finds every direct link", "bpdc", "direct", 2);
    second.claimAbsent("c", "With CFTd, PDC finds no other", "bpdc", "direct", 2);
    second.claim(
        "c",
        "With FT and CFTf, PDC misses y1→y2 and y2→y4",
        "bpdc",
        List.of("Y1>Y2", "Y2>Y4"),
        false,
        0,
        1);
    PARTS.forEach(second::draw);
  }

  private double rhythm(String link) {
    return rhythms[link.charAt(1) - '1'];
  }

  private void claimCoherence() {
    claimFound("a", "Coherence passes the FT threshold along every path", "coherence", "total", 0);
  }

  private void claimFound(String letter, String says, String measure, String column, int... nulls) {
    claim(letter, says, measure, Faes2010.links(truth, column, true), true, nulls);
  }

  private void claimAbsent(
      String letter, String says, String measure, String column, int... nulls) {
    claim(letter, says, measure, Faes2010.links(truth, column, false), false, nulls);
  }

  private void claim(
      String letter,
      String says,
      String measure,
      List<String> links,
      boolean passes,
      int... nulls) {
    List<String> others = new ArrayList<>();
    for (int n : nulls) {
      Curves curves = tested.get(n);
      for (String link : links) {
        int f = curves.indexOf(rhythm(link));
        if ((curves.of(measure, link)[f] > curves.column(measure, link, "threshold")[f])
            != passes) {
          others.add(Faes2010.asInPaper(link) + " with " + NULLS.get(n));
        }
      }
    }
    int all = nulls.length * links.size();
    outcome.claim(
        "Figure " + figure + letter,
        says,
        others.isEmpty(),
        "%d of %d above their thresholds%s",
        passes ? all - others.size() : others.size(),
        all,
        others.isEmpty() ? "" : (passes ? "; not " : ": ") + String.join(", ", others));
  }

  private void draw(Part part) {
    Legend legend = new Legend().line(part.title(), Charts.line(Theme.BLUE));
    List<String> names = List.of("FT", "CFTf", "CFTd");
    IntStream.range(0, part.nulls())
        .forEach(n -> legend.line(names.get(n) + " threshold", PENS.get(n)));
    outcome.figure(
        "faes2010-figure" + figure + part.letter(),
        "2010, figure " + figure + part.letter() + ": " + part.title() + " of one realization",
        "300 samples. Sources are in columns. An upright line marks the source's rhythm.",
        () -> Charts.matrix("Y", rhythms.length, 150, link -> panel(part, link)),
        legend);
  }

  private Optional<Panel> panel(Part part, String link) {
    if (Charts.isOwn(link) || (part.nulls() == 1 && link.charAt(1) > link.charAt(4))) {
      return Optional.empty();
    }
    double[] frequencies = tested.get(0).frequencies();
    String name = link.replace('Y', 'y');
    Panel panel =
        Charts.filled(
                part.nulls() == 1 ? name.replace(">", " – ") : Charts.arrow(name),
                Charts.CYCLES,
                Charts.unit(Terms.capital(part.title())),
                frequencies,
                tested.get(0).of(part.measure(), link),
                Theme.BLUE)
            .vertical(rhythm(link), Pen.solid(Theme.FRAME, 0.8));
    for (int n = 0; n < part.nulls(); n++) {
      panel.line(frequencies, tested.get(n).column(part.measure(), link, "threshold"), PENS.get(n));
    }
    return Optional.of(panel);
  }
}
