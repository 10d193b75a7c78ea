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
import org.blockgc.internal.model.Node;

/** Every pair's value, a matrix a band. */
final class HeatMapFigure {
  /** Among more nodes than this, cells are too small for marks. */
  private static final int MOST_MARKED = 160;

  /** More marks than this would hide the colours, and swell the report. */
  private static final int MOST_MARKS = 3000;

  private HeatMapFigure() {}

  static Figure of(Links links) {
    String title = links.terms().heading() + ", all pairs";
    String caption =
        (links.directed()
                ? "Read from a row, the source, to a column, the target."
                : "The measure has no direction, so the two halves mirror each other.")
            + " The darker the cell, the stronger the link; grey cells were not measured."
            + (marked(links)
                ? " Only cells with a mark are significant: the others may be chance, however dark."
                : links.tested()
                    ? " Cells that are not significant are left white."
                    : " Nothing here was tested.")
            + (unequal(links.nodes()) ? " Larger blocks have higher values by chance alone." : "");
    return new Picture(
        "heatmap-" + links.measure().name(), title, caption, () -> draw(links, title));
  }

  private static boolean unequal(List<Node> nodes) {
    return nodes.stream().anyMatch(node -> node.size() != nodes.get(0).size());
  }

  private static boolean marked(Links links) {
    return links.tested()
        && links.nodes().size() <= MOST_MARKED
        && links.significant().size() <= MOST_MARKS;
  }

  private static Drawing draw(Links links, String title) {
    List<String> names = links.names();
    List<HeatMap> maps = new ArrayList<>();
    for (int band = 0; band < links.bands().size(); band++) {
      HeatMap map = new HeatMap(names, names);
      maps.add(links.directed() ? map : map.undirected());
    }
    Extent values = new Extent();
    boolean blanked = links.tested() && !marked(links);
    for (List<Link> group : List.of(links.ranked(), links.own())) {
      for (Link link : group) {
        HeatMap map = maps.get(links.bandOf(link));
        double value = blanked && link.verdict() == Verdict.NOT_SIGNIFICANT ? 0 : link.value();
        HeatMap.Sign sign =
            blanked || !link.verdict().significant()
                ? HeatMap.Sign.NONE
                : link.verdict() == Verdict.NOT_ROBUST ? HeatMap.Sign.RING : HeatMap.Sign.DOT;
        map.set(link.source(), link.target(), value, sign);
        if (!links.directed()) {
          map.set(link.target(), link.source(), value, sign);
        }
        values.add(value);
      }
    }
    ColorScale scale = scale(links, values);
    double side =
        names.size() > 40 ? 760 : maps.size() > 1 ? Math.max(330, 11 * names.size()) : 520;
    List<Drawing> tiles = new ArrayList<>();
    for (int band = 0; band < maps.size(); band++) {
      Drawing map = maps.get(band).draw(scale, side);
      tiles.add(
          links.banded() ? Sheet.headed(links.units().band(links.bands().get(band)), map) : map);
    }
    Legend legend = new Legend();
    for (Verdict verdict : List.of(Verdict.ROBUST, Verdict.SIGNIFICANT, Verdict.NOT_ROBUST)) {
      if (!blanked && !links.with(verdict).isEmpty()) {
        if (verdict == Verdict.NOT_ROBUST) {
          legend.ring(verdict.words(), Theme.INK);
        } else {
          legend.dot(verdict.words(), Theme.INK);
        }
      }
    }
    String note =
        (links.spectral()
                ? "The mean over " + (links.banded() ? "the band." : "all frequencies.")
                : "")
            + (links.windowed() ? " Each pair is shown in its best window." : "")
            + (!links.tested()
                ? " Not tested."
                : links.significant().isEmpty()
                    ? " None is significant."
                    : blanked ? " Only significant cells are coloured." : "");
    Drawing body = Sheet.tiled(tiles, 960);
    return Sheet.of(
        title,
        note.strip(),
        Sheet.beside(body, scale.bar(Math.max(140, Math.min(240, body.height() * 0.6)))),
        legend);
  }

  private static ColorScale scale(Links links, Extent values) {

    List<Link> telling = links.tested() ? links.significant() : links.ranked();
    double typical =
        links.nodes().size() > 12 && !telling.isEmpty()
            ? telling.get(telling.size() / 2).size() / 3
            : Double.NaN;
    return Scales.colors(links, values, typical);
  }
}
