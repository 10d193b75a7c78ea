package org.blockgc.internal.surrogate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Null;

/**
 * Shifts the source cyclically within each trial, by more than the order and at least a twentieth
 * of the trial.
 */
final class Shift implements Rearranging {
  @Override
  public String name() {
    return "shift";
  }

  @Override
  public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
    return "against surrogates in which the source was shifted cyclically in time";
  }

  @Override
  public void check(int[] trials, int order) {
    int longest = Arrays.stream(trials).max().orElseThrow();
    if (longest < 4 * (order + 1)) {
      throw new BlockGcException(
          Message.of(
              OptionName.NULL.with(name()),
              " needs trials of at least ",
              4 * (order + 1),
              " samples at order ",
              order,
              ", and these have ",
              longest,
              ". Use ",
              OptionName.NULL.with(Null.TRIAL_SHUFFLE),
              " or auto."));
    }
  }

  @Override
  public void rearrange(int[] trials, int order, UniformRandomProvider random, int[] from) {
    int start = 0;
    for (int length : trials) {
      int margin = Math.min(length / 2, Math.max(order + 1, length / 20));
      int offset = margin + random.nextInt(length - 2 * margin + 1);
      for (int t = 0; t < length; t++) {
        from[start + t] = start + (t + offset) % length;
      }
      start += length;
    }
  }
}
