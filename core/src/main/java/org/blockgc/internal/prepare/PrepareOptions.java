package org.blockgc.internal.prepare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.options.Preset;
import org.blockgc.options.Step;

/** The options of preparation. */
public final class PrepareOptions {
  public static final Declared<String> BLOCKS =
      Declared.text(OptionName.BLOCKS, "", BlockSyntax::checked, "auto", "none")
          .in(Step.PREPARE, Step.MEASURE)
          .basic()
          .describe(
              "Blocks",
              "Groups of channels: 'A=c1,c2;B=c3', with * patterns ('L=L*;R=R*'), or a table file"
                  + " with columns channel and block. auto finds the groups that are active"
                  + " together, and auto:N finds N. Channels in no block are left out. By default,"
                  + " and always with none, each channel is alone.");

  public static final Declared<String> CONDITION =
      channels(OptionName.CONDITION)
          .in(Step.PREPARE, Step.MEASURE)
          .describe(
              "Condition on",
              "Channels that are allowed for but are neither source nor target, such as a stimulus,"
                  + " mains hum or a background ROI: names or * patterns, between commas.");

  public static final Declared<Optional<Path>> CONDITION_FILE =
      Declared.file(OptionName.CONDITION_FILE)
          .in(Step.PREPARE)
          .describe(
              "Condition file",
              "A second table, with a row for each sample, whose columns are added as conditioning"
                  + " channels.");

  public static final Declared<String> EXCLUDE =
      channels(OptionName.EXCLUDE)
          .in(Step.PREPARE)
          .describe("Exclude", "Channels to leave out: names or * patterns, between commas.");

  static final Declared<String> INVERT =
      channels(OptionName.INVERT)
          .in(Step.PREPARE)
          .describe(
              "Invert",
              "Channels whose indicator dims with activity: names or * patterns, between commas. By"
                  + " default the calcium preset inverts all if most clearly need it; none forbids"
                  + " that.");

  public static final Declared<Optional<Path>> POSITIONS =
      Declared.file(OptionName.POSITIONS)
          .in(Step.PREPARE)
          .describe(
              "Positions",
              "A table with columns channel, x and y, to draw the network where the cells lie. By"
                  + " default they come from the ROIs or the input.");

  static final Declared<SampleRange> RANGE =
      Declared.text(OptionName.RANGE, "all", SampleRange::parse)
          .in(Step.PREPARE)
          .describe(
              "Range of samples",
              "The first and last sample to use, counted from 1, such as 101-900 or 101-. With"
                  + " several trials it counts within each.");

  public static final Declared<Preset> PRESET =
      Declared.choice(OptionName.PRESET, Preset.class)
          .in(Step.PREPARE)
          .basic()
          .describe(
              "Preset",
              "calcium prepares fluorescence, raw or ΔF/F: it drops dead ROIs, mends motion"
                  + " artefacts, removes neuropil, bleaching and shared noise, and deconvolves."
                  + " Each of these steps is also an option.");

  static final Declared<List<Integer>> SPLIT_AT =
      Declared.text(OptionName.SPLIT_AT, "", Trials::parseRows)
          .in(Step.PREPARE)
          .describe(
              "Split at samples",
              "The samples, counted from 1 and between commas, at which recordings were joined. No"
                  + " lag crosses them, and time runs on.");

  static final Declared<OptionalInt> TRIAL_LENGTH =
      Declared.optionalInteger(OptionName.TRIAL_LENGTH, 2, Integer.MAX_VALUE)
          .in(Step.PREPARE)
          .describe(
              "Trial length (samples)",
              "Cuts the recording into consecutive trials of this many samples.");

  static final Declared<OptionalInt> MAX_GAP =
      Declared.optionalInteger(OptionName.MAX_GAP, 0, Integer.MAX_VALUE)
          .in(Step.PREPARE)
          .describe(
              "Longest gap to fill (samples)",
              "Interpolates runs of missing values up to this long, and splits the"
                  + " recording at longer ones. By default a missing value is an error.");

  static final Declared<Switch> DROP_DEAD =
      Declared.choice(OptionName.DROP_DEAD, Switch.class)
          .in(Step.PREPARE)
          .describe(
              "Drop dead channels",
              "Drops channels that are constant or empty, which are otherwise an error."
                  + " auto does so with the calcium preset.");

  static final Declared<Switch> MEND_ARTEFACTS =
      Declared.choice(OptionName.MEND_ARTEFACTS, Switch.class)
          .in(Step.PREPARE)
          .describe(
              "Mend motion artefacts",
              "Interpolates single frames in which most cells jump and return. auto does so"
                  + " with the calcium preset.");

  static final Declared<OptionalDouble> NEUROPIL =
      Declared.text(OptionName.NEUROPIL, "auto", Fluorescence::parseFactor, "auto", "off", "0.7")
          .in(Step.PREPARE)
          .describe(
              "Neuropil factor",
              "Subtracts this multiple of each cell's neuropil, where the input has it, as"
                  + " Suite2p's does. auto is 0.7 with the calcium preset, and else off.");

  static final Declared<Trend> DETREND =
      Declared.choice(OptionName.DETREND, Trend.class)
          .in(Step.PREPARE)
          .describe(
              "Detrend",
              "What to remove from each trial: its mean, a linear trend, or a running"
                  + " baseline, which follows bleaching and drift. auto is baseline with the"
                  + " calcium preset, and else off.");

  static final Declared<OptionalInt> BASELINE_WINDOW =
      Declared.optionalInteger(OptionName.BASELINE_WINDOW, 20, Integer.MAX_VALUE)
          .in(Step.PREPARE)
          .describe(
              "Baseline window (samples)",
              "The stretch that the running baseline looks at; make it much longer than a"
                  + " transient. By default 60 seconds, but at least 200 samples; 600 if the rate"
                  + " is unknown.");

  static final Declared<Switch> DFF =
      Declared.choice(OptionName.DFF, Switch.class)
          .in(Step.PREPARE)
          .describe(
              "Form ΔF/F",
              "Divides each detrended trace by its trend, never by one near zero. auto does"
                  + " so with the calcium preset, if the traces are raw fluorescence.");

  static final Declared<Switch> REMOVE_SHARED =
      Declared.choice(OptionName.REMOVE_SHARED, Switch.class)
          .in(Step.PREPARE)
          .describe(
              "Remove shared signal",
              "Fits a signal that all cells share, such as neuropil or flicker, beside"
                  + " their calcium transients, and subtracts it. auto does so with the calcium"
                  + " preset, if it finds one.");

  static final Declared<Switch> DECONVOLVE =
      Declared.choice(OptionName.DECONVOLVE, Switch.class)
          .in(Step.PREPARE)
          .describe(
              "Deconvolve",
              "Replaces each calcium trace by the events that start its transients. auto"
                  + " does so with the calcium preset.");

  static final Declared<Switch> TAME_BURSTS =
      Declared.choice(OptionName.TAME_BURSTS, Switch.class)
          .in(Step.PREPARE)
          .describe(
              "Tame bursts",
              "Keeps a few bursts from ruling the model, where traces are deconvolved: large events"
                  + " count by their logarithm, and a decay is no longer than the steepest falls"
                  + " allow. auto does so with the calcium preset.");

  static final Declared<Integer> DOWNSAMPLE =
      Declared.integer(OptionName.DOWNSAMPLE, 1, 1, 10_000)
          .in(Step.PREPARE)
          .describe(
              "Downsample by",
              "Keeps one sample in this many, after a filter against aliasing. Links quicker than"
                  + " the new interval are lost. ",
              OptionName.RATE,
              " stays that of the input.");

  static final Declared<Boolean> DIFFERENCE =
      Declared.flag(OptionName.DIFFERENCE)
          .in(Step.PREPARE)
          .describe(
              "Difference",
              "Models the changes from one sample to the next, for traces that wander like"
                  + " a random walk.");

  static final Declared<Boolean> REMOVE_TRIAL_MEAN =
      Declared.flag(OptionName.REMOVE_TRIAL_MEAN)
          .in(Step.PREPARE)
          .describe(
              "Remove trial mean",
              "Subtracts the mean over trials at each time, so that a response to the"
                  + " stimulus is not taken for a link.");

  static final Declared<Components> COMPONENTS =
      Declared.text(
              OptionName.COMPONENTS,
              "auto",
              Components::parse,
              "auto",
              "off",
              "1",
              "2",
              "90%",
              "all")
          .in(Step.PREPARE)
          .describe(
              "Components per block",
              "Replaces each block's channels by their principal components: a number of them, a"
                  + " share of the variance such as 90%, or all. Any of these also drops what other"
                  + " channels determine exactly. auto is off, but with the calcium preset it"
                  + " reduces the blocks that are too large for their links to show.");

  public static final List<Declared<?>> ALL =
      List.of(
          BLOCKS,
          CONDITION,
          CONDITION_FILE,
          EXCLUDE,
          POSITIONS,
          RANGE,
          PRESET,
          INVERT,
          SPLIT_AT,
          TRIAL_LENGTH,
          MAX_GAP,
          DROP_DEAD,
          MEND_ARTEFACTS,
          NEUROPIL,
          DETREND,
          BASELINE_WINDOW,
          DFF,
          REMOVE_SHARED,
          DECONVOLVE,
          TAME_BURSTS,
          DOWNSAMPLE,
          DIFFERENCE,
          REMOVE_TRIAL_MEAN,
          COMPONENTS,
          RunOptions.PREPARATION_VERSION);

  private PrepareOptions() {}

  /** Whether the traces must be prepared and fitted as by version 1, to the last digit. */
  public static boolean firstVersion(Values values) {
    return values.get(RunOptions.PREPARATION_VERSION) == 1;
  }

  public static boolean calcium(Values values) {
    return values.get(PRESET) == Preset.CALCIUM;
  }

  /** Whether a remedy may be applied unasked, where the user chose nothing else. */
  public static boolean takesAdvice(Values values) {
    return calcium(values) && !firstVersion(values);
  }

  /**
   * Whether recordings that were joined are repeats rather than pieces of one. Only repeats have a
   * mean, so asking for it says that they are; and version 1 knew no pieces.
   */
  static boolean joinsRepeats(Values values) {
    return values.get(REMOVE_TRIAL_MEAN) || firstVersion(values);
  }

  public static int downsampling(Values values) {
    return values.get(DOWNSAMPLE);
  }

  /** Whether slow drift is taken out, by a running baseline. */
  public static boolean removesBaseline(Values values) {
    return Detrending.chosen(values, calcium(values)) == Trend.BASELINE;
  }

  /** Whether the traces become events. */
  public static boolean deconvolves(Values values) {
    return values.get(DECONVOLVE).wanted(calcium(values));
  }

  private static Declared<String> channels(OptionName name) {
    return Declared.text(
        name,
        "",
        text -> {
          Selector.list(text);
          return text;
        });
  }
}
