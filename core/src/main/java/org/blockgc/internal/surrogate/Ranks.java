package org.blockgc.internal.surrogate;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.model.Series;

/**
 * Amplitude adjustment: traces are made Gaussian before their phases change, and get their own
 * values back after.
 */
final class Ranks {
  private final double[][] sorted;

  Ranks(Series series) {
    sorted = Dense.copy(series.values());
    Arrays.stream(sorted).forEach(Arrays::sort);
  }

  /** Each value's normal score. Equal values share the score of their middle rank. */
  Series gaussian(Series series) {
    NormalDistribution normal = NormalDistribution.of(0, 1);
    double[][] scores = Dense.copy(series.values());
    for (int c = 0; c < scores.length; c++) {
      double[] order = sorted[c];
      double[] trace = scores[c];
      Arrays.setAll(
          trace,
          t ->
              normal.inverseCumulativeProbability(
                  (below(order, trace[t]) + below(order, Math.nextUp(trace[t])))
                      / (2.0 * order.length)));
    }
    return new Series(scores, series.trials()).center();
  }

  /** Replaces each value by the recording's value of the same rank. */
  void restore(Frames frames) {
    for (int c = 0; c < sorted.length; c++) {
      double[] trace = frames.trace(c);
      double[] order = trace.clone();
      Arrays.sort(order);
      for (int t = 0; t < trace.length; t++) {
        frames.values()[t * sorted.length + c] = sorted[c][below(order, trace[t])];
      }
    }
  }

  private static int below(double[] ascending, double value) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
