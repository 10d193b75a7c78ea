package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SIGNED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.model.Pair;
import org.blockgc.options.Noise;

/** The model's correlation at lag 0 (Faes, Erla and Nollo 2012, equation 5). */
final class Correlation implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "correlation",
              "correlation",
              Hypothesis.INDEPENDENT,
              CHANNELS,
              TIME_DOMAIN,
              BOUNDED,
              SIGNED)
          .definedIn(Reference.FAES_2012);

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    return atLag(evaluation.autocovariance(0), pair.unordered(), 0);
  }

  /** Between the source and the target this many samples later. */
  static double atLag(double[][][] autocovariance, Pair pair, int lag) {
    int source = pair.source().channel();
    int target = pair.target().channel();
    return autocovariance[lag][target][source]
        / Math.sqrt(autocovariance[0][source][source] * autocovariance[0][target][target]);
  }

  @Override
  public double sharedCost(Evaluation evaluation) {
    return Autocovariance.cost(evaluation);
  }

  @Override
  public int sharedMatrices(Noise noise) {
    return 0;
  }
}
