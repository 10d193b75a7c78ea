package org.blockgc.internal.surrogate;

import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.model.Pair;

/**
 * A link and the scene in which a null tests it.
 *
 * @param scene the recording's, or that of the link's two blocks alone
 * @param link in that scene's channels
 */
public record Trial(Scene scene, Link link) {
  /** Where a model-based null tests the link. */
  public static Trial of(Scene scene, Link link) {
    if (!link.pairwise()) {
      return new Trial(scene, link);
    }
    // Too low an order cannot make independent blocks look coupled, and a search would favour
    // chance couplings.
    int order =
        link.hypothesis() == Hypothesis.INDEPENDENT ? scene.order() : scene.orderAlone(link.pair());
    Scene alone = scene.alone(link.pair(), order);
    return new Trial(
        alone,
        new Link(
            link.measure(),
            new Pair(alone.blocks().nodes().get(0), alone.blocks().nodes().get(1))));
  }

  /** The name of a link's surrogates under a null. */
  public static String surrogates(NullModel model, Scene scene, Link link) {
    return model.name()
        + " "
        + (model.modelBased() && link.pairwise()
            ? link.about().name() + " " + link.pair()
            : model.surrogates(scene, link));
  }
}
