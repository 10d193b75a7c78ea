package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/** Gives each column of a small table, such as a list of blocks or of edges, its type. */
final class TypedTable {
  /** These hold names, so 007 is not 7. */
  private static final Set<String> NAMES =
      Set.of(
          "channel",
          "block",
          "source",
          "target",
          "band",
          "recording",
          "measure",
          "check",
          "subject");

  /** The types of the other columns of BlockGC's own tables. */
  private static final Map<String, Column.Type> KNOWN =
      Map.ofEntries(
          Map.entry("null", Column.Type.TEXT),
          Map.entry("time", Column.Type.NUMBER),
          Map.entry("frequency", Column.Type.NUMBER),
          Map.entry("low", Column.Type.NUMBER),
          Map.entry("high", Column.Type.NUMBER),
          Map.entry("value", Column.Type.NUMBER),
          Map.entry("threshold", Column.Type.NUMBER),
          Map.entry("p_value", Column.Type.NUMBER),
          Map.entry("q_value", Column.Type.NUMBER),
          Map.entry("surrogates", Column.Type.INTEGER),
          Map.entry("significant", Column.Type.BOOLEAN),
          Map.entry("robust", Column.Type.BOOLEAN));

  /** Spreadsheets translate these words when they save. */
  private static final Set<String> TRUE =
      Set.of("true", "wahr", "vrai", "verdadero", "vero", "waar");

  private static final Set<String> FALSE = Set.of("false", "falsch", "faux", "falso", "onwaar");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");

  private TypedTable() {}

  static Table of(String name, TableLines grid, Input input) {
    List<Line> filled = grid.lines().stream().filter(line -> line.extent() > 0).toList();
    List<Line> plain = filled.stream().filter(line -> !line.comment()).toList();
    if (plain.isEmpty()) {
      throw input.error("It is empty. Give a table with a row of column names on top.");
    }
    Line header = header(plain);
    boolean ours = isOurs(header);
    // A name such as #1 makes a row look like a comment, but comments do not have a table's width.
    List<Line> rows =
        filled.stream()
            .filter(line -> line.number() > header.number())
            .filter(
                line ->
                    !line.comment()
                        || (line.extent() == header.extent()
                            && !line.text(0).matches("(#+|%+|//)(\\s.*)?")))
            .toList();
    for (Line row : rows) {
      if (row.extent() > header.size()) {
        throw input.error(
            "Row "
                + row.number()
                + " has "
                + Words.count(row.extent(), "cell")
                + ", but the header has "
                + header.size()
                + ". Put quotes around a cell that contains the separator.");
      }
    }
    List<Column> columns = new ArrayList<>();
    List<@Nullable Object[]> cells = new ArrayList<>();
    for (int c = 0; c < header.size(); c++) {
      int cell = c;
      if (header.isEmpty(cell) && rows.stream().allMatch(row -> row.isEmpty(cell))) {
        continue;
      }
      String key = key(header.text(cell));
      boolean known =
          ours && (NAMES.contains(key) || KNOWN.containsKey(key)) && !isCount(header, rows, cell);
      Column.Type type =
          NAMES.contains(key)
              ? Column.Type.TEXT
              : known ? KNOWN.getOrDefault(key, Column.Type.TEXT) : typeOf(rows, cell);
      Column column = new Column(known ? key : Line.unguarded(header.text(cell)), type);
      columns.add(column);
      cells.add(rows.stream().map(row -> cell(row, cell, column, input)).toArray());
    }
    return Table.view(name, columns, rows.size(), (row, column) -> cells.get(column)[row]);
  }

  /** A study's tables have no column value, and count under the names of the edges' verdicts. */
  private static boolean isCount(Line header, List<Line> rows, int cell) {
    return KNOWN.get(key(header.text(cell))) == Column.Type.BOOLEAN
        && header.cells().stream().map(TypedTable::key).noneMatch("value"::equals)
        && typeOf(rows, cell) == Column.Type.INTEGER;
  }

  private static String key(String heading) {
    return heading.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
  }

  private static boolean isOurs(Line line) {
    return line.cells().stream().map(TypedTable::key).filter(NAMES::contains).distinct().count()
        > 1;
  }

  /** The first line that is no title. */
  private static Line header(List<Line> lines) {
    List<Line> top = lines.subList(0, Math.min(lines.size(), 100));
    int usual = top.stream().mapToInt(Line::filled).sorted().toArray()[top.size() / 2];
    return top.stream()
        .filter(TypedTable::isOurs)
        .findFirst()
        .or(
            () ->
                top.stream()
                    .filter(
                        line ->
                            line.filled() >= usual || (line.isEmpty(0) && line.extent() >= usual))
                    .findFirst())
        .orElse(lines.get(0));
  }

  private static Column.Type typeOf(List<Line> rows, int cell) {
    List<Line> given =
        rows.stream().filter(row -> row.isNumber(cell) || row.word(cell) != null).toList();
    if (given.isEmpty()) {
      return Column.Type.TEXT;
    }
    if (given.stream().allMatch(row -> row.isNumber(cell))) {
      return given.stream().allMatch(row -> INTEGER.matcher(row.text(cell)).matches())
          ? Column.Type.INTEGER
          : Column.Type.NUMBER;
    }
    return given.stream()
            .map(row -> key(row.text(cell)))
            .allMatch(word -> TRUE.contains(word) || FALSE.contains(word))
        ? Column.Type.BOOLEAN
        : Column.Type.TEXT;
  }

  private static @Nullable Object cell(Line row, int cell, Column column, Input input) {
    if (column.type() == Column.Type.TEXT) {
      return row.isEmpty(cell) ? null : Line.unguarded(row.text(cell));
    }
    if (!row.isNumber(cell) && row.word(cell) == null) {
      return null;
    }
    double value = row.value(cell);
    if (column.type() == Column.Type.BOOLEAN) {
      String word = key(row.text(cell));
      if (value == 1 || value == 0 || TRUE.contains(word) || FALSE.contains(word)) {
        return value == 1 || TRUE.contains(word);
      }
    } else if (column.type() == Column.Type.NUMBER && row.isNumber(cell)) {
      return value;
    } else if (value == (int) value) {
      return (int) value;
    }
    String expected =
        column.type() == Column.Type.BOOLEAN
            ? "true or false"
            : column.type() == Column.Type.NUMBER ? "a plain number" : "a whole number";
    throw input.error(
        "In row "
            + row.number()
            + ", the column "
            + Input.quote(column.name())
            + " holds "
            + Input.quote(row.text(cell))
            + ". Write "
            + expected
            + " there, or empty the cell.");
  }
}
