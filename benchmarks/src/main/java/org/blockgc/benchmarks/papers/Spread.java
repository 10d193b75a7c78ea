package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockgc.internal.figure.draw.Colors;
import org.blockgc.internal.figure.plot.Panel;

/** The mean and the standard deviation of several curves. */
record Spread(double[] mean, double[] deviation) {
  static <T> Spread of(List<T> results, Function<T, double[]> curve) {
    List<double[]> curves = results.stream().map(curve).toList();
    double[] mean = new double[curves.get(0).length];
    double[] deviation = new double[mean.length];
    Arrays.setAll(mean, f -> curves.stream().mapToDouble(each -> each[f]).sum() / curves.size());
    Arrays.setAll(
        deviation,
        f ->
            Math.sqrt(
                curves.stream().mapToDouble(each -> Math.pow(each[f] - mean[f], 2)).sum()
                    / Math.max(1, curves.size() - 1)));
    return new Spread(mean, deviation);
  }

  /** The mean plus this many standard deviations. */
  double[] edge(double deviations) {
    return IntStream.range(0, mean.length)
        .mapToDouble(f -> mean[f] + deviations * deviation[f])
        .toArray();
  }

  Panel drawnOn(Panel panel, double[] frequencies, int color) {
    return panel
        .area(frequencies, edge(-1), edge(1), Colors.withOpacity(color, 0.22))
        .line(frequencies, mean, Charts.line(color));
  }
}
