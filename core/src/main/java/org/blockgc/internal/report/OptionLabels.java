package org.blockgc.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.blockgc.data.Message;
import org.blockgc.internal.compare.CompareOptions;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.read.ReadOptions;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.significance.TestOptions;

/** A report is read in every front end, so it gives an option's flag and its dialog field both. */
final class OptionLabels {
  private static final List<Declared<?>> OPTIONS =
      Stream.<List<Declared<?>>>of(
              ReadOptions.ALL,
              PrepareOptions.ALL,
              FitOptions.ALL,
              MeasureOptions.ALL,
              TestOptions.ALL,
              CompareOptions.ALL,
              List.of(RunOptions.RATE, RunOptions.SEED, RunOptions.THREADS))
          .flatMap(List::stream)
          .toList();

  private OptionLabels() {}

  static String flag(Message.Mention mention) {
    return Message.of(mention).text();
  }

  /** What follows the flag, such as " [Model order]". */
  static String label(Message.Mention mention) {
    for (Declared<?> option : OPTIONS) {
      if (option.name().equals(mention.option())) {
        return " [" + option.label() + "]";
      }
    }
    return "";
  }

  static String text(Message message) {
    return message.spelled(mention -> flag(mention) + label(mention));
  }
}
