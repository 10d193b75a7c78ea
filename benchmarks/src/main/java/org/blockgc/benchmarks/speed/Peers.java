package org.blockgc.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.Fitting;
import org.blockgc.internal.kernel.ComplexMatrix;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Preparation;
import org.blockgc.internal.run.Job;

/**
 * Times the kernels beside OpenBLAS, and the fit beside statsmodels, with all cores on both sides.
 *
 * <p>Usage: {@code speed.Peers PATTERN PYTHON}, from the top of the checkout. The pattern chooses
 * among gram, complex, inverse and var. That Python needs NumPy, and for var statsmodels.
 */
public final class Peers {
  private static final int CHANNELS = 500;
  private static final int SAMPLES = 9000;
  private static final int CALLS = 20;
  private static final int MAX_ORDER = 10;

  private final SplittableRandom random = new SplittableRandom(0);
  private final List<String> peer;
  private final Job job;

  private Peers(List<String> peer, Job job) {
    this.peer = peer;
    this.job = job;
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      System.err.println("usage: benchmarks/run speed.Peers PATTERN PYTHON");
      System.exit(2);
    }
    try (Job job = new Job(Progress.NONE, Runtime.getRuntime().availableProcessors())) {
      Peers peers = new Peers(List.of(arguments[1], "benchmarks/peers.py"), job);
      Map<String, Consumer<Path>> parts = new LinkedHashMap<>();
      parts.put("gram", unused -> peers.gram());
      parts.put("complex", unused -> peers.complexProduct());
      parts.put("inverse", unused -> peers.inverse());
      parts.put("var", peers::orderSearch);
      Race.run(parts, arguments[0]);
    }
  }

  /** Without lags, so that both sides do the same sums. */
  private void gram() {
    Frames frames =
        new Frames(random.doubles(CHANNELS * SAMPLES).toArray(), CHANNELS, new int[] {SAMPLES});
    race(
        "gram",
        (double) CHANNELS * CHANNELS * SAMPLES,
        () -> {
          for (int call = 0; call < CALLS; call++) {
            Lagged.gram(frames, 0, job);
          }
        });
  }

  /** A product on each thread, as the frequencies of a model are shared out. */
  private void complexProduct() {
    ComplexMatrix a = new ComplexMatrix(square(), square());
    ComplexMatrix b = new ComplexMatrix(square(), square());
    race(
        "complex",
        8 * Math.pow(CHANNELS, 3),
        () -> job.forEach(CALLS, call -> ComplexMatrix.zeros(CHANNELS, CHANNELS).addProduct(a, b)));
  }

  private void inverse() {
    double[][][] terms = {Dense.identity(CHANNELS), square()};
    race(
        "inverse",
        8 * Math.pow(CHANNELS, 3),
        () -> Inverse.of(terms, FrequencyGrid.toNyquist(CALLS, 1), job));
  }

  private double[][] square() {
    return Stream.generate(() -> random.doubles(CHANNELS, -1, 1).toArray())
        .limit(CHANNELS)
        .toArray(double[][]::new);
  }

  private void race(String kind, double operations, Runnable calls) {
    Race.warm(calls);
    Race.of(
            () -> operations * CALLS / Race.seconds(calls) / 1e9,
            () -> operations / Race.printedBy(peer, kind, CHANNELS, SAMPLES) / 1e9)
        .print(kind + ", BlockGC and OpenBLAS", "GFLOP/s");
  }

  private void orderSearch(Path folder) {
    Recording recording = Workload.WIDE.recording();
    Path traces = Workload.WIDE.save(folder);
    Values values = Values.DEFAULTS.with(FitOptions.MAX_ORDER, String.valueOf(MAX_ORDER));
    Runnable fit = () -> Fitting.run(Preparation.run(recording, values, job), values, job);
    Race.warm(fit);
    Race.of(() -> Race.printedBy(peer, "var", traces, MAX_ORDER), () -> Race.seconds(fit))
        .print("wide, order search and fit, statsmodels and BlockGC", "s");
  }
}
