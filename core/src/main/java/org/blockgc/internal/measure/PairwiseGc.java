package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Pair;

/** Geweke's causality for two blocks alone (Chen, Bressler and Ding 2006, equations 3 and 8). */
final class PairwiseGc implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "gc",
              "pairwise Granger causality",
              Hypothesis.NO_PAIRWISE_LINK,
              SPECTRAL,
              TIME_DOMAIN)
          .definedIn(Reference.GEWEKE_1982, Reference.BARNETT)
          .labelled("GC")
          .withScale(Geweke.SCALE);

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    PredictionErrors two = evaluation.alone(pair.channels());
    FrequencyMatrix cross =
        evaluation
            .transfer(pair.target())
            .times(
                FrequencyMatrix.polynomial(
                    two.response(evaluation.process(), x), evaluation.grid()));
    return Geweke.logRatio(
        evaluation.factored(Factorisation.INFLOW, Weighting.Kind.FULL, pair.target()),
        Geweke.intrinsic(cross, two.covariance(x)));
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    return Math.max(
        0,
        evaluation.alone(x).logDeterminant(x)
            - evaluation.alone(pair.channels()).logDeterminant(x));
  }

  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    return PredictionErrors.cost(evaluation, pair.channels().length);
  }

  /** With no other channels, the partition matrix method is exact. */
  @Override
  public LinkScorer ofLink(Evaluation evaluation, Pair pair) {
    return isAll(evaluation, pair)
        ? new PartitionGc().ofLink(evaluation, pair)
        : Formula.super.ofLink(evaluation, pair);
  }

  @Override
  public double linkCost(Evaluation evaluation, Pair pair) {
    return isAll(evaluation, pair)
        ? new PartitionGc().linkCost(evaluation, pair)
        : Formula.super.linkCost(evaluation, pair);
  }

  private static boolean isAll(Evaluation evaluation, Pair pair) {
    return pair.channels().length == evaluation.process().size();
  }
}
