package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;

/**
 * Tells the trial, time and index columns from the channels, by the same rules for every format.
 */
public final class Columns {
  /** Such as "12.5 mV" or "(3.2)": meant as a number, so it must not pass for a label. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile("[^\\p{L}\\d]{0,2}\\d+([.,]\\d{3})*[.,]\\d+([eE][+-]?\\d+)?\\D{0,6}");

  private static final Pattern REMARKS = Pattern.compile("(?i)(label|note|comment|remark)s?");

  /** Fewer rows may form a pattern by chance. */
  private static final int CONVINCING_ROWS = 20;

  /** As seconds, a time stamp this large would lie thousands of years ahead. */
  private static final double EPOCH_MILLISECONDS = 1e11;

  private final List<Field> given;
  private final List<Field> left;
  private final IntFunction<String> place;
  private final Source source;
  private final int rows;
  private final BitSet trialStarts = new BitSet();
  private boolean timed;

  private Columns(List<Field> fields, IntFunction<String> place, Source source) {
    given = fields;
    left = new ArrayList<>(fields);
    this.place = place;
    this.source = source;
    rows = fields.get(0).values().length;
  }

  /** For arrays, whose rows have no other name than their number. */
  public static Recording recording(List<Field> fields, Source source) {
    return recording(fields, sample -> "sample " + (sample + 1), source);
  }

  /** {@code place} says where a sample is in the input, such as "row 17". */
  public static Recording recording(List<Field> fields, IntFunction<String> place, Source source) {
    if (fields.isEmpty() || fields.get(0).values().length == 0) {
      throw source.error(
          "There are no numbers in it. Give traces with one column a channel and one row a"
              + " sample.");
    }
    return new Columns(fields, place, source).assemble();
  }

  private Recording assemble() {
    Optional<Field> chosenTime = chosen(source.choices().timeColumn(), "time-column");
    Optional<Field> chosenTrial = chosen(source.choices().trialColumn(), "trial-column");
    refuseLongTable();
    chosenTime.ifPresent(this::take);
    chosenTrial.or(this::trialColumn).ifPresent(this::cutTrials);
    chosenTime.ifPresent(this::useChosenTime);
    MultiMeasure multiMeasure = new MultiMeasure(source);
    takeTimes();
    List<Field> means = List.copyOf(multiMeasure.means(left));
    left.clear();
    left.addAll(means);
    takeIndices();
    List<Field> traces = traces();
    List<String> names = ChannelNames.of(traces, source);
    noteMissing(traces, names);
    source.reserve((double) Double.BYTES * rows * traces.size());
    return Recording.of(names, traces.stream().map(Field::values).toArray(double[][]::new))
        .withTrials(Timing.lengths(trialStarts, rows))
        .withBlocks(multiMeasure.blocks(names));
  }

  /** With a row for each channel and sample, the channels would run together as one. */
  private void refuseLongTable() {
    for (Field field : given) {
      if (Headings.listsChannels(field.name())
          && field.isWhole()
          && source.choices().trialColumn().isEmpty()) {
        Map<Object, Long> counts =
            IntStream.range(0, rows)
                .mapToObj(field::label)
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        if (counts.size() > 1
            && counts.size() <= rows / CONVINCING_ROWS
            && Set.copyOf(counts.values()).size() == 1) {
          throw source.error(
              "By the "
                  + title(field)
                  + ", there is a row for each channel and sample. Pivot the table, so that each"
                  + " channel has a column.");
        }
      }
    }
  }

  private void take(Field field) {
    left.removeIf(other -> other.values() == field.values());
  }

  private String title(Field field) {
    int number =
        1
            + IntStream.range(0, given.size())
                .filter(i -> given.get(i).values() == field.values())
                .findFirst()
                .orElse(0);
    return field.name().isBlank() ? "column " + number : "column " + Source.quote(field.name());
  }

  /** The column that an option gives by name or by number. */
  private Optional<Field> chosen(String wanted, String option) {
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    Optional<Field> named =
        given.stream()
            .filter(field -> field.name().equals(wanted))
            .findFirst()
            .or(
                () ->
                    given.stream()
                        .filter(field -> field.name().strip().equalsIgnoreCase(wanted))
                        .findFirst());
    if (named.isPresent()) {
      return named;
    }
    if (wanted.matches("[1-9][0-9]{0,8}") && Integer.parseInt(wanted) <= given.size()) {
      return Optional.of(given.get(Integer.parseInt(wanted) - 1));
    }
    List<String> names = given.stream().map(Field::name).filter(name -> !name.isBlank()).toList();
    throw source.error(
        "There is no column "
            + Source.quote(wanted)
            + " for --"
            + option
            + ". "
            + (names.isEmpty()
                ? "The columns have no names, so give a number from 1 to " + given.size() + "."
                : "The nearest is " + Source.quote(Words.nearest(wanted, names)) + "."));
  }

  private Optional<Field> trialColumn() {
    return left.stream()
        .filter(field -> Headings.isTrial(field.name()) && field.isWhole() && !field.isEmpty())
        .findFirst();
  }

  private void cutTrials(Field field) {
    take(field);
    Set<Object> labels = new HashSet<>();
    Object above = null;
    for (int row = 0; row < rows; row++) {
      String word = field.word(row);
      if (word == null && Double.isNaN(field.values()[row])) {
        throw source.error(
            "The trial "
                + title(field)
                + " is empty in "
                + place.apply(row)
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
      throw source.error(
          "The trial "
              + title(field)
              + " changes in nearly every row. "
              + (labels.size() < trialStarts.cardinality()
                  ? "Sort the rows by trial, and then by time."
                  : "Rename it, or give --trial-column a column that stays the same through each"
                      + " trial."));
    }
  }

  private void useChosenTime(Field field) {
    Field times = field.isText() ? Clock.inSeconds(field).orElse(field) : field;
    requireNumbers(times);
    if (!Timing.advance(times.values(), trialStarts)) {
      throw source.error(
          "The values of the time "
              + title(field)
              + " do not rise. Sort the rows by time, or give --time-column another column.");
    }
    useTime(times, title(field));
  }

  private void takeTimes() {
    for (Field field : List.copyOf(left)) {
      boolean text = field.isText();
      if (!Headings.isTime(field.name()) && !(text && field.name().equalsIgnoreCase("date"))) {
        continue;
      }
      Field times = text ? Clock.inSeconds(field).orElse(field) : field;
      if (Timing.advance(times.values(), trialStarts)) {
        requireNumbers(times);
        take(field);
        if (timed) {
          source.leftOut("column", List.of(field.name()), "a second column of times");
        } else {
          useTime(times, title(field));
        }
      } else if (!timed
          && !text
          && !field.isEmpty()
          && field.name().toLowerCase(Locale.ROOT).startsWith("time")) {
        doubtTime(field);
      }
    }
  }

  private void doubtTime(Field field) {
    if (Timing.advance(Arrays.stream(field.values()).map(value -> -value).toArray(), trialStarts)) {
      throw source.error(
          "The "
              + title(field)
              + " runs backwards, which would reverse every link. Sort the rows by rising time.");
    }
    source.warn(
        "The values of the "
            + title(field)
            + " do not rise, so it was read as a channel. If it holds times, sort the rows by it.");
  }

  private void useTime(Field field, String title) {
    timed = true;
    OptionalDouble named = Headings.seconds(field.unit() + " " + field.name());
    boolean milliseconds = named.isEmpty() && field.values()[0] > EPOCH_MILLISECONDS;
    Timing timing = new Timing(field.values(), trialStarts);
    source.rate(
        timing.rate(named.orElse(milliseconds ? 1e-3 : 1)),
        "the "
            + title
            + (named.isPresent()
                ? ""
                : milliseconds ? ", taken as milliseconds" : ", taken as seconds"));
    if (timing.isUneven()
        || (timing.jumps().cardinality() > Math.max(2, rows / 10)
            && !source.choices().splitAtJumps())) {
      source.warn(
          "The times in the "
              + title
              + " are unevenly spaced, but the analysis takes the samples as evenly spaced."
              + " Resample the traces to one rate.");
    }
    treatJumps(timing, title);
  }

  private void treatJumps(Timing timing, String title) {
    BitSet jumps = timing.jumps();
    if (jumps.isEmpty()) {
      return;
    }
    int first = jumps.nextSetBit(0);
    String where =
        "The "
            + title
            + " jumps "
            + (jumps.cardinality() == 1
                ? ""
                : Words.count(jumps.cardinality(), "time") + ", first ")
            + "from "
            + Words.rounded(timing.time(first - 1), 12)
            + " to "
            + Words.rounded(timing.time(first), 12)
            + " in "
            + place.apply(first);
    if (source.choices().splitAtJumps()) {
      trialStarts.or(jumps);
      source.inform(where + ". Each segment is a trial.");
    } else {
      source.warn(
          where
              + ", but the samples were joined as if it did not. Give --split-at-jumps to treat the"
              + " segments as trials.");
    }
  }

  private void takeIndices() {
    for (Field field : List.copyOf(left)) {
      boolean first = field.values() == given.get(0).values();
      boolean unnamed = field.name().isBlank();
      boolean index =
          (Headings.isIndex(field.name())
                  && field.isWhole()
                  && Timing.advance(field.values(), trialStarts))
              || ((first || unnamed)
                  && given.size() > 1
                  && field.counts()
                  && rows >= (unnamed ? 3 : CONVINCING_ROWS));
      if (index && field.firstWord() < 0) {
        take(field);
        source.inform("Left out " + title(field) + ": it numbers the rows.");
        if (!timed) {
          timed = true;
          treatJumps(new Timing(field.values(), trialStarts), title(field));
        }
      } else if (first && !timed && given.size() > 1 && rows >= CONVINCING_ROWS && field.isRamp()) {
        take(field);
        source.inform(
            "Left out "
                + title(field)
                + ": it rises evenly, as times do. Give --time-column 1 to take the rate from it.");
      }
    }
  }

  private List<Field> traces() {
    List<Field> traces = new ArrayList<>();
    List<String> text = new ArrayList<>();
    boolean named = left.stream().anyMatch(field -> !field.name().isBlank());
    int end = left.size();
    while (end > 0 && left.get(end - 1).isEmpty()) {
      end--;
    }
    for (int i = 0; i < left.size(); i++) {
      Field field = left.get(i);
      // Between unnamed channels an empty one stays, so that the others keep their numbers.
      boolean spare =
          field.name().isBlank()
              ? named || traces.isEmpty() || i >= end
              : REMARKS.matcher(field.name()).matches();
      if (spare && field.isEmpty()) {
        source.inform("Left out " + title(field) + ": it is empty.");
      } else if (field.isText()
          && !NEARLY_A_NUMBER
              .matcher(Objects.requireNonNull(field.word(field.firstWord())))
              .matches()) {
        text.add(field.name().isBlank() ? title(field) : field.name());
      } else {
        requireNumbers(field);
        traces.add(field);
      }
    }
    if (traces.stream().allMatch(Field::isEmpty)) {
      throw source.error(
          "No column holds a trace, only times, row numbers, text or nothing. Give one column of"
              + " numbers a channel; if they are there, set --separator and --decimal-mark.");
    }
    source.leftOut("column", text, "text, not numbers");
    return traces;
  }

  private void requireNumbers(Field field) {
    int row = field.firstWord();
    if (row < 0) {
      return;
    }
    String word = Objects.requireNonNull(field.word(row));
    String remedy =
        word.equals(field.name())
            ? "If tables were joined here, delete the repeated header and tell them apart in a"
                + " column named trial."
            : word.matches("[+-]?[\\d.,]+([eE][+-]?\\d+)?")
                ? "Correct the cell, or set --decimal-mark."
                : row == 0 && field.name().isEmpty()
                    ? "Write a plain number there, or give --header yes if that row holds names."
                    : "Write a plain number there, or empty the cell to mark it as missing.";
    throw source.error(
        "In "
            + place.apply(row)
            + ", the "
            + title(field)
            + " holds "
            + Source.quote(word)
            + ", which is not a number. "
            + remedy);
  }

  /** Infinities become NaN too. */
  private void noteMissing(List<Field> traces, List<String> names) {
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
      source.inform(
          Words.count(missing, "value")
              + (missing == 1 ? " is missing or infinite," : " are missing or infinite, the first")
              + " in channel "
              + Source.quote(channel)
              + " in "
              + place.apply(firstRow)
              + ".");
    }
  }
}
