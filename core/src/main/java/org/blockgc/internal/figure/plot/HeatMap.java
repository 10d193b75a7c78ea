package org.blockgc.internal.figure.plot;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.figure.draw.Box;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Font;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;
import org.blockgc.internal.option.Words;
import org.jspecify.annotations.Nullable;

/** A matrix of coloured cells, with sources in rows and targets in columns. */
public final class HeatMap {
  private static final double LONGEST_NAME = 130;
  private static final double SMALLEST_FONT = 7.5;

  /** Cells at least this large show their values. */
  private static final double CELL_WITH_VALUE = 40;

  /** What a cell carries beside its colour. */
  public enum Sign {
    NONE,
    RING,
    DOT
  }

  private final List<String> rows;
  private final List<String> columns;
  private final double[][] values;
  private final Sign[][] signs;
  private final @Nullable String[][] texts;
  private boolean directed = true;

  /** All its cells start undefined. */
  public HeatMap(List<String> rows, List<String> columns) {
    this.rows = rows;
    this.columns = columns;
    values = new double[rows.size()][columns.size()];
    signs = new Sign[rows.size()][columns.size()];
    texts = new String[rows.size()][columns.size()];
    for (int row = 0; row < values.length; row++) {
      Arrays.fill(values[row], Double.NaN);
      Arrays.fill(signs[row], Sign.NONE);
    }
  }

  /** Leaves out the words source and target. */
  public HeatMap undirected() {
    directed = false;
    return this;
  }

  public void set(int row, int column, double value, Sign sign) {
    values[row][column] = value;
    signs[row][column] = sign;
  }

  /** Has a large cell show this text in place of its value. */
  public void write(int row, int column, String text) {
    texts[row][column] = text;
  }

  /** Without a colour bar, and with its cells filling at most about this width and height. */
  public Drawing draw(ColorScale scale, double side) {
    double cell = Math.min(64, side / Math.max(rows.size(), columns.size()));
    cell = cell >= 2 ? Math.floor(2 * cell) / 2 : cell;
    Font font = Font.of(Math.max(SMALLEST_FONT, Math.min(12, cell * 0.85)), Theme.INK);
    int every = (int) Math.ceil(font.size() / cell);
    boolean upright = font.width(columns) > cell - 6;
    double heading = directed ? 22 : 0;
    double left = heading + Math.ceil(Math.min(LONGEST_NAME, font.width(rows))) + 7;
    double top =
        heading
            + Math.ceil(upright ? Math.min(LONGEST_NAME, font.width(columns)) : font.size())
            + 7;
    Box box = new Box(left, top, cell * columns.size(), cell * rows.size());
    Drawing drawing = new Drawing(box.right() + 1, box.bottom() + 1);
    int[][] colors = new int[rows.size()][columns.size()];
    for (int row = 0; row < colors.length; row++) {
      for (int column = 0; column < columns.size(); column++) {
        colors[row][column] = scale.color(values[row][column]);
      }
    }
    drawing.cells(box, colors);
    rules(drawing, box, cell);
    contents(drawing, box, cell, colors);
    for (int row = 0; row < rows.size(); row += every) {
      drawing.text(
          font.fit(rows.get(row), LONGEST_NAME),
          left - 6,
          top + (row + 0.5) * cell,
          font.at(Font.Anchor.END));
    }
    for (int column = 0; column < columns.size(); column += every) {
      drawing.text(
          font.fit(columns.get(column), LONGEST_NAME),
          left + (column + 0.5) * cell,
          top - (upright ? 6 : 11),
          upright ? font.turned(-90) : font.centered());
    }
    if (directed) {
      Font words = Font.of(12, Theme.MUTED).centered();
      drawing.text("Target (to)", box.centerX(), 8, words);
      drawing.text("Source (from)", 8, box.centerY(), words.turned(-90));
    }
    return drawing;
  }

  private void rules(Drawing drawing, Box box, double cell) {
    if (cell >= 14) {
      Shape rules = new Shape();
      for (int row = 1; row < rows.size(); row++) {
        rules
            .moveTo(box.left(), box.top() + row * cell)
            .lineTo(box.right(), box.top() + row * cell);
      }
      for (int column = 1; column < columns.size(); column++) {
        rules
            .moveTo(box.left() + column * cell, box.top())
            .lineTo(box.left() + column * cell, box.bottom());
      }
      drawing.stroke(rules, Pen.solid(ColorScale.NONE, 0.6));
    }
    drawing.stroke(Shape.of(box), Pen.solid(Theme.FRAME, 0.8));
  }

  private void contents(Drawing drawing, Box box, double cell, int[][] colors) {
    boolean written = cell >= CELL_WITH_VALUE;
    double radius = Math.min(3.2, cell * 0.25);
    // In ink and in white.
    Shape[] dots = {new Shape(), new Shape()};
    Shape[] rings = {new Shape(), new Shape()};
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        double x = box.left() + (column + 0.5) * cell;
        double y = box.top() + (row + 0.5) * cell;
        Sign sign = signs[row][column];
        int tone = Colors.isDark(colors[row][column]) ? 1 : 0;
        if (sign != Sign.NONE) {
          (sign == Sign.DOT ? dots : rings)
              [tone].circle(written ? x + cell / 2 - 8 : x, written ? y - cell / 2 + 8 : y, radius);
        }
        if (written && Double.isFinite(values[row][column])) {
          Font font = Font.of(cell < 50 ? 10 : 11, tone == 1 ? Colors.WHITE : Theme.INK).centered();
          String text = texts[row][column];
          drawing.text(
              text != null ? text : brief(values[row][column]),
              x,
              y + 1,
              sign == Sign.NONE ? font : font.heavy());
        }
      }
    }
    for (int tone = 0; tone < 2; tone++) {
      int color = tone == 1 ? Colors.WHITE : Theme.INK;
      drawing.fill(dots[tone], color);
      drawing.stroke(rings[tone], Pen.solid(color, Math.max(0.5, radius / 3)));
    }
  }

  /** Two significant digits, and no more than four decimals. */
  private static String brief(double value) {
    double size = Math.abs(value);
    return (size < 5e-5 ? "0" : Words.rounded(value, size < 1e-3 ? 1 : 2)).replace('-', '−');
  }
}
