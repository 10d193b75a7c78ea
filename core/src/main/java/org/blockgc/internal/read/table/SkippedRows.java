package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Input;

/** Says which rows of a file are not among its samples, and why. */
final class SkippedRows {
  static final String ABOVE = "titles or comments above the data";
  static final String BELOW = "notes or totals below the data";

  private SkippedRows() {}

  /** {@code header} lists the rows of the file that gave names or units. */
  static void report(TableLines grid, List<Integer> header, Body body, Input input) {
    List<Line> rows = body.rows();
    // A column of times or frames shows by itself whether a sample was lost.
    boolean counted =
        body.names().stream()
            .anyMatch(name -> Headings.mentionsTime(name) || Headings.mentionsCount(name));
    int first = rows.get(0).number();
    int last = rows.get(rows.size() - 1).number();
    List<Integer> above = new ArrayList<>();
    List<Integer> comments = new ArrayList<>();
    List<Integer> blank = new ArrayList<>();
    List<Integer> perhapsLost = new ArrayList<>();
    List<Integer> below = new ArrayList<>();
    for (Line line : grid.lines()) {
      int number = line.number();
      boolean within = number >= first && number <= last;
      if (line.extent() == 0) {
        if (within) {
          (line.size() >= body.width() && !counted ? perhapsLost : blank).add(number);
        }
      } else if (!within && !header.contains(number)) {
        (number < first ? above : below).add(number);
      } else if (within && line.comment()) {
        comments.add(number);
      }
    }
    leftOut(above, ABOVE, input);
    leftOut(comments, "comments", input);
    leftOut(blank, "blank", input);
    leftOut(below, BELOW, input);
    if (!perhapsLost.isEmpty()) {
      input.warn(
          "Left out "
              + rows(perhapsLost)
              + ": every cell is empty. If a sample was lost there, write NaN in the row, so that"
              + " lags do not reach across it.");
    }
  }

  static void leftOut(List<Integer> numbers, String reason, Input input) {
    if (!numbers.isEmpty()) {
      input.inform("Left out " + rows(numbers) + ": " + reason + ".");
    }
  }

  private static String rows(List<Integer> numbers) {
    int first = numbers.get(0);
    int last = numbers.get(numbers.size() - 1);
    if (numbers.size() > 2 && last - first == numbers.size() - 1) {
      return "rows " + first + " to " + last;
    }
    return (numbers.size() == 1 ? "row " : "rows ")
        + Words.list(numbers.stream().map(String::valueOf).toList());
  }
}
