package org.blockgc.internal.figure;

import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.measure.About;

/** Chooses the axis of a measure's values. */
final class Scales {
  /** A value below this share of a linear axis can hardly be seen. */
  private static final double VISIBLE = 0.06;

  private Scales() {}

  /**
   * An axis through 0 that covers the values.
   *
   * @param faintest the smallest value that must be seen, or NaN
   */
  static Axis of(Links links, Extent values, double faintest) {
    // Rounding leaves tiny negative values in measures that cannot be negative.
    double low = values.low() < -1e-9 ? values.low() : 0;
    double high = values.high() > 1e-12 || low < 0 ? Math.max(0, values.high()) : 1;
    Axis axis =
        Axis.covering(
            links.terms().axis(),
            low,
            links.measure().is(About.Trait.BOUNDED) ? Math.min(1, high) : high);
    return low == 0 && axis.share(faintest) < VISIBLE ? axis.scaled(Axis.Scale.SQUARE_ROOT) : axis;
  }
}
