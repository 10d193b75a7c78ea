package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.plot.ColorScale;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.HeatMap;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Node;

/** Every pair's strength, a matrix for each epoch and band. */
final class HeatMapFigure {
  /** Among more nodes than this, cells are too small for marks. */
  private static final int MOST_MARKED = 160;

  /** More marks than this would hide the colours, and swell the report. */
  private static final int MOST_MARKS = 1500;

  private static final int MOST_MAPS = 12;

  private final List<ShownLinks> epochs;
  private final ShownLinks first;
  private final int found;

  /** Whether cells that are not significant are left white, in place of marks on the others. */
  private final boolean blanked;

  private final Extent values = new Extent();

  private HeatMapFigure(List<ShownLinks> epochs) {
    this.epochs = epochs;
    first = epochs.get(0);
    found = epochs.stream().mapToInt(links -> links.significant().size()).sum();
    blanked = first.tested() && (first.nodes().size() > MOST_MARKED || found > MOST_MARKS);
  }

  static Figure of(List<ShownLinks> epochs) {
    HeatMapFigure figure = new HeatMapFigure(epochs);
    ShownLinks links = figure.first;
    String title = links.terms().heading() + ", all pairs";
    return new Picture(
        "heatmap-" + links.measure().name(), title, figure.caption(), () -> figure.draw(title));
  }

  private String caption() {
    List<Node> nodes = first.nodes();
    boolean unequal = nodes.stream().anyMatch(node -> node.size() != nodes.get(0).size());
    return (first.directed()
            ? "Read from a row, the source, to a column, the target."
            : "The measure has no direction, so the two halves mirror each other.")
        + " The darker the cell, the stronger the link; grey cells were not measured."
        + (blanked
            ? " Cells that are not significant are left white."
            : first.tested()
                ? " Only cells with a mark are significant: the others may be chance, however dark."
                : " Nothing here was tested.")
        + (first.hasExcess()
            ? " The excess of an absent link is near 0."
            : unequal ? " Larger blocks have higher values by chance alone." : "");
  }

  private List<HeatMap> maps(ShownLinks links) {
    List<String> names = links.names();
    List<HeatMap> maps = new ArrayList<>();
    for (int band = 0; band < links.bands().size(); band++) {
      HeatMap map = new HeatMap(names, names);
      maps.add(links.directed() ? map : map.undirected());
    }
    boolean signed = links.measure().is(MeasureDescription.Trait.SIGNED);
    for (List<ShownLink> group : List.of(links.ranked(), links.own())) {
      for (ShownLink link : group) {
        HeatMap map = maps.get(links.bandOf(link));
        double value = blanked && link.verdict() == Verdict.NOT_SIGNIFICANT ? 0 : link.strength();
        HeatMap.Sign sign =
            blanked || !link.verdict().significant()
                ? HeatMap.Sign.NONE
                : link.verdict() == Verdict.NOT_ROBUST ? HeatMap.Sign.RING : HeatMap.Sign.DOT;
        map.set(link.source(), link.target(), value, sign);
        if (!links.directed()) {
          map.set(link.target(), link.source(), value, sign);
        }
        // An excess below 0 is chance, and needs no colour of its own.
        values.add(signed ? value : Math.max(0, value));
      }
    }
    return maps;
  }

  private Drawing draw(String title) {
    int bands = first.bands().size();
    List<ShownLinks> shown =
        epochs.subList(0, Math.min(epochs.size(), Math.max(1, MOST_MAPS / bands)));
    List<HeatMap> maps = shown.stream().flatMap(links -> maps(links).stream()).toList();
    ColorScale scale = scale();
    int count = first.nodes().size();
    double side =
        maps.size() == 1 ? (count > 40 ? 760 : 520) : Math.max(330, Math.min(420, 11 * count));
    List<Drawing> tiles = new ArrayList<>();
    for (int i = 0; i < maps.size(); i++) {
      Drawing map = maps.get(i).draw(scale, side);
      String heading = shown.get(i / bands).panelHeading(i % bands);
      tiles.add(heading.isEmpty() ? map : Sheet.headed(heading, map));
    }
    String note =
        (first.spectral()
                ? "The mean over " + (first.banded() ? "the band." : "all frequencies.")
                : "")
            + (first.windowed() ? " Each pair is shown in its best window." : "")
            + (shown.size() < epochs.size() ? " The first " + shown.size() + " epochs." : "")
            + (!first.tested()
                ? " Not tested."
                : found == 0
                    ? " None is significant."
                    : blanked ? " Only significant cells are coloured." : "");
    Drawing body = Sheet.tiled(tiles, 1060);
    return Sheet.of(
        title,
        note.strip(),
        Sheet.beside(body, scale.bar(Math.max(140, Math.min(240, body.height() * 0.6)))),
        legend());
  }

  private Legend legend() {
    Legend legend = new Legend();
    epochs.stream()
        .flatMap(links -> links.significant().stream())
        .filter(link -> !blanked)
        .map(ShownLink::verdict)
        .distinct()
        .sorted()
        .forEach(
            verdict -> {
              if (verdict == Verdict.NOT_ROBUST) {
                legend.ring(verdict.words(), Theme.INK);
              } else {
                legend.dot(verdict.words(), Theme.INK);
              }
            });
    return legend;
  }

  private ColorScale scale() {
    ShownLinks links =
        epochs.stream().filter(each -> !each.significant().isEmpty()).findFirst().orElse(first);
    List<ShownLink> telling = links.tested() ? links.significant() : links.ranked();
    double typical =
        links.nodes().size() > 12 && !telling.isEmpty()
            ? telling.get(telling.size() / 2).size() / 3
            : Double.NaN;
    return Scales.colors(
        links,
        links.hasExcess() ? Terms.capital(links.strengthLabel()) : links.terms().axis(),
        values,
        typical);
  }
}
