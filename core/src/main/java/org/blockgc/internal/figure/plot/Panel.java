package org.blockgc.internal.figure.plot;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;

/**
 * One pair of axes and what is plotted on them, in the order given. A value that is not finite
 * leaves a gap. A {@link PanelGrid} draws it.
 */
public final class Panel {
  private static final double STRIP_HEIGHT = 3;
  private static final Pen FRAME = Pen.solid(Theme.FRAME, 0.8);

  /** Lines may pass the frame by this much, so that one along it keeps its width. */
  private static final double OVERHANG = 3;

  /** Something plotted, drawn once the panel's size is known. */
  private interface Layer {
    void draw(Drawing drawing, Box box);
  }

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Layer> layers = new ArrayList<>();
  private boolean faded;

  public Panel(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Plays the title down. */
  public Panel faded() {
    faded = true;
    return this;
  }

  public Panel line(double[] xs, double[] ys, Pen pen) {
    return add((drawing, box) -> drawing.stroke(trace(xs, ys, box), pen));
  }

  /** Fills between two curves. */
  public Panel area(double[] xs, double[] lows, double[] highs, int color) {
    return add((drawing, box) -> drawing.fill(between(xs, lows, highs, box), color));
  }

  public Panel dots(double[] xs, double[] ys, double radius, int color) {
    return add(
        (drawing, box) -> {
          Shape dots = new Shape();
          for (int i = 0; i < ys.length; i++) {
            if (Double.isFinite(ys[i])) {
              dots.circle(across(xs[i], box), down(ys[i], box), radius);
            }
          }
          drawing.fill(dots, color);
        });
  }

  /** A bar from 0, with its middle and width in the units of x. */
  public Panel bar(double at, double width, double value, int color) {
    double[] ends = {at - width / 2, at + width / 2};
    return area(ends, new double[2], new double[] {value, value}, color);
  }

  /** A bar's or a point's range. */
  public Panel whisker(double at, double low, double high, Pen pen) {
    return line(new double[] {at, at}, new double[] {low, high}, pen);
  }

  /** Shades the whole height between two x. */
  public Panel span(double from, double to, int color) {
    return area(
        new double[] {from, to},
        new double[] {y.low(), y.low()},
        new double[] {y.high(), y.high()},
        color);
  }

  /** Marks a range of x along the top, in the first or a later lane. */
  public Panel strip(double from, double to, int lane, int color) {
    return add(
        (drawing, box) -> {
          double width = Math.max(1.5, across(to, box) - across(from, box));
          drawing.fill(
              Shape.of(
                  new Box(across(from, box), box.top() + lane * STRIP_HEIGHT, width, STRIP_HEIGHT)),
              color);
        });
  }

  public Panel horizontal(double value, Pen pen) {
    return line(new double[] {x.low(), x.high()}, new double[] {value, value}, pen);
  }

  public Panel vertical(double at, Pen pen) {
    return whisker(at, y.low(), y.high(), pen);
  }

  /** Fills the panel up to a y with equal cells: {@code colors[row][column]}, from the top left. */
  public Panel cells(int[][] colors, double upTo) {
    return add(
        (drawing, box) -> {
          double top = down(upTo, box);
          drawing.cells(new Box(box.left(), top, box.width(), box.bottom() - top), colors);
          drawing.stroke(Shape.of(box), FRAME);
        });
  }

  /** Writes at a point of the data. */
  public Panel text(String text, double atX, double atY, Font font) {
    return add(
        (drawing, box) ->
            drawing.text(font.fit(text, box.width() - 6), across(atX, box), down(atY, box), font));
  }

  /** Greys the panel out and writes in its middle. */
  public Panel blank(String text) {
    return add(
        (drawing, box) -> {
          Font font = Font.of(13, Theme.MUTED).heavy().centered();
          drawing.fill(Shape.of(box), Theme.FAINT);
          drawing.text(font.fit(text, box.width() - 8), box.centerX(), box.centerY(), font);
        });
  }

  String title() {
    return title;
  }

  public Axis x() {
    return x;
  }

  Axis y() {
    return y;
  }

  /** Draws the data alone, into a layout of the caller's own. */
  public void drawBare(Drawing drawing, Box box) {
    for (Layer layer : layers) {
      layer.draw(drawing, box);
    }
  }

  /** Draws the frame, the data and the title; the grid adds the ticks. */
  void draw(Drawing drawing, Box box) {
    Drawing inside = new Drawing(box.width() + 2 * OVERHANG, box.height() + 2 * OVERHANG);
    Box area = new Box(OVERHANG, OVERHANG, box.width(), box.height());
    inside.stroke(Shape.of(area), FRAME);
    drawBare(inside, area);
    drawing.placeClipped(inside, box.left() - OVERHANG, box.top() - OVERHANG);
    Font font = (faded ? Font.of(11, Theme.MUTED) : Theme.SMALL.heavy()).centered();
    drawing.text(font.fit(title, box.width() + 6), box.centerX(), box.top() - 9, font);
  }

  private Panel add(Layer layer) {
    layers.add(layer);
    return this;
  }

  private Shape trace(double[] xs, double[] ys, Box box) {
    Polyline line = new Polyline();
    for (int i = 0; i < ys.length; i++) {
      if (Double.isFinite(ys[i])) {
        line.add(across(xs[i], box), down(ys[i], box));
      } else {
        line.lift();
      }
    }
    return line.shape();
  }

  private Shape between(double[] xs, double[] lows, double[] highs, Box box) {
    Polyline outline = new Polyline();
    int from = 0;
    for (int end = 0; end <= highs.length; end++) {
      if (end == highs.length || !Double.isFinite(lows[end] + highs[end])) {
        for (int i = from; i < end; i++) {
          outline.add(across(xs[i], box), down(highs[i], box));
        }
        for (int i = end - 1; i >= from; i--) {
          outline.add(across(xs[i], box), down(lows[i], box));
        }
        outline.lift();
        from = end + 1;
      }
    }
    return outline.shape();
  }

  private double across(double value, Box box) {
    return box.left() + x.share(value) * box.width();
  }

  private double down(double value, Box box) {
    return box.bottom() - y.share(value) * box.height();
  }
}
