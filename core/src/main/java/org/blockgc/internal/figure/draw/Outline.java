package org.blockgc.internal.figure.draw;

import java.util.Arrays;

/** Runs of straight segments, in pixels. Points are mapped as they are added. */
final class Outline implements Shape.Segments {
  private double[] xs = new double[256];
  private double[] ys = new double[256];
  private boolean[] starts = new boolean[256];
  private int size;

  private double originX;
  private double originY;
  private double scaleX;
  private double scaleY;
  private double cos;
  private double sin;

  void clear() {
    size = 0;
  }

  /** Adds a shape that is scaled, then turned clockwise, then moved to this origin. */
  void add(Shape shape, double x, double y, double across, double down, double radians) {
    originX = x;
    originY = y;
    scaleX = across;
    scaleY = down;
    cos = Math.cos(radians);
    sin = Math.sin(radians);
    shape.flatten(across, this);
  }

  @Override
  public void start(double x, double y) {
    lineTo(x, y);
    starts[size - 1] = true;
  }

  @Override
  public void lineTo(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
    }
    xs[size] = originX + cos * scaleX * x - sin * scaleY * y;
    ys[size] = originY + sin * scaleX * x + cos * scaleY * y;
    starts[size++] = false;
  }

  int size() {
    return size;
  }

  double x(int point) {
    return xs[point];
  }

  double y(int point) {
    return ys[point];
  }

  /** Whether a run starts at this point, or would after the last. */
  boolean starts(int point) {
    return point == size || starts[point];
  }
}
