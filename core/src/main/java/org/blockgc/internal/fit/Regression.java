package org.blockgc.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Householder;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;

/**
 * A VAR fit by least squares. Its columns are the channels at lag 1, then at lag 2 and so on, and
 * last at lag 0.
 */
public final class Regression {
  /** Below this pivot the normal equations lose more than about seven digits, so QR takes over. */
  private static final double ILL_CONDITIONED = 1e-6;

  private static final double DEPENDENT = 1e-20;
  private static final int QR_ROWS = 64;

  private final LeastSquares solution;
  private final int size;
  private final int order;
  private final double ridge;

  /** What the ridge added to the Gram matrix's diagonal. */
  private final double[] penalties;

  private Regression(LeastSquares solution, int size, double ridge, double[] penalties) {
    this.solution = solution;
    this.size = size;
    this.ridge = ridge;
    this.penalties = penalties;
    order = penalties.length / size - 1;
  }

  /** Fits centred series. The ridge is a share of each column's sum of squares, or 0. */
  public static Regression of(Series series, int order, double ridge, Job job) {
    return of(Frames.of(series), order, ridge, job);
  }

  public static Regression of(Frames frames, int order, double ridge, Job job) {
    int rows = 0;
    for (int length : frames.trials()) {
      rows += Math.max(0, length - order);
    }
    Regression normal = ofGram(Lagged.gram(frames, order, job), frames.size(), rows, ridge, job);
    if (ridge > 0 || normal.solution.factor().weakestPivot() >= ILL_CONDITIONED) {
      return normal;
    }
    return new Regression(
        new LeastSquares(byQr(frames, order, job), order * frames.size(), rows),
        frames.size(),
        0,
        normal.penalties);
  }

  /** Adds the ridge to the Gram matrix, in place, and factors it. */
  static Regression ofGram(double[][] gram, int size, int rows, double ridge, Job job) {
    double[] penalties = new double[gram.length];
    for (int i = 0; i < gram.length; i++) {
      penalties[i] = ridge * gram[i][i];
      gram[i][i] += penalties[i];
    }
    return new Regression(
        new LeastSquares(Cholesky.of(gram, job), gram.length - size, rows), size, ridge, penalties);
  }

  private static Cholesky byQr(Frames frames, int order, Job job) {
    int q = frames.size();
    Householder qr = new Householder((order + 1) * q);
    double[][] rows = new double[QR_ROWS][(order + 1) * q];
    int filled = 0;
    int start = 0;
    for (int length : frames.trials()) {
      for (int t = start + order; t < start + length; t++) {
        for (int k = 1; k <= order + 1; k++) {
          System.arraycopy(
              frames.values(), (t - k % (order + 1)) * q, rows[filled], (k - 1) * q, q);
        }
        if (++filled == QR_ROWS) {
          job.check();
          qr.add(rows);
          filled = 0;
        }
      }
      start += length;
    }
    return Cholesky.ofFactor(qr.add(Arrays.copyOf(rows, filled)).upper(), DEPENDENT);
  }

  public LeastSquares solution() {
    return solution;
  }

  public int order() {
    return order;
  }

  double ridge() {
    return ridge;
  }

  public int size() {
    return size;
  }

  /** The model. Its covariance divides by the number of rows. */
  public Var process() {
    double[][] b = solution.coefficients();
    double[][][] a = new double[order][][];
    Arrays.setAll(a, k -> Dense.transpose(Arrays.copyOfRange(b, k * size, (k + 1) * size)));
    return new Var(
        a,
        Dense.scaled(
            ridge == 0 ? solution.residualSums() : ridgeResidualSums(b), 1.0 / solution.rows()));
  }

  /**
   * Without the penalty, and with the correlations shrunk so that equal channels still have an
   * inverse.
   */
  private double[][] ridgeResidualSums(double[][] b) {
    double[][] weighted = new double[b.length][size];
    for (int r = 0; r < b.length; r++) {
      Dense.addScaled(weighted[r], Math.sqrt(penalties[r]), b[r], 0, size);
    }
    double[][] sums =
        Dense.sum(solution.residualSums(), -1, Dense.multiply(Dense.transpose(weighted), weighted));
    double[][] shrunk = Dense.scaled(sums, 1 / (1 + ridge));
    for (int i = 0; i < size; i++) {
      shrunk[i][i] = Math.max(sums[i][i] - penalties[b.length + i], 1e-12 * sums[i][i]);
    }
    return shrunk;
  }

  /** The criteria of this order and all lower ones, on this fit's rows. */
  public List<Criteria> criteria() {
    double rows = solution.rows();
    Criteria[] criteria = new Criteria[order];
    double[][] sums = solution.residualSums();
    for (int p = order; p >= 1; p--) {
      double fit = Cholesky.of(sums).logDeterminant() - size * Math.log(rows);
      double cost = (double) p * size * size / rows;
      criteria[p - 1] =
          new Criteria(
              p,
              fit + 2 * cost,
              fit + Math.log(rows) * cost,
              fit + 2 * Math.log(Math.log(rows)) * cost);
      if (p > 1) {
        sums = Dense.sum(sums, 1, solution.explained((p - 1) * size, p * size));
      }
    }
    return List.of(criteria);
  }

  /** The columns of these channels' lags. */
  public int[] lags(int[] channels) {
    return Indices.lagged(channels, size, order);
  }

  /** The columns of these channels at lag 0. */
  public int[] present(int[] channels) {
    return Arrays.stream(channels).map(c -> order * size + c).toArray();
  }

  /** Tests that no coefficient leads from the source to the target. */
  public LeastSquares.Wald wald(Pair pair) {
    return solution.wald(lags(pair.source().channels()), pair.target().channels());
  }
}
