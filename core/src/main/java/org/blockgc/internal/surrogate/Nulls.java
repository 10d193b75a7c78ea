package org.blockgc.internal.surrogate;

import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Noise;
import org.blockgc.options.Null;

/** The nulls, and which one suits a measure. */
public final class Nulls {
  private Nulls() {}

  /** The null that draws for a choice. Those that draw nothing give one that stands in for them. */
  public static NullModel of(Null choice, MeasureDescription measure, Noise noise) {
    return switch (choice) {
      case AUTO, ANALYTIC, NONE -> automatic(measure, noise);
      case WILD, WALD -> new Wild();
      case BOOTSTRAP -> new Bootstrap();
      case CFT ->
          measure.hypothesis() == Hypothesis.NO_PATH ? CausalPhases.FULL : CausalPhases.DIRECT;
      case CFTD -> CausalPhases.DIRECT;
      case CFTF -> CausalPhases.FULL;
      case FT -> new RandomPhases();
      case SHIFT -> new Shift();
      case TRIAL_SHUFFLE -> new TrialShuffle();
    };
  }

  /** The same, but it refuses a choice that does not suit the measure. */
  public static NullModel choose(Null choice, MeasureDescription measure, Noise noise) {
    NullModel model = of(choice, measure, noise);
    (choice == Null.ANALYTIC
            ? objectionToAnalytic(measure, noise)
            : model.objection(measure, noise))
        .ifPresent(
            reason -> {
              throw new BlockGcException(
                  Message.of(
                      OptionName.NULL.with(choice),
                      " cannot test ",
                      measure.name(),
                      ": ",
                      reason,
                      ". Use ",
                      OptionName.NULL.with(Null.AUTO),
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

  /** Why the closed form cannot test such a measure, as a clause; empty if it can. */
  public static Optional<Message> objectionToAnalytic(MeasureDescription measure, Noise noise) {
    boolean known =
        switch (measure.hypothesis()) {
          case INDEPENDENT, INDEPENDENT_GIVEN_OTHERS ->
              measure.is(MeasureDescription.Trait.LIKE_COHERENCE);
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
      return new RandomPhases();
    }
    return Stream.of(new Wild(), new Bootstrap())
        .filter(model -> model.objection(measure, noise).isEmpty())
        .findFirst()
        .orElseGet(RandomPhases::new);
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
