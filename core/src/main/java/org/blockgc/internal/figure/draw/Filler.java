package org.blockgc.internal.figure.draw;

/**
 * Fills outlines with smooth edges. Each edge notes, in the pixels that it crosses, how the covered
 * area changes there; a running sum along a row then gives each pixel's coverage.
 */
final class Filler {
  private final Pixels pixels;

  /** All zero between calls. */
  private float[] changes = new float[1 << 12];

  private int stride;

  Filler(Pixels pixels) {
    this.pixels = pixels;
  }

  void fill(Outline outline, int color, Clip clip) {
    double minX = clip.right();
    double minY = clip.bottom();
    double maxX = clip.left();
    double maxY = clip.top();
    for (int i = 0; i < outline.size(); i++) {
      minX = Math.min(minX, outline.x(i));
      maxX = Math.max(maxX, outline.x(i));
      minY = Math.min(minY, outline.y(i));
      maxY = Math.max(maxY, outline.y(i));
    }
    Clip area = clip.within(minX, minY, maxX, maxY);
    if (area.width() <= 0 || area.height() <= 0) {
      return;
    }
    stride = area.width() + 2;
    if (changes.length < stride * area.height()) {
      changes = new float[stride * area.height()];
    }
    int first = 0;
    for (int i = 0; i < outline.size(); i++) {
      first = outline.starts(i) ? i : first;
      int next = outline.starts(i + 1) ? first : i + 1;
      edge(
          outline.x(i) - area.left(),
          outline.y(i) - area.top(),
          outline.x(next) - area.left(),
          outline.y(next) - area.top(),
          area);
    }
    for (int row = 0; row < area.height(); row++) {
      paintRow(row, color, area);
    }
  }

  private void edge(double x0, double y0, double x1, double y1, Clip area) {
    double top = Math.max(0, Math.min(y0, y1));
    double bottom = Math.min(area.height(), Math.max(y0, y1));
    if (top >= bottom) {
      return;
    }
    double slope = (x1 - x0) / (y1 - y0);
    double sign = y1 > y0 ? 1 : -1;
    for (int row = (int) top; row < bottom; row++) {
      double from = Math.max(top, row);
      double to = Math.min(bottom, row + 1);
      double a = Math.max(0, Math.min(area.width(), x0 + slope * (from - y0)));
      double b = Math.max(0, Math.min(area.width(), x0 + slope * (to - y0)));
      cross(row * stride, Math.min(a, b), Math.max(a, b), sign * (to - from));
    }
  }

  /** Notes the part of an edge that spans this height of one row, between two x. */
  private void cross(int offset, double left, double right, double height) {
    int last = (int) right;
    for (int column = (int) left; column <= last; column++) {
      double from = Math.max(left, column);
      double to = Math.min(right, column + 1);
      double part = right > left ? height * (to - from) / (right - left) : height;
      double uncovered = (from + to) / 2 - column;
      changes[offset + column] += (float) (part * (1 - uncovered));
      changes[offset + column + 1] += (float) (part * uncovered);
    }
  }

  private void paintRow(int row, int color, Clip area) {
    int offset = row * stride;
    int alpha = Colors.alpha(color);
    float covered = 0;
    int weight = 0;
    for (int column = 0; column < stride - 2; column++) {
      if (changes[offset + column] != 0) {
        covered += changes[offset + column];
        changes[offset + column] = 0;
        weight = (int) (Math.min(1, Math.abs(covered)) * alpha + 0.5f);
      }
      if (weight > 0) {
        pixels.blend(area.left() + column, area.top() + row, color, weight);
      }
    }
    changes[offset + stride - 2] = 0;
    changes[offset + stride - 1] = 0;
  }
}
