package org.blockgc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.options.Measure;
import org.jspecify.annotations.Nullable;

/** A row of any table of links. A column that the table lacks reads as an empty cell. */
record LinkRow(Table table, int row) {
  static final String ZERO_LAG = "zero-lag";
  private static final List<String> MEASURES =
      Arrays.stream(Measure.values()).map(Measure::toString).toList();

  static List<LinkRow> all(Table table) {
    return IntStream.range(0, table.rows()).mapToObj(row -> new LinkRow(table, row)).toList();
  }

  boolean has(String column) {
    return table.indexOf(column) >= 0 && table.get(row, column) != null;
  }

  String text(String column) {
    return table.indexOf(column) < 0 ? "" : table.text(row, column);
  }

  double number(String column) {
    return table.indexOf(column) < 0 ? Double.NaN : table.number(row, column);
  }

  int count(String column) {
    return has(column) ? (int) number(column) : 0;
  }

  boolean flag(String column) {
    return table.flag(row, column);
  }

  boolean is(Measure measure) {
    return measureName().equalsIgnoreCase(measure.toString());
  }

  Measure measure() {
    return Measure.valueOf(
        Parsing.choice(measureName(), MEASURES).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private String measureName() {
    String name = text("measure");
    return name.equals(ZERO_LAG) ? Measure.PARTIAL_CORRELATION.toString() : name;
  }

  /** Whether both are of one measure and pair, in one epoch and window. */
  boolean sharesCurve(LinkRow other) {
    return text("target").equals(other.text("target"))
        && text("source").equals(other.text("source"))
        && text("measure").equals(other.text("measure"))
        && text("epoch").equals(other.text("epoch"))
        && Double.compare(number("time"), other.number("time")) == 0;
  }

  List<@Nullable Object> cells() {
    @Nullable Object[] cells = new Object[table.columns().size()];
    Arrays.setAll(cells, column -> table.get(row, column));
    return Arrays.asList(cells);
  }

  /**
   * Such as "bpdc A -> B in slow (drug) at time 2.5", in ASCII, since script consoles garble
   * arrows.
   */
  String name() {
    return (has("recording") ? text("recording") + ": " : "")
        + text("measure")
        + (has("source") ? " " + text("source") + " -> " + text("target") : "")
        + (has("band") ? " in " + text("band") : "")
        + (has("epoch") ? " (" + text("epoch") + ")" : "")
        + (has("time") ? " at time " + Words.rounded(number("time"), 6) : "");
  }
}
