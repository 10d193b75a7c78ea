package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.LEAKY;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.model.Pair;

/** The squared full-frequency DTF times the squared partial coherence. */
final class DirectDtf implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "ddtf",
              "squared direct directed transfer function",
              Hypothesis.NO_DIRECT_LINK,
              CHANNELS,
              SPECTRAL,
              BOUNDED,
              MeasureDescription.Trait.PER_POINT,
              LEAKY)
          .definedIn(Reference.KORZENIEWSKA)
          .labelled("dDTF");

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    double[] spectrum = new FullFrequencyDtf().spectrum(evaluation, pair);
    double[] coupling = Coherence.PARTIAL.spectrum(evaluation, pair);
    Arrays.setAll(spectrum, f -> spectrum[f] * coupling[f]);
    return spectrum;
  }
}
