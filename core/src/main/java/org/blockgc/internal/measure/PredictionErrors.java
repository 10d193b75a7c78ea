package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.Optional;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Var;

/**
 * The errors of predicting some channels from their own past alone.
 *
 * @param seen those channels, ascending
 * @param revisions the covariance of (y(t), …, y(t − p + 1)) with the errors: a column for each
 */
record PredictionErrors(int[] seen, double[][] revisions) {
  /**
   * The recursion subtracts from the process's variance, and so loses as many digits as this has.
   */
  private static final double MOST_VARIANCE = 1e4;

  private static final double CONVERGED = 1e-13;

  /** The recursion is not tried where the Riccati equation costs fewer of its steps than this. */
  private static final int FEWEST_STEPS = 40;

  /** By a recursion where the channels are few among many, and else by the Riccati equation. */
  static PredictionErrors of(Evaluation evaluation, int[] seen) {
    int[] hidden = Indices.others(evaluation.process().size(), seen);
    double steps = riccatiCost(evaluation, seen.length) / stepCost(evaluation, seen.length);
    return (steps < FEWEST_STEPS
            ? Optional.<PredictionErrors>empty()
            : byRecursion(evaluation, seen, (int) steps))
        .orElseGet(() -> new Marginal(evaluation.process(), hidden, evaluation.job()).errors());
  }

  /** About how many operations those of so many channels take. */
  static double cost(Evaluation evaluation, int seen) {
    return Math.min(riccatiCost(evaluation, seen), 200 * stepCost(evaluation, seen));
  }

  private static double riccatiCost(Evaluation evaluation, int seen) {
    return 100 * Math.pow(evaluation.states() - seen * evaluation.process().order(), 3);
  }

  private static double stepCost(Evaluation evaluation, int seen) {
    return 2e4 + 2.0 * seen * evaluation.states() * (evaluation.process().size() + 2 * seen);
  }

  /**
   * Chandrasekhar's form of the Kalman filter. From the stationary covariance, each further sample
   * of the past changes the error covariance by −L R⁻¹ Lᵀ, whose rank is that of the seen channels.
   * So a step costs channels², where one of the Riccati equation costs channels³.
   *
   * @return empty if it would be inexact, or needs more steps
   */
  static Optional<PredictionErrors> byRecursion(Evaluation evaluation, int[] seen, int mostSteps) {
    Var process = evaluation.process();
    int[] own = Indices.range(0, seen.length);
    double[][][] moments = evaluation.autocovariance(process.order() - 1);
    double weakest = Cholesky.of(Dense.select(process.covariance(), seen, seen)).weakestPivot();
    if (!(Dense.largest(moments[0]) < MOST_VARIANCE * weakest)) {
      return Optional.empty();
    }
    double[][] forward = Dense.transpose(Dense.beside(process.coefficients()));
    // Both are held transposed, so that their rows are long.
    double[][] revisions =
        Dense.beside(Dense.select(moments, seen, Indices.range(0, process.size())));
    double[][] change = advanced(revisions, forward);
    double[][] backward = Dense.select(revisions, own, seen);
    for (int step = 0; step < mostSteps; step++) {
      evaluation.job().check();
      double[][] observed = Dense.select(change, own, seen);
      double[][] weights =
          Cholesky.of(Dense.select(revisions, own, seen)).solve(Dense.transpose(observed));
      double[][] rest = Dense.sum(change, -1, Dense.multiply(Dense.transpose(weights), revisions));
      double[][] weighted = Cholesky.of(backward).solve(observed);
      revisions = Dense.sum(revisions, -1, Dense.multiply(Dense.transpose(weighted), change));
      backward = Dense.sum(backward, -1, Dense.multiply(observed, weights));
      change = advanced(rest, forward);
      if (Arrays.stream(change).mapToDouble(row -> Dense.dot(row, row)).sum()
          < CONVERGED * weakest) {
        return Optional.of(new PredictionErrors(seen, Dense.transpose(revisions)));
      }
    }
    return Optional.empty();
  }

  /** Each row, as a state, one step on. */
  private static double[][] advanced(double[][] states, double[][] forward) {
    double[][] next = Dense.multiply(states, forward);
    for (int i = 0; i < next.length; i++) {
      int q = next[i].length;
      next[i] = Arrays.copyOf(next[i], states[i].length);
      System.arraycopy(states[i], 0, next[i], q, states[i].length - q);
    }
    return next;
  }

  private int[] places(int[] channels) {
    return Arrays.stream(channels).map(c -> Arrays.binarySearch(seen, c)).toArray();
  }

  /** That of some of the channels' errors. */
  double[][] covariance(int[] channels) {
    return Dense.select(revisions, channels, places(channels));
  }

  double logDeterminant(int[] channels) {
    return Cholesky.of(covariance(channels)).logDeterminant();
  }

  /**
   * The polynomial N for which H N is the cross-spectrum of all channels with the errors of x. The
   * full model carries their revisions forward.
   */
  double[][][] response(Var process, int[] x) {
    int q = process.size();
    double[][][] terms = Dense.zeros(process.order(), q, x.length);
    terms[0] = Dense.select(revisions, Indices.range(0, q), places(x));
    for (int back = 1; back < terms.length; back++) {
      double[][] past = Dense.select(revisions, Indices.range(back * q, (back + 1) * q), places(x));
      for (int ahead = 1; ahead + back <= terms.length; ahead++) {
        terms[ahead] =
            Dense.sum(
                terms[ahead], 1, Dense.multiply(process.coefficients()[ahead + back - 1], past));
      }
    }
    return terms;
  }
}
