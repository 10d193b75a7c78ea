package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.model.Pair;

/**
 * A channel's one-sided spectral density, per Hz. Its integral up to half the rate is the channel's
 * variance.
 */
final class Power implements Formula {
  static final MeasureDescription DESCRIPTION =
      new MeasureDescription("power", "power spectral density", Hypothesis.NONE, CHANNELS, SPECTRAL)
          .definedIn(Reference.FAES_2012)
          .withScale("shows how a channel's variance is spread over frequency");

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    int channel = pair.target().channel();
    double units = units(evaluation, channel);
    return Arrays.stream(evaluation.autospectrum(channel))
        .map(density -> density * units)
        .toArray();
  }

  /**
   * The DC's share of the target's spectrum, and the generalised PDC's of the source's inverse
   * spectrum.
   */
  Spectra.PowerPart part(Evaluation evaluation, int window, Pair pair) {
    double[] power = spectrum(evaluation, pair);
    double[] inflow = SpectralShare.DC.spectrum(evaluation, pair);
    double[] inverse =
        evaluation.gram(Factorisation.OUTFLOW, Weighting.Kind.FULL, pair.source()).diagonal(0);
    double[] outflow = SpectralShare.GPDC.spectrum(evaluation, pair);
    double units = units(evaluation, pair.source().channel());
    Arrays.setAll(inflow, f -> inflow[f] * power[f]);
    Arrays.setAll(outflow, f -> outflow[f] * inverse[f] / units);
    return new Spectra.PowerPart(window, pair, inflow, outflow);
  }

  private static double units(Evaluation evaluation, int channel) {
    return 2 * evaluation.natural().covariance()[channel][channel] / evaluation.setup().rate();
  }
}
