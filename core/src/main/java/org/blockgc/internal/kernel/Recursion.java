package org.blockgc.internal.kernel;

import java.util.Arrays;
import java.util.List;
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
  /** The steps that are worked out in one window, before it moves on. */
  private static final int STEPS = 16;

  /** The source of w. */
  @FunctionalInterface
  public interface Innovations {
    /** Sets the first {@code size} entries. */
    void next(double[] into, int size);
  }

  private final int size;

  /** For each entry of u, what it adds to y(t), u(t + 1), …, u(t + order). */
  private final double[][] effects;

  private final int[] firstEffect;

  public Recursion(double[][][] lagged, double[][] mixing) {
    size = mixing.length;
    effects = Dense.zeros(size, (lagged.length + 1) * size);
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
    return (into, size) -> {
      for (int i = 0; i < size; i++) {
        into[i] = sampler.sample();
      }
    };
  }

  /** This many runs take the time of one, with the kernels now in use. */
  public static int runsTogether() {
    return Products.BEST.current().height();
  }

  /** Starts from zero, drops {@code burnIn} steps, and fills the frames as one unbroken run. */
  public void run(Innovations innovations, int burnIn, Frames into) {
    run(List.of(innovations), burnIn, List.of(into));
  }

  /** The same for up to {@link #runsTogether} sources of innovations, each with its frames. */
  public void run(List<Innovations> innovations, int burnIn, List<Frames> into) {
    Innovations[] sources = innovations.toArray(Innovations[]::new);
    double[][] outputs = into.stream().map(Frames::values).toArray(double[][]::new);
    int samples = into.get(0).samples();
    Products products =
        Products.BEST.forWork(
            (double) samples
                * sources.length
                * effects[0].length
                * (size + Products.EXTRA_CHANNELS));
    Products.Factor push = products.factor(effects, firstEffect);
    double[][] u = Dense.zeros(products.height(), size);
    int ahead = effects[0].length - size;
    double[][] pending = Dense.zeros(u.length, STEPS * size + ahead + Products.PADDING);
    for (int t = -burnIn; t < samples; ) {
      int steps = Math.min(STEPS, (t < 0 ? 0 : samples) - t);
      for (int at = 0; at < steps * size; at += size) {
        for (int run = 0; run < sources.length; run++) {
          sources[run].next(u[run], size);
          collect(u[run], pending[run], at);
        }
        push.addTo(pending, at, u);
      }
      for (int run = 0; run < sources.length; run++) {
        if (t >= 0) {
          System.arraycopy(pending[run], 0, outputs[run], t * size, steps * size);
        }
        moveOn(pending[run], steps);
      }
      t += steps;
    }
  }

  /** Turns w into u, from what is pending for this step. Pushing u then leaves y in its place. */
  private static void collect(double[] u, double[] pending, int at) {
    for (int i = 0; i < u.length; i++) {
      u[i] += pending[at + i];
      pending[at + i] = 0;
    }
  }

  /** Drops the steps that are done. */
  private void moveOn(double[] pending, int steps) {
    int ahead = effects[0].length - size;
    System.arraycopy(pending, steps * size, pending, 0, ahead);
    Arrays.fill(pending, ahead, pending.length, 0);
  }

  /** One run from zero, a step at a time. */
  public Run start(Innovations innovations) {
    return new Run(this, innovations);
  }

  /** A run that can change its equations on the way. For one thread at a time. */
  public static final class Run {
    private final Innovations innovations;
    private final double[] pending;

    /** The latest u, in a circle. */
    private final double[][] past;

    private Recursion equations;
    private int oldest;

    private Run(Recursion equations, Innovations innovations) {
      this.equations = equations;
      this.innovations = innovations;
      pending = new double[equations.effects[0].length];
      past = Dense.zeros(pending.length / equations.size - 1, equations.size);
    }

    /** The next y, in the first entries of an array that the next step overwrites. */
    public double[] next() {
      double[] u = past[oldest];
      oldest = (oldest + 1) % past.length;
      innovations.next(u, u.length);
      equations.moveOn(pending, 1);
      collect(u, pending, 0);
      push(u);
      return pending;
    }

    /** Goes on under other coefficients. The order and M must be the same. */
    public void continueAs(Recursion other) {
      equations = other;
      Arrays.fill(pending, 0);
      for (int k = 0; k < past.length; k++) {
        other.moveOn(pending, 1);
        push(past[(oldest + k) % past.length]);
      }
    }

    private void push(double[] u) {
      Dense.addRows(pending, u, 0, equations.effects, 0, u.length, 0, pending.length);
    }
  }

  /**
   * The growth per step of the free response, over the second half of a run: about the spectral
   * radius.
   */
  double growth(int steps) {
    Run run = start((into, count) -> Arrays.fill(into, 0));
    double[] state = run.pending;
    SplittableRandom start = new SplittableRandom(1);
    Arrays.setAll(state, i -> start.nextDouble(-1, 1));
    double logGrowth = 0;
    int strides = steps / 8;
    for (int stride = -strides / 2; stride < strides / 2; stride++) {
      for (int t = 0; t < 8; t++) {
        run.next();
      }
      double norm = Math.sqrt(Dense.dot(state, state));
      if (norm == 0 || !Double.isFinite(norm)) {
        return norm == 0 ? 0 : Double.POSITIVE_INFINITY;
      }
      for (int i = 0; i < state.length; i++) {
        state[i] /= norm;
      }
      logGrowth += stride < 0 ? 0 : StrictMath.log(norm);
    }
    return StrictMath.exp(logGrowth / (4.0 * strides));
  }
}
