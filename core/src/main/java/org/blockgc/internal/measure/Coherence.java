package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.LIKE_COHERENCE;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;
import org.blockgc.internal.model.Pair;

/**
 * 1 − |S_pair| / (|S_ii| |S_jj|), of the spectrum or of its inverse. For single channels, the
 * squared coherence.
 */
record Coherence(MeasureDescription description, Factorisation flow) implements Formula {
  static final Coherence ORDINARY =
      new Coherence(
          new MeasureDescription(
                  "coherence",
                  "squared coherence",
                  Hypothesis.INDEPENDENT,
                  SPECTRAL,
                  BOUNDED,
                  LIKE_COHERENCE)
              .definedIn(Reference.FAES_2012),
          Factorisation.INFLOW);
  static final Coherence PARTIAL =
      new Coherence(
          new MeasureDescription(
                  "partial-coherence",
                  "squared partial coherence",
                  Hypothesis.INDEPENDENT_GIVEN_OTHERS,
                  SPECTRAL,
                  BOUNDED,
                  LIKE_COHERENCE)
              .definedIn(Reference.FAES_2012),
          Factorisation.OUTFLOW);

  @Override
  public double[] spectrum(Evaluation evaluation, Pair given) {
    Pair pair = given.unordered();
    Weighting.Kind full = Weighting.Kind.FULL;
    FrequencyMatrix both =
        evaluation
            .root(flow, full, pair.source())
            .above(evaluation.root(flow, full, pair.target()));
    double[] ratios =
        Hermitian.gram(both).factor().over(evaluation.factored(flow, full, pair.target()));
    return Arrays.stream(ratios).map(ratio -> Math.max(0, Math.min(1, 1 - ratio))).toArray();
  }

  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    return 4
        * Math.pow(pair.channels().length, 2)
        * evaluation.process().size()
        * evaluation.grid().count();
  }
}
