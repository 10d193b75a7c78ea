package org.blockgc.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;
import org.jspecify.annotations.Nullable;

/**
 * Gives each pair a panel: source by target while that can be read, and else the best pairs in a
 * list.
 */
final class PairGrid {
  private static final int MOST_IN_MATRIX = 8;
  private static final int MOST_LISTED = 24;

  private final ShownLinks links;
  private final int allPairs;
  private final boolean matrix;
  private final List<List<ShownLink>> pairs;

  PairGrid(ShownLinks links) {
    this.links = links;
    allPairs = (links.ranked().size() + links.own().size()) / links.bands().size();
    int nodes = links.nodes().size();
    int between = links.ranked().size() / links.bands().size();
    int possible = nodes * (nodes - 1) / (links.directed() ? 1 : 2);
    matrix = nodes > 2 && nodes <= MOST_IN_MATRIX && 2 * between > possible;
    pairs = links.byPair(matrix ? allPairs : MOST_LISTED);
    if (pairs.size() == allPairs) {
      pairs.sort(Comparator.comparingLong(pair -> links.pairKey(pair.get(0))));
    }
  }

  /** The pairs that have a panel, each as its links in all bands, the best first. */
  List<List<ShownLink>> pairs() {
    return pairs;
  }

  /** Says how the panels are laid out, and what is left out. */
  String note() {
    if (pairs.size() < allPairs) {
      String which =
          links.ranked().isEmpty()
              ? "first"
              : links.tested() ? "surest and strongest" : "strongest";
      return "The "
          + pairs.size()
          + " "
          + which
          + " of "
          + Words.count(allPairs, links.ranked().isEmpty() ? "channel" : "pair")
          + ". A grid of all would be too small to read; the tables have the rest.";
    }
    return matrix && links.directed() ? "Sources are in rows, and targets in columns." : "";
  }

  /** A panel with a pair's name, and a word more if that is given. */
  Panel panel(List<ShownLink> pair, String more, Axis x, Axis y) {
    ShownLink best = pair.get(0);
    double room = emptyGrid().panelWidth() - Theme.SMALL.heavy().width(more);
    Panel panel =
        new Panel((links.ranked().isEmpty() ? best.sourceName() : best.name(room)) + more, x, y);
    return best.verdict() == Verdict.NOT_SIGNIFICANT ? panel.faded() : panel;
  }

  Drawing draw(Axis x, Axis y, Function<List<ShownLink>, Panel> painter) {
    PanelGrid grid = emptyGrid();
    if (!matrix) {
      pairs.forEach(pair -> grid.add(painter.apply(pair)));
      return grid.draw();
    }
    int nodes = links.nodes().size();
    @Nullable Panel[][] panels = new Panel[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      panels[node][node] = new Panel("", x, y).blank(links.nodes().get(node).name());
    }
    for (List<ShownLink> pair : pairs) {
      int source = pair.get(0).source();
      int target = pair.get(0).target();
      // Couplings fill the lower half, which has the axes' labels along its sides.
      boolean swapped = !links.directed() && source < target;
      panels[swapped ? target : source][swapped ? source : target] = painter.apply(pair);
    }
    // Couplings need no diagonal, and so no first row and no last column.
    int spare = nodes - side();
    for (int row = spare; row < nodes; row++) {
      for (int column = 0; column < side(); column++) {
        grid.add(spare > 0 && row == column ? null : panels[row][column]);
      }
    }
    return grid.draw();
  }

  private int side() {
    return links.nodes().size() - (links.directed() ? 0 : 1);
  }

  private PanelGrid emptyGrid() {
    double width = Math.max(86, Math.min(200, 740.0 / side() - 18));
    return matrix ? new PanelGrid(side(), width, width * 0.66) : PanelGrid.fitting(pairs.size());
  }
}
