package org.blockgc.internal.compare;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.SideTables;
import org.blockgc.internal.read.Readers;
import org.jspecify.annotations.Nullable;

/**
 * A table that someone typed, read as labels. Its headers may be in any case.
 *
 * @param origin where it comes from, for messages
 */
public record LabelTable(Table table, String origin) {
  public static LabelTable read(Path file) {
    return new LabelTable(Readers.table(file), file.toString());
  }

  /**
   * A cell as a name. A host holds the name 1 as 1.0, and a no-break space, or an accent as macOS
   * stores it, looks the same and is meant the same.
   */
  public static String label(@Nullable Object cell) {
    String text =
        cell instanceof Double number ? Words.exact(number) : cell == null ? "" : cell.toString();
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\p{Zs}", " ");
  }

  /** Whether a label means a recording: a file's name does, and a spreadsheet turns 001 into 1. */
  public static boolean names(String given, String recording) {
    String name = label(recording);
    String file = given.replaceFirst("[/\\\\]+$", "").replaceFirst(".*[/\\\\]", "");
    return name.equals(file)
        || name.equals(file.replaceFirst("\\.[A-Za-z]\\w*(\\.gz)?$", ""))
        || name.equals(given)
        || name.replaceFirst("^0+(?=\\d+$)", "").equals(given);
  }

  public void require(String... columns) {
    if (!Stream.of(columns).allMatch(this::has)) {
      throw new BlockGcException(
          "The columns of %s are %s. Its first row must name the columns %s."
              .formatted(
                  origin, Words.list(SideTables.headers(table)), Words.list(List.of(columns))));
    }
  }

  public boolean has(String column) {
    return SideTables.column(table, column) >= 0;
  }

  public int rows() {
    return table.rows();
  }

  /** A cell, or "" if it is empty or there is no such column. */
  public String text(int row, String column) {
    int index = SideTables.column(table, column);
    return index < 0 ? "" : label(table.get(row, index)).strip();
  }

  public BlockGcException error(int row, String text) {
    return new BlockGcException(origin + ", row " + (row + 1) + ": " + text);
  }
}
