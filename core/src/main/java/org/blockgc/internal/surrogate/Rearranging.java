package org.blockgc.internal.surrogate;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Series;
import org.blockgc.options.Noise;

/**
 * A null that moves the source's samples in time, all its channels together, and leaves the rest
 * alone.
 */
interface Rearranging extends NullModel {
  /** Chooses, for each sample, the place that the source's value is taken from. */
  void rearrange(int[] trials, int order, UniformRandomProvider random, int[] from);

  /** Refuses trials that cannot be rearranged. */
  void check(int[] trials, int order);

  @Override
  default Optional<Message> objection(MeasureDescription measure, Noise noise) {
    return Nulls.needsNoOthers(measure);
  }

  @Override
  default boolean modelBased() {
    return false;
  }

  @Override
  default String surrogates(FittedWindow fitted, Link link) {
    return Arrays.toString(link.pair().source().channels());
  }

  @Override
  default Draws open(FittedWindow fitted, Link link) {
    Series series = fitted.series();
    check(series.trials(), fitted.order());
    return Refitting.of(
        fitted,
        () -> {
          Frames frames = Frames.of(series);
          int[] from = new int[series.samples()];
          return random -> {
            rearrange(series.trials(), fitted.order(), random, from);
            for (int channel : link.pair().source().channels()) {
              for (int t = 0; t < from.length; t++) {
                frames.values()[t * series.size() + channel] = series.values()[channel][from[t]];
              }
            }
            return frames;
          };
        });
  }
}
