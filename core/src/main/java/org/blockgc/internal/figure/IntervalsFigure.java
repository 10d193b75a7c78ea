package org.blockgc.internal.figure;

import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.internal.compare.Change;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;
import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;

/** The leading differences, each with its confidence interval. */
final class IntervalsFigure {
  private static final int MOST_ROWS = 20;
  private static final double ROW = 20;
  private static final double LONGEST_NAME = 330;

  private IntervalsFigure() {}

  static Figure of(Changes changes) {
    String title = changes.terms().heading() + ": how much they differ";
    return new Picture(
        Figures.fileName("changes", changes.measure()),
        title,
        "A dot is a link's difference, and its line the "
            + changes.interval()
            + ". Intervals are not corrected for the number of links, so one can miss 0 by chance:"
            + " go by the colours.",
        () -> draw(changes, title));
  }

  private static Drawing draw(Changes changes, String title) {
    List<Change> shown = changes.links().stream().limit(MOST_ROWS).toList();
    boolean several = changes.contrasts().size() > 1;
    List<String> names =
        shown.stream()
            .map(change -> changes.name(change) + (several ? ", " + change.contrast().name() : ""))
            .toList();
    Extent range = new Extent().add(0);
    shown.forEach(change -> range.add(change.low(), change.high(), change.difference()));
    Axis x = range.axis("Difference in " + changes.strengthLabel());
    Font font = Theme.SMALL.at(Font.Anchor.END);
    Box box = new Box(Math.min(LONGEST_NAME, font.width(names)) + 10, 0, 440, ROW * shown.size());
    Drawing drawing = new Drawing(box.right() + 16, box.bottom() + 38);
    double zero = box.left() + x.share(0) * box.width();
    drawing.stroke(Shape.of(box), Pen.solid(Theme.FRAME, 0.8));
    drawing.stroke(Shape.line(zero, 0, zero, box.bottom()), SpectraFigure.THRESHOLD);
    for (int row = 0; row < shown.size(); row++) {
      Change change = shown.get(row);
      double y = (row + 0.5) * ROW;
      int color = Changes.look(change).pen().color();
      drawing.text(font.fit(names.get(row), LONGEST_NAME), box.left() - 8, y, font);
      if (!Double.isNaN(change.low()) && !Double.isNaN(change.high())) {
        drawing.stroke(
            Shape.line(across(change.low(), x, box), y, across(change.high(), x, box), y),
            Pen.solid(color, 1.6));
      }
      if (!Double.isNaN(change.difference())) {
        drawing.fill(new Shape().circle(across(change.difference(), x, box), y, 3.6), color);
      }
    }
    PanelGrid.axisBelow(drawing, box, x);
    Legend legend = new Legend();
    shown.stream()
        .map(Changes::look)
        .distinct()
        .forEach(look -> legend.dot(look.words(), look.pen().color()));
    String note =
        (several ? "" : "For " + shown.get(0).contrast().name() + ". ")
            + (shown.size() < changes.links().size()
                ? "The leading "
                    + shown.size()
                    + " of "
                    + Words.number(changes.links().size())
                    + "."
                : "");
    return Sheet.of(title, note.strip(), drawing, legend);
  }

  private static double across(double value, Axis x, Box box) {
    return box.left() + Math.max(0, Math.min(1, x.share(value))) * box.width();
  }
}
