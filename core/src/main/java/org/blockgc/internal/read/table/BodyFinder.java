package org.blockgc.internal.read.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;

/** Finds the rows of numbers among titles, comments, units and totals. */
final class BodyFinder {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(total|sum|mean|average|avg|median|sd|std|stdev|sem|min|max|count):?");

  private final TableLines grid;
  private final Input input;

  /** Without blank lines and comments. */
  private final List<Line> lines;

  private final TableShape shape;

  private BodyFinder(TableLines grid, Input input) {
    this.grid = grid;
    this.input = input;
    lines = Lines.where(grid.lines(), line -> !line.comment() && line.extent() > 0);
    shape = new TableShape(lines);
  }

  static Body body(TableLines grid, Input input) {
    return new BodyFinder(Sections.chosen(grid, input), input).body();
  }

  private Body body() {
    if (lines.isEmpty()) {
      throw input.error(Body.EMPTY);
    }
    if (shape.numeric().length == 0) {
      throw input.error(
          "There are no rows of numbers in it; row "
              + lines.get(lines.size() - 1).number()
              + " is "
              + Input.quote(String.join(" ", lines.get(lines.size() - 1).cells()).strip())
              + ". Give one column of plain numbers a channel; if they are there, set ",
          OptionName.SEPARATOR,
          " and ",
          OptionName.DECIMAL_MARK,
          ".");
    }
    HeaderFinder.Top top = new HeaderFinder(grid, lines, shape, input).find();
    int end = end(top.start());
    List<Line> rows =
        new EventRows(top.names(), shape).without(lines.subList(top.start(), end), input);
    if (rows.isEmpty()) {
      throw input.error(
          "There are names but no rows of numbers below them. Give one row a sample, or ",
          OptionName.HEADER.with("no"),
          " if the names are numbers of the data.");
    }
    checkSizes(rows);
    // Where a program quoted every cell, blanks inside the quotes are only its padding.
    List<String> names =
        rows.get(0).quoted() ? top.names().stream().map(String::strip).toList() : top.names();
    Body body = new Body(names, top.second(), rows, shape.width(), top.certain());
    SkippedRows.report(grid, top.used(), body, input);
    return body;
  }

  /** Where the data end and notes or totals begin. */
  private int end(int start) {
    int end = lines.size();
    while (end > start + 1
        && (isNote(lines.get(end - 1)) || isSummary(lines.get(end - 1), lines.get(start)))) {
      end--;
    }
    return end;
  }

  private boolean isNote(Line line) {
    return shape.isWordy(line)
        && (shape.numbers(line) == 0 || line.size() != shape.width())
        && line.cells().stream().anyMatch(cell -> cell.matches("(?s).*\\p{L}{2}.*|\\D{3,}"));
  }

  /** Such as a spreadsheet's total, or the rows that ImageJ's Summarize adds. */
  private static boolean isSummary(Line line, Line first) {
    return IntStream.range(0, Math.min(2, line.size()))
        .anyMatch(
            cell ->
                SUMMARY.matcher(line.text(cell)).matches()
                    && !SUMMARY.matcher(first.text(cell)).matches());
  }

  private void checkSizes(List<Line> rows) {
    int needed = shape.fewestCells();
    for (Line row : rows) {
      if (row.size() < needed || row.extent() > shape.width()) {
        throw input.error(
            "Row "
                + row.number()
                + " has "
                + Words.count(row.size(), "cell")
                + ", but the other rows have "
                + shape.width()
                + ". "
                + (row.size() < needed && row.number() == lines.get(lines.size() - 1).number()
                    ? "The file seems cut short: copy it again, or delete that row."
                    : "Give every row one cell a column, with NaN where a value is missing."));
      }
    }
  }
}
