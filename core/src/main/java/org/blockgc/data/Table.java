package org.blockgc.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A named, typed, read-only table. A cell that does not apply is null, never NaN or infinite. */
public final class Table {
  /** The cells of a table that is a view of other data. */
  @FunctionalInterface
  public interface Cells {
    /** A cell of its column's type, or null. Text may be given as a {@link Message}. */
    @Nullable Object get(int row, int column);
  }

  private final String name;
  private final List<Column> columns;
  private final Map<String, Integer> places = new HashMap<>();
  private final int rows;
  private final Cells cells;

  private Table(String name, List<Column> columns, int rows, Cells cells) {
    this.name = name;
    this.columns = List.copyOf(columns);
    this.rows = rows;
    this.cells = cells;
    for (int c = 0; c < columns.size(); c++) {
      places.putIfAbsent(columns.get(c).name(), c);
    }
  }

  /** A table that asks for each cell when it is read. The data behind it must not change. */
  public static Table view(String name, List<Column> columns, int rows, Cells cells) {
    return new Table(name, columns, rows, cells);
  }

  /** A table of copies of these rows. */
  public static Table of(String name, List<Column> columns, List<@Nullable Object[]> rows) {
    List<@Nullable Object[]> copy = new ArrayList<>();
    rows.forEach(row -> copy.add(row.clone()));
    return new Table(name, columns, copy.size(), (row, column) -> copy.get(row)[column]);
  }

  /** The name of its file without the extension, such as {@code edges}. */
  public String name() {
    return name;
  }

  /** The columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /** How many rows it has. */
  public int rows() {
    return rows;
  }

  /** The place of the column of this name, or -1. */
  public int indexOf(String column) {
    return places.getOrDefault(column, -1);
  }

  /** A cell, by places counted from 0. */
  public @Nullable Object get(int row, int column) {
    Object cell = given(row, column);
    if (cell instanceof Message message) {
      return message.text();
    }
    return cell instanceof Double number && !Double.isFinite(number) ? null : cell;
  }

  private @Nullable Object given(int row, int column) {
    return cells.get(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns.size()));
  }

  /** A cell, by the name of its column. */
  public @Nullable Object get(int row, String column) {
    return get(row, required(column));
  }

  private int required(String column) {
    int index = indexOf(column);
    if (index < 0) {
      throw new BlockGcException(
          "The table '"
              + name
              + "' has no column '"
              + column
              + "'. Its columns are "
              + columns.stream().map(Column::name).collect(Collectors.joining(", "))
              + ".");
    }
    return index;
  }

  /** A numeric cell, or NaN where it is empty. */
  public double number(int row, String column) {
    return get(row, column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** A cell as text, or "" where it is empty. */
  public String text(int row, String column) {
    return Objects.toString(get(row, column), "");
  }

  /** A cell's {@link #text}, with the options that it mentions, as advice and errors do. */
  public Message message(int row, String column) {
    return given(row, required(column)) instanceof Message message
        ? message
        : Message.of(text(row, column));
  }

  /** Whether a cell is true. An empty one is not. */
  public boolean flag(int row, String column) {
    return get(row, column) instanceof Boolean flag && flag;
  }
}
