package org.blockgc.options;

/** What is measured from a source to a target. Later releases may add measures, at any place. */
public enum Measure {
  /** Block partial directed coherence: direct links between blocks. */
  BPDC,
  /** Block directed coherence: links between blocks, by any route. */
  BDC,
  /** Direct linear feedback, the logarithmic form of {@link #BPDC}. */
  DIRECT_FEEDBACK,
  /** Total linear feedback, the logarithmic form of {@link #BDC}. */
  TOTAL_FEEDBACK,
  /** Granger causality between two blocks alone. */
  GC,
  /** Granger causality given all other channels. */
  CONDITIONAL_GC,
  /** Conditional Granger causality by the partition matrix. */
  PARTITION_GC,
  /** Conditional Granger causality with a second model as the reduced one. It can be negative. */
  TWO_FIT_GC,
  /** Instantaneous Granger causality. It has no direction. */
  INSTANTANEOUS_GC,
  /** The sum of {@link #INSTANTANEOUS_GC} and {@link #GC} both ways. */
  TOTAL_DEPENDENCE,
  /** Squared coherence. It has no direction. */
  COHERENCE,
  /** Squared coherence given all other channels. It has no direction. */
  PARTIAL_COHERENCE,
  /** The correlation of two channels at lag 0. It has no direction and no frequencies. */
  CORRELATION,
  /** {@link #CORRELATION} given all other channels. */
  PARTIAL_CORRELATION,
  /** Squared directed coherence, between channels. */
  DC,
  /** The squared directed transfer function, between channels. */
  DTF,
  /** Squared partial directed coherence, between channels. */
  PDC,
  /** Squared generalised partial directed coherence, between channels. */
  GPDC,
  /** The squared full-frequency directed transfer function, between channels. */
  FFDTF,
  /** The squared direct directed transfer function, between channels. */
  DDTF,
  /** The new causality of Hu and others, between channels. */
  NEW_CAUSALITY,
  /** {@link #NEW_CAUSALITY} summed along the routes from source to target. */
  NEW_CAUSALITY_TOTAL,
  /** A channel's power spectral density. The channel is both source and target. */
  POWER;

  /** As options and tables spell it. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
