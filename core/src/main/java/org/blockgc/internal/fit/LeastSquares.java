package org.blockgc.internal.fit;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Householder;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.run.Memo;

/**
 * A multivariate regression, held as the triangular factor of its columns: the regressors, then the
 * targets.
 */
public final class LeastSquares {
  /** A Wald statistic, which is χ² under its null. */
  public record Wald(double statistic, int degrees) {
    public double pValue() {
      return ChiSquaredDistribution.of(degrees).survivalProbability(statistic);
    }

    /** −ln p, which still orders statistics whose p underflows. */
    public double surprise() {
      double p = pValue();
      return p > 1e-300 ? -Math.log(p) : Math.max(691, (statistic - degrees) / 2);
    }
  }

  private final Cholesky factor;
  private final int regressors;
  private final int rows;
  private final Supplier<double[][]> coefficients;
  private final Supplier<double[][]> residualSums;
  private final Supplier<double[][]> inverseGram;

  LeastSquares(Cholesky factor, int regressors, int rows) {
    this.factor = factor;
    this.regressors = regressors;
    this.rows = rows;
    coefficients = Memo.once(() -> factor.backward(targetRows(0, regressors)));
    residualSums = Memo.once(() -> explained(regressors, factor.upper().length));
    inverseGram = Memo.once(() -> factor.solve(Dense.identity(regressors)));
  }

  /** Whether no column depends on the others. Nothing else may be asked of a fit that is not. */
  public boolean regular() {
    return factor.complete();
  }

  public int rows() {
    return rows;
  }

  /** The factor; its leading block is the regressors'. */
  public Cholesky factor() {
    return factor;
  }

  /** {@code [regressor][target]}. */
  public double[][] coefficients() {
    return coefficients.get();
  }

  /** The residuals' sums of squares and products. */
  public double[][] residualSums() {
    return residualSums.get();
  }

  /**
   * The targets' sums of squares and products that these columns explain beyond those before them.
   */
  double[][] explained(int from, int to) {
    double[][] part = targetRows(from, to);
    return Dense.multiply(Dense.transpose(part), part);
  }

  private double[][] targetRows(int from, int to) {
    double[][] upper = factor.upper();
    double[][] part = new double[to - from][];
    Arrays.setAll(part, i -> Arrays.copyOfRange(upper[from + i], regressors, upper.length));
    return part;
  }

  /** (ZᵀZ)⁻¹ of the regressors Z. */
  public double[][] inverseGram() {
    return inverseGram.get();
  }

  /** The unbiased covariance of some targets' residuals. */
  public double[][] noise(int[] targets) {
    double[][] sums = Dense.select(residualSums(), targets, targets);
    return Dense.scaled(sums, 1.0 / (rows - regressors));
  }

  /** Tests that these regressors have no effect on these targets. */
  public Wald wald(int[] tested, int[] targets) {
    double[][] effect =
        Cholesky.of(Dense.select(inverseGram(), tested, tested))
            .forward(Dense.select(coefficients(), tested, targets));
    double statistic = 0;
    for (double[] row : Cholesky.of(noise(targets)).forward(Dense.transpose(effect))) {
      statistic += Dense.dot(row, row);
    }
    return new Wald(statistic, tested.length * targets.length);
  }

  /**
   * Another regression among the same columns, on the same rows, without going back to the data.
   */
  public LeastSquares among(int[] newRegressors, int[] newTargets) {
    int[] columns = Indices.concat(newRegressors, newTargets);
    double[][] chosen =
        Dense.select(factor.upper(), Indices.range(0, factor.upper().length), columns);
    return new LeastSquares(
        Cholesky.ofFactor(new Householder(columns.length).add(chosen).upper(), 0),
        newRegressors.length,
        rows);
  }
}
