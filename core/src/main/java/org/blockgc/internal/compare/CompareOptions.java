package org.blockgc.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Step;

/** The options that ask for comparisons. */
public final class CompareOptions {
  public static final Declared<String> EPOCHS =
      Declared.text(OptionName.EPOCHS, "", EpochRanges::checked)
          .in(Step.TEST)
          .describe(
              "Epochs to compare",
              "Parts of the recording whose links are compared, in samples counted from 1:"
                  + " 'before=1-500;after=501-2000', with several ranges between commas; or a table"
                  + " with the columns epoch, start and end. Ranges that fit within a trial are"
                  + " taken from every trial. Tables gain a first column, epoch.");

  public static final Declared<Optional<Path>> DESIGN =
      Declared.file(OptionName.DESIGN)
          .in(Step.STUDY)
          .describe(
              "Design",
              "A table with the columns recording and group, and animal if an animal has several"
                  + " recordings. The groups are compared, with the animal as the unit.");

  public static final List<Declared<?>> ALL = List.of(EPOCHS, DESIGN);

  private CompareOptions() {}
}
