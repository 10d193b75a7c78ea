package org.blockgc.internal.report.explore;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blockgc.internal.compare.Epoch;
import org.blockgc.internal.figure.Look;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.TimeScale;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.report.glossary.Glossary;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;

/** A recording's links by one measure, as a view for each band. */
public final class LinkViews {
  private static final double[][] NO_POINTS = {};
  private static final String ALL = "all pairs";

  /** With more significant links than this, only the robust ones are shown at first. */
  private static final int CROWD = 40;

  private static final int MOST_SPANS = 200;

  private final Explorer explorer;
  private final ShownLinks links;
  private final List<String> levels = new ArrayList<>();
  private final List<View.Heading> headings = new ArrayList<>();
  private final List<ToDoubleFunction<TestedLink>> cells = new ArrayList<>();

  /** A link knows the limits of its best window only. */
  private final IdentityHashMap<Curve, TestedLinks.Limits> limits = new IdentityHashMap<>();

  private LinkViews(Explorer explorer, ShownLinks links, TestedLinks edges) {
    this.explorer = explorer;
    this.links = links;
    if (links.significant().stream()
        .anyMatch(
            link -> link.verdict() == Verdict.ROBUST || link.verdict() == Verdict.NOT_ROBUST)) {
      levels.add("robust");
    }
    levels.addAll(links.tested() ? List.of("significant", ALL) : List.of(ALL));
    for (int c = 0; links.windowed() && c < edges.limits().size(); c++) {
      limits.put(edges.spectra().curves().get(c), edges.limits().get(c));
    }
    if (links.hasExcess()) {
      column("Excess", false, TestedLink::excess);
    }
    column("Value", false, TestedLink::value);
    column("Low", false, TestedLink::low);
    column("High", false, TestedLink::high);
    column("Threshold", false, TestedLink::threshold);
    if (links.spectral()) {
      column(
          "Peak (" + links.units().frequency() + ")",
          false,
          edge -> links.spectra().frequencies()[edge.band().peak(edge.curve().spectrum())]);
    }
    column("p", true, TestedLink::pValue);
    column("q", true, TestedLink::qValue);
  }

  /** Leaves out a column that does not apply. */
  private void column(String name, boolean probability, ToDoubleFunction<TestedLink> cell) {
    if (!Double.isNaN(cell.applyAsDouble(links.ranked().get(0).edge()))) {
      headings.add(new View.Heading(name, probability));
      cells.add(cell);
    }
  }

  /** Adds the views of some of an epoch's links. A whole recording is an epoch without samples. */
  public static void add(
      Explorer explorer, ShownLinks links, Epoch epoch, TimeScale times, int nodeSet) {
    LinkViews views = new LinkViews(explorer, links, epoch.edges());
    for (int band = 0; band < links.bands().size(); band++) {
      explorer.add(views.view(band, nodeSet, times, epoch.samples()));
    }
  }

  /** The unbroken runs of samples; none if they are too many to see. */
  private static List<double[]> spans(int[] samples, TimeScale times) {
    List<double[]> spans = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= samples.length; end++) {
      if (end == samples.length || samples[end] != samples[end - 1] + 1) {
        spans.add(new double[] {times.time(samples[start]), times.time(samples[end - 1])});
        start = end;
      }
    }
    return spans.size() > MOST_SPANS ? List.of() : spans;
  }

  private View view(int band, int nodeSet, TimeScale times, int[] samples) {
    double windowLength =
        times.endToEnd() ? 0 : times.duration(links.spectra().model().parts().get(0).length());
    List<ShownLink> inBand =
        links.ranked().stream().filter(link -> links.bandOf(link) == band).toList();
    int found = (int) inBand.stream().filter(link -> link.verdict().significant()).count();
    int windows = links.spectra().model().parts().size();
    int kept = explorer.room(inBand.size(), links.tested() ? found : inBand.size(), windows);
    List<View.Style> styles = new ArrayList<>();
    List<View.Row> rows = new ArrayList<>();
    for (ShownLink link : inBand.subList(0, kept)) {
      link.course().forEach(edge -> rows.add(row(link, edge, styles)));
    }
    Band range = links.bands().get(band);
    boolean crowded = found > CROWD && inBand.get(0).verdict() == Verdict.ROBUST;
    return new View(
        View.choices(links.terms(), links.epoch(), links.banded() ? range.name() : ""),
        nodeSet,
        links.directed(),
        links.measure().is(MeasureDescription.Trait.SIGNED),
        links.strengthLabel(),
        links.ranked().stream().mapToDouble(ShownLink::size).max().orElse(0),
        kept == inBand.size() || !links.tested() ? levels : levels.subList(0, levels.size() - 1),
        crowded ? 0 : Math.max(0, levels.size() - 2),
        styles,
        headings,
        rows,
        links.spectral() ? spectrum(links, range, strokes()) : null,
        links.windowed()
            ? new View.Windows(
                IntStream.range(0, windows).mapToDouble(links.spectra()::time).toArray(),
                links.units().time(),
                windowLength)
            : null,
        null,
        spans(samples, times),
        Glossary.explain(links.terms().kind()) + " " + links.terms().scale(),
        Explorer.omitted(
            kept, inBand.size(), found, links.terms().zeroLag() ? "zero-lag.csv" : "edges.csv"),
        help());
  }

  private View.Row row(ShownLink link, TestedLink edge, List<View.Style> styles) {
    Verdict verdict = Verdict.of(edge);
    int level =
        !verdict.significant()
            ? levels.size() - 1
            : verdict == Verdict.ROBUST ? 0 : levels.size() - 2;
    View.Style style = View.Style.of(Look.of(verdict, edge.value()), level);
    if (!styles.contains(style)) {
      styles.add(style);
    }
    TestedLinks.Limits known = limits.getOrDefault(edge.curve(), link.limits());
    return new View.Row(
        link.source(),
        link.target(),
        edge.curve().window(),
        styles.indexOf(style),
        Nodes.strength(edge),
        cells.stream().mapToDouble(cell -> cell.applyAsDouble(edge)).toArray(),
        links.spectral()
            ? explorer.curves(
                edge.curve().spectrum(), known.thresholds(), known.low(), known.high())
            : new int[0],
        NO_POINTS);
  }

  private List<View.CurveStyle> strokes() {
    String grey = Colors.css(Theme.GREY);
    return List.of(
        new View.CurveStyle(links.terms().label(), Colors.css(Theme.BLUE), false, 2),
        new View.CurveStyle("threshold, uncorrected", Colors.css(Theme.INK), true, 1),
        new View.CurveStyle("confidence interval", grey, false, 1),
        new View.CurveStyle("", grey, false, 1));
  }

  static View.SpectrumChart spectrum(ShownLinks links, Band band, List<View.CurveStyle> strokes) {
    double[] frequencies = links.spectra().frequencies();
    return new View.SpectrumChart(
        links.terms().axis(),
        links.units().frequency(),
        frequencies[frequencies.length - 1],
        links.banded() ? new double[] {band.low(), band.high()} : new double[0],
        strokes);
  }

  private String help() {
    return "Click a heading to sort by it."
        + (Double.isNaN(links.ranked().get(0).edge().low())
            ? ""
            : " Low and high are the ends of the value's confidence interval.");
  }
}
