package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/**
 * Tells the trial, time and index columns from the channels, by the same rules for every format.
 */
public final class Columns {
  /** Such as "12.5 mV" or "(3.2)": meant as a number, so it must not pass for a label. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile("[^\\p{L}\\d]{0,2}\\d+([.,]\\d{3})*[.,]\\d+([eE][+-]?\\d+)?\\D{0,6}");

  private static final Pattern REMARKS =
      Pattern.compile("(?i)(label|note|comment|remark|event|marker)s?");

  /** Each in turn rearranges a table that it recognises. A new one is a class, and a line here. */
  private static final List<ColumnLayout> LAYOUTS =
      List.of(
          SideBySide::rearrange,
          RoiQuantities::rearrange,
          Turns::rearrange,
          MultiMeasure::rearrange,
          LongTable::rearrange,
          Summaries::rearrange);

  /** How one program, or one habit, arranges the columns and rows of a table. */
  @FunctionalInterface
  private interface ColumnLayout {
    /** The table with a column a channel and a row a sample; the same if it is not of this kind. */
    RawTable rearrange(RawTable table, Input input);
  }

  private final RawTable table;
  private final FieldPool pool;
  private final Input input;
  private final int rows;
  private final BitSet trialStarts = new BitSet();

  private Columns(RawTable table, Input input) {
    this.table = table;
    pool = new FieldPool(table.fields(), table.place(), input);
    this.input = input;
    rows = table.rows();
  }

  /** For arrays, whose rows have no other name than their number. */
  public static Recording recording(List<InputField> fields, Input input) {
    return recording(fields, sample -> "sample " + (sample + 1), input);
  }

  /** {@code place} says where a sample is in the input, such as "row 17". */
  public static Recording recording(
      List<InputField> fields, IntFunction<String> place, Input input) {
    if (fields.isEmpty() || fields.get(0).values().length == 0) {
      throw input.error(
          "There are no numbers in it. Give traces with one column a channel and one row a"
              + " sample.");
    }
    RawTable table = RawTable.of(fields, place, input);
    for (ColumnLayout layout : LAYOUTS) {
      table = layout.rearrange(table, input);
    }
    return new Columns(table, input).assemble();
  }

  private Recording assemble() {
    Optional<InputField> chosenEpoch = table.chosen(RawTable.Role.EPOCH);
    table.chosen().values().forEach(pool::take);
    table.trials().ifPresent(this::cutTrials);
    TimeColumns times = new TimeColumns(pool, trialStarts, input);
    table.chosen(RawTable.Role.TIME).ifPresent(times::useChosenTime);
    MultiMeasure multiMeasure = new MultiMeasure(input);
    times.takeTimes();
    pool.keepOnly(multiMeasure.means(pool.left()));
    times.takeIndices();
    List<InputField> traces = traces(times.runOn());
    List<String> names = ChannelNames.of(traces, input);
    noteMissing(traces, names);
    Oddities.warn(traces, names, input);
    Recording recording =
        Recording.view(names, traces.stream().map(InputField::values).toArray(double[][]::new));
    return times
        .ticks()
        .map(recording::withTicks)
        .orElse(recording)
        .withTrials(Timing.lengths(trialStarts, rows))
        .withEpochs(chosenEpoch.map(InputField::labels).orElse(List.of()))
        .withBlocks(multiMeasure.blocks(names));
  }

  private void cutTrials(InputField field) {
    pool.take(field);
    Set<Object> labels = new HashSet<>();
    Object above = null;
    for (int row = 0; row < rows; row++) {
      String word = field.word(row);
      if (word == null && Double.isNaN(field.values()[row])) {
        throw input.error(
            "The trial "
                + pool.title(field)
                + " is empty in "
                + pool.place(row)
                + ". Give every row its trial.");
      }
      Object label = field.label(row);
      if (!label.equals(above)) {
        trialStarts.set(row);
        labels.add(label);
      }
      above = label;
    }
    if (trialStarts.cardinality() > Math.max(1, rows / 2)) {
      throw input.error(
          "The trial " + pool.title(field) + " changes in nearly every row. ",
          (labels.size() < trialStarts.cardinality()
              ? "Sort the rows by trial, and then by time."
              : Message.of(
                  "Rename it, or give ",
                  OptionName.TRIAL_COLUMN,
                  " a column that stays the same through each trial.")));
    }
  }

  /** Labels that change may mark where recordings were joined, unless the rows {@code runOn}. */
  private void noteLabels(InputField field, boolean runOn) {
    long changes =
        IntStream.range(1, rows)
            .filter(row -> !trialStarts.get(row) && !field.isSame(row, row - 1))
            .count();
    if (changes == 0 || changes > rows / InputField.CONVINCING_ROWS || !field.isFull()) {
      return;
    }
    Message text =
        Message.of(
            "The text in the "
                + pool.title(field)
                + " changes "
                + (changes == 1 ? "once" : changes + " times")
                + ", but the rows were read as one recording. If it marks trials, give it to ",
            OptionName.TRIAL_COLUMN,
            "; if conditions, to ",
            OptionName.EPOCH_COLUMN,
            "; if cells, to ",
            OptionName.CHANNEL_COLUMN,
            ".");
    if (runOn || !input.choices().epochColumn().isEmpty()) {
      input.inform(text);
    } else {
      input.warn(text);
    }
  }

  private List<InputField> traces(boolean runOn) {
    List<InputField> traces = new ArrayList<>();
    List<String> text = new ArrayList<>();
    boolean named = pool.left().stream().anyMatch(field -> !field.name().isBlank());
    int end = pool.left().size();
    while (end > 0 && pool.left().get(end - 1).isEmpty()) {
      end--;
    }
    for (int i = 0; i < pool.left().size(); i++) {
      InputField field = pool.left().get(i);
      // Between unnamed channels an empty one stays, so that the others keep their numbers.
      boolean spare =
          field.name().isBlank()
              ? named || traces.isEmpty() || i >= end
              : REMARKS.matcher(field.name()).matches();
      if (spare && field.isEmpty()) {
        input.inform("Left out " + pool.title(field) + ": it is empty.");
      } else if (field.isText()
          && !NEARLY_A_NUMBER
              .matcher(Objects.requireNonNull(field.word(field.firstWord())))
              .matches()) {
        text.add(field.name().isBlank() ? pool.title(field) : field.name());
        noteLabels(field, runOn);
      } else {
        pool.requireNumbers(field);
        traces.add(field);
      }
    }
    if (traces.stream().allMatch(InputField::isEmpty)) {
      throw input.error(
          "No column holds a trace, only times, row numbers, text or nothing. Give one"
              + " column of numbers a channel; if they are there, set ",
          OptionName.SEPARATOR,
          " and ",
          OptionName.DECIMAL_MARK,
          ".");
    }
    input.leftOut("column", text, "text, not numbers");
    return traces;
  }

  /** Infinities become NaN too. */
  private void noteMissing(List<InputField> traces, List<String> names) {
    long missing = 0;
    int firstRow = rows;
    String channel = "";
    for (int c = 0; c < traces.size(); c++) {
      double[] values = traces.get(c).values();
      for (int row = 0; row < rows; row++) {
        if (!Double.isFinite(values[row])) {
          values[row] = Double.NaN;
          missing++;
          channel = row < firstRow ? names.get(c) : channel;
          firstRow = Math.min(firstRow, row);
        }
      }
    }
    if (missing > 0) {
      input.inform(
          Words.count(missing, "value")
              + (missing == 1 ? " is missing or infinite," : " are missing or infinite, the first")
              + " in channel "
              + Input.quote(channel)
              + " in "
              + pool.place(firstRow)
              + ".");
    }
  }
}
