package org.blockgc.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.jspecify.annotations.Nullable;

/** Rows of a table in aligned columns, rounded for reading. The files have them in full. */
final class Listing {
  private static final int MOST_ROWS = 30;

  private Listing() {}

  /** The first of these rows, in those of these columns that hold anything. */
  static String of(Table table, List<Integer> rows, String... columns) {
    List<Integer> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    List<String> filled = new ArrayList<>(List.of(columns));
    filled.removeIf(
        name ->
            table.indexOf(name) < 0 || shown.stream().allMatch(r -> table.get(r, name) == null));
    List<List<String>> lines = new ArrayList<>();
    lines.add(filled);
    shown.forEach(row -> lines.add(filled.stream().map(c -> spelled(table.get(row, c))).toList()));
    int more = rows.size() - shown.size();
    return aligned(lines)
        + (more == 0
            ? ""
            : String.format(Locale.ROOT, "\n  and %,d more, in %s.csv", more, table.name()));
  }

  static String aligned(List<List<String>> lines) {
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0))
            .toArray();
    List<String> text = new ArrayList<>();
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        line.append("  ")
            .append(cells.get(c))
            .append(" ".repeat(widths[c] - cells.get(c).length()));
      }
      text.add(line.toString().stripTrailing());
    }
    return String.join("\n", text);
  }

  static String spelled(@Nullable Object cell) {
    if (cell instanceof Double number) {
      BigDecimal rounded =
          BigDecimal.valueOf(number).round(new MathContext(3)).stripTrailingZeros();
      return number == 0 || Math.abs(number) >= 1e-5
          ? rounded.toPlainString()
          : String.format(Locale.ROOT, "%.1e", number);
    }
    if (cell instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return cell == null ? "" : cell.toString();
  }

  static String count(int n, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", n, noun, n == 1 ? "" : "s");
  }
}
