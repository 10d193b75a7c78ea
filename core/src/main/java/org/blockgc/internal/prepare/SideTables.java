package org.blockgc.internal.prepare;

import java.util.List;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Words;

/** Reads the small tables that options name, whatever types their columns were given. */
public final class SideTables {
  private SideTables() {}

  public static List<String> headers(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  /** The place of a column, in any case; −1 if there is none. */
  public static int column(Table table, String name) {
    List<String> headers = headers(table);
    for (int c = 0; c < headers.size(); c++) {
      if (headers.get(c).strip().equalsIgnoreCase(name)) {
        return c;
      }
    }
    return -1;
  }

  /** Empty for a missing value. */
  static String text(Table table, int row, int column) {
    Object cell = table.get(row, column);
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Words.exact(number);
    }
    return cell == null ? "" : cell.toString();
  }
}
