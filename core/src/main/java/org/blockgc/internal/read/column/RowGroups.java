package org.blockgc.internal.read.column;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rows sorted into groups.
 *
 * @param ofRow each row's group, from 0
 * @param firstRows the first row of each group
 */
record RowGroups(int[] ofRow, int[] firstRows) {
  /** By the cells of these columns, in the order in which they first appear. */
  static RowGroups byLabel(List<InputField> columns) {
    Map<Object, Integer> codes = new HashMap<>();
    int[] ofRow = new int[columns.get(0).values().length];
    Arrays.setAll(
        ofRow,
        row ->
            codes.computeIfAbsent(
                columns.size() == 1
                    ? columns.get(0).label(row)
                    : columns.stream().map(column -> column.label(row)).toList(),
                label -> codes.size()));
    return of(ofRow, codes.size());
  }

  /** By rising value, within each of the {@code outer} groups in turn. */
  static RowGroups byValue(double[] values, RowGroups outer) {
    double[] distinct = Arrays.stream(values).sorted().distinct().toArray();
    long[] keys = new long[values.length];
    Arrays.setAll(
        keys,
        row ->
            (long) outer.ofRow[row] * distinct.length + Arrays.binarySearch(distinct, values[row]));
    long[] distinctKeys = Arrays.stream(keys).sorted().distinct().toArray();
    int[] ofRow = new int[values.length];
    Arrays.setAll(ofRow, row -> Arrays.binarySearch(distinctKeys, keys[row]));
    return of(ofRow, distinctKeys.length);
  }

  /** By how many rows of its group came before each. */
  RowGroups byOccurrence() {
    int[] seen = new int[count()];
    int[] occurrences = new int[ofRow.length];
    Arrays.setAll(occurrences, row -> seen[ofRow[row]]++);
    return of(occurrences, Arrays.stream(seen).max().orElse(0));
  }

  static RowGroups of(int[] ofRow, int count) {
    int[] firstRows = new int[count];
    for (int row = ofRow.length - 1; row >= 0; row--) {
      firstRows[ofRow[row]] = row;
    }
    return new RowGroups(ofRow, firstRows);
  }

  int count() {
    return firstRows.length;
  }

  /** Whether a column is the same throughout each group. */
  boolean determine(InputField field) {
    return IntStream.range(0, ofRow.length)
        .allMatch(row -> field.isSame(row, firstRows[ofRow[row]]));
  }
}
