package org.blockgc.internal.run;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Step;

/** The options that several steps share. */
public final class RunOptions {
  public static final Declared<OptionalDouble> RATE =
      Declared.optionalNumber(OptionName.RATE, 1e-12, 1e12)
          .in(Step.PREPARE, Step.MEASURE, Step.SIMULATE)
          .basic()
          .describe(
              "Rate (Hz)",
              "Samples per second. By default it comes from the file or the model; with neither,"
                  + " frequencies are in cycles per sample.");

  public static final Declared<Integer> SEED =
      Declared.integer(OptionName.SEED, 0, Integer.MIN_VALUE, Integer.MAX_VALUE)
          .in(Step.TEST, Step.SIMULATE)
          .describe(
              "Seed",
              "Starts the random numbers. The same seed gives the same tables at any number of"
                  + " threads.");

  public static final Declared<OptionalInt> THREADS =
      Declared.optionalInteger(OptionName.THREADS, 1, 1024)
          .in(Step.FIT, Step.MEASURE, Step.TEST)
          .describe("Threads", "How many cores to use. By default, all.");

  public static final Declared<Integer> PREPARATION_VERSION =
      Declared.integer(OptionName.PREPARATION_VERSION, 2, 1, 2)
          .in(Step.PREPARE)
          .describe(
              "Preparation version",
              "1 prepares and fits as BlockGC 1.0 did, to repeat its results. The models and"
                  + " settings files that it saved ask for 1 by themselves.");

  private RunOptions() {}
}
