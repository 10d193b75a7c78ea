package org.blockgc.internal.figure.plot;

import org.blockgc.internal.figure.draw.Shape;

/**
 * Runs of straight segments, without the points that add nothing visible. Smooth spectra need a
 * fraction of theirs, which keeps the report small and the painting quick.
 */
final class Polyline {
  /** How far above or below a point the line may pass. */
  private static final double TOLERANCE = 0.03;

  private final Shape shape = new Shape();
  private boolean down;

  /** The last point that was kept. */
  private double fromX;

  private double fromY;

  /** The last point that was given, which is kept if the next cannot stand in for it. */
  private double lastX;

  private double lastY;

  /** The slopes from the kept point that pass near all the points since. */
  private double lowest;

  private double highest;

  void add(double x, double y) {
    if (!down) {
      shape.moveTo(x, y);
      keep(x, y);
      down = true;
    } else {
      double slope = (y - fromY) / (x - fromX);
      boolean onward = (x - lastX) * (lastX - fromX) > 0 && slope >= lowest && slope <= highest;
      if (!onward && (lastX != fromX || lastY != fromY)) {
        shape.lineTo(lastX, lastY);
        keep(lastX, lastY);
        slope = (y - fromY) / (x - fromX);
      }
      lowest = Math.max(lowest, slope - TOLERANCE / Math.abs(x - fromX));
      highest = Math.min(highest, slope + TOLERANCE / Math.abs(x - fromX));
    }
    lastX = x;
    lastY = y;
  }

  /** Ends a run. One of a single point is drawn as a dot. */
  void lift() {
    if (down) {
      shape.lineTo(lastX, lastY);
    }
    down = false;
  }

  Shape shape() {
    lift();
    return shape;
  }

  private void keep(double x, double y) {
    fromX = x;
    fromY = y;
    lowest = Double.NEGATIVE_INFINITY;
    highest = Double.POSITIVE_INFINITY;
  }
}
