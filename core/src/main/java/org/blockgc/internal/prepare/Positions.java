package org.blockgc.internal.prepare;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Position;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.Readers;
import org.blockgc.internal.run.Job;

/** The table of the positions option. */
final class Positions {
  private Positions() {}

  /** The recording with the table's positions in place of its own. */
  static Recording apply(Path file, Recording recording, Job job) {
    try {
      Recording placed = recording.withPositions(read(file, recording.channels(), job));
      List<String> unplaced =
          recording.channels().stream().filter(c -> !placed.positions().containsKey(c)).toList();
      if (!unplaced.isEmpty()) {
        job.inform(
            "%s gives no position for %s.".formatted(file.getFileName(), Words.list(unplaced)));
      }
      return placed;
    } catch (BlockGcException e) {
      throw new BlockGcException(Message.of(OptionName.POSITIONS, ": ", e.message()), e);
    }
  }

  private static Map<String, Position> read(Path file, List<String> channels, Job job) {
    Table table = Readers.table(file);
    int x = SideTables.column(table, "x");
    int y = SideTables.column(table, "y");
    if (x < 0 || y < 0) {
      throw new BlockGcException(
          "The columns of '%s' are %s. Its first row must name the columns channel, x and y."
              .formatted(file, Words.list(SideTables.headers(table))));
    }
    List<String> names = names(table, file, channels, job);
    Map<String, Position> positions = new HashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      String across = SideTables.text(table, row, x);
      String down = SideTables.text(table, row, y);
      if (!across.isEmpty()
          && !down.isEmpty()
          && !names.get(row).isEmpty()
          && positions.put(names.get(row), new Position(number(across), number(down))) != null) {
        throw new BlockGcException(
            "'%s' has two rows for '%s'. Keep one.".formatted(file, names.get(row)));
      }
    }
    if (channels.stream().noneMatch(positions::containsKey)) {
      throw new BlockGcException(
          "'%s' places none of the channels, which are %s. Give their names in its column channel."
              .formatted(file, Words.list(channels)));
    }
    return positions;
  }

  /** A table that has a row for each channel need not name them, as ImageJ's centroids do not. */
  private static List<String> names(Table table, Path file, List<String> channels, Job job) {
    int column = SideTables.column(table, "channel");
    if (column >= 0) {
      return IntStream.range(0, table.rows())
          .mapToObj(row -> SideTables.text(table, row, column))
          .toList();
    }
    if (table.rows() != channels.size()) {
      throw new BlockGcException(
          "'%s' has %s for %s, and no column channel to say which is which. Add one."
              .formatted(
                  file, Words.count(table.rows(), "row"), Words.count(channels.size(), "channel")));
    }
    job.inform(
        "%s has no column channel, so its rows were taken in the order of the channels."
            .formatted(file.getFileName()));
    return channels;
  }

  private static double number(String text) {
    return Parsing.number(text, -Float.MAX_VALUE, Float.MAX_VALUE);
  }
}
