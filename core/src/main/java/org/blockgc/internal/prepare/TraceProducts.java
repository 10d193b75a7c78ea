package org.blockgc.internal.prepare;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Job;

/** Matrix products of long traces, in pieces that fit the cache and can be cancelled between. */
final class TraceProducts {
  private static final int PIECE = 256;

  private TraceProducts() {}

  /** Weighted sums of the traces, {@code [sum][sample]}. */
  static double[][] sums(double[][] weights, double[][] traces, Job job) {
    int length = traces[0].length;
    double[][] sums = new double[weights.length][length];
    job.forEach(
        (length + PIECE - 1) / PIECE,
        piece -> {
          int from = piece * PIECE;
          int to = Math.min(length, from + PIECE);
          double[][] part = Dense.multiply(weights, cut(traces, from, to));
          for (int k = 0; k < sums.length; k++) {
            System.arraycopy(part[k], 0, sums[k], from, to - from);
          }
        });
    return sums;
  }

  private static double[][] cut(double[][] traces, int from, int to) {
    return Arrays.stream(traces)
        .map(trace -> Arrays.copyOfRange(trace, from, to))
        .toArray(double[][]::new);
  }

  /** The dot product of each trace with each. */
  static double[][] gram(double[][] traces, Job job) {
    return Lagged.products(Frames.of(new Series(traces, new int[] {traces[0].length})), 0, job)[0];
  }

  /** The dot product of each of a few traces with each of many, {@code [few][many]}. */
  static double[][] dots(double[][] few, double[][] many, Job job) {
    double[][] products = new double[few.length][many.length];
    job.forEach(
        (many.length + PIECE - 1) / PIECE,
        piece -> {
          int from = piece * PIECE;
          double[][] some = Arrays.copyOfRange(many, from, Math.min(many.length, from + PIECE));
          for (int t = 0; t < few[0].length; t += PIECE) {
            job.check();
            int end = Math.min(few[0].length, t + PIECE);
            double[][] part = Dense.multiply(cut(few, t, end), Dense.transpose(cut(some, t, end)));
            for (int k = 0; k < few.length; k++) {
              for (int c = 0; c < some.length; c++) {
                products[k][from + c] += part[k][c];
              }
            }
          }
        });
    return products;
  }
}
