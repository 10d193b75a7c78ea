package org.blockgc.internal.kernel;

/** Frequencies in cycles per sample, with the cosines and sines of their multiples. */
public final class FrequencyGrid {
  private final double[][] cosines;
  private final double[][] negativeSines;

  /** The frequencies 0, step, 2·step and so on, for lags up to {@code order}. */
  public FrequencyGrid(int count, double step, int order) {
    cosines = new double[order + 1][count];
    negativeSines = new double[order + 1][count];
    for (int k = 0; k <= order; k++) {
      for (int f = 0; f < count; f++) {
        double angle = 2 * Math.PI * k * f * step;
        cosines[k][f] = StrictMath.cos(angle);
        negativeSines[k][f] = -StrictMath.sin(angle);
      }
    }
  }

  /** Evenly spaced from 0 to 0.5, both included. */
  public static FrequencyGrid toNyquist(int count, int order) {
    return new FrequencyGrid(count, 0.5 / (count - 1), order);
  }

  public int count() {
    return cosines[0].length;
  }

  /** The real parts of e^(−2πifk), {@code [k][f]}. */
  public double[][] real() {
    return cosines;
  }

  /** Its imaginary parts. */
  public double[][] imaginary() {
    return negativeSines;
  }
}
