package org.blockgc.internal.measure;

import java.util.List;

/** The measures, in the order in which they are offered. */
public final class Measures {
  private static final List<Measure> ALL =
      List.of(
          Share.BPDC,
          Share.BDC,
          Share.DIRECT_FEEDBACK,
          Share.TOTAL_FEEDBACK,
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
          Share.DC,
          Share.DTF,
          Share.PDC,
          Share.GPDC,
          new FullFrequencyDtf(),
          new DirectDtf(),
          new NewCausality(),
          new TotalNewCausality(),
          new Power());

  private Measures() {}

  public static List<String> names() {
    return ALL.stream().map(measure -> measure.about().name()).toList();
  }

  public static Measure named(String name) {
    return ALL.stream()
        .filter(measure -> measure.about().name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
