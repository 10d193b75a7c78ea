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
          double[][] bySample = Dense.zeros(PIECE, some.length);
          double[][] sums = Dense.zeros(few.length, some.length);
          for (int t = 0; t < few[0].length; t += PIECE) {
            job.check();
            int count = Math.min(PIECE, few[0].length - t);
            transpose(some, t, count, bySample);
            Dense.addProduct(sums, cut(few, t, t + count), bySample, 0, count, 0, some.length);
          }
          for (int k = 0; k < few.length; k++) {
            System.arraycopy(sums[k], 0, products[k], from, some.length);
          }
        });
    return products;
  }

  /** Four traces at a time, since fetching a row to write to costs more than the writing. */
  private static void transpose(double[][] traces, int from, int count, double[][] into) {
    int c = 0;
    for (; c + 4 <= traces.length; c += 4) {
      double[] w = traces[c];
      double[] x = traces[c + 1];
      double[] y = traces[c + 2];
      double[] z = traces[c + 3];
      for (int t = 0; t < count; t++) {
        double[] row = into[t];
        row[c] = w[from + t];
        row[c + 1] = x[from + t];
        row[c + 2] = y[from + t];
        row[c + 3] = z[from + t];
      }
    }
    for (; c < traces.length; c++) {
      for (int t = 0; t < count; t++) {
        into[t][c] = traces[c][from + t];
      }
    }
  }
}
