package org.blockgc.internal.prepare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blockgc.internal.option.Declared;
import org.blockgc.options.Step;

/** The options of preparation. */
public final class PrepareOptions {
  public static final Declared<String> BLOCKS =
      Declared.text("blocks", "", BlockSyntax::checked)
          .in(Step.PREPARE, Step.MEASURE)
          .basic()
          .describe(
              "Blocks",
              "Groups of channels: 'A=c1,c2;B=c3', with * patterns ('L=L*;R=R*'), or a table file"
                  + " with columns channel and block. Channels in no block are left out. By"
                  + " default each channel is alone.");

  public static final Declared<String> CONDITION =
      channels("condition")
          .in(Step.PREPARE, Step.MEASURE)
          .describe(
              "Condition on",
              "Channels that are modelled but are neither source nor target, such as a stimulus or"
                  + " a background ROI: names or * patterns, between commas.");

  public static final Declared<Optional<Path>> CONDITION_FILE =
      Declared.file("condition-file")
          .in(Step.PREPARE)
          .describe(
              "Condition file",
              "A second table, with a row for each sample, whose columns are added as conditioning"
                  + " channels.");

  public static final Declared<String> EXCLUDE =
      channels("exclude")
          .in(Step.PREPARE)
          .describe("Exclude", "Channels to leave out: names or * patterns, between commas.");

  static final Declared<Range> RANGE =
      Declared.text("range", "all", Range::parse)
          .in(Step.PREPARE)
          .describe(
              "Range of samples",
              "The first and last sample to use, counted from 1, such as 101-900 or 101-. With"
                  + " several trials it counts within each.");

  public static final Declared<String> PRESET =
      Declared.choice("preset", "none", "calcium")
          .in(Step.PREPARE)
          .basic()
          .describe("Preset", "calcium prepares fluorescence traces.");

  public static final List<Declared<?>> ALL =
      List.of(BLOCKS, CONDITION, CONDITION_FILE, EXCLUDE, RANGE, PRESET);

  private PrepareOptions() {}

  private static Declared<String> channels(String name) {
    return Declared.text(
        name,
        "",
        text -> {
          Selector.list(text);
          return text;
        });
  }
}
