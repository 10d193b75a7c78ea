package org.blockgc.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockgc.internal.fit.Design;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Var;

/**
 * A process as y(t) = B₀ y(t) + Σₖ Bₖ y(t − k) + w(t). B₀ is zero unless the model is extended:
 * then each block may depend on the present of those before it, and the blocks' w are independent
 * (Faes, Porta and Nollo 2010, appendix).
 *
 * @param instant B₀
 * @param lagged the Bₖ
 * @param noise the covariance of w
 * @param groups the channels whose w belong together, in causal order
 * @param leverages by channel, each row's leverage in its equation
 */
record StructuralVar(
    double[][] instant,
    double[][][] lagged,
    double[][] noise,
    List<int[]> groups,
    double[][] leverages) {
  /** How stable a repaired process is at least. */
  private static final double REPAIRED_RADIUS = 0.995;

  /** Least squares without the links that are cut. */
  static StructuralVar fit(FittedWindow fitted, List<Cut> cuts, boolean extended) {
    Regression full = fitted.regression();
    int q = full.size();
    int[] all = Indices.range(0, q);
    List<int[]> groups =
        extended
            ? fitted.blocks().withCondition().stream().map(Node::channels).toList()
            : List.of(all);
    StructuralVar equations =
        new StructuralVar(
            Dense.zeros(q, q),
            Dense.zeros(full.order(), q, q),
            extended ? Dense.zeros(q, q) : fitted.observed().natural().covariance(),
            groups,
            new double[q][]);
    int[] earlier = {};
    for (int[] group : groups) {
      int[] candidates = Indices.concat(full.lags(all), full.present(earlier));
      Map<List<Integer>, List<Integer>> targetsByRegressors =
          Arrays.stream(group)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      target ->
                          Arrays.stream(candidates)
                              .filter(column -> !Cut.removes(cuts, column % q, target))
                              .boxed()
                              .toList()));
      targetsByRegressors.forEach(
          (regressors, targets) ->
              equations.solve(fitted, unboxed(regressors), unboxed(targets), extended));
      earlier = Indices.concat(earlier, group);
    }
    return equations;
  }

  private static int[] unboxed(List<Integer> list) {
    return list.stream().mapToInt(Integer::intValue).toArray();
  }

  private void solve(FittedWindow fitted, int[] regressors, int[] targets, boolean extended) {
    Regression full = fitted.regression();
    int q = full.size();
    boolean unchanged = !extended && regressors.length == full.order() * q;
    LeastSquares fit =
        unchanged ? full.solution() : full.solution().among(regressors, full.present(targets));
    double[] leverage =
        unchanged ? fitted.leverage() : fitted.design().leverage(fit, regressors, fitted.job());
    for (int i = 0; i < targets.length; i++) {
      leverages[targets[i]] = leverage;
      for (int r = 0; r < regressors.length; r++) {
        double[][] matrix =
            regressors[r] / q == lagged.length ? instant : lagged[regressors[r] / q];
        matrix[targets[i]][regressors[r] % q] = fit.coefficients()[r][unchanged ? targets[i] : i];
      }
      for (int j = 0; extended && j < targets.length; j++) {
        noise[targets[i]][targets[j]] = fit.residualSums()[i][j] / fit.rows();
      }
    }
  }

  /** The same with the cut coefficients set to zero, and nothing refitted. */
  StructuralVar zeroed(List<Cut> cuts) {
    return new StructuralVar(
        zeroed(instant, cuts),
        Arrays.stream(lagged).map(matrix -> zeroed(matrix, cuts)).toArray(double[][][]::new),
        noise,
        groups,
        leverages);
  }

  private static double[][] zeroed(double[][] matrix, List<Cut> cuts) {
    double[][] zeroed = Dense.copy(matrix);
    cuts.forEach(
        cut ->
            cut.targets().stream()
                .forEach(
                    target ->
                        cut.sources().stream().forEach(source -> zeroed[target][source] = 0)));
    return zeroed;
  }

  /** (I − B₀)⁻¹. */
  double[][] mixing() {
    double[][] mixing = Dense.identity(instant.length);
    for (int[] group : groups) {
      for (int channel : group) {
        Dense.addScaled(
            mixing[channel],
            1,
            Dense.multiply(new double[][] {instant[channel]}, mixing)[0],
            0,
            mixing.length);
      }
    }
    return mixing;
  }

  /** The ordinary form. */
  Var process() {
    double[][] mixing = mixing();
    return new Var(
        Arrays.stream(lagged)
            .map(matrix -> Dense.multiply(mixing, matrix))
            .toArray(double[][][]::new),
        Dense.multiply(Dense.multiply(mixing, noise), Dense.transpose(mixing)));
  }

  /** The recording's w under these equations, inflated for leverage, as {@code [row][channel]}. */
  double[][] residuals(FittedWindow fitted) {
    double[][] errors =
        fitted
            .design()
            .errors(lagged, Dense.sum(Dense.identity(instant.length), -1, instant), fitted.job());
    for (int c = 0; c < errors.length; c++) {
      for (int t = 0; t < errors[c].length; t++) {
        errors[c][t] *= Design.inflation(leverages[c][t]);
      }
    }
    return Dense.transpose(errors);
  }

  /** Equations that can be run, and the steps that they need to forget their start. */
  record Stable(StructuralVar equations, int burnIn) {}

  /**
   * Removing links can leave a process unstable. All its poles are then pulled in alike, and the
   * user is told.
   */
  Stable stable(FittedWindow fitted) {
    double radius = FittedWindow.radius(process());
    double allowed = Math.min(Math.max(REPAIRED_RADIUS, fitted.radius()), 0.9999);
    StructuralVar equations = this;
    if (radius >= 1) {
      double factor = allowed / radius;
      double[][][] damped = new double[lagged.length][][];
      Arrays.setAll(damped, k -> Dense.scaled(lagged[k], StrictMath.pow(factor, k + 1.0)));
      equations = new StructuralVar(instant, damped, noise, groups, leverages);
      fitted.markDamped();
    }
    return new Stable(
        equations, Stability.burnIn(Math.min(radius, allowed), lagged.length, 0.01, 2000));
  }
}
