package org.blockgc.internal.figure;

import org.blockgc.internal.figure.plot.Axis;
import org.blockgc.internal.figure.plot.ColorScale;
import org.blockgc.internal.figure.plot.Extent;
import org.blockgc.internal.measure.MeasureDescription;

/** Chooses the axis of a measure's values. */
final class Scales {
  /** A value below this share of a linear axis can hardly be seen. */
  private static final double VISIBLE = 0.06;

  /** Measures that cannot be negative may still come out this far below 0. */
  private static final double ROUNDING = 1e-9;

  private Scales() {}

  /** Colours for the values. Where nothing is significant they stay pale, as chance deserves. */
  static ColorScale colors(ShownLinks links, String label, Extent values, double faintest) {
    if (links.tested() && links.significant().isEmpty()) {
      values.add(3 * links.ranked().get(0).edge().threshold());
    }
    if (values.low() < -ROUNDING) {
      double limit = Math.max(-values.low(), values.high());
      return ColorScale.diverging(
          label, links.measure().is(MeasureDescription.Trait.BOUNDED) ? Math.min(1, limit) : limit);
    }
    return ColorScale.sequential(of(links, label, values, faintest));
  }

  /**
   * An axis through 0 that covers the values.
   *
   * @param faintest the smallest value that must be seen, or NaN
   */
  static Axis of(ShownLinks links, Extent values, double faintest) {
    return of(links, links.terms().axis(), values, faintest);
  }

  private static Axis of(ShownLinks links, String label, Extent values, double faintest) {
    double low = values.low() < -ROUNDING ? values.low() : 0;
    double high = values.high() > 1e-12 || low < 0 ? Math.max(0, values.high()) : 1;
    Axis axis =
        Axis.covering(
            label,
            low,
            links.measure().is(MeasureDescription.Trait.BOUNDED) ? Math.min(1, high) : high);
    return low == 0 && axis.share(faintest) < VISIBLE ? axis.scaled(Axis.Scale.SQUARE_ROOT) : axis;
  }
}
