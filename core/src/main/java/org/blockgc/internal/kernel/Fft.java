package org.blockgc.internal.kernel;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Discrete Fourier transforms of one length, with a workspace. For one thread at a time. */
public final class Fft {
  static {
    // The callers already use every core, and the library's own threads would keep the JVM alive.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final DoubleFFT_1D transform;
  private final double[] data;

  public Fft(int length) {
    transform = new DoubleFFT_1D(length);
    data = new double[2 * length];
  }

  /**
   * The longest length, up to this one, that is quick. It is at most 5% shorter, and from 1,000 on
   * at most 3%.
   */
  public static int quickLength(int length) {
    int quick = length;
    while (length > 128 && !smooth(quick)) {
      quick--;
    }
    return quick;
  }

  private static boolean smooth(int length) {
    int rest = length;
    for (int prime : new int[] {2, 3, 5, 7, 11, 13}) {
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return rest == 1;
  }

  /**
   * The complex values, real and imaginary parts in turn, that {@link #forward()} and {@link
   * #inverse()} transform.
   */
  public double[] data() {
    return data;
  }

  public void forward() {
    transform.complexForward(data);
  }

  /** Without the division by the length. */
  public void inverse() {
    transform.complexInverse(data, false);
  }

  /** The first half of the transform of a scaled stretch of a real trace. */
  public void forward(double[] trace, int start, double scale, double[] re, double[] im) {
    for (int t = 0; t < data.length / 2; t++) {
      data[2 * t] = trace[start + t] * scale;
      data[2 * t + 1] = 0;
    }
    forward();
    for (int f = 0; f < re.length; f++) {
      re[f] = data[2 * f];
      im[f] = data[2 * f + 1];
    }
  }

  /** The real trace, scaled, whose transform has this first half. */
  public void inverse(double[] re, double[] im, double scale, double[] trace, int start) {
    int length = data.length / 2;
    for (int f = 0; f < length; f++) {
      data[2 * f] = f < re.length ? re[f] : re[length - f];
      data[2 * f + 1] = f < re.length ? im[f] : -im[length - f];
    }
    inverse();
    for (int t = 0; t < length; t++) {
      trace[start + t] = data[2 * t] * scale / length;
    }
  }
}
