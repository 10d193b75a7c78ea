package org.blockgc.internal.surrogate;

import java.util.Optional;
import org.blockgc.data.Message;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.options.Noise;

/**
 * A way to make data without a link. To add one, implement this and give it its case in {@link
 * Nulls}.
 */
public interface NullModel extends NullDescription {

  /** Why this cannot test such a measure, as a clause; empty if it can. */
  Optional<Message> objection(MeasureDescription measure, Noise noise);

  /** Whether it removes a link from the fitted model, which takes an unbiased fit. */
  default boolean modelBased() {
    return true;
  }

  /** Whether it refits without the link, and gives that fit's residuals random signs. */
  default boolean flipsSigns() {
    return false;
  }

  /** Whether it changes Fourier phases, and so can be amplitude-adjusted. */
  default boolean changesPhases() {
    return false;
  }

  /** Names the surrogates that a link needs. Links with the same name share them. */
  String surrogates(FittedWindow fitted, Link link);

  /** Prepares those surrogates. */
  Draws open(FittedWindow fitted, Link link);

  /** About how many operations it takes to make one draw, and to score it for this link. */
  default double cost(FittedWindow fitted, Link link) {
    double q = fitted.series().size();
    double columns = (fitted.order() + 1) * q;
    return fitted.series().samples() * q * (4 * columns + 100)
        + columns * columns * columns
        + link.measure().sharedCost(fitted.observed())
        + link.measure().pairCost(fitted.observed(), link.pair());
  }
}
