package org.blockgc.internal.surrogate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Null;

/**
 * Permutes the source's trials, and tests the maximum over frequencies (Chen, Bressler and Ding
 * 2006, section 5.2).
 */
final class TrialShuffle implements Rearranging {
  /** Fewer have too few orders to reach p = 0.05. */
  private static final int LEAST_TRIALS = 4;

  @Override
  public String name() {
    return "trial-shuffle";
  }

  @Override
  public boolean takesMaximum() {
    return true;
  }

  @Override
  public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
    return "against surrogates with shuffled trials"
        + (measure.is(MeasureDescription.Trait.SPECTRAL)
            ? ", with the maximum over frequencies as the statistic"
            : "")
        + cite.of(Reference.CHEN);
  }

  @Override
  public void check(int[] trials, int order) {
    if (trials.length < LEAST_TRIALS) {
      throw new BlockGcException(
          Message.of(
              OptionName.NULL.with(name()),
              " needs at least ",
              LEAST_TRIALS,
              " trials, and the recording has ",
              trials.length,
              ". Name them with ",
              OptionName.TRIAL_COLUMN,
              ", or use ",
              OptionName.NULL.with(Null.AUTO),
              "."));
    }
    if (Arrays.stream(trials).distinct().count() > 1) {
      throw new BlockGcException(
          Message.of(
              OptionName.NULL.with(name()),
              " needs trials of one length, and these have from ",
              Arrays.stream(trials).min().orElseThrow(),
              " to ",
              Arrays.stream(trials).max().orElseThrow(),
              " samples. Cut them to one length, or use ",
              OptionName.NULL.with(Null.AUTO),
              "."));
    }
  }

  @Override
  public void rearrange(int[] trials, int order, UniformRandomProvider random, int[] from) {
    int[] shuffled = PermutationSampler.natural(trials.length);
    PermutationSampler.shuffle(random, shuffled);
    int length = trials[0];
    Arrays.setAll(from, t -> shuffled[t / length] * length + t % length);
  }
}
