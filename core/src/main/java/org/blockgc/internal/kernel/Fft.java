package org.blockgc.internal.kernel;

import java.util.Arrays;
import org.blockgc.internal.kernel.Butterflies.Pass;
import org.blockgc.internal.kernel.Butterflies.Planes;

/**
 * Discrete Fourier transforms of several real traces of one length, side by side. For one thread at
 * a time.
 *
 * <p>It is Stockham's mixed-radix algorithm, on half the length where that is even. Traces side by
 * side share their roots and fill the vector registers, which a library's one-at-a-time transforms
 * cannot do; docs/performance.md compares it with JTransforms. Lanes never mix, so each gives what
 * it would alone.
 */
public final class Fft {
  private final int length;
  private final int lanes;

  /** The length of the complex transform. */
  private final int points;

  /** e^(−2πik / length). */
  private final Planes roots;

  private Planes data;
  private Planes spare;

  public Fft(int length, int lanes) {
    this(roots(length), lanes);
  }

  private Fft(Planes roots, int lanes) {
    this.roots = roots;
    this.lanes = lanes;
    length = roots.re().length;
    points = length % 2 == 0 ? length / 2 : length;
    data = Planes.zeros((points + 1) * lanes);
    spare = Planes.zeros((points + 1) * lanes);
  }

  private static Planes roots(int length) {
    Planes roots = Planes.zeros(length);
    for (int k = 0; k < length; k++) {
      boolean mirrored = 2 * k > length;
      roots.re()[k] = mirrored ? roots.re()[length - k] : StrictMath.cos(2 * Math.PI * k / length);
      roots.im()[k] =
          mirrored ? -roots.im()[length - k] : -StrictMath.sin(2 * Math.PI * k / length);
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
   * The real parts of the spectrum, at {@code frequency * lanes + lane}, up to frequency length /
   * 2. Ask again after each transform.
   */
  public double[] re() {
    return data.re();
  }

  /** Its imaginary parts. */
  public double[] im() {
    return data.im();
  }

  /**
   * Transforms the traces whose samples are at {@code at + sample * stride + lane}. Lanes from
   * {@code used} on are zero.
   */
  public void forward(double[] values, int at, int stride, int used) {
    Butterflies butterflies = Butterflies.BEST.forWork((double) length * lanes);
    if (used < lanes || points == length) {
      Arrays.fill(data.re(), 0);
      Arrays.fill(data.im(), 0);
    }
    if (points == length) {
      butterflies.copy(values, at, stride, data.re(), 0, lanes, used, points);
      transform(butterflies);
      return;
    }
    butterflies.copy(values, at, 2 * stride, data.re(), 0, lanes, used, points);
    butterflies.copy(values, at + stride, 2 * stride, data.im(), 0, lanes, used, points);
    transform(butterflies);
    System.arraycopy(data.re(), 0, data.re(), points * lanes, lanes);
    System.arraycopy(data.im(), 0, data.im(), points * lanes, lanes);
    butterflies.untangle(data, spare, points, lanes, roots, 0.5, -1);
    exchange();
  }

  /** Of one lane: the first half of the transform of a scaled stretch of a trace. */
  public void forward(double[] trace, int start, double scale, double[] re, double[] im) {
    forward(trace, start, 1, 1);
    for (int f = 0; f < re.length; f++) {
      re[f] = data.re()[f] * scale;
      im[f] = data.im()[f] * scale;
    }
  }

  /** Writes the traces that have the spectrum now held, which is lost. The layout is forward's. */
  public void inverse(double[] values, int at, int stride, int used) {
    Butterflies butterflies = Butterflies.BEST.forWork((double) length * lanes);
    Arrays.fill(data.im(), 0, lanes, 0);
    if (points == length) {
      mirror();
    } else {
      Arrays.fill(data.im(), points * lanes, (points + 1) * lanes, 0);
      butterflies.untangle(data, spare, points, lanes, roots, 1.0 / length, 1);
      exchange();
    }
    data = data.swapped();
    transform(butterflies);
    data = data.swapped();
    if (points == length) {
      butterflies.copy(data.re(), 0, lanes, values, at, stride, used, points);
    } else {
      butterflies.copy(data.re(), 0, lanes, values, at, 2 * stride, used, points);
      butterflies.copy(data.im(), 0, lanes, values, at + stride, 2 * stride, used, points);
    }
  }

  /** Of one lane: the trace, scaled, whose transform has this first half. */
  public void inverse(double[] re, double[] im, double scale, double[] trace, int start) {
    for (int f = 0; f < re.length; f++) {
      data.re()[f] = re[f] * scale;
      data.im()[f] = im[f] * scale;
    }
    inverse(trace, start, 1, 1);
  }

  /**
   * Gives each frequency but zero this modulus, and keeps its phase.
   *
   * @param moduli laid out as the spectrum is
   */
  public void impose(double[] moduli) {
    double[] re = data.re();
    double[] im = data.im();
    double[] gains = spare.re();
    for (int i = lanes; i < moduli.length; i++) {
      gains[i] = moduli[i] / Math.sqrt(re[i] * re[i] + im[i] * im[i] + Double.MIN_NORMAL);
    }
    for (int i = lanes; i < moduli.length; i++) {
      re[i] *= gains[i];
      im[i] *= gains[i];
    }
  }

  /** Of an odd length: divides by it, and adds the negative frequencies. */
  private void mirror() {
    double scale = 1.0 / length;
    for (int f = 0; 2 * f < length; f++) {
      for (int low = f * lanes, high = (length - f) * lanes; low < (f + 1) * lanes; low++, high++) {
        data.re()[low] *= scale;
        data.im()[low] *= scale;
        data.re()[high] = data.re()[low];
        data.im()[high] = -data.im()[low];
      }
    }
  }

  private void transform(Butterflies butterflies) {
    for (int done = 1; done < points; ) {
      int rest = points / done;
      int radix = rest % 4 == 0 ? 4 : smallestFactor(rest);
      butterflies.apply(
          new Pass(radix, rest / radix, lanes * done, roots, done * (length / points)),
          data,
          spare);
      exchange();
      done *= radix;
    }
  }

  private void exchange() {
    Planes result = spare;
    spare = data;
    data = result;
  }

  private static int smallestFactor(int number) {
    int factor = 2;
    while (number % factor != 0) {
      factor++;
    }
    return factor;
  }
}
