package org.blockgc.internal.measure;

import java.util.function.Function;
import org.blockgc.internal.model.Pair;

/** A measure of a process. To add one, implement this and list it in {@link Measures}. */
public interface Formula {
  MeasureDescription description();

  /** Its values on the grid, if it is spectral. */
  default double[] spectrum(Evaluation evaluation, Pair pair) {
    return new double[0];
  }

  /** Its one value for all frequencies, if it has one. */
  default double timeDomain(Evaluation evaluation, Pair pair) {
    return Double.NaN;
  }

  /** Whether {@link #ofLink} leaves the rest of the model alone, and so is quick. */
  default boolean scoresLinkAlone() {
    return false;
  }

  /**
   * The spectrum as a function of the source-to-target coefficients, {@code [lag -
   * 1][target][source]}, with all else held. The function is for one thread, and may reuse the
   * array that it returns.
   */
  default Function<double[][][], double[]> ofLink(Evaluation evaluation, Pair pair) {
    return link -> spectrum(evaluation.of(evaluation.natural().withLink(pair, link)), pair);
  }
}
