package org.blockgc.internal.kernel;

import org.blockgc.internal.run.Job;

/** Sums of products of samples and their lags, in samples × channels² × lags operations. */
public final class Lagged {
  /** This many rows of a tile fit in the first-level cache. */
  private static final int ROWS = 18;

  private static final int TILE = 200;

  private Lagged() {}

  /**
   * Σ yᵢ(t) yⱼ(t − k) as {@code [k][i][j]}, for k from 0 to {@code lags}, over the samples t that
   * have all those lags in their trial.
   */
  public static double[][][] products(Frames frames, int lags, Job job) {
    int q = frames.size();
    int width = (lags + 1) * q;
    int tiles = (width + TILE - 1) / TILE;
    double[][][] products = Dense.zeros(lags + 1, q, q);
    job.forEach(
        tiles,
        tile -> {
          int from = (int) ((long) width * tile / tiles);
          int to = (int) ((long) width * (tile + 1) / tiles);
          double[][] sums = tile(frames, lags, from, to, job);
          for (int column = from; column < to; column++) {
            double[][] lag = products[lags - column / q];
            int j = column % q;
            for (int i = 0; i < q; i++) {
              lag[i][j] = sums[i][column - from];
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
  private static double[][] tile(Frames frames, int lags, int from, int to, Job job) {
    int q = frames.size();
    double[] y = frames.values();
    double[][] sums = Dense.zeros(Tiles.padded(q), to - from);
    double[][] rows = Dense.zeros(ROWS, to - from);
    double[][] weights = Dense.zeros(Tiles.padded(q), ROWS);
    int filled = 0;
    int start = 0;
    for (int length : frames.trials()) {
      for (int t = start + lags; t < start + length; t++) {
        System.arraycopy(y, (t - lags) * q + from, rows[filled], 0, to - from);
        for (int i = 0; i < q; i++) {
          weights[i][filled] = y[t * q + i];
        }
        if (++filled == ROWS) {
          accumulate(sums, weights, rows, filled, lags * q - from);
          filled = 0;
        }
        if (t % 4096 == 4095) {
          job.check();
        }
      }
      start += length;
    }
    accumulate(sums, weights, rows, filled, lags * q - from);
    return sums;
  }

  private static void accumulate(
      double[][] sums, double[][] weights, double[][] rows, int count, int lagZero) {
    for (int i = 0; i < sums.length; i += 3) {
      Tiles.addThree(
          sums, weights, i, rows, 0, count, 0, Math.min(sums[i].length, lagZero + i + 3));
    }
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
