package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;

/**
 * The last guard, for layouts that nobody foresaw: warns of channels whose values are those of a
 * counter, a clock or a flag, or of rows that take turns.
 */
final class Oddities {
  private static final int MOST_STATES = 4;
  private static final int ROWS_JUDGED = 1000;

  /** The share of a counter's steps that are equal; it may wrap round or start again. */
  private static final double EQUAL_STEPS = 0.9;

  /**
   * Rows take turns if they differ from the one a whole turn before by less than this share of what
   * they do from the one just before. A first-order process would need a coefficient below -0.95.
   */
  private static final double ALTERNATING = 0.22;

  private Oddities() {}

  static void warn(List<InputField> traces, List<String> names, Input input) {
    if (traces.get(0).values().length < InputField.CONVINCING_ROWS) {
      return;
    }
    List<String> counters = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    Map<Integer, List<String>> byTurns = new TreeMap<>();
    for (int c = 0; c < traces.size(); c++) {
      InputField field = traces.get(c);
      if (input.choices().conditioning().contains(names.get(c))) {
        continue;
      }
      int turns = turns(field.values());
      if (field.rises() || stepsEvenly(field.values())) {
        counters.add(names.get(c));
      } else if (turns > 1) {
        byTurns.computeIfAbsent(turns, key -> new ArrayList<>()).add(names.get(c));
      } else if (isFlag(field.values())) {
        flags.add(names.get(c));
      }
    }
    warn(
        input,
        counters,
        "only counts up or down, as a counter or a clock does. Give a clock to ",
        OptionName.TIME_COLUMN,
        "; otherwise delete it or leave it out of ",
        OptionName.BLOCKS,
        ".");
    // Where nearly all channels are like this, they are spike counts.
    warn(
        input,
        5 * flags.size() > 4 * traces.size() ? List.of() : flags,
        "takes only a few whole values, as a flag or a label does. Give a stimulus to ",
        OptionName.CONDITION,
        ", and labels to ",
        OptionName.TRIAL_COLUMN,
        " or ",
        OptionName.EPOCH_COLUMN,
        "; otherwise delete it or leave it out of ",
        OptionName.BLOCKS,
        ".");
    byTurns.forEach(
        (turns, channels) ->
            warn(
                input,
                channels,
                "alternates between "
                    + turns
                    + " levels from row to row, as when LEDs, colours or planes take turns. These"
                    + " are not one signal: read one of them with ",
                OptionName.TURN.with("1/" + turns),
                " or ",
                OptionName.TURN.with("2/" + turns),
                "."));
  }

  private static void warn(Input input, List<String> names, Object... finding) {
    if (!names.isEmpty()) {
      input.warn(
          (names.size() == 1 ? "The column " : "Each of the columns ") + Input.quote(names) + " ",
          Message.of(finding));
    }
  }

  private static boolean stepsEvenly(double[] values) {
    int rows = Math.min(values.length, ROWS_JUDGED);
    double step = values[2] - values[1];
    int equal = 0;
    for (int row = 1; row < rows; row++) {
      equal += Math.abs(values[row] - values[row - 1] - step) < 1e-3 * Math.abs(step) ? 1 : 0;
    }
    return equal >= EQUAL_STEPS * (rows - 1);
  }

  private static boolean isFlag(double[] values) {
    double[] states = new double[MOST_STATES];
    int count = 0;
    for (double value : values) {
      int state = 0;
      while (state < count && states[state] != value) {
        state++;
      }
      if (state == count && !Double.isNaN(value)) {
        if (count == MOST_STATES || value != Math.rint(value)) {
          return false;
        }
        states[count++] = value;
      }
    }
    return count > 1;
  }

  /** After how many rows the levels come round again; 1 if there are no levels. */
  private static int turns(double[] values) {
    double next = change(values, 1);
    return IntStream.of(2, 3)
        .filter(lag -> change(values, lag) < ALTERNATING * next)
        .findFirst()
        .orElse(1);
  }

  private static double change(double[] values, int lag) {
    double sum = 0;
    // The first rows are often a flash, or dark.
    for (int row = 8; row < Math.min(values.length, ROWS_JUDGED); row++) {
      double change = Math.abs(values[row] - values[row - lag]);
      sum += Double.isNaN(change) ? 0 : change;
    }
    return sum;
  }
}
