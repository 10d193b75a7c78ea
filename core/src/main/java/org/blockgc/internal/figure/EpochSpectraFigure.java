package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.Figure;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;

/** Each pair's measure by frequency, with a line for each epoch. */
public final class EpochSpectraFigure {
  private EpochSpectraFigure() {}

  /** Blue and orange are kept for verdicts. */
  public static int color(int epoch) {
    return epoch == 0 ? Theme.INK : SpectraFigure.bandColor(epoch - 1);
  }

  static Figure of(List<ShownLinks> epochs) {
    ShownLinks first = epochs.get(0);
    String title = first.terms().heading() + " by frequency";
    return new Picture(
        "spectra-" + first.measure().name(),
        title,
        "Each panel shows one pair in each epoch, from slow changes on the left to the fastest that"
            + " the sampling can follow. A line is thick where the link is significant in that"
            + " epoch. These are raw values, which are higher in a shorter epoch by chance alone:"
            + " the comparison allows for that.",
        () -> draw(epochs, title));
  }

  private static Drawing draw(List<ShownLinks> epochs, String title) {
    ShownLinks first = epochs.get(0);
    // A pair's place in the grid follows its best epoch.
    Map<Long, ShownLink> best = new HashMap<>();
    for (ShownLinks links : epochs) {
      for (ShownLink link : links.ranked()) {
        best.merge(
            links.pairKey(link) * links.bands().size() + links.bandOf(link),
            link,
            (a, b) -> ShownLink.RANK.compare(a, b) <= 0 ? a : b);
      }
    }
    List<ShownLink> ranked = new ArrayList<>(best.values());
    ranked.sort(ShownLink.RANK);
    PairGrid grid =
        new PairGrid(
            new ShownLinks(
                "",
                first.spectra(),
                first.measure(),
                first.nodes(),
                first.bands(),
                ranked,
                List.of()));
    Map<Long, ShownLink[]> byEpoch = new HashMap<>();
    grid.pairs()
        .forEach(pair -> byEpoch.put(first.pairKey(pair.get(0)), new ShownLink[epochs.size()]));
    Extent values = new Extent();
    Legend legend = new Legend();
    for (int e = 0; e < epochs.size(); e++) {
      legend.line(epochs.get(e).epoch(), Pen.solid(color(e), 2));
      for (ShownLink link : epochs.get(e).ranked()) {
        ShownLink[] found = byEpoch.get(first.pairKey(link));
        if (found != null && found[e] == null) {
          found[e] = link;
          values.add(link.curve().spectrum());
        }
      }
    }
    Axis x = first.units().frequencyAxis(first.spectra().frequencies());
    Axis y = Scales.of(first, values, Double.NaN);
    Drawing body =
        grid.draw(
            x,
            y,
            pair ->
                lines(
                    grid.panel(pair, "", x, y),
                    epochs,
                    byEpoch.getOrDefault(first.pairKey(pair.get(0)), new ShownLink[0])));
    return Sheet.of(title, grid.note(), body, legend);
  }

  private static Panel lines(Panel panel, List<ShownLinks> epochs, ShownLink[] byEpoch) {
    for (int e = 0; e < byEpoch.length; e++) {
      double[] spectrum = byEpoch[e].curve().spectrum();
      int[] points = SpectraFigure.points(spectrum, 0, spectrum.length);
      panel.line(
          SpectraFigure.at(epochs.get(e).spectra().frequencies(), points),
          SpectraFigure.at(spectrum, points),
          Pen.solid(color(e), byEpoch[e].verdict().significant() ? 1.8 : 0.7));
    }
    return panel;
  }
}
