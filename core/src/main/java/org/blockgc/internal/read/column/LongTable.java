package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;

/** Turns a table with a row for each channel and sample into one with a column a channel. */
final class LongTable {
  private static final Pattern CELL_LABEL =
      Pattern.compile("(?i)(cell|roi|neuron|unit|region|ch|channel|mean|c)[ _#.-]*\\d+");

  /** Under such a heading, a clock that starts again marks a repeat and not another channel. */
  private static final Pattern REPEATS =
      Pattern.compile(
          "(?i).*(condition|session|run|sweep|epoch|phase|treatment|stim|file|day|animal|mouse|subject).*");

  private static final Pattern MEAN = Pattern.compile("(?i)mean([ _]?intensity)?");

  /** More missing values than this many a value mean that the channels do not share a clock. */
  private static final double MOST_GAPS = 0.5;

  /** In a wider table, a column of whole numbers names cells only if its heading says so. */
  private static final int MOST_COLUMNS = 12;

  private final RawTable table;
  private final List<InputField> keys;
  private final RowGroups channels;
  private final Input input;

  private LongTable(RawTable table, List<InputField> keys, Input input) {
    this.table = table;
    this.keys = keys;
    channels = RowGroups.byLabel(keys);
    this.input = input;
  }

  static RawTable rearrange(RawTable table, Input input) {
    String option = input.choices().channelColumn();
    if (!option.isEmpty()) {
      FieldPool pool = new FieldPool(table.fields(), table.place(), input);
      List<InputField> keys =
          Stream.of(option.split(",", -1))
              .flatMap(name -> pool.chosen(name.strip(), OptionName.CHANNEL_COLUMN).stream())
              .toList();
      return keys.isEmpty() ? table : new LongTable(table, keys, input).pivot();
    }
    Optional<InputField> trials = table.trials();
    boolean anyNumbers =
        table.fields().size() <= MOST_COLUMNS
            && clocks(table).stream().anyMatch(LongTable::repeats);
    return table.free().stream()
        .filter(field -> !trials.equals(Optional.of(field)) && mayNameCells(field, anyNumbers))
        .map(field -> new LongTable(table, List.of(field), input))
        .filter(LongTable::isLikely)
        .max(Comparator.comparing(LongTable::namesCells).thenComparing(one -> one.channels.count()))
        .map(LongTable::pivot)
        .orElse(table);
  }

  private boolean namesCells() {
    InputField key = keys.get(0);
    return Headings.listsChannels(key.name())
        || key.only(channels.firstRows()).labels().stream().allMatch(CELL_LABEL.asMatchPredicate());
  }

  private boolean isLikely() {
    if (channels.count() < 2 || channels.count() > table.rows() / InputField.CONVINCING_ROWS) {
      return false;
    }
    Optional<RowGroups> samples = byClock();
    if (namesCells()) {
      return samples.isPresent() || isBalanced();
    }
    // Under any other heading, the labels could as well be those of trials.
    boolean interleaved = channels.ofRow()[0] != channels.ofRow()[1];
    return samples.filter(all -> (long) all.count() * channels.count() >= table.rows()).isPresent()
        && (interleaved
            || (!REPEATS.matcher(keys.get(0).name()).matches()
                && valueColumns(samples.get()).size() == 1));
  }

  private boolean isBalanced() {
    return (long) channels.byOccurrence().count() * channels.count() == table.rows();
  }

  private static boolean mayNameCells(InputField field, boolean anyNumbers) {
    String name = field.name();
    boolean numbersCells =
        Headings.listsChannels(name)
            || (anyNumbers && !name.isBlank() && !Headings.mentionsCount(name));
    return (field.isText() || (numbersCells && field.isWhole()))
        && !Headings.isTime(name)
        && field.isFull();
  }

  private static List<InputField> clocks(RawTable table) {
    return table.fields().stream()
        .filter(
            field ->
                table.chosen(RawTable.Role.TIME).equals(Optional.of(field))
                    || Headings.isTime(field.name())
                    || (Headings.mentionsCount(field.name()) && field.isWhole() && !field.isText()))
        .toList();
  }

  /** Whether a clock ever stands still or goes back, as one that channels share must. */
  private static boolean repeats(InputField clock) {
    return IntStream.range(1, clock.values().length)
        .anyMatch(row -> !(clock.values()[row] > clock.values()[row - 1]));
  }

  private List<InputField> clocks() {
    return clocks(table).stream().filter(field -> !keys.contains(field)).toList();
  }

  /** The samples by the finest column of times or frames that the channels share. */
  private Optional<RowGroups> byClock() {
    RowGroups trials =
        table
            .trials()
            .map(field -> RowGroups.byLabel(List.of(field)))
            .orElseGet(() -> RowGroups.of(new int[table.rows()], 1));
    return clocks().stream()
        .flatMap(field -> (field.isText() ? Clock.inSeconds(field) : Optional.of(field)).stream())
        .filter(field -> repeats(field) && field.isFull() && !channels.determine(field))
        .map(field -> RowGroups.byValue(field.values(), trials))
        .filter(
            samples ->
                (double) samples.count() * channels.count() <= (1 + MOST_GAPS) * table.rows())
        .max(Comparator.comparingInt(RowGroups::count));
  }

  /** Without a shared clock, each channel's rows are its samples in order. */
  private RowGroups byOrder() {
    boolean timed = clocks().stream().anyMatch(field -> Headings.isTime(field.name()));
    boolean interleaved = channels.count() > 1 && channels.ofRow()[0] != channels.ofRow()[1];
    if (!isBalanced() || (timed && !interleaved)) {
      throw input.error(
          cause()
              + ", but the channels do not share their times. Keep those that were recorded"
              + " together, with a column of frames; if they are repeats, give ",
          OptionName.TRIAL_COLUMN,
          ".");
    }
    if (timed) {
      input.warn(
          "Each channel has times of its own. Their samples were matched by their order, so one"
              + " that is sampled earlier can seem to lead.");
    }
    return channels.byOccurrence();
  }

  private String cause() {
    return "By the column "
        + Input.quote(keys.stream().map(InputField::name).toList())
        + ", there is a row for each channel and sample";
  }

  private List<InputField> valueColumns(RowGroups samples) {
    List<InputField> clocks = clocks();
    return table.free().stream()
        .filter(field -> !clocks.contains(field) && !field.isText() && !field.rises())
        .filter(field -> !channels.determine(field) && !samples.determine(field))
        .toList();
  }

  private RawTable pivot() {
    RowGroups samples = byClock().orElseGet(this::byOrder);
    input.reserve(12.0 * samples.count() * channels.count());
    int[][] rows = rowsByChannel(samples);
    List<InputField> values = valueColumns(samples);
    List<InputField> chosen = chosen(values);
    List<InputField> clocks = clocks();
    Map<Boolean, List<InputField>> byShared =
        table.fields().stream()
            .filter(
                field ->
                    !keys.contains(field) && !values.contains(field) && !field.name().isBlank())
            .collect(
                Collectors.partitioningBy(
                    field ->
                        table.chosen().containsValue(field)
                            || (!channels.determine(field)
                                && (samples.determine(field)
                                    || (clocks.contains(field)
                                        && Headings.isTime(field.name()))))));
    List<InputField> shared = new ArrayList<>(byShared.getOrDefault(true, List.of()));
    table.chosen().values().stream().filter(field -> !shared.contains(field)).forEach(shared::add);
    List<InputField> others = byShared.getOrDefault(false, List.of());
    input.inform(
        cause()
            + ". The traces are its column "
            + Input.quote(chosen.stream().map(InputField::name).toList())
            + ".");
    input.leftOut(
        "column",
        Stream.concat(values.stream(), others.stream().filter(field -> !channels.determine(field)))
            .filter(field -> !chosen.contains(field))
            .map(InputField::name)
            .toList(),
        OptionName.DATASET,
        " chooses the column of the traces");
    List<InputField> attributes =
        others.stream()
            .filter(channels::determine)
            .map(field -> field.only(channels.firstRows()))
            .toList();
    RawTable wide = table.with(shared).only(samples.firstRows());
    List<InputField> fields = new ArrayList<>(wide.fields());
    List<String> names = names();
    for (InputField value : chosen) {
      String suffix = chosen.size() > 1 ? "_" + value.name() : "";
      List<InputField> traces =
          IntStream.range(0, rows.length)
              .mapToObj(c -> value.only(rows[c]).named(names.get(c) + suffix))
              .toList();
      fields.addAll(CellAttributes.accepted(traces, attributes, input));
    }
    return wide.with(fields);
  }

  /** The row of each channel's each sample, or -1. */
  private int[][] rowsByChannel(RowGroups samples) {
    int[][] rows = new int[channels.count()][samples.count()];
    Arrays.stream(rows).forEach(own -> Arrays.fill(own, -1));
    for (int row = 0; row < table.rows(); row++) {
      int[] own = rows[channels.ofRow()[row]];
      if (own[samples.ofRow()[row]] >= 0) {
        throw twice(own[samples.ofRow()[row]], row);
      }
      own[samples.ofRow()[row]] = row;
    }
    return rows;
  }

  private BlockGcException twice(int first, int second) {
    String other =
        table.free().stream()
            .filter(field -> field.isWhole() && !field.rises() && !field.isSame(first, second))
            .map(InputField::name)
            .findFirst()
            .orElse("");
    return input.error(
        cause()
            + ", but "
            + table.place().apply(first)
            + " and "
            + table.place().apply(second)
            + " have the same channel and time. ",
        (other.isBlank()
            ? "Delete one, or tell repeats apart in a column named trial."
            : Message.of(
                "If " + Input.quote(other) + " tells repeats apart, give it to ",
                OptionName.TRIAL_COLUMN,
                ". If it tells cells apart that were recorded together, give ",
                OptionName.CHANNEL_COLUMN.with(Input.quote(other + "," + keys.get(0).name())),
                ". Otherwise save a file for each.")));
  }

  private List<InputField> chosen(List<InputField> values) {
    List<String> names = values.stream().map(InputField::name).toList();
    List<String> wanted = input.dataset().offer(names, "column of values");
    List<InputField> chosen =
        values.stream()
            .filter(
                field ->
                    wanted.isEmpty()
                        ? values.size() == 1 || MEAN.matcher(field.name()).matches()
                        : wanted.contains(field.name()))
            .toList();
    if (values.isEmpty()) {
      throw input.error(
          cause() + ", but no column of values. Give it one, or check ",
          OptionName.CHANNEL_COLUMN,
          ".");
    }
    if (wanted.isEmpty() && chosen.size() != 1) {
      throw input.error(
          cause() + ", and " + Input.quote(names) + " could each be the traces. Choose with ",
          OptionName.DATASET,
          ", such as ",
          OptionName.DATASET.with(names.get(0)),
          ". If instead they are the channels, give that column to ",
          OptionName.TRIAL_COLUMN,
          ".");
    }
    return chosen;
  }

  /** A number takes its heading before it: "roi3" for 3 under "roi_id". */
  private List<String> names() {
    List<List<String>> parts =
        keys.stream()
            .map(
                key ->
                    key.only(channels.firstRows()).labels().stream()
                        .map(label -> key.isText() ? label : Headings.firstWord(key.name()) + label)
                        .toList())
            .toList();
    return IntStream.range(0, channels.count())
        .mapToObj(c -> parts.stream().map(part -> part.get(c)).collect(Collectors.joining("_")))
        .toList();
  }
}
