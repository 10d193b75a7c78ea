package org.blockgc.internal.prepare;

import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/** Blocks from the options. */
public final class BlockChoice {
  private BlockChoice() {}

  /**
   * Groups a fitted model's channels anew, by the blocks and condition options. Those in no block
   * condition.
   */
  public static Blocks regroup(Blocks fitted, Values values, Job job) {
    throw new UnsupportedOperationException();
  }
}
