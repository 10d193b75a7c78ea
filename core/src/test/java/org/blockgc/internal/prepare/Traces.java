package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.internal.kernel.Dense;

/** Recordings for the tests of preparation. */
final class Traces {
  private Traces() {}

  static double[][] white(int channels, int samples) {
    Random random = new Random(1);
    double[][] traces = new double[channels][];
    Arrays.setAll(traces, c -> random.doubles(samples).map(u -> random.nextGaussian()).toArray());
    return traces;
  }

  /** With channels c1, c2 and so on. */
  static Recording named(double[]... traces) {
    return Recording.of(
        IntStream.rangeClosed(1, traces.length).mapToObj(c -> "c" + c).toList(), traces);
  }

  static Recording noise(String... channels) {
    return Recording.of(List.of(channels), white(channels.length, 200));
  }

  static double[][] of(Recording recording) {
    return IntStream.range(0, recording.channels().size())
        .mapToObj(recording::trace)
        .toArray(double[][]::new);
  }

  static double[] sampled(int samples, IntToDoubleFunction value) {
    return IntStream.range(0, samples).mapToDouble(value).toArray();
  }

  /** Names and values in turn. */
  static BlockGC with(Object... options) {
    BlockGC blockGC = new BlockGC();
    for (int i = 0; i < options.length; i += 2) {
      blockGC = blockGC.with(options[i].toString(), options[i + 1]);
    }
    return blockGC;
  }

  static String said(Recording prepared) {
    return prepared.notices().stream().map(Notice::text).collect(Collectors.joining("\n"));
  }

  static double correlation(double[] x, double[] y) {
    return Dense.dot(Samples.unit(x), Samples.unit(y));
  }
}
