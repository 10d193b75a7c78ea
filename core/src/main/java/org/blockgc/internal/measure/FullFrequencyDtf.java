package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SELF;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.model.Pair;

/** |Hᵢⱼ(f)|² over the sum of the target's row at all the frequencies of the grid. */
final class FullFrequencyDtf implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "ffdtf",
              "squared full-frequency directed transfer function",
              Hypothesis.NO_PATH,
              CHANNELS,
              SPECTRAL,
              BOUNDED,
              MeasureDescription.Trait.PER_POINT,
              SELF)
          .definedIn(Reference.KORZENIEWSKA)
          .labelled("ffDTF");

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    double[] inflow =
        evaluation.gram(Factorisation.INFLOW, Weighting.Kind.NONE, pair.target()).diagonal(0);
    double total = Arrays.stream(inflow).filter(Double::isFinite).sum();
    return Arrays.stream(
            evaluation
                .root(Factorisation.INFLOW, Weighting.Kind.NONE, pair.target())
                .squared(0, pair.source().channel()))
        .map(part -> part / total)
        .toArray();
  }
}
