package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Noise;
import org.blockgc.internal.option.OptionName;

/** The nulls, and which one suits a measure. */
public final class Nulls {
  public static final String AUTO = "auto";
  public static final String ANALYTIC = "analytic";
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
    List<String> names = new ArrayList<>(List.of(AUTO, ANALYTIC));
    ALL.forEach(model -> names.add(model.name()));
    names.add(names.indexOf(CausalPhases.DIRECT.name()), CFT);
    names.addAll(List.of(WALD, NONE));
    return List.copyOf(names);
  }

  /**
   * The null that draws for a name and a measure. The tests that draw nothing give the null that
   * {@code auto} would draw, once they are found to suit the measure.
   */
  public static NullModel choose(String name, MeasureDescription measure, Noise noise) {
    NullModel model =
        switch (name) {
          case AUTO, ANALYTIC -> automatic(measure, noise);
          case WALD -> WILD;
          case CFT ->
              measure.hypothesis() == Hypothesis.NO_PATH ? CausalPhases.FULL : CausalPhases.DIRECT;
          default -> named(name);
        };
    (name.equals(ANALYTIC) ? objectionToAnalytic(measure, noise) : model.objection(measure, noise))
        .ifPresent(
            reason -> {
              throw new BlockGcException(
                  Message.of(
                      OptionName.NULL.with(name),
                      " cannot test ",
                      measure.name(),
                      ": ",
                      reason,
                      ". Use ",
                      OptionName.NULL.with(AUTO),
                      ", which takes ",
                      automatic(measure, noise).name(),
                      " for it, or leave ",
                      measure.name(),
                      " out of ",
                      OptionName.MEASURES,
                      "."));
            });
    return model;
  }

  /** The null that draws under this name. */
  public static NullModel named(String name) {
    return ALL.stream().filter(model -> model.name().equals(name)).findFirst().orElseThrow();
  }

  /** Why the closed form cannot test such a measure, as a clause; empty if it can. */
  public static Optional<Message> objectionToAnalytic(MeasureDescription measure, Noise noise) {
    boolean known =
        switch (measure.hypothesis()) {
          case INDEPENDENT -> !measure.is(MeasureDescription.Trait.SIGNED);
          case NO_INSTANT_LINK, NONE -> false;
          default -> true;
        };
    return known
        ? needsLagsAlone(measure, noise)
        : Optional.of(Message.of("it has no closed form"));
  }

  /** The objection of the nulls that look at the lagged coefficients alone. */
  static Optional<Message> needsLagsAlone(MeasureDescription measure, Noise noise) {
    return measure.is(MeasureDescription.Trait.NOISE) && noise == Noise.EXTENDED
        ? Optional.of(
            Message.of(
                "it tests lagged effects, and ",
                OptionName.NOISE.with("extended"),
                " counts zero-lag ones too"))
        : Optional.empty();
  }

  /** The objection of the nulls that draw the link's coefficients, and hold all else. */
  static Optional<Message> needsNoLeak(MeasureDescription measure) {
    return measure.is(MeasureDescription.Trait.LEAKY)
        ? Optional.of(
            Message.of(
                "it looks at the link's coefficients alone, and the measure need not be 0 when they"
                    + " are"))
        : Optional.empty();
  }

  private static NullModel automatic(MeasureDescription measure, Noise noise) {
    if (measure.hypothesis() == Hypothesis.INDEPENDENT) {
      return FT;
    }
    return Stream.of(WILD, BOOTSTRAP)
        .filter(model -> model.objection(measure, noise).isEmpty())
        .findFirst()
        .orElse(FT);
  }

  /** Surrogates of the whole fitted model, for confidence intervals. */
  public static Draws resampling(FittedWindow fitted) {
    return Bootstrap.ofWholeModel(fitted);
  }

  /** The objection of the nulls that remove one direction. */
  static Optional<Message> needsDirection(MeasureDescription measure) {
    return measure.hypothesis().directed()
        ? Optional.empty()
        : Optional.of(Message.of("it removes one direction, and the measure has none"));
  }

  /** The objection of the nulls that remove only the direct link. */
  static Optional<Message> needsDirectLink(MeasureDescription measure) {
    return measure.hypothesis() == Hypothesis.NO_PATH
        ? Optional.of(
            Message.of(
                "it removes only the direct link, and the measure counts indirect routes too"))
        : needsDirection(measure);
  }

  /** The objection of the nulls that cut a node loose from all the others. */
  static Optional<Message> needsNoOthers(MeasureDescription measure) {
    return measure.hypothesis().givenOthers()
        ? Optional.of(
            Message.of(
                "it loses the coupling with the other channels, which the measure allows for"))
        : Optional.empty();
  }
}
