package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.Noise;

/** The nulls, and which one suits a measure. */
public final class Nulls {
  public static final String AUTO = "auto";
  public static final String WALD = "wald";
  public static final String NONE = "none";
  private static final String CFT = "cft";

  private static final NullModel WILD = new Wild();
  private static final NullModel BOOTSTRAP = new Bootstrap();
  private static final NullModel FT = new RandomPhases();
  private static final List<NullModel> ALL =
      List.of(
          WILD,
          BOOTSTRAP,
          CausalPhases.DIRECT,
          CausalPhases.FULL,
          FT,
          new Shift(),
          new TrialShuffle());

  private Nulls() {}

  /** The values of the option. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(List.of(AUTO));
    ALL.forEach(model -> names.add(model.name()));
    names.add(names.indexOf(CausalPhases.DIRECT.name()), CFT);
    names.addAll(List.of(WALD, NONE));
    return List.copyOf(names);
  }

  /**
   * The null that a name stands for, for this measure. The Wald test is refused wherever {@code
   * wild} is, and gives it.
   */
  public static NullModel choose(String name, About measure, Noise noise) {
    NullModel model =
        switch (name) {
          case AUTO -> automatic(measure, noise);
          case WALD -> WILD;
          case CFT ->
              measure.hypothesis() == Hypothesis.NO_PATH ? CausalPhases.FULL : CausalPhases.DIRECT;
          default ->
              ALL.stream()
                  .filter(candidate -> candidate.name().equals(name))
                  .findFirst()
                  .orElseThrow();
        };
    model
        .objection(measure, noise)
        .ifPresent(
            reason -> {
              throw new BlockGcException(
                  "--null "
                      + name
                      + " cannot test "
                      + measure.name()
                      + ": "
                      + reason
                      + ". Use --null auto, which takes "
                      + automatic(measure, noise).name()
                      + " for it, or leave "
                      + measure.name()
                      + " out of --measures.");
            });
    return model;
  }

  private static NullModel automatic(About measure, Noise noise) {
    if (measure.hypothesis() == Hypothesis.INDEPENDENT) {
      return FT;
    }
    return Stream.of(WILD, BOOTSTRAP)
        .filter(model -> model.objection(measure, noise).isEmpty())
        .findFirst()
        .orElse(FT);
  }

  /** Surrogates of the whole fitted model, for confidence intervals. */
  public static Sampler resampling(Scene scene) {
    return Bootstrap.ofWholeModel(scene);
  }

  /** The objection of the nulls that remove one direction. */
  static Optional<String> needsDirection(About measure) {
    return measure.hypothesis().directed()
        ? Optional.empty()
        : Optional.of("it removes one direction, and the measure has none");
  }

  /** The objection of the nulls that remove only the direct link. */
  static Optional<String> needsDirectLink(About measure) {
    return measure.hypothesis() == Hypothesis.NO_PATH
        ? Optional.of("it removes only the direct link, and the measure counts indirect routes too")
        : needsDirection(measure);
  }

  /** The objection of the nulls that cut a node loose from all the others. */
  static Optional<String> needsNoOthers(About measure) {
    return measure.hypothesis().givenOthers()
        ? Optional.of("it loses the coupling with the other channels, which the measure allows for")
        : Optional.empty();
  }
}
