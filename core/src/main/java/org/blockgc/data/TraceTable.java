package org.blockgc.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A recording as a table that reads back as the same recording. */
final class TraceTable {
  private final List<String> channels;
  private final List<Column> columns = new ArrayList<>();
  private final List<IntFunction<Object>> cells = new ArrayList<>();

  private TraceTable(List<String> channels) {
    this.channels = channels;
  }

  static Table of(Recording recording, boolean clockJumps) {
    TraceTable table = new TraceTable(recording.channels());
    int[] lengths = recording.trialLengths();
    int[] ticks = recording.ticks();
    if (lengths.length > 1) {
      int[] trials =
          IntStream.range(0, lengths.length)
              .flatMap(t -> IntStream.range(0, lengths[t]).map(sample -> t + 1))
              .toArray();
      table.add(Column.integer(table.unused("trial")), row -> trials[row]);
    }
    recording
        .rate()
        .ifPresent(
            rate -> table.add(Column.number(table.unused("time")), row -> ticks[row] / rate));
    if (clockJumps) {
      table.add(Column.integer(table.unused("tick")), row -> ticks[row]);
    }
    if (!recording.epochs().isEmpty()) {
      table.add(Column.text(table.unused("epoch")), recording.epochs()::get);
    }
    for (int c = 0; c < table.channels.size(); c++) {
      int channel = c;
      table.add(Column.number(table.channels.get(c)), row -> recording.value(channel, row));
    }
    return Table.view(
        "traces",
        table.columns,
        recording.samples(),
        (row, column) -> table.cells.get(column).apply(row));
  }

  private void add(Column column, IntFunction<Object> cell) {
    columns.add(column);
    cells.add(cell);
  }

  private String unused(String name) {
    return channels.contains(name) ? unused(name + "_") : name;
  }
}
