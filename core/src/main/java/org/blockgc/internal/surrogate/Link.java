package org.blockgc.internal.surrogate;

import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.measure.Formula;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Pair;

/** A measure of a pair: what is tested. */
public record Link(Formula measure, Pair pair) {
  public MeasureDescription description() {
    return measure.description();
  }

  public Hypothesis hypothesis() {
    return description().hypothesis();
  }

  /** The spectrum, or the time-domain value as a spectrum of one. */
  public double[] of(Evaluation evaluation) {
    return description().is(MeasureDescription.Trait.SPECTRAL)
        ? measure.spectrum(evaluation, pair)
        : new double[] {measure.timeDomain(evaluation, pair)};
  }

  /** Whether the link is defined by a model of its two blocks alone. */
  boolean pairwise() {
    return hypothesis() == Hypothesis.NO_PAIRWISE_LINK || !hypothesis().directed();
  }
}
