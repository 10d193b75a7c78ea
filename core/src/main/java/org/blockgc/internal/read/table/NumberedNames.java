package org.blockgc.internal.read.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.blockgc.internal.read.column.Orientation;

/**
 * Headings that only count, such as R's V1, V2, MATLAB's Var1, Var2 and pandas' 0, 1. They say
 * nothing of what a column is.
 *
 * @param from the first such column; those before it, and after the last, may describe the rows
 * @param stem what stands before each number, in lower case
 */
record NumberedNames(int from, String stem, double[] numbers) {
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D*?)[ _.:]*(\\d+(?:\\.\\d+)?)(?: ?m?s)?");
  private static final Pattern SAMPLES = Pattern.compile("frame|t|time|timepoint|tp|sample|slice");
  private static final Pattern ANYTHING = Pattern.compile("|v|var|x|col|column|unnamed");
  private static final Pattern CHANNELS =
      Pattern.compile(".*(cell|roi|neuron|unit|region|mean|voxel|pixel).*|ch.*|[cenr#]");
  private static final int MOST_BESIDE = 12;

  /** No model can be fitted to fewer samples, so such rows must be the channels. */
  private static final int FEWEST_SAMPLES = 50;

  static Optional<NumberedNames> of(List<String> names) {
    int end = names.size();
    while (end > 0 && names.get(end - 1).isBlank()) {
      end--;
    }
    int named = end;
    while (end > 0
        && named - end < MOST_BESIDE
        && !NUMBERED.matcher(names.get(end - 1)).matches()) {
      end--;
    }
    double[] numbers = new double[end];
    String stem = "";
    int from = end;
    while (from > 0) {
      Matcher name = NUMBERED.matcher(names.get(from - 1));
      if (!name.matches()) {
        break;
      }
      numbers[from - 1] = Double.parseDouble(name.group(2));
      if (from < end && (!name.group(1).equals(stem) || numbers[from - 1] >= numbers[from])) {
        break;
      }
      stem = name.group(1);
      from--;
    }
    return end - from < Math.max(MOST_BESIDE, from) || from > MOST_BESIDE
        ? Optional.empty()
        : Optional.of(
            new NumberedNames(
                from, stem.toLowerCase(Locale.ROOT), Arrays.copyOfRange(numbers, from, end)));
  }

  /** The column after the last such one. */
  int to() {
    return from + numbers.length;
  }

  /** Whether the columns are samples, in a table of this many rows. */
  boolean countSamples(int rows, Input input) {
    if (CHANNELS.matcher(stem).matches()) {
      return false;
    }
    boolean clearlyLonger = numbers.length >= (long) Orientation.CLEARLY_LONGER * rows;
    if (SAMPLES.matcher(stem).matches() && numbers.length > rows) {
      return true;
    }
    if (clearlyLonger && (ANYTHING.matcher(stem).matches() || rows < FEWEST_SAMPLES)) {
      return Orientation.channelsInRows(rows, numbers.length, input);
    }
    if (numbers.length > rows) {
      input.warn(
          "With "
              + Words.count(rows, "row")
              + " and "
              + Words.count(numbers.length, "numbered column")
              + ", each column was taken as a channel. If each row is one, give ",
          OptionName.AXES.with("channel,time"),
          ".");
    }
    return false;
  }

  /** Numbers with decimals are times. */
  Optional<InputField> times() {
    return Arrays.stream(numbers).allMatch(number -> number == Math.rint(number))
        ? Optional.empty()
        : Optional.of(InputField.of("time", numbers));
  }
}
