package org.blockgc.internal.significance;

import java.util.Optional;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.jspecify.annotations.Nullable;

/**
 * A curve's value in one band, and how sure it is. Numbers that do not apply are NaN.
 *
 * @param curve what was measured
 * @param band where
 * @param threshold the null's 1 − α quantile, uncorrected
 * @param pValue uncorrected
 * @param qValue corrected
 * @param significant whether the q-value is at most α
 * @param robust whether it is significant and passes time reversal; null where that does not apply
 * @param nullUsed empty if it was not tested
 * @param surrogates how many were drawn
 * @param low the lower end of the confidence interval
 * @param high its upper end
 * @param excess the value less the mean that its null gives it, which is the bias of a finite
 *     recording. It is near 0 for an absent link, and may be negative
 */
public record TestedLink(
    Curve curve,
    Band band,
    double threshold,
    double pValue,
    double qValue,
    boolean significant,
    @Nullable Boolean robust,
    Optional<NullUsed> nullUsed,
    int surrogates,
    double low,
    double high,
    double excess) {

  static TestedLink untested(Curve curve, Band band, double low, double high) {
    return new TestedLink(
        curve,
        band,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        false,
        null,
        Optional.empty(),
        0,
        low,
        high,
        Double.NaN);
  }

  public TestedLink withExcess(double other) {
    return new TestedLink(
        curve,
        band,
        threshold,
        pValue,
        qValue,
        significant,
        robust,
        nullUsed,
        surrogates,
        low,
        high,
        other);
  }

  /** The column {@code null}; empty if it was not tested. */
  public String nullName() {
    return nullUsed.map(NullUsed::text).orElse("");
  }

  public boolean tested() {
    return !Double.isNaN(pValue);
  }

  public double value() {
    return curve.value(band);
  }
}
