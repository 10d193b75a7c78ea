package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Doubling;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;

/**
 * The exact process of the channels that are left when some are hidden (the state-space method of
 * Barnett and Seth 2015). The seen channels' past is known, so the Kalman filter's state is the
 * hidden channels' lags alone.
 */
final class Marginal {
  private final Var full;
  private final int[] hidden;
  private final int[] seen;

  /** The hidden lags' effect on the seen channels. */
  private final double[][] output;

  /** The hidden lags' effect on themselves. */
  private final double[][] transition;

  private final double[][] gain;
  private final double[][] covariance;
  private final Memo memo = new Memo();

  private record Resolvent() implements Memo.Key<FrequencyMatrix> {}

  Marginal(Var full, int[] hiddenChannels, Job job) {
    this.full = full;
    hidden = Arrays.stream(hiddenChannels).sorted().toArray();
    seen = Indices.others(full.size(), hidden);
    double[][] noise = Dense.select(full.covariance(), seen, seen);
    output = Dense.beside(Dense.select(full.coefficients(), seen, hidden));
    transition = Stability.companion(Dense.select(full.coefficients(), hidden, hidden));
    if (hidden.length == 0) {
      gain = new double[0][];
      covariance = noise;
      return;
    }
    Cholesky seenNoise = Cholesky.of(noise);
    double[][] cross = stateNoise(seen);
    double[][] solved = seenNoise.solve(output);
    double[][] own = Dense.transpose(padded(Dense.transpose(stateNoise(hidden))));
    double[][] error =
        Doubling.riccati(
            Dense.sum(transition, -1, Dense.multiply(cross, solved)),
            Dense.multiply(Dense.transpose(output), solved),
            Dense.sum(own, -1, Dense.multiply(cross, seenNoise.solve(Dense.transpose(cross)))),
            job);
    double[][] spread = Dense.multiply(error, Dense.transpose(output));
    covariance = Dense.sum(noise, 1, Dense.multiply(output, spread));
    gain =
        Dense.transpose(
            Cholesky.of(covariance)
                .solve(Dense.transpose(Dense.sum(cross, 1, Dense.multiply(transition, spread)))));
  }

  /** The covariance of the state's innovation with these channels'. */
  private double[][] stateNoise(int[] channels) {
    return padded(Dense.select(full.covariance(), hidden, channels));
  }

  private double[][] padded(double[][] top) {
    double[][] padded = Dense.zeros(transition.length, top[0].length);
    System.arraycopy(top, 0, padded, 0, top.length);
    return padded;
  }

  private int[] places(int[] channels) {
    return Arrays.stream(channels).map(c -> Arrays.binarySearch(seen, c)).toArray();
  }

  /** The covariance of the marginal process's innovations. */
  double[][] covariance(int[] rows, int[] columns) {
    return Dense.select(covariance, places(rows), places(columns));
  }

  double logNoise(int[] channels) {
    return Cholesky.of(covariance(channels, channels)).logDeterminant();
  }

  /**
   * The cross-spectrum of the marginal innovations of x with the full ones: Q̃ₓₓ Σₓₓ, in the terms
   * of Chen, Bressler and Ding 2006, equation 19.
   */
  FrequencyMatrix withFullInnovations(int[] x, FrequencyGrid grid, Job job) {
    return withFullInnovations(x, x, grid, job);
  }

  /** The same with the full innovations of any channels. */
  FrequencyMatrix withFullInnovations(int[] x, int[] others, FrequencyGrid grid, Job job) {
    if (hidden.length == 0) {
      return FrequencyMatrix.polynomial(
          new double[][][] {Dense.select(covariance, x, others)}, grid);
    }
    int[] states = Indices.range(0, transition.length);
    FrequencyMatrix resolvent =
        memo.get(
            new Resolvent(),
            () -> {
              double[][] closedLoop = Dense.sum(transition, -1, Dense.multiply(gain, output));
              return Inverse.of(Evaluation.terms(new double[][][] {closedLoop}), grid, job)
                  .rows(states);
            });
    double[][] input =
        Dense.sum(
            stateNoise(others),
            -1,
            Dense.multiply(gain, Dense.select(full.covariance(), seen, others)));
    FrequencyMatrix observed =
        resolvent
            .transposed()
            .times(Dense.transpose(Dense.select(output, places(x), states)))
            .transposed();
    FrequencyMatrix delayed =
        FrequencyMatrix.zeros(states.length, others.length, grid.count())
            .addPolynomial(new double[][][] {input}, 1, grid);
    return observed
        .times(delayed)
        .addPolynomial(new double[][][] {Dense.select(full.covariance(), x, others)}, 0, grid);
  }

  /**
   * An innovation revises the estimates of the hidden lags, and is all that is new in the seen
   * channels.
   */
  PredictionErrors errors() {
    int q = full.size();
    double[][] revisions = Dense.zeros(full.order() * q, seen.length);
    for (int i = 0; i < seen.length; i++) {
      revisions[seen[i]] = covariance[i];
    }
    double[][] revised = Dense.multiply(gain, covariance);
    int[] lags = Indices.lagged(hidden, q, full.order());
    for (int i = 0; i < lags.length; i++) {
      revisions[lags[i]] = revised[i];
    }
    return new PredictionErrors(seen, revisions);
  }
}
