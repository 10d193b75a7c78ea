package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The width of a table and its columns of numbers, by which a line is judged. */
final class TableShape {
  static final int ROWS_SAMPLED = 25;
  private static final Pattern MISSPELLED_NUMBER =
      Pattern.compile("[(+-]*\\d[\\d.,]*([eE][+-]?\\d+)?[)%-]?");

  private final List<Line> sample;
  private final int width;
  private final int[] numeric;

  TableShape(List<Line> lines) {
    sample = sample(lines);
    width = Line.usualSize(sample);
    numeric = IntStream.range(0, width).filter(cell -> mostlyNumbers(sample, cell)).toArray();
  }

  /** Some rows of data. */
  List<Line> sample() {
    return sample;
  }

  int width() {
    return width;
  }

  /** The columns that hold mostly numbers. */
  int[] numeric() {
    return numeric;
  }

  /** The cells that a row needs to reach the last column of numbers. */
  int fewestCells() {
    return numeric[numeric.length - 1] + 1;
  }

  /** Lines with numbers, spread over the later part of the table. */
  private static List<Line> sample(List<Line> lines) {
    int from = lines.size() / 3;
    int step = Math.max(1, (lines.size() - from) / ROWS_SAMPLED);
    List<Line> sample = new ArrayList<>();
    for (int i = lines.size() - 1;
        i >= 0 && (i >= from || sample.isEmpty());
        i -= sample.isEmpty() ? 1 : step) {
      Line line = lines.get(i);
      if (IntStream.range(0, line.size()).anyMatch(line::isNumber)) {
        sample.add(line);
      }
    }
    return sample;
  }

  private static boolean mostlyNumbers(List<Line> sample, int cell) {
    int numbers = 0;
    int words = 0;
    for (Line line : sample) {
      numbers += line.isNumber(cell) ? 1 : 0;
      words += line.word(cell) == null ? 0 : 1;
    }
    return numbers > 0 && numbers >= words;
  }

  int numbers(Line line) {
    return (int)
        Arrays.stream(numeric)
            .filter(cell -> line.isNumber(cell) || isMisspelledNumber(line, cell))
            .count();
  }

  int words(Line line) {
    return (int)
        Arrays.stream(numeric)
            .filter(cell -> line.word(cell) != null && !isMisspelledNumber(line, cell))
            .count();
  }

  /**
   * A row of cells such as (3.2) is flawed data. Taken for a header, it would cut off the rows
   * above.
   */
  private static boolean isMisspelledNumber(Line line, int cell) {
    String word = line.word(cell);
    return word != null && MISSPELLED_NUMBER.matcher(word).matches();
  }

  /** Whether a line has more words than numbers where the table has numbers. */
  boolean isWordy(Line line) {
    int numbers = numbers(line);
    return words(line) > numbers
        || (numbers == 0
            && IntStream.range(0, line.size()).anyMatch(cell -> line.word(cell) != null)
            && Arrays.stream(numeric).allMatch(line::isEmpty));
  }

  boolean isData(Line line) {
    return line.size() >= fewestCells() && !isWordy(line) && words(line) == 0;
  }

  /** Whether these could be the names of the columns, and not a title. */
  boolean fits(List<String> names) {
    if (names.size() < fewestCells()
        || names.stream().skip(width).anyMatch(name -> !name.isEmpty())) {
      return false;
    }
    long unnamed =
        Arrays.stream(numeric).filter(cell -> cell > 0 && names.get(cell).isEmpty()).count();
    return unnamed <= numeric.length / 3;
  }
}
