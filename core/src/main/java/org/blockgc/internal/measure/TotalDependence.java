package org.blockgc.internal.measure;

import java.util.function.ToDoubleFunction;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.model.Pair;

/**
 * The sum of the two directions' and the instantaneous causality (Chen, Bressler and Ding 2006,
 * equation 3).
 */
final class TotalDependence implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "total-dependence",
              "total linear dependence",
              Hypothesis.INDEPENDENT,
              MeasureDescription.Trait.TIME_DOMAIN,
              MeasureDescription.Trait.LIKE_COHERENCE)
          .definedIn(Reference.GEWEKE_1982);

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    ToDoubleFunction<int[]> alone = channels -> evaluation.alone(channels).logDeterminant(channels);
    return Math.max(
        0,
        alone.applyAsDouble(pair.source().channels())
            + alone.applyAsDouble(pair.target().channels())
            - alone.applyAsDouble(pair.unordered().channels()));
  }

  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    return PredictionErrors.cost(evaluation, pair.channels().length);
  }
}
