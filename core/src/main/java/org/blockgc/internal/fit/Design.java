package org.blockgc.internal.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;

/** The columns of a {@link Regression}, built a stretch of rows at a time. */
public final class Design {
  private static final int STRETCH = 512;

  private final Series series;
  private final int order;
  private final int[] samples;

  public Design(Series series, int order) {
    this.series = series;
    this.order = order;
    samples = series.rowSamples(order);
  }

  /**
   * A process's one-step errors, {@code [channel][row]}. Each trial has {@code order} rows fewer
   * than samples.
   */
  public static double[][] residuals(Series series, Var process, Job job) {
    Design design = new Design(series, process.order());
    double[][] weights = Dense.scaled(Dense.beside(process.coefficients()), -1);
    int lagged = weights[0].length;
    return design.map(
        weights.length,
        lagged + weights.length,
        stretch -> {
          double[][] present = Arrays.copyOfRange(stretch, lagged, stretch.length);
          return Dense.sum(Dense.multiply(weights, Arrays.copyOf(stretch, lagged)), 1, present);
        },
        job);
  }

  /** M y(t) − Σₖ Bₖ y(t − k), as {@code [equation][row]}. */
  public double[][] errors(double[][][] lagged, double[][] present, Job job) {
    int q = series.size();
    double[][] weights = new double[q][(order + 1) * q];
    for (int i = 0; i < q; i++) {
      for (int column = 0; column < order * q; column++) {
        weights[i][column] = -lagged[column / q][i][column % q];
      }
      System.arraycopy(present[i], 0, weights[i], order * q, q);
    }
    return combine(weights, job);
  }

  /** Weighted sums of the leading columns, as {@code [sum][row]}. */
  public double[][] combine(double[][] weights, Job job) {
    return map(weights.length, weights[0].length, stretch -> Dense.multiply(weights, stretch), job);
  }

  /** The diagonal of the hat matrix of a regression on these columns. */
  public double[] leverage(LeastSquares solution, int[] regressors, Job job) {
    return map(
        1,
        (order + 1) * series.size(),
        stretch -> {
          double[][] chosen =
              Arrays.stream(regressors)
                  .mapToObj(column -> stretch[column])
                  .toArray(double[][]::new);
          return new double[][] {Dense.columnSquares(solution.factor().forward(chosen))};
        },
        job)[0];
  }

  /** What makes up for the part of a residual that the fit took: 1 / √(1 − leverage). */
  public static double inflation(double leverage) {
    return 1 / Math.sqrt(Math.max(1e-8, 1 - leverage));
  }

  private double[][] map(int outputs, int columns, UnaryOperator<double[][]> function, Job job) {
    double[][] result = new double[outputs][samples.length];
    job.forEach(
        (samples.length + STRETCH - 1) / STRETCH,
        index -> {
          int from = index * STRETCH;
          double[][] part =
              function.apply(stretch(columns, from, Math.min(samples.length, from + STRETCH)));
          for (int i = 0; i < outputs; i++) {
            System.arraycopy(part[i], 0, result[i], from, part[i].length);
          }
        });
    return result;
  }

  private double[][] stretch(int columns, int from, int to) {
    int q = series.size();
    double[][] stretch = new double[columns][to - from];
    int row = from;
    while (row < to) {
      int end = row + 1;
      while (end < to && samples[end] == samples[end - 1] + 1) {
        end++;
      }
      for (int column = 0; column < columns; column++) {
        int lag = (column / q + 1) % (order + 1);
        System.arraycopy(
            series.values()[column % q],
            samples[row] - lag,
            stretch[column],
            row - from,
            end - row);
      }
      row = end;
    }
    return stretch;
  }
}
