package org.blockgc;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Warns of values between blocks that are pressed against their ceiling. */
final class Saturation {
  private static final double NEAR_ONE = 0.9;

  private Saturation() {}

  static void check(Spectra spectra, Job job) {
    if (spectra.model().rows() == 0) {
      return; // A hand-written model's values are exact.
    }
    List<String> measures =
        spectra.curves().stream()
            .filter(Saturation::isSaturated)
            .map(curve -> curve.measure().name())
            .toList();
    if (!measures.isEmpty()) {
      job.warn(
          "%s of %s %s above %s, where the measures of blocks saturate: chance comes close to that too, and strong links look alike. Reduce the blocks with "
              .formatted(
                  Words.count(measures.size(), "value"),
                  Words.list(measures.stream().distinct().toList()),
                  measures.size() == 1 ? "is" : "are",
                  NEAR_ONE),
          OptionName.COMPONENTS.with(1),
          " or 2.");
    }
  }

  /** Over all frequencies: at a sharp peak, a strong link truly comes near 1. */
  private static boolean isSaturated(Curve curve) {
    return curve.measure().is(MeasureDescription.Trait.BOUNDED)
        && curve.pair().source().size() * curve.pair().target().size() > 1
        && Arrays.stream(curve.values()).average().orElse(0) > NEAR_ONE;
  }
}
