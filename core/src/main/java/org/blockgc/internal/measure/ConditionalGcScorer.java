package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Memo;

/**
 * Conditional causality of one link as its coefficients change: exact, and at a cost that does not
 * grow with the other channels.
 *
 * <p>Those matter only by what they tell of the hidden source. With M the source's columns of Ā at
 * the lags 0 to p, each sample adds N = Mᵀ Σ⁻¹ M to the information on its last p + 1 values. Let J
 * be the steady information on its past, Φ the step of that filter, C the link's coefficients and Λ
 * = Cᵀ Σₓₓ⁻¹ C. With z = e^(2πif), the spectrum is ln(|J + Λ| / |J|) + ln|det(z − Φ)|² − ln|det(z −
 * Φ − Λ J⁻¹ Φ)|².
 */
final class ConditionalGcScorer implements LinkScorer {
  private static final int MOST_STEPS = 45;
  private static final double CONVERGED = 1e-15;

  private record NoisePrecision() implements Memo.Key<double[][]> {}

  private final UnaryOperator<double[][][]> standardized;
  private final int sources;
  private final int states;
  private final Cholesky targetNoise;

  /** N is {@code rest} + GᵀG, with G = {@code unlinked} − {@code weights} (0, C). */
  private final double[][] rest;

  private final double[][] unlinked;
  private final double[][] weights;
  private final Characteristic characteristic;

  ConditionalGcScorer(Evaluation evaluation, Pair pair) {
    Var process = evaluation.process();
    int[] x = pair.target().channels();
    standardized = evaluation.standardizing(pair);
    sources = pair.source().size();
    states = sources * process.order();
    targetNoise = Cholesky.of(Dense.select(process.covariance(), x, x));
    double[][] precision =
        evaluation.shared(new NoisePrecision(), () -> Cholesky.of(process.covariance()).inverse());
    double[][] columns =
        Dense.beside(
            Dense.select(
                evaluation.terms(), Indices.range(0, process.size()), pair.source().channels()));
    for (int channel : x) {
      Arrays.fill(columns[channel], 0);
    }
    double[][] weighted = Dense.multiply(precision, columns);
    Cholesky targetPrecision = Cholesky.of(Dense.select(precision, x, x));
    weights = targetPrecision.upper();
    unlinked =
        targetPrecision.forward(Dense.select(weighted, x, Indices.range(0, states + sources)));
    rest = Dense.sum(Dense.multiply(Dense.transpose(columns), weighted), -1, gram(unlinked));
    characteristic = new Characteristic(states, evaluation.grid());
  }

  private static double[][] gram(double[][] rows) {
    return Dense.multiply(Dense.transpose(rows), rows);
  }

  @Override
  public double[] spectrum(double[][][] link) {
    double[][] coefficients = Dense.beside(standardized.apply(link));
    double[][] linked = Dense.copy(unlinked);
    double[][] weighted = Dense.multiply(weights, coefficients);
    for (int i = 0; i < linked.length; i++) {
      for (int j = 0; j < states; j++) {
        linked[i][sources + j] -= weighted[i][j];
      }
    }
    double[][] added = Dense.sum(rest, 1, gram(linked));
    double[][] information = steady(added);
    double[][] step = step(added, information);

    double[][] white = Dense.transpose(targetNoise.forward(coefficients));
    double[][] gains = Dense.transpose(Cholesky.of(information).solve(white));
    double[][] errors = Dense.sum(Dense.multiply(gains, white), 1, Dense.identity(gains.length));
    double inTime = StrictMath.exp(Cholesky.of(errors).logDeterminant());
    double[] below =
        characteristic.squared(
            Dense.sum(step, 1, Dense.multiply(white, Dense.multiply(gains, step))));
    double[] ratios = characteristic.squared(step);
    for (int f = 0; f < ratios.length; f++) {
      ratios[f] *= inTime / below[f];
    }
    return Geweke.logarithms(ratios);
  }

  /**
   * J, or NaN if there is none. In runs of p samples the information on the whole past is block
   * tridiagonal, and each step of cyclic reduction eliminates every other run.
   */
  private double[][] steady(double[][] added) {
    double[][] newest = Dense.zeros(states, states);
    double[][] inner = Dense.zeros(states, states);
    double[][] between = Dense.zeros(states, states);
    for (int shift = 0; shift < states; shift += sources) {
      for (int i = 0; i < added.length; i++) {
        for (int j = 0; j < added.length; j++) {
          int row = shift + i;
          int column = shift + j;
          if (row >= states && column >= states) {
            inner[row - states][column - states] += added[i][j];
          } else if (column >= states) {
            between[row][column - states] += added[i][j];
          } else if (row < states) {
            newest[row][column] += added[i][j];
          }
        }
      }
    }
    inner = Dense.sum(inner, 1, newest);
    for (int step = 0; step < MOST_STEPS; step++) {
      Cholesky factor = Cholesky.of(inner);
      double[][] newer = factor.forward(Dense.transpose(between));
      double[][] older = factor.forward(between);
      double[][] transposed = Dense.transpose(newer);
      double[][] lost = Dense.multiply(transposed, newer);
      newest = Dense.sum(newest, -1, lost);
      between = Dense.multiply(transposed, older);
      double left = Dense.largest(between);
      if (!(left * left > CONVERGED * factor.weakestPivot())) {
        return newest;
      }
      inner = Dense.sum(Dense.sum(inner, -1, lost), -1, gram(older));
    }
    return Dense.scaled(newest, Double.NaN);
  }

  /** Φ: a sample's information is added, the oldest lag eliminated, and the others moved one on. */
  private double[][] step(double[][] added, double[][] information) {
    double[][] oldest = Dense.copy(Arrays.copyOfRange(added, states, added.length));
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < states; j++) {
        oldest[i][sources + j] += information[states - sources + i][j];
      }
    }
    double[][] solved =
        Cholesky.of(
                Dense.select(
                    oldest, Indices.range(0, sources), Indices.range(states, added.length)))
            .solve(oldest);
    double[][] step = Dense.zeros(states, states);
    for (int i = 0; i < states; i++) {
      if (i >= sources) {
        step[i][i - sources] = 1;
      }
      for (int j = 0; j < sources; j++) {
        step[i][states - sources + j] = -solved[j][i];
      }
    }
    return step;
  }
}
