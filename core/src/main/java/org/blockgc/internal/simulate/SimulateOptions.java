package org.blockgc.internal.simulate;

import java.util.List;
import java.util.OptionalInt;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Step;

/** The options of simulation. */
public final class SimulateOptions {
  public static final Declared<OptionalInt> SAMPLES =
      Declared.optionalInteger(OptionName.SAMPLES, 2, 100_000_000)
          .in(Step.SIMULATE)
          .basic()
          .describe(
              "Samples", "The samples of each trial. By default, as many as suit the system.");

  public static final Declared<OptionalInt> TRIALS =
      Declared.optionalInteger(OptionName.TRIALS, 1, 1_000_000)
          .in(Step.SIMULATE)
          .basic()
          .describe(
              "Trials",
              "How many independent trials. By default, as many as suit the system: mostly one.");

  public static final Declared<String> PARAMETERS =
      Declared.text(OptionName.PARAMETERS, "", SimulateOptions::checked)
          .in(Step.SIMULATE)
          .describe(
              "Parameters",
              "Changes numbers in the system's equations, as in 'c=0.05,d1=0'. A name without its"
                  + " digits sets the whole family: c is c1, c2 and c3.");

  public static final List<Declared<?>> ALL = List.of(SAMPLES, TRIALS, PARAMETERS);

  private SimulateOptions() {}

  private static String checked(String text) {
    Parameters.parse(text);
    return text;
  }
}
