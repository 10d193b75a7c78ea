package org.blockgc.internal.read;

import java.util.List;
import org.blockgc.internal.option.Declared;
import org.blockgc.options.Step;

/** The options of reading. */
public final class ReadOptions {
  public static final Declared<String> TRIAL_COLUMN =
      Declared.text("trial-column")
          .in(Step.READ)
          .describe(
              "Trial column",
              "The column that tells the trials apart. Lags never cross from one trial to the"
                  + " next.");

  public static final Declared<String> TIME_COLUMN =
      Declared.text("time-column")
          .in(Step.READ)
          .describe(
              "Time column",
              "The column of times, which gives the rate. By default it is recognised by its"
                  + " name.");

  public static final List<Declared<?>> ALL = List.of(TRIAL_COLUMN, TIME_COLUMN);

  private ReadOptions() {}
}
