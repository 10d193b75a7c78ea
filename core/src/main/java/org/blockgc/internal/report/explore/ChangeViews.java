package org.blockgc.internal.report.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.blockgc.internal.compare.Change;
import org.blockgc.internal.compare.Contrast;
import org.blockgc.internal.compare.Method;
import org.blockgc.internal.figure.Changes;
import org.blockgc.internal.figure.EpochSpectraFigure;
import org.blockgc.internal.figure.Look;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.figure.draw.Colors;

/** One measure's differences, as a view for each contrast and band. */
public final class ChangeViews {
  private static final List<Look> LOOKS = List.of(Look.STRONGER, Look.WEAKER, Look.UNCHANGED);
  private static final List<String> LEVELS = List.of("significant", "all pairs");

  private final Explorer explorer;
  private final Changes changes;
  private final Changes.Slice slice;

  /** The two epochs of a recording, if the measure has spectra; else none. */
  private final List<ShownLinks> sides;

  private final List<Map<Long, ShownLink>> bySide = new ArrayList<>();

  private ChangeViews(
      Explorer explorer, Changes changes, Changes.Slice slice, List<ShownLinks> epochs) {
    this.explorer = explorer;
    this.changes = changes;
    this.slice = slice;
    sides =
        Stream.of(slice.contrast().first(), slice.contrast().second())
            .flatMap(
                name ->
                    epochs.stream().filter(links -> links.epoch().equals(name) && links.spectral()))
            .toList();
    for (ShownLinks links : sides) {
      Map<Long, ShownLink> pairs = new HashMap<>();
      links.ranked().forEach(link -> pairs.put(links.pairKey(link), link));
      bySide.add(pairs);
    }
  }

  /**
   * Adds the views.
   *
   * @param epochs the measure's links in each epoch of a recording; none for a study
   */
  public static void add(Explorer explorer, Changes changes, List<ShownLinks> epochs) {
    int nodeSet = explorer.nodes(changes.nodePlaces());
    // What differs comes first, since the first view is the one that opens.
    changes.slices().entrySet().stream()
        .sorted(Comparator.comparing(slice -> !slice.getValue().get(0).significant()))
        .forEach(
            slice ->
                explorer.add(
                    new ChangeViews(explorer, changes, slice.getKey(), epochs)
                        .view(slice.getValue(), nodeSet)));
  }

  private View view(List<Change> links, int nodeSet) {
    Contrast contrast = slice.contrast();
    double[] times =
        links.stream().mapToDouble(change -> change.subject().time()).distinct().sorted().toArray();
    int found = (int) links.stream().filter(Change::significant).count();
    int kept =
        explorer.room(
            links.size(),
            found,
            Explorer.rowsFor(contrast.firstAnimals().size() + contrast.secondAnimals().size()));
    boolean banded = sides.isEmpty() ? changes.banded() : sides.get(0).banded();
    return new View(
        View.choices(changes.terms(), contrast.name(), banded ? slice.band() : ""),
        nodeSet,
        changes.terms().directed(),
        true,
        "difference",
        links.stream()
            .mapToDouble(change -> Math.abs(change.difference()))
            .filter(Double::isFinite)
            .max()
            .orElse(0),
        kept == links.size() ? LEVELS : LEVELS.subList(0, 1),
        0,
        LOOKS.stream()
            .map(look -> View.Style.of(look, look.equals(Look.UNCHANGED) ? 1 : 0))
            .toList(),
        List.of(
            new View.Heading("In '" + contrast.first() + "'", false),
            new View.Heading("In '" + contrast.second() + "'", false),
            new View.Heading("Difference", false),
            new View.Heading("Low", false),
            new View.Heading("High", false),
            new View.Heading("p", true),
            new View.Heading("q", true)),
        links.subList(0, kept).stream().map(change -> row(change, times)).toList(),
        sides.isEmpty() ? null : spectrum(),
        Double.isNaN(times[0]) ? null : new View.Windows(times, "", 0),
        changes.ofAnimals() ? points() : null,
        List.of(),
        "A link here is one that is stronger or weaker in '"
            + contrast.second()
            + "' than in '"
            + contrast.first()
            + "'. Its strength is its "
            + changes.strengthLabel()
            + ".",
        Explorer.omitted(kept, links.size(), found, "comparison.csv"),
        "Click a heading to sort by it. Low and high are the ends of the difference's "
            + changes.interval()
            + ", which is not corrected for the number of tests.");
  }

  private View.SpectrumChart spectrum() {
    ShownLinks first = sides.get(0);
    return LinkViews.spectrum(
        first,
        first.bands().stream()
            .filter(band -> band.name().equals(slice.band()))
            .findFirst()
            .orElseThrow(),
        List.of(
            new View.CurveStyle(first.epoch(), Colors.css(EpochSpectraFigure.color(0)), false, 1.6),
            new View.CurveStyle(
                sides.get(1).epoch(), Colors.css(EpochSpectraFigure.color(1)), false, 2)));
  }

  private View.Points points() {
    Contrast contrast = slice.contrast();
    return new View.Points(
        "Each animal",
        Terms.capital(
            (contrast.method() == Method.CHANGES ? "change in " : "") + changes.strengthLabel()),
        List.of(contrast.first(), contrast.second()),
        List.of(contrast.firstAnimals(), contrast.secondAnimals()));
  }

  private View.Row row(Change change, double[] times) {
    int source = changes.place(change.subject().source());
    int target = changes.place(change.subject().target());
    long pair = (long) source * changes.nodePlaces().sites().size() + target;
    double[][] spectra =
        bySide.stream()
            .map(pairs -> pairs.get(pair))
            .filter(Objects::nonNull)
            .map(link -> link.curve().spectrum())
            .toArray(double[][]::new);
    return new View.Row(
        source,
        target,
        Arrays.binarySearch(times, change.subject().time()),
        LOOKS.indexOf(Changes.look(change)),
        change.difference(),
        new double[] {
          change.first(),
          change.second(),
          change.difference(),
          change.low(),
          change.high(),
          change.pValue(),
          change.qValue()
        },
        spectra.length == 2 ? explorer.curves(spectra) : new int[0],
        changes.ofAnimals()
            ? new double[][] {change.firstPoints(), change.secondPoints()}
            : new double[0][]);
  }
}
