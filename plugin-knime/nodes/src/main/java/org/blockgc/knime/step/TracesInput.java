package org.blockgc.knime.step;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.options.Step;
import org.jspecify.annotations.Nullable;

/**
 * Makes a recording of the tables that a node is given: traces, and perhaps blocks and neuropil.
 */
final class TracesInput {
  static final List<Operation.Socket> SOCKETS =
      List.of(
          Operation.Socket.TABLE, Operation.Socket.OPTIONAL_TABLE, Operation.Socket.OPTIONAL_TABLE);

  private static final int TRACES = 0;
  private static final int BLOCKS = 1;
  private static final int NEUROPIL = 2;

  private static final Field CHANNEL =
      Field.column(
          "channel_column",
          "Blocks table: channel",
          BLOCKS,
          "channel",
          "The column of the optional second input that holds the channels' names.");
  private static final Field BLOCK =
      Field.column(
          "block_column",
          "Blocks table: block",
          BLOCKS,
          "block",
          "The column of that input that holds each channel's block. Blocks that are typed in"
              + " override the table.");

  /** The options of reading that have no meaning once the data are a table. */
  private static final Set<String> OF_FILES =
      Set.of("dataset", "axes", "header", "separator", "decimal-mark", "encoding");

  private TracesInput() {}

  /** The filter, the options of reading a table, and the columns of the blocks table. */
  static Form.Tab tab() {
    return new Form.Tab(
        "Columns", true, Stream.concat(readingFields(), Stream.of(CHANNEL, BLOCK)).toList());
  }

  private static Stream<Field> readingFields() {
    return Options.of(Step.READ).stream()
        .filter(option -> !OF_FILES.contains(option.name()))
        .map(Field::of);
  }

  /** Refuses what is sure to fail, from the columns alone. */
  static void check(Call call) {
    List<Column> columns = call.input(TRACES, Operation.Columns.class).list();
    readingFields()
        .filter(field -> field.columnsOf().isPresent())
        .forEach(field -> require(call, field, columns));
    if (columns.stream().noneMatch(column -> isChannel(column, call.host()::chosen))) {
      throw new BlockGcException(
          "No numeric column is chosen. Include the traces on the Columns tab; if they are text,"
              + " convert them with String to Number.");
    }
    call.optional(BLOCKS, Operation.Columns.class)
        .ifPresent(
            blocks ->
                List.of(CHANNEL, BLOCK).forEach(field -> require(call, field, blocks.list())));
  }

  static void require(Call call, Field field, List<Column> columns) {
    String name = call.config().get(field);
    List<String> names = columns.stream().map(Column::name).toList();
    if (!name.isEmpty() && !names.contains(field.isOption() ? columnName(name, columns) : name)) {
      throw new BlockGcException(
          "The column '%s' (\"%s\") is not in the input, which has %s%s. Choose another in the dialog."
              .formatted(
                  name,
                  field.label(),
                  String.join(", ", names.subList(0, Math.min(8, names.size()))),
                  names.size() > 8 ? " and more" : ""));
    }
  }

  /** An option may give a column by its number, which filtering would change. */
  private static String columnName(String given, List<Column> columns) {
    if (columns.stream().anyMatch(column -> column.name().equals(given))) {
      return given;
    }
    return IntStream.range(0, columns.size())
        .filter(c -> given.equals(Integer.toString(c + 1)))
        .mapToObj(c -> columns.get(c).name())
        .findFirst()
        .orElse(given);
  }

  static Recording recording(Call call) {
    Table traces = call.input(TRACES, Table.class);
    Recording recording = read(traces, call.host()::chosen, call.settings(), call);
    Optional<Table> blocks = call.optional(BLOCKS, Table.class).filter(table -> table.rows() > 0);
    if (blocks.isPresent()) {
      // A channel that the filter leaves out leaves its block too.
      Predicate<String> filteredOut =
          name -> traces.indexOf(name) >= 0 && !call.host().chosen(name);
      recording = recording.withBlocks(blocks(blocks.get(), call.config(), filteredOut));
    }
    return withNeuropil(recording, call.optional(NEUROPIL, Table.class));
  }

  /** Reads the chosen numeric columns, and those that the settings name. */
  static Recording read(Table table, Predicate<String> chosen, Settings settings, Call call) {
    Settings reading = Settings.defaults();
    Set<String> named = new HashSet<>();
    for (Field field : readingFields().toList()) {
      String value = settings.get(field.key());
      String column = columnName(value, table.columns());
      if (field.columnsOf().isEmpty()) {
        reading = reading.with(field.key(), value);
      } else if (table.indexOf(column) >= 0) {
        reading = reading.with(field.key(), column);
        named.add(column);
      }
    }
    List<Column> all = table.columns();
    int[] kept =
        IntStream.range(0, all.size())
            .filter(c -> named.contains(all.get(c).name()) || isChannel(all.get(c), chosen))
            .toArray();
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
    return new BlockGC(reading, call.host()).read(view);
  }

  private static @Nullable Object asNumber(@Nullable Object cell) {
    return cell instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : cell;
  }

  private static boolean isChannel(Column column, Predicate<String> chosen) {
    return column.type() != Column.Type.TEXT && chosen.test(column.name());
  }

  private static Map<String, List<String>> blocks(
      Table table, Config config, Predicate<String> filteredOut) {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      String channel = name(table, row, config.get(CHANNEL));
      String block = name(table, row, config.get(BLOCK));
      if (channel.isEmpty()) {
        throw new BlockGcException(
            "Row %d of the blocks table has no '%s'. Fill it in or remove the row."
                .formatted(row + 1, config.get(CHANNEL)));
      }
      if (!block.isEmpty() && !filteredOut.test(channel)) {
        blocks.computeIfAbsent(block, unused -> new ArrayList<>()).add(channel);
      }
    }
    if (blocks.isEmpty()) {
      throw new BlockGcException(
          "The blocks table gives none of the chosen columns a block. Check its column '"
              + config.get(BLOCK)
              + "' and the Columns tab.");
    }
    return blocks;
  }

  /** A cell as a name, so that group 2.0 is "2". */
  private static String name(Table table, int row, String column) {
    return table.get(row, column) instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : table.text(row, column).strip();
  }

  static Recording withNeuropil(Recording recording, Optional<Table> given) {
    if (given.isEmpty() || given.get().rows() == 0) {
      return recording;
    }
    Table table = given.get();
    double[][] surround = new double[recording.channels().size()][table.rows()];
    for (int c = 0; c < surround.length; c++) {
      String channel = recording.channels().get(c);
      int column = table.indexOf(channel);
      if (column < 0) {
        throw new BlockGcException(
            "The neuropil table has no column '"
                + channel
                + "'. Name its columns as those of the traces.");
      }
      for (int row = 0; row < table.rows(); row++) {
        surround[c][row] =
            table.get(row, column) instanceof Number number ? number.doubleValue() : Double.NaN;
      }
    }
    return recording.withNeuropil(surround);
  }
}
