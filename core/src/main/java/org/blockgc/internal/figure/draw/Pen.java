package org.blockgc.internal.figure.draw;

/**
 * How a line is drawn. Its ends and corners are round.
 *
 * @param color see {@link Colors}
 * @param width across the line
 * @param dash the length of a dash; 0 for a solid line
 * @param gap between dashes, not counting their round ends
 */
public record Pen(int color, double width, double dash, double gap) {
  public static Pen solid(int color, double width) {
    return new Pen(color, width, 0, 0);
  }

  public static Pen dashed(int color, double width) {
    return new Pen(color, width, 2.2 + 1.2 * width, 1.8 + 1.7 * width);
  }

  /** The same kind of line in another width. */
  public Pen withWidth(double newWidth) {
    return dash > 0 ? dashed(color, newWidth) : solid(color, newWidth);
  }
}
