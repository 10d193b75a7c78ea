package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.blockgc.options.Measure;

/** The formula of each {@link Measure}. */
public final class Measures {
  private static final Map<String, Formula> BY_NAME =
      Arrays.stream(Measure.values())
          .collect(Collectors.toUnmodifiableMap(Measure::toString, Measures::of));

  private Measures() {}

  public static Formula of(Measure measure) {
    return switch (measure) {
      case BPDC -> SpectralShare.BPDC;
      case BDC -> SpectralShare.BDC;
      case DIRECT_FEEDBACK -> SpectralShare.DIRECT_FEEDBACK;
      case TOTAL_FEEDBACK -> SpectralShare.TOTAL_FEEDBACK;
      case GC -> new PairwiseGc();
      case CONDITIONAL_GC -> new ConditionalGc();
      case PARTITION_GC -> new PartitionGc();
      case TWO_FIT_GC -> new TwoFitGc();
      case INSTANTANEOUS_GC -> new InstantaneousGc();
      case TOTAL_DEPENDENCE -> new TotalDependence();
      case COHERENCE -> Coherence.ORDINARY;
      case PARTIAL_COHERENCE -> Coherence.PARTIAL;
      case CORRELATION -> new Correlation();
      case PARTIAL_CORRELATION -> new PartialCorrelation();
      case DC -> SpectralShare.DC;
      case DTF -> SpectralShare.DTF;
      case PDC -> SpectralShare.PDC;
      case GPDC -> SpectralShare.GPDC;
      case FFDTF -> new FullFrequencyDtf();
      case DDTF -> new DirectDtf();
      case NEW_CAUSALITY -> new NewCausality();
      case NEW_CAUSALITY_TOTAL -> new TotalNewCausality();
      case POWER -> new Power();
    };
  }

  /** In the order in which they are offered. */
  public static List<String> names() {
    return Arrays.stream(Measure.values()).map(Measure::toString).toList();
  }

  public static Formula named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name);
  }
}
