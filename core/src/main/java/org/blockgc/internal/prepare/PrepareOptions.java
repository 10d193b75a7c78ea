package org.blockgc.internal.prepare;

import java.util.List;
import org.blockgc.internal.option.Declared;
import org.blockgc.options.Step;

/** The options of preparation. */
public final class PrepareOptions {
  public static final Declared<String> BLOCKS =
      Declared.text("blocks")
          .in(Step.PREPARE, Step.MEASURE)
          .basic()
          .describe(
              "Blocks",
              "Groups of channels: 'A=c1,c2;B=c3', with * patterns ('L=L*;R=R*'), or a table file"
                  + " with columns channel and block. By default each channel is alone.");

  public static final Declared<String> CONDITION =
      Declared.text("condition")
          .in(Step.PREPARE, Step.MEASURE)
          .describe(
              "Condition on",
              "Channels that are modelled but are neither source nor target, such as a stimulus or"
                  + " a background ROI.");

  public static final Declared<String> PRESET =
      Declared.choice("preset", "none", "calcium")
          .in(Step.PREPARE)
          .basic()
          .describe("Preset", "calcium prepares fluorescence traces.");

  public static final List<Declared<?>> ALL = List.of(BLOCKS, CONDITION, PRESET);

  private PrepareOptions() {}
}
