package org.blockgc.internal.figure.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An outline or a line, built piece by piece. Each run of lines and curves starts with a move. */
public final class Shape {
  /** The kinds of piece, with the count of the numbers that each takes. */
  enum Piece {
    MOVE(2),
    LINE(2),
    CURVE(4),
    CIRCLE(3),
    CLOSE(0);

    final int numbers;

    Piece(int numbers) {
      this.numbers = numbers;
    }
  }

  /** Takes straight segments. */
  interface Segments {
    void start(double x, double y);

    void lineTo(double x, double y);
  }

  private final List<Piece> pieces = new ArrayList<>();
  private double[] numbers = new double[12];
  private int count;

  public static Shape line(double x0, double y0, double x1, double y1) {
    return new Shape().moveTo(x0, y0).lineTo(x1, y1);
  }

  public static Shape of(Box box) {
    return line(box.left(), box.top(), box.right(), box.top())
        .lineTo(box.right(), box.bottom())
        .lineTo(box.left(), box.bottom())
        .close();
  }

  public Shape moveTo(double x, double y) {
    return add(Piece.MOVE).put(x).put(y);
  }

  public Shape lineTo(double x, double y) {
    return add(Piece.LINE).put(x).put(y);
  }

  /** Adds a quadratic Bézier curve. */
  public Shape curveTo(double controlX, double controlY, double x, double y) {
    return add(Piece.CURVE).put(controlX).put(controlY).put(x).put(y);
  }

  public Shape circle(double x, double y, double radius) {
    return add(Piece.CIRCLE).put(x).put(y).put(radius);
  }

  public Shape close() {
    return add(Piece.CLOSE);
  }

  List<Piece> pieces() {
    return pieces;
  }

  double number(int index) {
    return numbers[index];
  }

  /** Gives the shape as straight segments, fine enough for this many pixels to a unit. */
  void flatten(double scale, Segments out) {
    double startX = 0;
    double startY = 0;
    int at = 0;
    for (Piece piece : pieces) {
      switch (piece) {
        case MOVE -> {
          startX = numbers[at];
          startY = numbers[at + 1];
          out.start(startX, startY);
        }
        case LINE -> out.lineTo(numbers[at], numbers[at + 1]);
        case CURVE -> flattenCurve(at, scale, out);
        case CIRCLE -> flattenCircle(at, scale, out);
        case CLOSE -> out.lineTo(startX, startY);
      }
      at += piece.numbers;
    }
  }

  private void flattenCurve(int at, double scale, Segments out) {
    double[] n = numbers;
    double bend =
        Math.abs(n[at - 2] - 2 * n[at] + n[at + 2])
            + Math.abs(n[at - 1] - 2 * n[at + 1] + n[at + 3]);
    int steps = 1 + (int) Math.sqrt(2.5 * bend * scale);
    for (int step = 1; step <= steps; step++) {
      double t = (double) step / steps;
      double s = 1 - t;
      out.lineTo(
          s * s * n[at - 2] + 2 * s * t * n[at] + t * t * n[at + 2],
          s * s * n[at - 1] + 2 * s * t * n[at + 1] + t * t * n[at + 3]);
    }
  }

  private void flattenCircle(int at, double scale, Segments out) {
    double radius = numbers[at + 2];
    int steps = 6 + (int) (7 * Math.sqrt(radius * scale));
    out.start(numbers[at] + radius, numbers[at + 1]);
    for (int step = 1; step <= steps; step++) {
      double angle = 2 * Math.PI * step / steps;
      out.lineTo(
          numbers[at] + radius * Math.cos(angle), numbers[at + 1] + radius * Math.sin(angle));
    }
  }

  private Shape add(Piece piece) {
    pieces.add(piece);
    if (count + piece.numbers > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    return this;
  }

  private Shape put(double number) {
    numbers[count++] = number;
    return this;
  }
}
