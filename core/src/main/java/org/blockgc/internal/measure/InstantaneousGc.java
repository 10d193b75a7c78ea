package org.blockgc.internal.measure;

import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.model.Pair;

/**
 * What two blocks' innovations share, in a model of the two alone (Chen, Bressler and Ding 2006,
 * equation 3).
 */
final class InstantaneousGc implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "instantaneous-gc",
              "instantaneous Granger causality",
              Hypothesis.NO_INSTANT_LINK,
              MeasureDescription.Trait.TIME_DOMAIN)
          .definedIn(Reference.GEWEKE_1982)
          .labelled("instantaneous-GC");

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    int[] both = pair.unordered().channels();
    PredictionErrors two = evaluation.alone(both);
    return Math.max(
        0,
        two.logDeterminant(pair.source().channels())
            + two.logDeterminant(pair.target().channels())
            - two.logDeterminant(both));
  }

  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    return PredictionErrors.cost(evaluation, pair.channels().length);
  }
}
