package org.blockgc.internal.kernel;

/**
 * Discrete Fourier transforms of several complex sequences of one length, side by side. For one
 * thread at a time.
 *
 * <p>It is Stockham's mixed-radix algorithm. Sequences side by side share their twiddle factors and
 * lengthen the inner loops, which a library's one-at-a-time transforms cannot do.
 */
public final class Fft {
  private final int length;
  private final int lanes;

  /** e^(−2πik / length), real and imaginary parts in turn. */
  private final double[] roots;

  private double[] data;
  private double[] spare;

  public Fft(int length, int lanes) {
    this(roots(length), lanes);
  }

  private Fft(double[] roots, int lanes) {
    this.roots = roots;
    this.lanes = lanes;
    length = roots.length / 2;
    data = new double[2 * length * lanes];
    spare = new double[data.length];
  }

  private static double[] roots(int length) {
    double[] roots = new double[2 * length];
    for (int k = 0; k < length; k++) {
      boolean mirrored = 2 * k > length;
      roots[2 * k] = mirrored ? roots[2 * (length - k)] : StrictMath.cos(2 * Math.PI * k / length);
      roots[2 * k + 1] =
          mirrored ? -roots[2 * (length - k) + 1] : -StrictMath.sin(2 * Math.PI * k / length);
    }
    return roots;
  }

  /** The same transform with a workspace of its own, for another thread. */
  public Fft copy() {
    return new Fft(roots, lanes);
  }

  /**
   * The longest length, up to this one, that is quick. It is at most 6% shorter, and from 1,000 on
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
   * The values, at {@code 2 * (sample * lanes + lane)}, real part first. Ask again after each
   * transform.
   */
  public double[] data() {
    return data;
  }

  /**
   * Replaces the data by their transform. The inverse is the conjugate of the conjugate's, over the
   * length.
   */
  public void transform() {
    int done = 1;
    while (done < length) {
      int rest = length / done;
      int radix = rest % 4 == 0 ? 4 : smallestFactor(rest);
      int width = 2 * lanes * done;
      for (int j = 0; j < rest / radix; j++) {
        Butterflies.apply(
            radix, data, j * width, spare, j * radix * width, width, roots, 2 * j * done);
      }
      double[] result = spare;
      spare = data;
      data = result;
      done *= radix;
    }
  }

  private static int smallestFactor(int number) {
    int factor = 2;
    while (number % factor != 0) {
      factor++;
    }
    return factor;
  }

  /** Of one lane: the first half of the transform of a scaled stretch of a real trace. */
  public void forward(double[] trace, int start, double scale, double[] re, double[] im) {
    for (int t = 0; t < length; t++) {
      data[2 * t] = trace[start + t] * scale;
      data[2 * t + 1] = 0;
    }
    transform();
    for (int f = 0; f < re.length; f++) {
      re[f] = data[2 * f];
      im[f] = data[2 * f + 1];
    }
  }

  /** Of one lane: the real trace, scaled, whose transform has this first half. */
  public void inverse(double[] re, double[] im, double scale, double[] trace, int start) {
    for (int f = 0; f < length; f++) {
      data[2 * f] = f < re.length ? re[f] : re[length - f];
      data[2 * f + 1] = f < re.length ? -im[f] : im[length - f];
    }
    transform();
    for (int t = 0; t < length; t++) {
      trace[start + t] = data[2 * t] * scale / length;
    }
  }
}
