package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.LEAKY;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SIGNED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Memo;

/**
 * Conditional causality with a second VAR of the same order, fitted without the source (Chen,
 * Bressler and Ding 2006, equation 22). That order is too low for the reduced process, so the
 * result is biased and can be negative. The second fit solves the Yule-Walker equations on the
 * model's autocovariance, and so needs no traces.
 */
final class TwoFitGc implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "two-fit-gc",
              "two-fit conditional Granger causality",
              Hypothesis.NO_DIRECT_LINK,
              SPECTRAL,
              TIME_DOMAIN,
              SIGNED,
              LEAKY)
          .definedIn(Reference.GEWEKE_1984, Reference.CHEN)
          .labelled("two-fit GC")
          .withScale("is near 0 without a link; a negative value is an artefact of fitting twice");

  private record Reduced(Node source) implements Memo.Key<Var> {}

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    return spectrum(evaluation, pair, reduced(evaluation, pair.source()));
  }

  /**
   * With this model of the channels without the source, in the evaluation's units and of any order.
   */
  static double[] spectrum(Evaluation evaluation, Pair pair, Var reduced) {
    int[] x = pair.target().channels();
    int[] all = Indices.range(0, evaluation.process().size());
    double[][] sigma = evaluation.process().covariance();
    FrequencyMatrix response =
        evaluation.transfer(new Node("", all)).times(Dense.select(sigma, all, x));
    FrequencyMatrix cross =
        FrequencyMatrix.polynomial(
                Dense.select(Evaluation.terms(reduced.coefficients()), x, all),
                reduced.order() > evaluation.process().order()
                    ? FrequencyGrid.toNyquist(evaluation.grid().count(), reduced.order())
                    : evaluation.grid())
            .times(response);
    Hermitian whole = Geweke.white(Dense.select(reduced.covariance(), x, x), evaluation.grid());
    return Arrays.stream(whole.over(Geweke.intrinsic(cross, Dense.select(sigma, x, x))))
        .map(StrictMath::log)
        .toArray();
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    return Cholesky.of(Dense.select(reduced(evaluation, pair.source()).covariance(), x, x))
            .logDeterminant()
        - evaluation.without(new int[0]).logNoise(x);
  }

  @Override
  public double sharedCost(Evaluation evaluation) {
    return Formula.super.sharedCost(evaluation) + Autocovariance.cost(evaluation);
  }

  /** The best prediction of every channel without the source's lags. */
  private Var reduced(Evaluation evaluation, Node source) {
    return evaluation.shared(
        new Reduced(source),
        () -> {
          int q = evaluation.process().size();
          int order = evaluation.process().order();
          double[][][] r = evaluation.autocovariance(order);
          int[] lags = Indices.lagged(Indices.others(q, source.channels()), q, order);
          double[][] gram = Dense.zeros(lags.length, lags.length);
          double[][] cross = Dense.zeros(lags.length, q);
          for (int i = 0; i < lags.length; i++) {
            for (int j = 0; j < lags.length; j++) {
              gram[i][j] =
                  Autocovariance.at(r, lags[i] % q, lags[j] % q, lags[j] / q - lags[i] / q);
            }
            for (int target = 0; target < q; target++) {
              cross[i][target] = r[lags[i] / q + 1][target][lags[i] % q];
            }
          }
          double[][] solved = Cholesky.of(gram).solve(cross);
          double[][][] coefficients = Dense.zeros(order, q, q);
          for (int i = 0; i < lags.length; i++) {
            for (int target = 0; target < q; target++) {
              coefficients[lags[i] / q][target][lags[i] % q] = solved[i][target];
            }
          }
          return new Var(
              coefficients, Dense.sum(r[0], -1, Dense.multiply(Dense.transpose(cross), solved)));
        });
  }
}
