package org.blockgc.internal.significance;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.options.Correction;
import org.blockgc.options.Null;
import org.blockgc.options.Step;

/** The options of the test. */
public final class TestOptions {
  public static final Declared<Null> NULL =
      Declared.choice(OptionName.NULL, Null.class)
          .in(Step.TEST)
          .basic()
          .describe(
              "Null",
              "How data without the link are made, to compare with. auto takes the best calibrated"
                  + " one for each measure; none skips the test.");

  public static final Declared<OptionalInt> SURROGATES =
      Declared.optionalInteger(OptionName.SURROGATES, 1, 100_000_000)
          .in(Step.TEST)
          .describe(
              "Surrogates",
              "The most that a pair draws; p-values are then counted. By default, 999 at the usual"
                  + " significance level, and smaller p-values come from a tail fitted to them.");

  public static final Declared<Boolean> NO_EARLY_STOP =
      Declared.flag(OptionName.NO_EARLY_STOP)
          .in(Step.TEST)
          .describe(
              "No early stop", "Draws all the surrogates, even for a pair whose verdict is clear.");

  public static final Declared<Double> ALPHA =
      Declared.number(OptionName.ALPHA, 0.05, 1e-4, 0.5)
          .in(Step.TEST)
          .basic()
          .describe("Significance level", "The share of false links that you accept.");

  public static final Declared<Correction> CORRECTION =
      Declared.choice(OptionName.CORRECTION, Correction.class)
          .in(Step.TEST)
          .basic()
          .describe(
              "Correction",
              "For testing many links at once. fdr bounds the share of false links among those"
                  + " found; holm and bonferroni, the chance of any. A family is one measure's"
                  + " pairs, bands and windows.");

  public static final Declared<Boolean> AMPLITUDE_ADJUST =
      Declared.flag(OptionName.AMPLITUDE_ADJUST)
          .in(Step.TEST)
          .describe(
              "Amplitude-adjusted",
              "Makes the surrogates of cft and ft keep each channel's own values, for traces that"
                  + " are far from Gaussian.");

  public static final Declared<OptionalDouble> CONFIDENCE =
      Declared.optionalNumber(OptionName.CONFIDENCE, 0.5, 0.999)
          .in(Step.TEST)
          .describe(
              "Confidence level",
              "Adds bootstrap confidence intervals at this level, such as 0.95.");

  public static final Declared<Boolean> MEDIATION =
      Declared.flag(OptionName.MEDIATION)
          .in(Step.TEST)
          .describe(
              "Mediation test",
              "Adds the table mediation: whether gc drops at each band's peak once the other"
                  + " channels are allowed for.");

  public static final Declared<String> MEDIATOR =
      Declared.text(OptionName.MEDIATOR)
          .in(Step.TEST)
          .describe(
              "Mediator",
              "A block or conditioning channel. Adds the mediation test through it alone, with all"
                  + " other channels ignored.");

  public static final Declared<Boolean> TWO_FITS =
      Declared.flag(OptionName.TWO_FITS)
          .in(Step.TEST)
          .describe(
              "Two separate fits",
              "Adds the table two-fits: conditional GC by Geweke's original procedure, with a"
                  + " second model fitted to the traces without the source. It can be negative, and"
                  + " serves to reproduce older results.");

  public static final Declared<Integer> RESAMPLES =
      Declared.integer(OptionName.RESAMPLES, 499, 19, 100_000)
          .in(Step.TEST)
          .describe(
              "Resamples",
              "The bootstrap draws behind the confidence intervals and the mediation test.");

  static final Declared<SameFrame.Listing> ZERO_LAG =
      Declared.choice(OptionName.ZERO_LAG, SameFrame.Listing.class)
          .in(Step.TEST)
          .describe(
              "Links within one frame",
              "Adds the table zero-lag: the pairs that fire together beyond what the past and all"
                  + " other channels explain. They have no direction. auto does so with the calcium"
                  + " preset.");

  public static final List<Declared<?>> ALL =
      List.of(
          NULL,
          SURROGATES,
          NO_EARLY_STOP,
          ALPHA,
          CORRECTION,
          ZERO_LAG,
          AMPLITUDE_ADJUST,
          CONFIDENCE,
          MEDIATION,
          MEDIATOR,
          RESAMPLES,
          TWO_FITS);

  private TestOptions() {}

  public static boolean testsMediation(Values values) {
    return values.get(MEDIATION) || !values.get(MEDIATOR).isEmpty();
  }
}
