package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockgc.data.Figure;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.PanelGrid;
import org.blockgc.internal.figure.plot.Picture;
import org.blockgc.internal.figure.plot.Sheet;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.option.Words;

/** Every cell's activity as a row of shades, sorted by group, so that the groups can be judged. */
final class GroupsFigure {
  private static final int MOST_ROWS = 300;
  private static final int WIDTH = 720;
  private static final double LEFT = 110;
  private static final double GAP = 5;

  /** Few shades keep the picture small. */
  private static final int SHADES = 8;

  private GroupsFigure() {}

  static Figure of(Recording read, boolean found) {
    String title = "Traces sorted by group";
    return new Picture(
        "groups",
        title,
        "Each row is one cell as it was read, and the darker, the brighter it was, from its median"
            + " to its peaks. Cells that are active together make upright stripes. "
            + (found
                ? "A good group has stripes of its own, which run through all its rows."
                : "No groups were found, so the cells stand in the order of the file."),
        () -> draw(read, found, title));
  }

  private static Drawing draw(Recording read, boolean found, String title) {
    List<TraceRows.BlockRows> groups = new ArrayList<>(TraceRows.groups(read, read));
    groups.removeIf(
        group -> read.condition().contains(read.channels().get(group.rows().get(0).before())));
    int cells = TraceRows.rows(groups, Integer.MAX_VALUE);
    double kept = Math.min(1, (double) MOST_ROWS / cells);
    double row = Math.max(2, Math.min(12, Math.floor(560 / (kept * cells))));
    Drawing body = new Drawing(0, 0);
    TimeScale times = TimeScale.of(read);
    double y = 0;
    int drawn = 0;
    for (TraceRows.BlockRows group : groups) {
      List<TraceRows.Row> rows =
          TraceRows.spread(group.rows(), Math.max(6, (int) (kept * group.rows().size())));
      Box box = new Box(LEFT, y, WIDTH, Math.max(14, row * rows.size()));
      int ink = Colors.mix(group.color(), 0, 0.25);
      body.cells(
          box,
          rows.stream()
              .map(cell -> shades(times.spread(read.trace(cell.before())), ink))
              .toArray(int[][]::new));
      body.stroke(Shape.of(box), Pen.solid(Theme.FRAME, 0.6));
      body.fill(Shape.of(new Box(LEFT - 7, y, 4, box.height())), group.color());
      Font font = Theme.SMALL.heavy().at(Font.Anchor.END);
      String name = group.name().isEmpty() ? (found ? "no group" : "all") : group.name();
      body.text(
          font.fit(name + " (" + Words.number(group.rows().size()) + ")", LEFT - 12),
          LEFT - 12,
          box.centerY(),
          font);
      drawn += rows.size();
      y = box.bottom() + GAP;
    }
    Drawing drawing = new Drawing(LEFT + WIDTH + 14, y + 34);
    drawing.place(body, 0, 0);
    PanelGrid.axisBelow(drawing, new Box(LEFT, 0, WIDTH, y - GAP), times.axis());
    return Sheet.of(
        title,
        "The number of cells is in brackets."
            + (drawn < cells
                ? " " + drawn + " of the " + Words.number(cells) + " are drawn, evenly chosen."
                : ""),
        drawing,
        new Legend());
  }

  /** The means of equal stretches, from white at their median to the colour near their highest. */
  private static int[] shades(double[] trace, int ink) {
    double[] means = new double[Math.min(WIDTH, trace.length)];
    Arrays.setAll(
        means,
        i ->
            Arrays.stream(
                    trace,
                    (int) ((long) i * trace.length / means.length),
                    (int) ((i + 1L) * trace.length / means.length))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    double[] sorted = Arrays.stream(means).filter(Double::isFinite).sorted().toArray();
    double low = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    double high = sorted.length == 0 ? 0 : sorted[(int) (0.995 * sorted.length)];
    return Arrays.stream(means)
        .map(mean -> Math.max(0, Math.min(1, (mean - low) / (high - low))))
        .mapToInt(
            share -> Colors.mix(Colors.WHITE, ink, (double) Math.round(SHADES * share) / SHADES))
        .toArray();
  }
}
