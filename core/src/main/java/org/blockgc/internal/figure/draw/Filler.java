package org.blockgc.internal.figure.draw;

/**
 * Fills outlines with smooth edges. Each edge notes, in the pixels that it crosses, how the covered
 * area changes there; a running sum along a row then gives each pixel's coverage.
 */
final class Filler {
  /** A large outline is filled in bands, so that the sums stay in the cache. */
  private static final int BAND_ROWS = 64;

  private final Pixels pixels;

  /** All zero between calls. */
  private final float[] changes;

  private int stride;

  Filler(Pixels pixels) {
    this.pixels = pixels;
    changes = new float[BAND_ROWS * (pixels.width() + 2)];
  }

  void fill(Outline outline, int color, Clip clip) {
    double minX = clip.right();
    double minY = clip.bottom();
    double maxX = clip.left();
    double maxY = clip.top();
    for (int i = 0; i < outline.size(); i++) {
      minX = lesser(minX, outline.x(i));
      maxX = greater(maxX, outline.x(i));
      minY = lesser(minY, outline.y(i));
      maxY = greater(maxY, outline.y(i));
    }
    Clip area = clip.within(minX, minY, maxX, maxY);
    stride = area.width() + 2;
    for (int top = area.top(); top < area.bottom() && area.width() > 0; top += BAND_ROWS) {
      band(
          outline,
          color,
          new Clip(area.left(), top, area.right(), Math.min(area.bottom(), top + BAND_ROWS)));
    }
  }

  private void band(Outline outline, int color, Clip area) {
    boolean crossed = false;
    int first = 0;
    for (int i = 0; i < outline.size(); i++) {
      first = outline.starts(i) ? i : first;
      int next = outline.starts(i + 1) ? first : i + 1;
      crossed |=
          edge(
              outline.x(i) - area.left(),
              outline.y(i) - area.top(),
              outline.x(next) - area.left(),
              outline.y(next) - area.top(),
              area);
    }
    for (int row = 0; crossed && row < area.height(); row++) {
      paintRow(row, color, area);
    }
  }

  /** Gives whether it crosses any row. */
  private boolean edge(double x0, double y0, double x1, double y1, Clip area) {
    double top = greater(0, lesser(y0, y1));
    double bottom = lesser(area.height(), greater(y0, y1));
    if (top >= bottom) {
      return false;
    }
    double slope = (x1 - x0) / (y1 - y0);
    double sign = y1 > y0 ? 1 : -1;
    double width = area.width();
    double from = top;
    double a = greater(0, lesser(width, x0 + slope * (from - y0)));
    for (int row = (int) top; row < bottom; row++) {
      double to = lesser(bottom, row + 1);
      double b = greater(0, lesser(width, x0 + slope * (to - y0)));
      cross(row * stride, lesser(a, b), greater(a, b), sign * (to - from));
      from = to;
      a = b;
    }
    return true;
  }

  /** Notes the part of an edge that spans this height of one row, between two x. */
  private void cross(int offset, double left, double right, double height) {
    int first = (int) left;
    int last = (int) right;
    for (int column = first; column <= last; column++) {
      double from = column == first ? left : column;
      double to = column == last ? right : column + 1;
      double part = first == last ? height : height * (to - from) / (right - left);
      double uncovered = (from + to) / 2 - column;
      changes[offset + column] += (float) (part * (1 - uncovered));
      changes[offset + column + 1] += (float) (part * uncovered);
    }
  }

  /** Coverage is even from one change to the next, so a stretch is painted at once. */
  private void paintRow(int row, int color, Clip area) {
    float[] noted = changes;
    int offset = row * stride;
    int width = area.width();
    int alpha = Colors.alpha(color);
    float covered = 0;
    int from = 0;
    while (from < width) {
      covered += noted[offset + from];
      noted[offset + from] = 0;
      int end = from + 1;
      while (end < width && noted[offset + end] == 0) {
        end++;
      }
      int weight = (int) (lesser(1, Math.abs(covered)) * alpha + 0.5);
      if (weight > 0) {
        pixels.blend(area.left() + from, area.left() + end, area.top() + row, color, weight);
      }
      from = end;
    }
    noted[offset + width] = 0;
    noted[offset + width + 1] = 0;
  }

  /** Math.min minds NaN and −0, which is slow before the last compiler, where a figure is drawn. */
  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  private static double greater(double a, double b) {
    return a > b ? a : b;
  }
}
