package org.blockgc.benchmarks.comparison;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.blockgc.data.Table;

/** In how many rows of some comparisons something holds. */
record Rate(int hits, int rows) {
  /** A question about a row of a comparison. */
  interface Question extends BiPredicate<Table, Integer> {}

  static final Question DIFFERS = (table, row) -> table.number(row, "p_value") <= 0.05;
  static final Question LINK = (table, row) -> table.get(row, "source") != null;

  static Rate of(
      List<Table> comparisons, BiPredicate<Table, Integer> among, BiPredicate<Table, Integer> hit) {
    int hits = 0;
    int rows = 0;
    for (Table table : comparisons) {
      for (int row = 0; row < table.rows(); row++) {
        if (among.test(table, row)) {
          rows++;
          hits += hit.test(table, row) ? 1 : 0;
        }
      }
    }
    return new Rate(hits, rows);
  }

  /** A row of a study, with a rate for each default measure. */
  static void print(
      String study,
      List<Table> tables,
      BiPredicate<Table, Integer> among,
      BiPredicate<Table, Integer> hit) {
    System.out.printf(
        "| %s | %s | %s |%n",
        study,
        of(tables, among.and(is("measure", "bpdc")), hit),
        of(tables, among.and(is("measure", "bdc")), hit));
  }

  static Question is(String column, String text) {
    return (table, row) -> table.text(row, column).equals(text);
  }

  double share() {
    return hits / (double) rows;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share());
  }
}
