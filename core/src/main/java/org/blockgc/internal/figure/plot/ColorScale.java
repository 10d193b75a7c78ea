package org.blockgc.internal.figure.plot;

import java.util.List;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;

/** Colours for the values of an axis. Lightness follows the value, so they survive grey print. */
public final class ColorScale {
  /** For a value that is not defined. */
  public static final int NONE = 0xDDE0E4;

  private static final int[] SEQUENTIAL = {
    0xFFFFFF, 0xCDE6F2, 0x84BFE0, 0x3790C6, 0x0B5C9C, 0x0B2A5B
  };
  private static final int[] DIVERGING = {
    0x7F2D00, Theme.RED, 0xF4B98A, 0xFFFFFF, 0x9CCBE6, Theme.BLUE, 0x0B2A5B
  };
  private static final int STEPS = 128;

  private final Axis axis;
  private final int[] colors = new int[STEPS + 1];

  private ColorScale(Axis axis, int[] stops) {
    this.axis = axis;
    for (int step = 0; step <= STEPS; step++) {
      double place = (double) step * (stops.length - 1) / STEPS;
      int stop = Math.min((int) place, stops.length - 2);
      colors[step] = Colors.mix(stops[stop], stops[stop + 1], place - stop);
    }
  }

  /** From white to dark blue. */
  public static ColorScale sequential(Axis axis) {
    return new ColorScale(axis, SEQUENTIAL);
  }

  /** From red at minus the limit, through white, to blue. */
  public static ColorScale diverging(String label, double limit) {
    double high = Axis.covering(label, 0, limit).high();
    return new ColorScale(Axis.exactly(label, -high, high), DIVERGING);
  }

  public int color(double value) {
    return Double.isNaN(value)
        ? NONE
        : colors[(int) Math.round(STEPS * Math.max(0, Math.min(1, axis.share(value))))];
  }

  /** An upright bar that shows the scale. */
  public Drawing bar(double height) {
    List<Axis.Tick> ticks = axis.ticksDown(height);
    Box box = new Box(1, 6, 11, height);
    double title = box.right() + Axis.width(ticks) + 18;
    Drawing drawing = new Drawing(title + 9, height + 12);
    int[][] column = new int[STEPS / 2 + 1][1];
    for (int row = 0; row < column.length; row++) {
      column[row][0] = colors[STEPS - 2 * row];
    }
    drawing.cells(box, column);
    Shape frame = Shape.of(box);
    for (Axis.Tick tick : ticks) {
      double y = box.bottom() - axis.share(tick.value()) * height;
      frame.moveTo(box.right(), y).lineTo(box.right() + 3, y);
      drawing.text(tick.text(), box.right() + 6, y, Theme.TICK);
    }
    drawing.stroke(frame, Pen.solid(Theme.GREY, 0.8));
    drawing.text(axis.title(), title, box.centerY(), Theme.SMALL.centered().turned(-90));
    return drawing;
  }
}
