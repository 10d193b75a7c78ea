package org.blockgc.internal.figure.draw;

import java.util.Arrays;

/**
 * Draws lines with smooth edges. A pixel's coverage follows from its distance to the nearest
 * segment, which makes ends and corners round. It is painted once, however many segments touch it.
 */
final class Stroker {
  private final Pixels pixels;

  /** By pixel; all zero between calls. */
  private final byte[] coverage;

  /** The stretches of rows that were touched, as y, first x and end. */
  private int[] spans = new int[3 << 10];

  private int spanNumbers;
  private double reach;
  private Clip clip = new Clip(0, 0, 0, 0);

  Stroker(Pixels pixels) {
    this.pixels = pixels;
    coverage = new byte[pixels.width() * pixels.height()];
  }

  void stroke(Outline outline, Pen pen, double scale, Clip bounds) {
    clip = bounds;
    reach = (pen.width() * scale + 1) / 2;
    double travelled = 0;
    for (int i = 1; i < outline.size(); i++) {
      double x = outline.x(i - 1);
      double y = outline.y(i - 1);
      double dx = outline.x(i) - x;
      double dy = outline.y(i) - y;
      if (outline.starts(i)) {
        travelled = 0;
      } else if (pen.dash() == 0) {
        segment(x, y, dx, dy);
      } else {
        double length = Math.sqrt(dx * dx + dy * dy);
        double period = (pen.dash() + pen.gap()) * scale;
        for (double start = -(travelled % period); start < length; start += period) {
          double from = Math.max(0, start) / length;
          double to = Math.min(length, start + pen.dash() * scale) / length;
          if (to > from) {
            segment(x + from * dx, y + from * dy, (to - from) * dx, (to - from) * dy);
          }
        }
        travelled += length;
      }
    }
    for (int i = 0; i < spanNumbers; i += 3) {
      paint(spans[i], spans[i + 1], spans[i + 2], pen.color());
    }
    spanNumbers = 0;
  }

  private void segment(double x, double y, double dx, double dy) {
    int top = Math.max(clip.top(), (int) Math.ceil((dy < 0 ? y + dy : y) - reach - 0.5));
    int bottom = Math.min(clip.bottom(), (int) ((dy < 0 ? y : y + dy) + reach + 0.5));
    double inverse = 1 / (dx * dx + dy * dy + 1e-12);
    boolean level = Math.abs(dy) < 1e-6;
    for (int row = top; row < bottom; row++) {
      double py = row + 0.5 - y;
      // The part of the segment that is within reach of this row.
      double a = level ? 0 : dx * unit((py - reach) / dy);
      double b = level ? dx : dx * unit((py + reach) / dy);
      int from = Math.max(clip.left(), (int) (x + (a < b ? a : b) - reach + 0.5));
      int end = Math.min(clip.right(), (int) (x + (a < b ? b : a) + reach + 0.5));
      int offset = row * pixels.width();
      for (int column = from; column < end; column++) {
        double px = column + 0.5 - x;
        double t = unit((px * dx + py * dy) * inverse);
        double ex = px - t * dx;
        double ey = py - t * dy;
        int covered = (int) (255 * unit(reach - Math.sqrt(ex * ex + ey * ey)));
        if (covered > (coverage[offset + column] & 255)) {
          coverage[offset + column] = (byte) covered;
        }
      }
      if (spanNumbers == spans.length) {
        spans = Arrays.copyOf(spans, 2 * spanNumbers);
      }
      spans[spanNumbers++] = row;
      spans[spanNumbers++] = from;
      spans[spanNumbers++] = end;
    }
  }

  private void paint(int row, int from, int end, int color) {
    int offset = row * pixels.width();
    int alpha = Colors.alpha(color);
    for (int column = from; column < end; column++) {
      int covered = coverage[offset + column] & 255;
      if (covered > 0) {
        pixels.blend(column, row, color, covered * alpha / 255);
        coverage[offset + column] = 0;
      }
    }
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
