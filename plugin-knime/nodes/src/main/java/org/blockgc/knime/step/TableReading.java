package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.Column;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Terms;
import org.blockgc.options.Step;
import org.jspecify.annotations.Nullable;

/**
 * Has the core read a KNIME table by the rules of a file, and says what it left out. A node shows
 * only warnings, so whatever could have changed the answer is one.
 */
final class TableReading {
  /** A column of times has at least this many different ones; a session's date has fewer. */
  private static final int FEWEST_TIMES = 20;

  /** Labels that last less than this many rows on average are no trials or epochs. */
  private static final int SHORTEST_RUN = 4;

  private final Table table;
  private final Call call;
  private final Set<String> named = new HashSet<>();
  private Settings reading = Settings.defaults();

  /** Takes the options of reading from {@code settings}. */
  TableReading(Table table, Settings settings, Call call) {
    this.table = table;
    this.call = call;
    for (Field field : fields().toList()) {
      String value = settings.get(field.key());
      String column = InputColumns.nameOf(value, table.columns());
      if (field.columnsOf().isEmpty()) {
        reading = reading.with(field.key(), value);
      } else if (table.indexOf(column) >= 0) {
        reading = reading.with(field.key(), column);
        named.add(column);
      }
    }
    if (reading.get("time-column").isEmpty()) {
      clock().ifPresent(this::takeTimesFrom);
    } else if (call.host().isClock(reading.get("time-column"))) {
      takeTimesFrom(reading.get("time-column"));
    }
  }

  /** The options of reading that apply to a table. */
  static Stream<Field> fields() {
    return Options.of(Step.READ).stream()
        .filter(option -> !Terms.OF_FILES.contains(option.name()))
        .map(Field::of)
        .map(field -> field.withAdvanced(field.advanced() && field.columnsOf().isEmpty()));
  }

  private void takeTimesFrom(String clock) {
    reading = reading.with("time-column", clock).with("time-unit", "s");
    named.add(clock);
  }

  /** The first column of times or durations, unless a column of numbers is named as the time. */
  private Optional<String> clock() {
    Host host = call.host();
    List<String> chosen = names(column -> host.chosen(column.name()));
    if (names(column -> column.type() != Column.Type.TEXT).stream()
        .anyMatch(
            name -> name.equalsIgnoreCase("time") && host.chosen(name) && !host.isClock(name))) {
      return Optional.empty();
    }
    return chosen.stream()
        .filter(name -> host.isClock(name) && !named.contains(name))
        .filter(name -> cells(name).distinct().limit(FEWEST_TIMES).count() == FEWEST_TIMES)
        .findFirst();
  }

  private List<String> names(Predicate<Column> wanted) {
    return table.columns().stream().filter(wanted).map(Column::name).toList();
  }

  private Stream<String> cells(String name) {
    int column = table.indexOf(name);
    return IntStream.range(0, table.rows())
        .mapToObj(row -> Objects.toString(table.get(row, column), ""));
  }

  private boolean isRead(Column column) {
    String name = column.name();
    return named.contains(name) || (call.host().chosen(name) && !call.host().isClock(name));
  }

  Recording recording() {
    List<Column> all = table.columns();
    int[] kept = IntStream.range(0, all.size()).filter(c -> isRead(all.get(c))).toArray();
    List<Column> columns =
        Arrays.stream(kept)
            .mapToObj(all::get)
            .map(
                column ->
                    column.type() == Column.Type.BOOLEAN ? Column.integer(column.name()) : column)
            .toList();
    Table view =
        Table.view(
            table.name(),
            columns,
            table.rows(),
            (row, column) -> asNumber(table.get(row, kept[column])));
    Recording recording = new BlockGC(reading, call.host()).read(view);
    List<Notice> own = leftOut(recording);
    own.forEach(call.host()::notice);
    return recording.withNotices(
        Stream.concat(recording.notices().stream(), own.stream()).toList());
  }

  private static @Nullable Object asNumber(@Nullable Object cell) {
    return cell instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : cell;
  }

  private List<Notice> leftOut(Recording recording) {
    List<Notice> notices = new ArrayList<>();
    List<String> unread = names(column -> !isRead(column));
    if (!unread.isEmpty()) {
      notices.add(
          new Notice(
              false,
              "Left out, as not among the \"Channels\" or as further times: "
                  + InputColumns.listed(unread)
                  + "."));
    }
    Set<String> channels = Set.copyOf(recording.channels());
    for (String name : names(column -> column.type() == Column.Type.TEXT && isRead(column))) {
      boolean warned =
          Notice.ranked(recording.notices()).stream()
              .anyMatch(warning -> warning.text().contains("'" + name + "'"));
      if (!named.contains(name) && !channels.contains(name) && !warned) {
        doubt(name, recording).map(text -> new Notice(true, text)).ifPresent(notices::add);
      }
    }
    return notices;
  }

  /** What is to be feared from leaving out this column of text. */
  private Optional<Message> doubt(String name, Recording recording) {
    List<String> cells = cells(name).map(String::strip).toList();
    Set<String> labels = Set.copyOf(cells);
    if (labels.size() < 2 || labels.stream().anyMatch(Set.copyOf(recording.channels())::contains)) {
      return Optional.empty();
    }
    int[] changes =
        IntStream.range(1, cells.size())
            .filter(row -> !cells.get(row).equals(cells.get(row - 1)))
            .toArray();
    boolean isLong = recording.samples() != table.rows();
    int trials = recording.trialLengths().length;
    boolean tellsTheTrials = isLong ? labels.size() == trials : atTrialStarts(changes, recording);
    if (tellsTheTrials && (labels.size() == trials || !recording.epochs().isEmpty())) {
      return Optional.empty();
    }
    if (!isLong && changes.length > cells.size() / SHORTEST_RUN) {
      return labels.size() > cells.size() / SHORTEST_RUN && recording.rate().isPresent()
          ? Optional.empty()
          : Optional.of(
              Message.of(
                  "Left out the text column '",
                  name,
                  "'. If it is a trace, convert it with String to Number; if it names the cell"
                      + " of each row, choose it as ",
                  Terms.mention("channel-column"),
                  "; if neither, exclude it from the \"Channels\"."));
    }
    return Optional.of(
        Message.of(
            "Left out the text column '%s', so its %d labels are analysed as one. Choose it as "
                .formatted(name, labels.size()),
            Terms.mention("trial-column"),
            " or ",
            Terms.mention("epoch-column"),
            ", or exclude it from the \"Channels\"."));
  }

  private static boolean atTrialStarts(int[] rows, Recording recording) {
    int[] starts = recording.trialLengths();
    Arrays.parallelPrefix(starts, Integer::sum);
    return Arrays.stream(rows).allMatch(row -> Arrays.binarySearch(starts, row) >= 0);
  }
}
