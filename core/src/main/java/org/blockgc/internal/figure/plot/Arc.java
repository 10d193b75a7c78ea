package org.blockgc.internal.figure.plot;

import java.util.List;
import org.blockgc.internal.figure.draw.Drawing;
import org.blockgc.internal.figure.draw.Pen;
import org.blockgc.internal.figure.draw.Shape;

/** The quadratic Bézier curve that a link follows, from one node's middle to another's. */
record Arc(double x0, double y0, double controlX, double controlY, double x1, double y1) {
  double x(double t) {
    return blossom(x0, controlX, x1, t, t);
  }

  double y(double t) {
    return blossom(y0, controlY, y1, t, t);
  }

  /** Draws it up to this distance from its ends. */
  void draw(Drawing drawing, Pen pen, boolean headed, double clearance) {
    double head = 4.5 + 2.1 * pen.width();
    double start = away(0, 0.5, clearance + pen.width() / 2);
    double tip = away(1, 0.5, headed ? clearance : clearance + pen.width() / 2);
    double end = headed ? away(tip, start, head) : tip;
    drawing.stroke(
        new Shape()
            .moveTo(x(start), y(start))
            .curveTo(
                blossom(x0, controlX, x1, start, end),
                blossom(y0, controlY, y1, start, end),
                x(end),
                y(end)),
        pen);
    if (headed) {
      double wingX = 0.42 * (y(tip) - y(end));
      double wingY = 0.42 * (x(end) - x(tip));
      drawing.fill(
          Shape.line(x(tip), y(tip), x(end) + wingX, y(end) + wingY)
              .lineTo(x(end) - wingX, y(end) - wingY)
              .close(),
          pen.color());
    }
  }

  /** The place near its middle that the other arcs keep furthest from. */
  double clearest(List<Arc> arcs) {
    double best = 0.5;
    double bestRoom = -1;
    for (double t : new double[] {0.5, 0.42, 0.58, 0.34, 0.64, 0.27}) {
      double room = 20;
      for (Arc other : arcs) {
        if (!other.equals(this)) {
          for (int step = 0; step <= 60; step++) {
            room =
                Math.min(room, distance(other.x(step / 60.0) - x(t), other.y(step / 60.0) - y(t)));
          }
        }
      }
      if (room > bestRoom) {
        best = t;
        bestRoom = room;
      }
    }
    return best;
  }

  /** The place between two that lies this far from the first, by bisection. */
  private double away(double from, double towards, double length) {
    double near = from;
    double far = towards;
    for (int step = 0; step < 14; step++) {
      double t = (near + far) / 2;
      if (distance(x(t) - x(from), y(t) - y(from)) < length) {
        near = t;
      } else {
        far = t;
      }
    }
    return far;
  }

  private static double distance(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** A point of the curve if s = t; otherwise the control point of the part between them. */
  private static double blossom(double start, double control, double end, double s, double t) {
    return (1 - s) * (1 - t) * start + (s + t - 2 * s * t) * control + s * t * end;
  }
}
