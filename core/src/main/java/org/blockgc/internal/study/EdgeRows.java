package org.blockgc.internal.study;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Tables of edges in the study's own columns and types. Hosts change the types: Fiji holds true as
 * 1, and a block named 1 as 1.0.
 */
public final class EdgeRows {
  static final String RECORDING = "recording";
  private static final List<String> NAMES = List.of(RECORDING, "measure", "source", "target");
  private static final List<String> MISSING = List.of("", "nan", "na", "?");

  private final Table given;
  private final String origin;

  private EdgeRows(Table given, String origin) {
    this.given = given;
    this.origin = origin;
  }

  /**
   * A compact copy of a table.
   *
   * @param origin where it comes from, for messages
   * @param recording its rows' recording, unless a column says
   */
  public static Table conform(Table given, String origin, String recording) {
    List<String> absent =
        Stream.of("measure", "source", "target", "value")
            .filter(c -> given.indexOf(c) < 0)
            .toList();
    if (!absent.isEmpty()) {
      throw new BlockGcException(
          origin
              + " is not a table of edges: it lacks the "
              + (absent.size() == 1 ? "column " : "columns ")
              + Words.list(absent)
              + ". Give the edges of analyses, with a column recording.");
    }
    List<Column> columns = new ArrayList<>(List.of(Column.text(RECORDING)));
    columns.addAll(Schema.columns("edges", given.indexOf("time") >= 0));
    EdgeRows rows = new EdgeRows(given, origin);
    List<IntFunction<@Nullable Object>> cells = new ArrayList<>();
    for (Column column : columns) {
      if (given.indexOf(column.name()) >= 0) {
        cells.add(column.type() == Column.Type.TEXT ? rows.texts(column) : rows.numbers(column));
      } else {
        cells.add(row -> column.name().equals(RECORDING) ? recording : null);
      }
    }
    return Table.view("edges", columns, given.rows(), (row, c) -> cells.get(c).apply(row));
  }

  /** Conformed tables, one below another. */
  static Table pool(List<Table> parts) {
    Table first = parts.get(0);
    int[] starts = new int[parts.size() + 1];
    for (int p = 0; p < parts.size(); p++) {
      if (!parts.get(p).columns().equals(first.columns())) {
        throw new BlockGcException(
            "Some of the recordings were analysed in windows and some were not. Summarize them"
                + " apart.");
      }
      starts[p + 1] = starts[p] + parts.get(p).rows();
    }
    int[] partOfRow = new int[starts[parts.size()]];
    for (int p = 0; p < parts.size(); p++) {
      Arrays.fill(partOfRow, starts[p], starts[p + 1], p);
    }
    return Table.view(
        "edges",
        first.columns(),
        partOfRow.length,
        (row, column) -> parts.get(partOfRow[row]).get(row - starts[partOfRow[row]], column));
  }

  private IntFunction<@Nullable Object> texts(Column column) {
    int index = given.indexOf(column.name());
    Map<String, String> shared = new HashMap<>();
    @Nullable String[] texts = new String[given.rows()];
    for (int row = 0; row < texts.length; row++) {
      Object cell = given.get(row, index);
      String text =
          cell instanceof Double number ? Words.exact(number) : cell == null ? "" : cell.toString();
      if (!text.isEmpty()) {
        texts[row] = shared.computeIfAbsent(text, EdgeRows::canonical);
      } else if (NAMES.contains(column.name())) {
        throw bad(row, column, "is empty", "Fill it in, or remove the row");
      }
    }
    return row -> texts[row];
  }

  /** A no-break space, or an accent as macOS stores it, looks the same and is meant the same. */
  private static String canonical(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC).replaceAll("\\p{Zs}", " ");
  }

  private IntFunction<@Nullable Object> numbers(Column column) {
    int index = given.indexOf(column.name());
    double[] numbers = new double[given.rows()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = number(given.get(row, index), row, column);
    }
    return row -> {
      double number = numbers[row];
      if (Double.isNaN(number)) {
        return null;
      }
      return switch (column.type()) {
        case BOOLEAN -> Boolean.valueOf(number == 1);
        case INTEGER -> Integer.valueOf((int) number);
        default -> Double.valueOf(number);
      };
    };
  }

  private double number(@Nullable Object cell, int row, Column column) {
    boolean flag = column.type() == Column.Type.BOOLEAN;
    if (cell == null) {
      return Double.NaN;
    }
    if (cell instanceof Number number
        && (!flag || number.doubleValue() == 0 || number.doubleValue() == 1)) {
      return number.doubleValue();
    }
    String text = cell.toString().strip().toLowerCase(Locale.ROOT);
    if (MISSING.contains(text)) {
      return Double.NaN;
    }
    if (flag) {
      return switch (text) {
        case "true", "1" -> 1;
        case "false", "0" -> 0;
        default -> throw bad(row, column, "is '" + cell + "'", "Give true or false");
      };
    }
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw bad(row, column, "is '" + cell + "'", "Give a number");
    }
  }

  private BlockGcException bad(int row, Column column, String fault, String remedy) {
    return new BlockGcException(
        origin + ", row " + (row + 1) + ": " + column.name() + " " + fault + ". " + remedy + ".");
  }
}
