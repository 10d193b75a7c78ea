package org.blockgc.benchmarks.papers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Theme;

/**
 * Faes, Porta and Nollo 2010: figures 1 to 4. With one channel a block and extended noise, bdc and
 * bpdc are the paper's DC and PDC.
 */
final class Faes2010 {
  /** The paper's nulls for each measure, and then our default. */
  private static final Map<String, List<String>> NULLS =
      Map.of("bdc", List.of("ft", "cftf", "auto"), "bpdc", List.of("ft", "cftf", "cftd", "auto"));

  private static final List<String> ALL_NULLS = List.of("ft", "cftf", "cftd", "auto");
  private static final List<Integer> COLORS =
      List.of(Theme.GREY, Theme.INK, Theme.ORANGE, Theme.BLUE);
  private static final int FT = 0;
  private static final int CFTF = 1;
  static final int CFTD = 2;
  private static final double ALPHA = 0.05;

  /** The level at which the paper marks a difference between nulls. */
  private static final double MARKED = 0.001;

  private final double[] rhythms;
  private final Table truth;

  /** For each realization, by null: its p-values. */
  private final List<Map<String, Curves>> runs;

  /** A link is judged at its source's rhythm. The last channel has none, and takes its driver's. */
  Faes2010(String system, Effort effort, double... rhythms) {
    this.rhythms = rhythms.clone();
    truth = new BlockGC().simulate(system).table("truth");
    BlockGC product =
        new BlockGC()
            .with("noise", "extended")
            .with("frequencies", 6)
            .with("surrogates", effort.surrogates())
            .with("no-early-stop", true);
    runs =
        effort.repeat(
            product,
            seeded -> {
              Model model = seeded.fit(seeded.simulate(system).recording());
              Map<String, Curves> byNull = new HashMap<>();
              for (String name : ALL_NULLS) {
                BlockGC chosen =
                    seeded
                        .with("null", name)
                        .with("measures", name.equals("cftd") ? "bpdc" : "bdc,bpdc");
                byNull.put(name, new Curves(chosen.test(chosen.measure(model))));
              }
              return byNull;
            });
  }

  static Outcome run(Effort effort) {
    Outcome outcome = new Outcome("Faes, Porta and Nollo 2010");
    SingleRealization.run(outcome, effort.surrogates());
    Faes2010 first = new Faes2010("faes2010a", effort, 0.1, 0.3, 0.3);
    Faes2010 second = new Faes2010("faes2010b", effort, 0.1, 0.2, 0.3, 0.2);
    first.specificity(outcome, "Figure 3", "Y2>Y1");
    first.sensitivity(outcome, "Figure 3");
    double lowest =
        first.links("direct", true).stream()
            .flatMapToDouble(
                link ->
                    IntStream.rangeClosed(FT, CFTD)
                        .mapToDouble(n -> PairedTests.percent(first.verdicts("bpdc", link), n)))
            .min()
            .orElseThrow();
    outcome.claim(
        "Figure 3",
        "For PDC the three nulls do about equally well",
        lowest >= 90,
        "each finds each link in at least %.0f%%",
        lowest);
    second.specificity(outcome, "Figure 4", "Y3>Y1");
    second.sensitivity(outcome, "Figure 4");
    for (String link : List.of("Y1>Y2", "Y2>Y3", "Y2>Y4")) {
      List<boolean[]> verdicts = second.verdicts("bpdc", link);
      double p = PairedTests.cochran(verdicts, 3);
      double[] rates =
          IntStream.rangeClosed(FT, CFTD)
              .mapToDouble(n -> PairedTests.percent(verdicts, n))
              .toArray();
      outcome.claim(
          "Figure 4",
          "CFTd finds the direct link "
              + asInPaper(link)
              + " more often than FT and CFTf (Cochran p < 0.001)",
          p < MARKED && rates[CFTD] > Math.max(rates[FT], rates[CFTF]),
          "%.0f%% against %.0f%% and %.0f%% (p = %.1g)",
          rates[CFTD],
          rates[FT],
          rates[CFTF],
          p);
    }
    double[] alarms =
        IntStream.rangeClosed(FT, CFTD)
            .mapToDouble(n -> second.meanRate("bpdc", second.links("direct", false), n))
            .toArray();
    outcome.claim(
        "Figure 4",
        "CFTd pays for that with no more false links",
        alarms[CFTD] <= Math.max(100 * ALPHA, alarms[FT]) + 1,
        "%.1f%% against %.1f%% and %.1f%%",
        alarms[CFTD],
        alarms[FT],
        alarms[CFTF]);
    first.draw(outcome, 3, "first", effort);
    second.draw(outcome, 4, "second", effort);
    return outcome;
  }

  /** The links that are, or are not, in this column of the truth. */
  List<String> links(String column, boolean present) {
    return links(truth, column, present);
  }

  static List<String> links(Table truth, String column, boolean present) {
    return IntStream.range(0, truth.rows())
        .filter(row -> truth.flag(row, column) == present)
        .mapToObj(row -> truth.text(row, "source") + ">" + truth.text(row, "target"))
        .toList();
  }

  /** Such as "y1→y2". */
  static String asInPaper(String link) {
    return link.replace('Y', 'y').replace(">", "→");
  }

  private static List<String> nulls(String measure) {
    return Objects.requireNonNull(NULLS.get(measure));
  }

  /** For each realization: whether each null finds the link. */
  List<boolean[]> verdicts(String measure, String link) {
    List<String> nulls = nulls(measure);
    return runs.stream()
        .map(
            byNull -> {
              boolean[] found = new boolean[nulls.size()];
              for (int n = 0; n < found.length; n++) {
                Curves curves = Objects.requireNonNull(byNull.get(nulls.get(n)));
                found[n] =
                    curves
                            .column(measure, link, "p_value")[
                            curves.indexOf(rhythms[link.charAt(1) - '1'])]
                        <= ALPHA;
              }
              return found;
            })
        .toList();
  }

  double meanRate(String measure, List<String> links, int method) {
    return links.stream()
        .mapToDouble(link -> PairedTests.percent(verdicts(measure, link), method))
        .average()
        .orElseThrow();
  }

  private void specificity(Outcome outcome, String place, String link) {
    List<boolean[]> verdicts = verdicts("bdc", link);
    double p = PairedTests.mcNemar(verdicts, FT, CFTF);
    double ft = PairedTests.percent(verdicts, FT);
    double cftf = PairedTests.percent(verdicts, CFTF);
    outcome.claim(
        place,
        "For DC, FT reports the absent "
            + asInPaper(link)
            + " more often than CFTf (McNemar p < 0.001)",
        p < MARKED && ft > cftf,
        "%.0f%% against %.0f%% (p = %.1g)",
        ft,
        cftf,
        p);
  }

  private void sensitivity(Outcome outcome, String place) {
    double ft = meanRate("bdc", links("total", true), FT);
    double cftf = meanRate("bdc", links("total", true), CFTF);
    outcome.claim(
        place,
        "For DC, FT and CFTf find true paths about equally often",
        Math.abs(ft - cftf) <= 5,
        "%.0f%% and %.0f%%",
        ft,
        cftf);
  }

  private void draw(Outcome outcome, int figure, String which, Effort effort) {
    Legend legend = new Legend();
    List<String> names = List.of("FT", "CFTf", "CFTd", "our default (bootstrap)");
    IntStream.range(0, names.size()).forEach(n -> legend.patch(names.get(n), COLORS.get(n)));
    outcome.figure(
        "faes2010-figure" + figure,
        "2010, figure " + figure + ": detections in the " + which + " simulation",
        effort.realizations()
            + " realizations of 300 samples. True links are shaded. A star: the paper's nulls"
            + " differ at p < 0.001, by McNemar's test for DC and Cochran's for PDC.",
        () ->
            Charts.grid(
                1, 640, 130, List.of(bars("bdc", "total", "DC"), bars("bpdc", "direct", "PDC"))),
        legend);
  }

  private Panel bars(String measure, String column, String title) {
    List<String> present = links(column, true);
    List<String> links = Stream.concat(present.stream(), links(column, false).stream()).toList();
    Panel panel =
        new Panel(
                title,
                Axis.categories("Link", links.stream().map(Faes2010::asInPaper).toList()),
                Axis.exactly("Realizations (%)", 0, 115))
            .span(-0.5, present.size() - 0.5, Colors.withOpacity(Theme.GREEN, 0.12));
    List<String> nulls = nulls(measure);
    double width = 0.8 / nulls.size();
    for (int at = 0; at < links.size(); at++) {
      List<boolean[]> verdicts = verdicts(measure, links.get(at));
      for (int n = 0; n < nulls.size(); n++) {
        panel.bar(
            at - 0.4 + (n + 0.5) * width,
            0.9 * width,
            PairedTests.percent(verdicts, n),
            COLORS.get(ALL_NULLS.indexOf(nulls.get(n))));
      }
      if ((measure.equals("bdc")
              ? PairedTests.mcNemar(verdicts, FT, CFTF)
              : PairedTests.cochran(verdicts, 3))
          < MARKED) {
        panel.text("*", at, 105, Font.of(16, Theme.INK).centered());
      }
    }
    return panel.horizontal(100 * ALPHA, Pen.dashed(Theme.MUTED, 0.8));
  }
}
