package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.LEAKY;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;

import java.util.Arrays;
import org.blockgc.internal.model.Pair;

/** The squared full-frequency DTF times the squared partial coherence. */
final class DirectDtf implements Formula {
  private static final MeasureDescription ABOUT =
      new MeasureDescription(
          "ddtf",
          "squared direct directed transfer function",
          Hypothesis.NO_DIRECT_LINK,
          CHANNELS,
          SPECTRAL,
          BOUNDED,
          MeasureDescription.Trait.PER_POINT,
          LEAKY);

  @Override
  public MeasureDescription description() {
    return ABOUT;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    double[] spectrum = new FullFrequencyDtf().spectrum(evaluation, pair);
    double[] coupling = Coherence.PARTIAL.spectrum(evaluation, pair);
    Arrays.setAll(spectrum, f -> spectrum[f] * coupling[f]);
    return spectrum;
  }
}
