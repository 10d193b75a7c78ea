package org.blockgc.internal.read.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/**
 * Takes out the columns of times and of row numbers, and learns the rate and the jumps from them.
 */
final class TimeColumns {
  /** As seconds, a time stamp this large would lie thousands of years ahead. */
  private static final double EPOCH_MILLISECONDS = 1e11;

  /** In seconds. Longer steps are more often milliseconds. */
  private static final double LONGEST_LIKELY_STEP = 4;

  private final FieldPool pool;
  private final BitSet trialStarts;
  private final Input input;
  private final int rows;
  private boolean timed;
  private Optional<InputField> clock = Optional.empty();
  private Optional<int[]> ticks = Optional.empty();

  /** Jumps that start trials are added to {@code trialStarts}. */
  TimeColumns(FieldPool pool, BitSet trialStarts, Input input) {
    this.pool = pool;
    this.trialStarts = trialStarts;
    this.input = input;
    rows = pool.all().get(0).values().length;
  }

  /** Whether a column shows that the rows follow each other, without a jump. */
  boolean runOn() {
    return timed && ticks.isEmpty();
  }

  /** Each row's place on the clock, if the clock jumps. */
  Optional<int[]> ticks() {
    return ticks;
  }

  void useChosenTime(InputField field) {
    InputField times = inSeconds(field);
    pool.requireNumbers(times);
    if (!Timing.advance(times.values(), trialStarts)) {
      throw input.error(
          "The values of the time "
              + pool.title(field)
              + " do not rise. Sort the rows by time, or give ",
          OptionName.TIME_COLUMN,
          " another column.");
    }
    useTime(times, pool.title(field), field.isText());
  }

  void takeTimes() {
    for (InputField field : List.copyOf(pool.left())) {
      if (Headings.isTime(field.name())
          || (field.name().equalsIgnoreCase("date") && field.isText())) {
        takeTime(field);
      }
    }
    // A name that only mentions time may be a signal's, so its values must leave no doubt.
    for (InputField field : List.copyOf(pool.left())) {
      if (Headings.mentionsTime(field.name()) && inSeconds(field).rises()) {
        takeTime(field);
      }
    }
  }

  private static InputField inSeconds(InputField field) {
    return field.isText() ? Clock.inSeconds(field).orElse(field) : field;
  }

  private void takeTime(InputField field) {
    InputField times = inSeconds(field);
    if (Timing.advance(times.values(), trialStarts)) {
      pool.requireNumbers(times);
      pool.take(field);
      if (clock.isPresent()) {
        input.leftOut("column", List.of(field.name()), "a second column of times");
        compareClocks(clock.get(), times);
      } else {
        useTime(times, pool.title(field), field.isText());
      }
    } else if (clock.isEmpty()
        && !field.isText()
        && !field.isEmpty()
        && field.name().toLowerCase(Locale.ROOT).startsWith("time")) {
      doubtTime(field);
    }
  }

  private void compareClocks(InputField first, InputField second) {
    double step = (first.values()[rows - 1] - first.values()[0]) / (rows - 1);
    boolean staggered =
        IntStream.of(0, rows / 2, rows - 1)
            .mapToDouble(row -> Math.abs(second.values()[row] - first.values()[row]) / step)
            .allMatch(share -> share > 0.1 && share < 0.9);
    if (staggered) {
      input.warn(
          "By the columns "
              + Input.quote(List.of(first.name(), second.name()))
              + ", the channels were sampled in turn, so one can seem to lead another.");
    }
  }

  private void doubtTime(InputField field) {
    if (Timing.advance(Arrays.stream(field.values()).map(value -> -value).toArray(), trialStarts)) {
      throw input.error(
          "The "
              + pool.title(field)
              + " runs backwards, which would reverse every link. Sort the rows by rising time.");
    }
    input.warn(
        "The values of the "
            + pool.title(field)
            + " do not rise, so it was read as a channel. If it holds times, sort the rows by it.");
  }

  /**
   * Offers the rate, in the unit that the user or the heading gives, and asks where neither does.
   */
  private void offerRate(InputField field, Timing timing, String title, boolean written) {
    Choices.ClockUnit chosen = input.choices().timeUnit();
    String bracketed = Headings.bracketed(field.name() + " [" + field.unit() + "]");
    OptionalDouble named =
        written
            ? OptionalDouble.of(bracketed.matches("hh?:mm?") ? 60 : 1)
            : chosen != Choices.ClockUnit.AUTO
                ? Headings.seconds(Words.spelled(chosen))
                : bracketed.contains(":")
                    ? OptionalDouble.empty()
                    : Headings.seconds(field.unit() + " " + field.name());
    if (named.isPresent()) {
      input.rate(timing.rate(named.getAsDouble()), "the " + title);
    } else if (field.values()[0] > EPOCH_MILLISECONDS) {
      double stamp = field.values()[0];
      String unit =
          stamp > 1e6 * EPOCH_MILLISECONDS
              ? "nanoseconds"
              : stamp > 1e3 * EPOCH_MILLISECONDS ? "microseconds" : "milliseconds";
      input.rate(
          timing.rate(Headings.seconds(unit).orElseThrow()), "the " + title + ", taken as " + unit);
    } else if (!bracketed.isEmpty() && field.unit().isEmpty()) {
      askForUnit("The unit of the " + title + " is not known, so it gives no rate.");
    } else {
      double rate = timing.rate(1);
      if (rate <= 1 / LONGEST_LIKELY_STEP) {
        askForUnit(
            "The "
                + title
                + " has no unit, and was taken as seconds: a sample every "
                + Words.rounded(1 / rate)
                + " s.");
      }
      input.rate(
          rate, "the " + title + ", taken as seconds (", OptionName.TIME_UNIT, " changes that)");
    }
  }

  private void askForUnit(String cause) {
    if (!input.hasRate()) {
      input.warn(cause + " Give ", OptionName.TIME_UNIT, " or ", OptionName.RATE, ".");
    }
  }

  /** Times that were {@code written} as text, such as 12:30:05, are in seconds by now. */
  private void useTime(InputField field, String title, boolean written) {
    timed = true;
    clock = Optional.of(field);
    Timing timing = new Timing(field.values(), trialStarts);
    offerRate(field, timing, title, written);
    if (timing.isUneven()
        || (timing.jumps().cardinality() > Math.max(2, rows / 10)
            && !input.choices().splitAtJumps())) {
      input.warn(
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
    ticks = Optional.of(timing.ticks());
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
            + pool.place(first);
    if (input.choices().splitAtJumps()) {
      trialStarts.or(jumps);
      input.inform(where + ". Each segment is a trial.");
    } else {
      input.warn(
          where + ", but the samples were joined as if it did not. Give ",
          OptionName.SPLIT_AT_JUMPS,
          " to treat the segments as trials.");
    }
  }

  void takeIndices() {
    for (InputField field : List.copyOf(pool.left())) {
      boolean first = field.values() == pool.all().get(0).values();
      boolean unnamed = field.name().isBlank();
      boolean index =
          (Headings.isIndex(field.name())
                  && field.isWhole()
                  && Timing.advance(field.values(), trialStarts))
              || (Headings.mentionsCount(field.name()) && field.rises())
              || ((first || unnamed)
                  && pool.all().size() > 1
                  && field.counts()
                  && rows >= (unnamed ? 3 : InputField.CONVINCING_ROWS));
      if (index && field.firstWord() < 0) {
        pool.take(field);
        input.inform("Left out " + pool.title(field) + ": it numbers the rows.");
        if (!timed) {
          timed = true;
          treatJumps(new Timing(field.values(), trialStarts), pool.title(field));
        }
        // Only this column of BlockGC's own tables tells a further piece from a repeated trial.
        if (field.name().equals("tick")) {
          ticks = Optional.of(Arrays.stream(field.values()).mapToInt(tick -> (int) tick).toArray());
        }
      } else if (first
          && !timed
          && pool.all().size() > 1
          && rows >= InputField.CONVINCING_ROWS
          && field.isRamp()) {
        pool.take(field);
        input.inform(
            "Left out " + pool.title(field) + ": it rises evenly, as times do. Give ",
            OptionName.TIME_COLUMN.with("1"),
            " to take the rate from it.");
      }
    }
  }
}
