package org.blockgc.internal.surrogate;

import java.util.List;
import java.util.Optional;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.Noise;
import org.blockgc.internal.model.Node;

/**
 * Refits the model without the null's links, and drives it with rows of its residuals, drawn with
 * replacement.
 */
final class Bootstrap implements NullModel {
  @Override
  public String name() {
    return "bootstrap";
  }

  @Override
  public Optional<String> objection(About measure, Noise noise) {
    return measure.hypothesis() == Hypothesis.NO_INSTANT_LINK
        ? Optional.empty()
        : Nulls.needsDirection(measure);
  }

  @Override
  public String surrogates(Scene scene, Link link) {
    return cuts(scene, link) + " " + scene.extended(link.about());
  }

  private static List<Cut> cuts(Scene scene, Link link) {
    return switch (link.hypothesis()) {
      case NO_PATH -> List.of(WeakestCut.of(scene, link));
      case NO_INSTANT_LINK -> List.of();
      default -> List.of(Cut.of(link.pair()));
    };
  }

  @Override
  public Sampler open(Scene scene, Link link) {
    boolean extended = scene.extended(link.about());
    return resampling(
        scene,
        Equations.fit(scene, cuts(scene, link), extended),
        extended || link.hypothesis() == Hypothesis.NO_INSTANT_LINK);
  }

  /**
   * With {@code apart}, each block draws its own row, which leaves the blocks' innovations
   * independent.
   */
  static Sampler resampling(Scene scene, Equations equations, boolean apart) {
    double[][] residuals = equations.residuals(scene);
    Equations.Stable stable = equations.stable(scene);
    Recursion recursion = new Recursion(stable.equations().lagged(), equations.mixing());
    List<Node> blocks = scene.blocks().withCondition();
    return new Refitting(
        scene,
        () -> {
          Frames frames = Frames.zeros(scene.series().size(), scene.series().trials());
          return random -> {
            Recursion.Innovations together =
                into ->
                    System.arraycopy(
                        residuals[random.nextInt(residuals.length)], 0, into, 0, into.length);
            Recursion.Innovations separate =
                into -> {
                  for (Node block : blocks) {
                    double[] row = residuals[random.nextInt(residuals.length)];
                    for (int channel : block.channels()) {
                      into[channel] = row[channel];
                    }
                  }
                };
            recursion.run(apart ? separate : together, stable.burnIn(), frames);
            frames.center();
            return frames;
          };
        });
  }
}
