package org.blockgc.internal.read.column;

import java.util.BitSet;
import java.util.List;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** The places where a file's markers say that the recording does not run on. */
public final class Joins {
  private Joins() {}

  /** The column of trials that they make under {@code --split-at-jumps}; otherwise a warning. */
  public static List<InputField> trials(BitSet starts, int samples, String marker, Input input) {
    BitSet within = starts.get(0, samples);
    within.clear(0);
    if (within.isEmpty()) {
      return List.of();
    }
    String where =
        "The recording is interrupted "
            + (within.cardinality() == 1 ? "once" : within.cardinality() + " times, first")
            + " before sample "
            + Words.number(within.nextSetBit(0) + 1L)
            + ", as its "
            + Input.quote(marker)
            + " markers say";
    if (input.choices().splitAtJumps()) {
      input.inform(where + ". Each segment is a trial.");
      return List.of(InputField.trials(Timing.lengths(within, samples)));
    }
    input.warn(
        where + ", but the samples were joined as if it were not. Give ",
        OptionName.SPLIT_AT_JUMPS,
        " to treat the segments as trials.");
    return List.of();
  }
}
