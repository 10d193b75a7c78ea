package org.blockgc.internal.figure.plot;

/** The lowest and highest of the finite values that it was shown. */
public final class Extent {
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  public Extent add(double... values) {
    return add(values, 0, values.length);
  }

  /** From one place up to another. */
  public Extent add(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      double value = values[i];
      if (value > Double.NEGATIVE_INFINITY && value < Double.POSITIVE_INFINITY) {
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
    }
    return this;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  public Axis axis(String label) {
    return Axis.covering(label, low, high);
  }
}
