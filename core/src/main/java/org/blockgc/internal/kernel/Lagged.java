package org.blockgc.internal.kernel;

import org.blockgc.internal.kernel.Products.Stretch;
import org.blockgc.internal.run.Job;

/** Sums of products of samples and their lags, in samples × channels² × lags operations. */
public final class Lagged {
  /** The most columns of one task. */
  private static final int TILE = 240;

  /** Samples between two looks for a cancel. */
  private static final int STRETCH = 2016;

  private Lagged() {}

  /**
   * Σ yᵢ(t) yⱼ(t − k) as {@code [k][i][j]}, for k from 0 to {@code lags}, over the samples t that
   * have all those lags in their trial.
   */
  public static double[][][] products(Frames frames, int lags, Job job) {
    int q = frames.size();
    int width = (lags + 1) * q;
    int rounds = (width + TILE * job.threads() - 1) / (TILE * job.threads());
    int each = (width + 24 * rounds * job.threads() - 1) / (24 * rounds * job.threads()) * 24;
    int tiles = (width + each - 1) / each;
    double[][][] products = Dense.zeros(lags + 1, q, q);
    job.forEach(
        tiles,
        tile -> {
          int from = tile * each;
          int to = Math.min(width, from + each);
          double[][] sums = tile(frames, lags, new Stretch(from, to), job);
          for (int column = from; column < to; column += q - column % q) {
            int count = Math.min(q - column % q, to - column);
            for (int i = 0; i < q; i++) {
              System.arraycopy(
                  sums[i], column - from, products[lags - column / q][i], column % q, count);
            }
          }
        });
    for (int i = 0; i < q; i++) {
      for (int j = 0; j < i; j++) {
        products[0][j][i] = products[0][i][j];
      }
    }
    return products;
  }

  /**
   * Columns count from the oldest lag. Lag 0 comes last and is symmetric, so only its lower half is
   * summed.
   */
  private static double[][] tile(Frames frames, int lags, Stretch columns, Job job) {
    int q = frames.size();
    double[][] sums = Dense.zeros(q + Products.MOST_ROWS, columns.length() + Products.PADDING);
    int start = 0;
    for (int length : frames.trials()) {
      for (int t = start + lags; t < start + length; t += STRETCH) {
        job.check();
        Stretch samples = new Stretch(t, Math.min(start + length, t + STRETCH));
        Products.BEST
            .forWork((double) samples.length() * columns.length() * (q + Products.EXTRA_CHANNELS))
            .addLagged(sums, frames, lags, samples, columns);
      }
      start += length;
    }
    return sums;
  }

  /**
   * The Gram matrix of the rows (y(t − 1), …, y(t − order), y(t)). It is nearly block Toeplitz:
   * each block is its neighbour up the diagonal, with one sample added and one dropped in each
   * trial.
   */
  public static double[][] gram(Frames frames, int order, Job job) {
    int q = frames.size();
    double[][][] products = products(frames, order, job);
    double[][] gram = Dense.zeros((order + 1) * q, (order + 1) * q);
    job.forEach(
        order + 1,
        distance -> {
          double[][] block = products[distance];
          for (int a = 0; a + distance <= order; a++) {
            if (a > 0) {
              slide(block, frames, order, a, a + distance);
            }
            int row = (a == 0 ? order : a - 1) * q;
            int column = (a + distance == 0 ? order : a + distance - 1) * q;
            for (int i = 0; i < q; i++) {
              for (int j = 0; j < q; j++) {
                gram[row + i][column + j] = block[i][j];
                gram[column + j][row + i] = block[i][j];
              }
            }
          }
        });
    return gram;
  }

  private static void slide(double[][] block, Frames frames, int order, int a, int b) {
    int q = frames.size();
    double[] y = frames.values();
    int start = 0;
    for (int length : frames.trials()) {
      if (length > order) {
        int added = (start + order - b) * q;
        int dropped = (start + length - b) * q;
        for (int i = 0; i < q; i++) {
          double in = y[added + (b - a) * q + i];
          double out = y[dropped + (b - a) * q + i];
          double[] row = block[i];
          for (int j = 0; j < q; j++) {
            row[j] += in * y[added + j] - out * y[dropped + j];
          }
        }
      }
      start += length;
    }
  }
}
