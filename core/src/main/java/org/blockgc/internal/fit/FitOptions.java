package org.blockgc.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.options.Criterion;
import org.blockgc.options.Step;

/** The options of the fit. */
public final class FitOptions {

  private static final String[] CRITERIA =
      Arrays.stream(Criterion.values()).map(Criterion::toString).toArray(String[]::new);
  private static final String OFF = "off";
  private static final String CROSS_VALIDATED = "cv";
  private static final int HIGHEST_ORDER = 1000;

  /** A criterion's name, or digits. */
  public static final Declared<String> ORDER =
      Declared.text(OptionName.ORDER, Criterion.AUTO.toString(), FitOptions::order, CRITERIA)
          .in(Step.FIT)
          .basic()
          .describe(
              "Model order",
              "How many past samples predict the next: a number, or the criterion that chooses it"
                  + " (aic, bic or hq). bic prefers shorter models. auto is aic, but with the"
                  + " calcium preset it takes a lower order where the checks of the model call for"
                  + " one.");

  public static final Declared<Integer> MAX_ORDER =
      Declared.integer(OptionName.MAX_ORDER, 20, 1, HIGHEST_ORDER)
          .in(Step.FIT)
          .describe(
              "Highest order",
              "The highest order that the criterion tries. It is lowered to what the data can"
                  + " carry.");

  /** "off", "cv", or a number. */
  public static final Declared<String> RIDGE =
      Declared.text(OptionName.RIDGE, OFF, FitOptions::ridge, OFF, CROSS_VALIDATED)
          .in(Step.FIT)
          .describe(
              "Ridge penalty",
              "Shrinks the coefficients, for many or redundant channels: off, a share of each"
                  + " channel's variance such as 0.01, or cv to choose it by predicting later"
                  + " samples from earlier ones. Only the nulls ft, shift and trial-shuffle can"
                  + " test such a fit.");

  public static final Declared<OptionalInt> WINDOW =
      Declared.optionalInteger(OptionName.WINDOW, 4, Integer.MAX_VALUE)
          .in(Step.FIT)
          .describe(
              "Window (samples)",
              "Fits a model to each window of this many samples, across all trials, to follow links"
                  + " through time. Tables gain a first column, time.");

  public static final Declared<OptionalInt> STEP =
      Declared.optionalInteger(OptionName.STEP, 1, Integer.MAX_VALUE)
          .in(Step.FIT)
          .describe(
              "Step (samples)",
              "The samples from one window to the next. By default, half a window.");

  public static final List<Declared<?>> ALL = List.of(ORDER, MAX_ORDER, RIDGE, WINDOW, STEP);

  private FitOptions() {}

  /** What is asked to choose the order; empty if the order is given. */
  public static Optional<Criterion> criterion(Values values) {
    String asked = values.get(ORDER);
    return Arrays.stream(Criterion.values())
        .filter(each -> each.toString().equals(asked))
        .findFirst();
  }

  /** Whether the user named neither an order nor a criterion. */
  public static boolean leavesOrderOpen(Values values) {
    return criterion(values).equals(Optional.of(Criterion.AUTO));
  }

  /** The ridge penalty, which is 0 if it is off; empty if cross-validation is to choose it. */
  public static OptionalDouble penalty(Values values) {
    return switch (values.get(RIDGE)) {
      case CROSS_VALIDATED -> OptionalDouble.empty();
      case OFF -> OptionalDouble.of(0);
      default -> OptionalDouble.of(Double.parseDouble(values.get(RIDGE)));
    };
  }

  private static String order(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (List.of(CRITERIA).contains(lower)) {
      return lower;
    }
    if (Character.isLetter(text.charAt(0))) {
      throw new BlockGcException(
          "'" + text + "' is not known. Give a number, auto, aic, bic or hq.");
    }
    return Integer.toString(Parsing.integer(text, 1, HIGHEST_ORDER));
  }

  private static String ridge(String text) {
    if (Character.isLetter(text.charAt(0))) {
      return Parsing.choice(text, List.of(OFF, CROSS_VALIDATED));
    }
    double penalty = Parsing.number(text, 0, 1e6);
    return penalty == 0 ? OFF : Words.exact(penalty);
  }
}
