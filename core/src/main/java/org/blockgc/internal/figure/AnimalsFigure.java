package org.blockgc.internal.figure;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.Figure;
import org.blockgc.internal.compare.Change;
import org.blockgc.internal.compare.Contrast;
import org.blockgc.internal.compare.Method;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Panel;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;

/** The two sides of some changes, with a point for each animal. */
final class AnimalsFigure {
  private static final int MOST_PANELS = 12;
  private static final Pen MEAN = Pen.solid(Theme.INK, 2);

  private AnimalsFigure() {}

  static Figure ofLinks(Changes changes) {
    return of(changes, changes.links(), "animals", changes.terms().heading() + " in each animal");
  }

  static Figure ofSummaries(Changes changes) {
    return of(
        changes,
        changes.summaries().stream()
            .sorted(Comparator.comparing(change -> !change.significant()))
            .toList(),
        "summaries",
        "The network of "
            + changes.terms().kind()
            + "s ("
            + changes.terms().label()
            + ") in each animal");
  }

  private static Figure of(Changes changes, List<Change> all, String kind, String title) {
    List<Change> shown = all.stream().limit(MOST_PANELS).toList();
    String note =
        (shown.size() < all.size()
                ? "The leading " + shown.size() + " of " + Words.number(all.size()) + ". "
                : "")
            + "Each panel has its own scale.";
    return new Picture(
        Figures.fileName(kind, changes.measure()),
        title,
        "A point is one animal: the mean of its recordings. "
            + (shown.stream().anyMatch(change -> change.contrast().method() == Method.PAIRED)
                ? "Lines join an animal's two points, and a"
                : "A")
            + " bar marks a side's mean. Where the difference is significant, the second side is"
            + " coloured; q decides that.",
        () -> Sheet.of(title, note, panels(changes, shown), legend(shown)));
  }

  private static Legend legend(List<Change> shown) {
    Legend legend = new Legend().line("mean", MEAN);
    Map<String, Integer> colors = new LinkedHashMap<>();
    for (Change change : shown) {
      if (change.significant()) {
        colors.put(Changes.verdict(change), Changes.look(change).pen().color());
      }
    }
    colors.forEach(legend::dot);
    return legend;
  }

  private static Drawing panels(Changes changes, List<Change> shown) {
    PanelGrid grid = new PanelGrid(shown.size() == 4 ? 2 : Math.min(3, shown.size()), 210, 135);
    shown.forEach(change -> grid.add(panel(changes, change)));
    return grid.draw();
  }

  private static Panel panel(Changes changes, Change change) {
    Contrast contrast = change.contrast();
    Extent range = new Extent().add(0).add(change.firstPoints()).add(change.secondPoints());
    double span = range.high() - range.low();
    String quantity = change.subject().quantity().ofLink() ? changes.strengthLabel() : "value";
    Axis y =
        Axis.covering(
            Terms.capital((contrast.method() == Method.CHANGES ? "change in " : "") + quantity),
            range.low(),
            range.high() + 0.18 * span);
    Panel panel =
        new Panel(
            changes.name(change) + (contrast.within().isEmpty() ? "" : ", " + contrast.within()),
            Axis.categories("", List.of(contrast.first(), contrast.second())),
            y);
    double[] left = spread(0, change.firstPoints().length);
    double[] right = spread(1, change.secondPoints().length);
    for (int i = 0; contrast.method() != Method.CHANGES && i < left.length; i++) {
      int same = contrast.secondAnimals().indexOf(contrast.firstAnimals().get(i));
      if (same >= 0) {
        panel.line(
            new double[] {left[i], right[same]},
            new double[] {change.firstPoints()[i], change.secondPoints()[same]},
            Pen.solid(Theme.FRAME, 0.8));
      }
    }
    int color = change.significant() ? Changes.look(change).pen().color() : Theme.MUTED;
    return panel
        .dots(left, change.firstPoints(), 3.2, Colors.withOpacity(Theme.MUTED, 0.8))
        .dots(right, change.secondPoints(), 3.2, Colors.withOpacity(color, 0.8))
        .line(new double[] {-0.22, 0.22}, new double[] {change.first(), change.first()}, MEAN)
        .line(new double[] {0.78, 1.22}, new double[] {change.second(), change.second()}, MEAN)
        .text(
            change.tested()
                ? "p = "
                    + Words.rounded(change.pValue(), 2)
                    + ", q = "
                    + Words.rounded(change.qValue(), 2)
                : "not tested",
            0.5,
            y.high() - 0.07 * (y.high() - y.low()),
            Font.of(10, Theme.INK).centered());
  }

  /** Places around a side's middle, so that equal points do not hide each other. */
  private static double[] spread(double middle, int count) {
    double[] places = new double[count];
    for (int i = 0; i < count; i++) {
      places[i] = middle + 0.34 * ((i + 0.5) / count - 0.5);
    }
    return places;
  }
}
