package org.blockgc.internal.measure;

import java.util.List;

/** The measures, in the order in which they are offered. */
public final class Measures {
  private static final List<Formula> ALL =
      List.of(
          SpectralShare.BPDC,
          SpectralShare.BDC,
          SpectralShare.DIRECT_FEEDBACK,
          SpectralShare.TOTAL_FEEDBACK,
          new PairwiseGc(),
          new ConditionalGc(),
          new PartitionGc(),
          new TwoFitGc(),
          new InstantaneousGc(),
          new TotalDependence(),
          Coherence.ORDINARY,
          Coherence.PARTIAL,
          new Correlation(),
          new PartialCorrelation(),
          SpectralShare.DC,
          SpectralShare.DTF,
          SpectralShare.PDC,
          SpectralShare.GPDC,
          new FullFrequencyDtf(),
          new DirectDtf(),
          new NewCausality(),
          new TotalNewCausality(),
          new Power());

  private Measures() {}

  public static List<String> names() {
    return ALL.stream().map(measure -> measure.description().name()).toList();
  }

  public static Formula named(String name) {
    return ALL.stream()
        .filter(measure -> measure.description().name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
