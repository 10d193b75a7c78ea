package org.blockgc.internal.read;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Declared;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Choices;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.options.Step;

/** The options of reading. Each settles something that a file may leave open. */
public final class ReadOptions {
  public static final Declared<String> TRIAL_COLUMN =
      Declared.text(OptionName.TRIAL_COLUMN)
          .in(Step.READ)
          .describe(
              "Trial column",
              "The name or number of the column that tells the trials apart. Lags never cross from"
                  + " one trial to the next. A column named trial is found by itself.");

  public static final Declared<String> EPOCH_COLUMN =
      Declared.text(OptionName.EPOCH_COLUMN)
          .in(Step.READ)
          .describe(
              "Epoch column",
              "The name or number of a column that gives each row its epoch, such as baseline or"
                  + " drug. The epochs are analysed apart and compared. An empty cell is in none.");

  public static final Declared<String> TIME_COLUMN =
      Declared.text(OptionName.TIME_COLUMN)
          .in(Step.READ)
          .describe(
              "Time column",
              "The name or number of the column of times, which gives the rate. By default it is"
                  + " recognised by its name.");

  public static final Declared<Choices.ClockUnit> TIME_UNIT =
      Declared.choice(OptionName.TIME_UNIT, Choices.ClockUnit.class)
          .in(Step.READ)
          .describe(
              "Time unit",
              "The unit of the column of times. By default its heading says, or else it is"
                  + " seconds.");

  public static final Declared<String> CHANNEL_COLUMN =
      Declared.text(OptionName.CHANNEL_COLUMN)
          .in(Step.READ)
          .describe(
              "Channel column",
              "In a long table, with a row for each cell and sample: the column that names the"
                  + " cell, or several between commas. One named like cell or roi is found by"
                  + " itself.");

  public static final Declared<Optional<Choices.Turn>> TURN =
      Declared.text(
              OptionName.TURN, "all", ReadOptions::turn, "all", "1/2", "2/2", "1/3", "2/3", "3/3")
          .in(Step.READ)
          .describe(
              "Rows that take turns",
              "Where rows take turns between LEDs or planes and no column says so: 2/3 reads the"
                  + " second of every three.");

  public static final Declared<Boolean> SPLIT_AT_JUMPS =
      Declared.flag(OptionName.SPLIT_AT_JUMPS)
          .in(Step.READ)
          .describe(
              "Split at time jumps",
              "Starts a new trial wherever the time or frame column jumps, as it does between"
                  + " joined recordings.");

  public static final Declared<String> DATASET =
      Declared.text(OptionName.DATASET)
          .in(Step.READ)
          .describe(
              "Sheet or variables",
              "What to read from a file that holds several things: a sheet, a table, an LED, a"
                  + " long table's column or an NWB series; or, between commas and with * patterns,"
                  + " variables, Suite2p planes or EDF signals.");

  public static final Declared<List<Choices.Axis>> AXES =
      Declared.text(
              OptionName.AXES,
              "auto",
              ReadOptions::axes,
              "auto",
              "time,channel",
              "channel,time",
              "trial,channel,time",
              "channel,time,trial",
              "trial,time")
          .in(Step.READ)
          .describe(
              "Axes",
              "What the rows, the columns and any third dimension run over: time,channel if each"
                  + " column is a channel, channel,time if each row is, or an order with trial for"
                  + " arrays. Where a file does not say, the longest is time.");

  public static final Declared<Choices.Header> HEADER =
      Declared.choice(OptionName.HEADER, Choices.Header.class)
          .in(Step.READ)
          .describe(
              "Header row",
              "Whether a row of names stands above the numbers. Needed only where the names are"
                  + " numbers too, or a title looks like names.");

  public static final Declared<Choices.Separator> SEPARATOR =
      Declared.choice(OptionName.SEPARATOR, Choices.Separator.class)
          .in(Step.READ)
          .describe(
              "Separator",
              "What stands between the cells of a text file. space is any run of spaces and tabs;"
                  + " bar is the vertical bar.");

  public static final Declared<Choices.DecimalMark> DECIMAL_MARK =
      Declared.choice(OptionName.DECIMAL_MARK, Choices.DecimalMark.class)
          .in(Step.READ)
          .describe(
              "Decimal mark",
              "Whether a text file writes one and a half as 1.5 or as 1,5. The other sign may then"
                  + " stand between thousands.");

  public static final Declared<Optional<Charset>> ENCODING =
      Declared.text(
              OptionName.ENCODING,
              "auto",
              ReadOptions::encoding,
              "auto",
              "UTF-8",
              "windows-1252",
              "windows-1250",
              "windows-1251",
              "Shift_JIS",
              "GBK")
          .in(Step.READ)
          .describe(
              "Encoding",
              "The character set of a text file, for when names look wrong. UTF-8 and UTF-16 are"
                  + " recognised; anything else is taken as windows-1252.");

  public static final List<Declared<?>> ALL =
      List.of(
          TRIAL_COLUMN,
          EPOCH_COLUMN,
          TIME_COLUMN,
          TIME_UNIT,
          CHANNEL_COLUMN,
          TURN,
          SPLIT_AT_JUMPS,
          DATASET,
          AXES,
          HEADER,
          SEPARATOR,
          DECIMAL_MARK,
          ENCODING);

  private ReadOptions() {}

  static Choices choices(Values values) {
    return new Choices(
        values.get(TIME_COLUMN),
        values.get(TRIAL_COLUMN),
        values.get(EPOCH_COLUMN),
        values.get(CHANNEL_COLUMN),
        values.get(TIME_UNIT),
        values.get(TURN),
        values.get(SPLIT_AT_JUMPS),
        values.get(DATASET),
        values.get(AXES),
        values.get(HEADER),
        values.get(SEPARATOR),
        values.get(DECIMAL_MARK),
        values.get(ENCODING),
        values.get(RunOptions.RATE).isPresent(),
        // That option belongs to a later step, which this one cannot see.
        Set.copyOf(
            List.of(
                values
                    .given()
                    .getOrDefault(OptionName.CONDITION.spelled(), "")
                    .split("\\s*[,;]\\s*", -1))),
        values.get(RunOptions.PREPARATION_VERSION) == 1);
  }

  private static Optional<Choices.Turn> turn(String text) {
    if (text.equalsIgnoreCase("all")) {
      return Optional.empty();
    }
    int[] parts =
        text.matches("[1-9]\\d?/[1-9]\\d?")
            ? Arrays.stream(text.split("/", -1)).mapToInt(Integer::parseInt).toArray()
            : new int[] {1, 0};
    if (parts[0] > parts[1]) {
      throw new BlockGcException(
          "'" + text + "' is not a turn. Give one such as 1/2, for the first of every two rows.");
    }
    return Optional.of(new Choices.Turn(parts[0], parts[1]));
  }

  private static List<Choices.Axis> axes(String text) {
    if (text.equalsIgnoreCase("auto")) {
      return List.of();
    }
    List<String> names = Arrays.stream(Choices.Axis.values()).map(Words::spelled).toList();
    List<Choices.Axis> axes =
        Arrays.stream(text.split(",", -1))
            .map(
                name ->
                    Choices.Axis.valueOf(
                        Parsing.choice(name.strip(), names).toUpperCase(Locale.ROOT)))
            .toList();
    if (axes.size() < 2
        || !axes.contains(Choices.Axis.TIME)
        || Set.copyOf(axes).size() < axes.size()) {
      throw new BlockGcException(
          "'"
              + text
              + "' is not an order of axes. Give time, and channel or trial or both, once each:"
              + " channel,time for instance.");
    }
    return axes;
  }

  private static Optional<Charset> encoding(String text) {
    try {
      return text.equalsIgnoreCase("auto") ? Optional.empty() : Optional.of(Charset.forName(text));
    } catch (IllegalArgumentException e) {
      throw new BlockGcException(
          "'"
              + text
              + "' is not a known encoding. Give one such as UTF-8, windows-1250 or Shift_JIS.",
          e);
    }
  }
}
