package org.blockgc.internal.figure.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;
import org.jspecify.annotations.Nullable;

/** Panels of one size, row after row. An axis that they share is labelled once. */
public final class PanelGrid {
  private static final double TICK = 3;
  private static final double AXIS_TITLE = 20;
  private static final double TICK_ROW = 17;
  private static final Pen TICK_PEN = Pen.solid(Theme.GREY, 0.8);

  private final int columns;
  private final double width;
  private final double height;
  private final List<@Nullable Panel> places = new ArrayList<>();

  /** With the size of each panel's frame. */
  public PanelGrid(int columns, double width, double height) {
    this.columns = columns;
    this.width = Math.rint(width);
    this.height = Math.rint(height);
  }

  /** With columns and sizes that suit this many panels on a page. */
  public static PanelGrid fitting(int panels) {
    int columns = panels <= 3 ? Math.max(1, panels) : panels == 4 ? 2 : panels <= 9 ? 3 : 4;
    double width = columns == 1 ? 480 : 660.0 / columns;
    return new PanelGrid(columns, width, width * 0.6);
  }

  public double panelWidth() {
    return width;
  }

  /** Fills the next place, or leaves it empty for null. */
  public PanelGrid add(@Nullable Panel panel) {
    places.add(panel);
    return this;
  }

  /** What the panels have in common, and the room that their labels need. */
  private record Labels(
      boolean oneX,
      boolean oneY,
      boolean oneTitleX,
      boolean oneTitleY,
      boolean titled,
      double tickWidth) {}

  public Drawing draw() {
    List<Panel> panels = new ArrayList<>(places);
    panels.removeAll(Collections.singleton(null));
    Panel first = panels.get(0);
    Labels labels = labels(panels);
    double titleRoom = labels.titled() ? 19 : 4;
    double left = AXIS_TITLE + labels.tickWidth() + 2 * TICK + 2;
    double stepX =
        width
            + (labels.oneY() ? 18 : labels.tickWidth() + 20)
            + (labels.oneTitleY() ? 0 : AXIS_TITLE);
    double stepY =
        height
            + titleRoom
            + (labels.oneX() ? 5 : TICK_ROW + 5)
            + (labels.oneTitleX() ? 0 : AXIS_TITLE);
    int rows = (places.size() + columns - 1) / columns;
    Box all =
        new Box(
            left,
            titleRoom,
            (Math.min(columns, places.size()) - 1) * stepX + width,
            (rows - 1) * stepY + height);
    Drawing drawing = new Drawing(all.right() + 12, all.bottom() + TICK_ROW + AXIS_TITLE);
    for (int place = 0; place < places.size(); place++) {
      Panel panel = places.get(place);
      if (panel == null) {
        continue;
      }
      int row = place / columns;
      Box box = new Box(left + (place % columns) * stepX, titleRoom + row * stepY, width, height);
      panel.draw(drawing, box);
      ticksBelow(drawing, box, panel.x(), !labels.oneX() || isEmpty(place + columns));
      ticksBeside(
          drawing, box, panel.y(), !labels.oneY() || place % columns == 0 || isEmpty(place - 1));
      if (!labels.oneTitleX()) {
        titleBelow(drawing, box, panel.x());
      }
      if (!labels.oneTitleY()) {
        titleBeside(drawing, box, panel.y(), left);
      }
    }
    if (labels.oneTitleX()) {
      titleBelow(drawing, all, first.x());
    }
    if (labels.oneTitleY()) {
      titleBeside(drawing, all, first.y(), left);
    }
    return drawing;
  }

  private Labels labels(List<Panel> panels) {
    Set<Axis> xs = new HashSet<>();
    Set<Axis> ys = new HashSet<>();
    Set<String> titlesX = new HashSet<>();
    Set<String> titlesY = new HashSet<>();
    boolean titled = false;
    double tickWidth = 0;
    for (Panel panel : panels) {
      xs.add(panel.x());
      if (ys.add(panel.y())) {
        tickWidth = Math.max(tickWidth, Axis.width(panel.y().ticksDown(height)));
      }
      titlesX.add(panel.x().title());
      titlesY.add(panel.y().title());
      titled |= !panel.title().isEmpty();
    }
    return new Labels(
        xs.size() == 1,
        ys.size() == 1,
        titlesX.size() == 1,
        titlesY.size() == 1,
        titled,
        Math.ceil(tickWidth));
  }

  private boolean isEmpty(int place) {
    return place >= places.size() || places.get(place) == null;
  }

  /** Marks and names an axis under a box of the caller's own layout. */
  public static void axisBelow(Drawing drawing, Box box, Axis axis) {
    ticksBelow(drawing, box, axis, true);
    titleBelow(drawing, box, axis);
  }

  private static void ticksBelow(Drawing drawing, Box box, Axis axis, boolean written) {
    Shape marks = new Shape();
    List<Axis.Tick> ticks = axis.ticksAcross(box.width());
    for (Axis.Tick tick : ticks) {
      double x = box.left() + axis.share(tick.value()) * box.width();
      marks.moveTo(x, box.bottom()).lineTo(x, box.bottom() + TICK);
      if (written) {
        String text =
            axis.names().isEmpty()
                ? tick.text()
                : Theme.TICK.fit(tick.text(), box.width() / ticks.size() - 2);
        drawing.text(text, x, box.bottom() + TICK + 8, Theme.TICK.centered());
      }
    }
    drawing.stroke(marks, TICK_PEN);
  }

  private static void ticksBeside(Drawing drawing, Box box, Axis axis, boolean written) {
    Shape marks = new Shape();
    for (Axis.Tick tick : axis.ticksDown(box.height())) {
      double y = box.bottom() - axis.share(tick.value()) * box.height();
      marks.moveTo(box.left(), y).lineTo(box.left() - TICK, y);
      if (written) {
        drawing.text(tick.text(), box.left() - 2 * TICK, y, Theme.TICK.at(Font.Anchor.END));
      }
    }
    drawing.stroke(marks, TICK_PEN);
  }

  private static void titleBelow(Drawing drawing, Box box, Axis axis) {
    drawing.text(axis.title(), box.centerX(), box.bottom() + TICK_ROW + 12, Theme.LABEL.centered());
  }

  private static void titleBeside(Drawing drawing, Box box, Axis axis, double room) {
    drawing.text(
        axis.title(), box.left() - room + 7, box.centerY(), Theme.LABEL.centered().turned(-90));
  }
}
