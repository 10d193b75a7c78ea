package org.blockgc.internal.simulate;

import java.util.Arrays;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Memory;

/** The samples of each trial, and the trials, of a simulation that fits in memory. */
record SimulationSize(int samples, int trials) {
  private static final long MOST_SAMPLES = 1_000_000_000;

  /** The traces, the recording's copy of them, and room to work. */
  private static final int BYTES_PER_VALUE = 3 * Double.BYTES;

  /** What the options ask for, or else this size. */
  SimulationSize chosen(Values values, int channels) {
    SimulationSize size =
        new SimulationSize(
            values.get(SimulateOptions.SAMPLES).orElse(samples),
            values.get(SimulateOptions.TRIALS).orElse(trials));
    long asked = (long) size.samples * size.trials;
    String what =
        "Simulating " + Words.count(asked, "sample") + " of " + Words.count(channels, "channel");
    Memory.require(
        (double) BYTES_PER_VALUE * channels * asked,
        what,
        "Lower ",
        OptionName.SAMPLES,
        " or ",
        OptionName.TRIALS);
    if (asked > MOST_SAMPLES) {
      throw new BlockGcException(
          Message.of(
              what,
              " is past the limit of a billion. Lower ",
              OptionName.SAMPLES,
              " or ",
              OptionName.TRIALS,
              "."));
    }
    return size;
  }

  int total() {
    return samples * trials;
  }

  int[] trialLengths() {
    int[] lengths = new int[trials];
    Arrays.fill(lengths, samples);
    return lengths;
  }
}
