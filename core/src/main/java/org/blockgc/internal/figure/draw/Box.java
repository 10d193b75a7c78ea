package org.blockgc.internal.figure.draw;

/** A rectangle; y grows downwards. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public double centerX() {
    return left + width / 2;
  }

  public double centerY() {
    return top + height / 2;
  }
}
