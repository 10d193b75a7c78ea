package org.blockgc.internal.fit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.options.Step;

/** The options of the fit. */
public final class FitOptions {
  public static final String AUTO = "auto";
  static final List<String> CRITERIA = List.of(AUTO, "aic", "bic", "hq");
  static final String CROSS_VALIDATED = "cv";
  private static final int HIGHEST_ORDER = 1000;

  /** A criterion's name, or digits. */
  public static final Declared<String> ORDER =
      Declared.text(OptionName.ORDER, AUTO, FitOptions::order, AUTO, "aic", "bic", "hq")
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
      Declared.text(OptionName.RIDGE, "off", FitOptions::ridge, "off", CROSS_VALIDATED)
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

  private static String order(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (CRITERIA.contains(lower)) {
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
      return Parsing.choice(text, List.of("off", CROSS_VALIDATED));
    }
    double penalty = Parsing.number(text, 0, 1e6);
    return penalty == 0 ? "off" : Words.exact(penalty);
  }
}
