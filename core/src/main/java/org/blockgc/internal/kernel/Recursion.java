package org.blockgc.internal.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.blockgc.internal.model.Var;

/**
 * Runs y(t) = M (Σₖ Bₖ y(t − k) + w(t)). Immutable.
 *
 * <p>It iterates u = M⁻¹y and pushes each new u onto y and all later steps at once, which makes the
 * vectorised rows order + 1 times longer than the textbook form does.
 */
public final class Recursion {
  /** The source of w. */
  @FunctionalInterface
  public interface Innovations {
    void next(double[] into);
  }

  private final int size;

  /** For each entry of u, what it adds to y(t), u(t + 1), …, u(t + order). */
  private final double[][] effects;

  private final int[] firstEffect;

  public Recursion(double[][][] lagged, double[][] mixing) {
    size = mixing.length;
    effects = new double[size][(lagged.length + 1) * size];
    for (int k = 0; k <= lagged.length; k++) {
      double[][] block = k == 0 ? mixing : Dense.multiply(lagged[k - 1], mixing);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          effects[j][k * size + i] = block[i][j];
        }
      }
    }
    firstEffect = new int[size];
    for (int j = size - 1; j >= 0; j--) {
      int first = 0;
      while (first < size && effects[j][first] == 0) {
        first++;
      }
      firstEffect[j] = j == size - 1 ? first : Math.min(first, firstEffect[j + 1]);
    }
  }

  /** A process whose w is white with variance 1, as {@link #gaussian} gives. */
  public static Recursion of(Var process) {
    Cholesky noise = Cholesky.of(process.covariance());
    double[][][] lagged = new double[process.order()][][];
    Arrays.setAll(lagged, k -> noise.forward(Dense.copy(process.coefficients()[k])));
    return new Recursion(lagged, Dense.transpose(noise.upper()));
  }

  public static Innovations gaussian(UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian sampler = ZigguratSampler.NormalizedGaussian.of(random);
    return into -> {
      for (int i = 0; i < into.length; i++) {
        into[i] = sampler.sample();
      }
    };
  }

  /** Starts from zero, drops {@code burnIn} steps, and fills the frames as one unbroken run. */
  public void run(Innovations innovations, int burnIn, Frames into) {
    double[] u = new double[size];
    double[] pending = new double[effects[0].length];
    int samples = into.samples();
    for (int t = -burnIn; t < samples; t++) {
      innovations.next(u);
      step(u, pending);
      if (t >= 0) {
        System.arraycopy(pending, 0, into.values(), t * size, size);
      }
    }
  }

  /** Takes w in {@code u}, and leaves y at the head of {@code pending}. */
  private void step(double[] u, double[] pending) {
    int width = pending.length;
    for (int i = 0; i < size; i++) {
      u[i] += pending[size + i];
      pending[i] = 0;
    }
    System.arraycopy(pending, 2 * size, pending, size, width - 2 * size);
    for (int i = width - size; i < width; i++) {
      pending[i] = 0;
    }
    int j = 0;
    for (; j + 4 <= size; j += 4) {
      Dense.addFour(
          pending,
          u[j],
          effects[j],
          u[j + 1],
          effects[j + 1],
          u[j + 2],
          effects[j + 2],
          u[j + 3],
          effects[j + 3],
          firstEffect[j],
          width);
    }
    for (; j < size; j++) {
      Dense.addScaled(pending, u[j], effects[j], firstEffect[j], width);
    }
  }

  /**
   * The growth per step of the free response, over the second half of a run: about the spectral
   * radius.
   */
  double growth(int steps) {
    double[] u = new double[size];
    double[] pending = new double[effects[0].length];
    SplittableRandom start = new SplittableRandom(1);
    Arrays.setAll(pending, i -> start.nextDouble(-1, 1));
    double logGrowth = 0;
    int strides = steps / 8;
    for (int stride = -strides / 2; stride < strides / 2; stride++) {
      for (int t = 0; t < 8; t++) {
        Arrays.fill(u, 0);
        step(u, pending);
      }
      double norm = Math.sqrt(Dense.dot(pending, pending));
      if (norm == 0 || !Double.isFinite(norm)) {
        return norm == 0 ? 0 : Double.POSITIVE_INFINITY;
      }
      for (int i = 0; i < pending.length; i++) {
        pending[i] /= norm;
      }
      logGrowth += stride < 0 ? 0 : Math.log(norm);
    }
    return Math.exp(logGrowth / (4.0 * strides));
  }
}
