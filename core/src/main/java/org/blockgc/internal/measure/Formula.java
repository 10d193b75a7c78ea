package org.blockgc.internal.measure;

import org.blockgc.internal.model.Pair;
import org.blockgc.options.Noise;

/** A measure of a process. To add one, implement this and give it its case in {@link Measures}. */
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

  /**
   * What scores the draws of one link. By default it measures the whole changed model; a measure
   * that has a short cut gives its {@link #linkCost} too.
   */
  default LinkScorer ofLink(Evaluation evaluation, Pair pair) {
    return link -> spectrum(evaluation.of(evaluation.natural().withLink(pair, link)), pair);
  }

  /** About how many operations such a draw takes to score. */
  default double linkCost(Evaluation evaluation, Pair pair) {
    return sharedCost(evaluation) + pairCost(evaluation, pair);
  }

  /**
   * About how many operations all the pairs of a model like this one share: by default, an inverse.
   */
  default double sharedCost(Evaluation evaluation) {
    return 10 * Math.pow(evaluation.process().size(), 3) * evaluation.grid().count();
  }

  /** About how many each pair adds. */
  default double pairCost(Evaluation evaluation, Pair pair) {
    return 0;
  }

  /**
   * How many complex matrices of all the channels, at every frequency, its pairs keep in memory.
   */
  default int sharedMatrices(Noise noise) {
    return 3;
  }
}
