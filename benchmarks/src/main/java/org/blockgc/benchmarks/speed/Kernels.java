package org.blockgc.benchmarks.speed;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.blockgc.internal.fit.Design;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.kernel.SignedSums;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The parts of one surrogate of the lab workload, with the Gram matrix beside EJML's and the
 * transform beside JTransforms'. Run {@code benchmarks/run jmh Kernels}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
  private static final Workload LAB = Workload.LAB;

  private final Job job = Job.serial();
  private final Var process = LAB.process();
  private final Series series = Series.centered(LAB.recording());
  private final Frames frames = Frames.of(series);
  private final List<Frames> simulated =
      Stream.generate(() -> Frames.of(series)).limit(Recursion.runsTogether()).toList();
  private final Recursion recursion = Recursion.of(process);
  private final FrequencyGrid grid = FrequencyGrid.toNyquist(129, LAB.order());
  private final Fft fft = new Fft(LAB.samples(), 8);
  private final DoubleFFT_1D jtransforms = new DoubleFFT_1D(LAB.samples());
  private final DMatrixRMaj design =
      new DMatrixRMaj(
          Dense.transpose(
              new Design(series, LAB.order())
                  .combine(Dense.identity((LAB.order() + 1) * LAB.channels()), job)));

  @Benchmark
  public double[][] gram() {
    return Lagged.gram(frames, LAB.order(), job);
  }

  @Benchmark
  public DMatrixRMaj gramByEjml() {
    return CommonOps_DDRM.multTransA(design, design, null);
  }

  @Benchmark
  public Var fit() {
    return Regression.of(frames, LAB.order(), 0, job).process();
  }

  @Benchmark
  public List<Frames> simulateSeveral() {
    recursion.run(
        Collections.nCopies(simulated.size(), Recursion.gaussian(Seeds.random(0))), 0, simulated);
    return simulated;
  }

  @Benchmark
  public double[] transformAllChannelsAndBack() {
    for (int c = 0; c < LAB.channels(); c += 8) {
      fft.forward(frames.values(), c, LAB.channels(), 8);
      fft.inverse(frames.values(), c, LAB.channels(), 8);
    }
    return frames.values();
  }

  /** It gets each trace in an array of its own, as it likes them. */
  @Benchmark
  public double[][] transformByJtransforms() {
    for (double[] trace : series.values()) {
      jtransforms.realForward(trace);
      jtransforms.realInverse(trace, true);
    }
    return series.values();
  }

  @Benchmark
  public FrequencyMatrix transferOfOneBlock() {
    return Inverse.of(Evaluation.terms(process.coefficients()), grid, job)
        .rows(Indices.range(0, LAB.blockSize()));
  }

  @Benchmark
  public double[][][] wildDrawsOfOnePair() {
    double[][] traces = series.values();
    return SignedSums.draw(
        Arrays.copyOf(traces, LAB.order() * LAB.blockSize()),
        Arrays.copyOf(traces, LAB.blockSize()),
        0,
        0,
        99,
        job);
  }
}
