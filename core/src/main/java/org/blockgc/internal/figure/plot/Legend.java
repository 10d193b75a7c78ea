package org.blockgc.internal.figure.plot;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;

/** Samples with their meanings, in rows under a figure. */
public final class Legend {
  private static final double SAMPLE = 26;
  private static final double ROW = 19;
  private static final double GAP = 18;
  private static final double LONGEST = 330;

  /** Draws a sample around the middle of a box. */
  private interface Sample {
    void draw(Drawing drawing, Box box);
  }

  private record Entry(String text, double width, Sample sample) {}

  private final List<Entry> entries = new ArrayList<>();

  public Legend line(String text, Pen pen) {
    return add(
        text,
        SAMPLE,
        (drawing, box) ->
            drawing.stroke(
                Shape.line(
                    box.left() + pen.width() / 2,
                    box.centerY(),
                    box.right() - pen.width() / 2,
                    box.centerY()),
                pen));
  }

  public Legend patch(String text, int color) {
    return add(
        text,
        14,
        (drawing, box) ->
            drawing.fill(Shape.of(new Box(box.left(), box.centerY() - 5, box.width(), 10)), color));
  }

  public Legend dot(String text, int color) {
    return add(
        text,
        8,
        (drawing, box) ->
            drawing.fill(new Shape().circle(box.centerX(), box.centerY(), 3.5), color));
  }

  public Legend ring(String text, int color) {
    return add(
        text,
        8,
        (drawing, box) ->
            drawing.stroke(
                new Shape().circle(box.centerX(), box.centerY(), 3.2), Pen.solid(color, 1.1)));
  }

  private Legend add(String text, double width, Sample sample) {
    entries.add(new Entry(Theme.SMALL.fit(text, LONGEST), width, sample));
    return this;
  }

  Drawing draw(double room) {
    List<Box> boxes = new ArrayList<>();
    double x = 0;
    double y = 0;
    double widest = 0;
    for (Entry entry : entries) {
      double width = entry.width() + 6 + Theme.SMALL.width(entry.text());
      if (x > 0 && x + width > room) {
        x = 0;
        y += ROW;
      }
      boxes.add(new Box(x, y, entry.width(), ROW));
      widest = Math.max(widest, x + width);
      x += width + GAP;
    }
    Drawing drawing = new Drawing(widest, entries.isEmpty() ? 0 : y + ROW);
    for (int i = 0; i < entries.size(); i++) {
      Box box = boxes.get(i);
      entries.get(i).sample().draw(drawing, box);
      drawing.text(entries.get(i).text(), box.right() + 6, box.centerY(), Theme.SMALL);
    }
    return drawing;
  }
}
