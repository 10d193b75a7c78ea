package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.MeasureDescription;

/**
 * The uncorrected test of one curve.
 *
 * @param draws how many were drawn
 * @param bands its test in each band
 * @param limits by frequency; worked out only for the curves that are shown
 */
record Outcome(int draws, List<InBand> bands, Supplier<TestedLinks.Limits> limits) {
  /**
   * The test in one band.
   *
   * @param nullUsed where the p-value came from
   * @param bias the mean of the value where the link is absent
   */
  record InBand(NullUsed nullUsed, double pValue, double threshold, double bias) {}

  /** With another measure's p-value in one band, if that is lower. */
  Outcome provedBy(Outcome other, int band, MeasureDescription measure) {
    InBand own = bands.get(band);
    InBand proof = other.bands.get(band);
    List<InBand> changed = new ArrayList<>(bands);
    if (proof.pValue < own.pValue) {
      changed.set(
          band,
          new InBand(
              new NullUsed(
                  proof.nullUsed.kind(), proof.nullUsed.fittedTail(), Optional.of(measure)),
              proof.pValue,
              own.threshold,
              own.bias));
    }
    return new Outcome(draws, changed, limits);
  }

  Outcome withBiasOf(Outcome other) {
    return new Outcome(
        draws,
        IntStream.range(0, bands.size())
            .mapToObj(
                b ->
                    new InBand(
                        bands.get(b).nullUsed,
                        bands.get(b).pValue,
                        bands.get(b).threshold,
                        other.bands.get(b).bias))
            .toList(),
        limits);
  }
}
