package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Pair;

/**
 * Geweke's causality given all other channels (Chen, Bressler and Ding 2006, equations 12 and 22).
 */
final class ConditionalGc implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "conditional-gc",
              "conditional Granger causality",
              Hypothesis.NO_DIRECT_LINK,
              SPECTRAL,
              TIME_DOMAIN)
          .definedIn(Reference.GEWEKE_1984, Reference.BARNETT)
          .labelled("conditional-GC")
          .withScale(Geweke.SCALE);

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    Marginal reduced = evaluation.without(pair.source().channels());
    FrequencyMatrix cross = reduced.withFullInnovations(x, evaluation.grid(), evaluation.job());
    return Geweke.logRatio(
        Geweke.white(reduced.covariance(x, x), evaluation.grid()),
        Geweke.intrinsic(cross, Dense.select(evaluation.process().covariance(), x, x)));
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    return Math.max(
        0,
        evaluation.without(pair.source().channels()).logNoise(x)
            - evaluation.without(new int[0]).logNoise(x));
  }

  @Override
  public LinkScorer ofLink(Evaluation evaluation, Pair pair) {
    return new ConditionalGcScorer(evaluation, pair);
  }

  @Override
  public double linkCost(Evaluation evaluation, Pair pair) {
    double states = (double) pair.source().size() * evaluation.process().order();
    return 1e5
        + 50 * states * states * states
        + evaluation.grid().count() * (Geweke.LOGARITHM + 4 * states * states);
  }

  @Override
  public double sharedCost(Evaluation evaluation) {
    return 0;
  }

  /** A source's pairs share its reduced model, but a surrogate serves only one of them. */
  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    double states = (double) pair.source().size() * evaluation.process().order();
    return Math.pow(evaluation.process().size(), 3)
        + states * states * states * (100 + 10 * evaluation.grid().count());
  }
}
