package org.blockgc.internal.surrogate;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.LinkScorer;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;

/**
 * A link and the fit in which a null tests it.
 *
 * @param fit the recording's, or that of the link's two blocks alone
 * @param link in that fit's channels
 */
public record PlacedLink(FittedWindow fit, Link link) {
  /** Where a model-based null tests the link. */
  public static PlacedLink of(FittedWindow fit, Link link) {
    if (!link.pairwise()) {
      return new PlacedLink(fit, link);
    }
    // Too low an order cannot make independent blocks look coupled, and a search would favour
    // chance couplings.
    int order =
        link.hypothesis() == Hypothesis.INDEPENDENT ? fit.order() : fit.orderAlone(link.pair());
    FittedWindow alone = fit.alone(link.pair(), order);
    return new PlacedLink(
        alone,
        new Link(
            link.measure(),
            new Pair(alone.blocks().nodes().get(0), alone.blocks().nodes().get(1))));
  }

  /** The name of a link's surrogates under a null. */
  public static String surrogates(NullModel model, FittedWindow fit, Link link) {
    return model.name()
        + " "
        + (model.modelBased() && link.pairwise()
            ? link.description().name() + " " + link.pair()
            : model.surrogates(fit, link));
  }

  /** The link's values in the recording. */
  public double[] observed() {
    return link.of(fit.observed());
  }

  /** Gives the link's values in a draw: NaN where they do not exist. */
  public Function<Draw, double[]> scorer() {
    Supplier<LinkScorer> ofLink =
        Memo.once(() -> link.measure().ofLink(fit.observed(), link.pair()));
    return draw ->
        draw instanceof Draw.Coefficients drawn
            ? ofLink.get().spectrum(drawn.link()).clone()
            : ((Draw.Refit) draw).model().map(link::of).orElseGet(this::missing);
  }

  private double[] missing() {
    double[] missing = new double[fit.observed().setup().grid().count()];
    Arrays.fill(missing, Double.NaN);
    return missing;
  }
}
