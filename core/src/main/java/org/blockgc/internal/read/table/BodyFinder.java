package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Acceptance;
import org.blockgc.internal.read.column.Choices;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Source;

/** Finds the header and the rows of numbers among titles, comments, units and totals. */
final class BodyFinder {
  private static final int ROWS_SAMPLED = 25;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)-+|[(\\[].*[)\\]]|[mu\u00b5\u03bcnp]?[sva]|m?sec|(milli)?seconds|min|hz|%|a\\.?u\\.?|[d\u0394]f/f0?|counts|bpm|mmhg");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(total|sum|mean|average|avg|median|sd|std|stdev|sem|min|max|count):?");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

  private static final Pattern MISSPELLED_NUMBER =
      Pattern.compile("[(+-]*\\d[\\d.,]*([eE][+-]?\\d+)?[)%-]?");

  private final TableLines grid;
  private final Source source;

  /** Without blank lines and comments. */
  private final List<Line> lines;

  private final int width;
  private final int[] numeric;

  private BodyFinder(TableLines grid, Source source) {
    this.grid = grid;
    this.source = source;
    lines = Lines.where(grid.lines(), line -> !line.comment() && line.extent() > 0);
    List<Line> sample = sample();
    width = Line.usualSize(sample);
    numeric = IntStream.range(0, width).filter(cell -> mostlyNumbers(sample, cell)).toArray();
  }

  static Body body(TableLines grid, Source source) {
    return new BodyFinder(Sections.chosen(grid, source), source).body();
  }

  /** Lines with numbers, spread over the later part of the table. */
  private List<Line> sample() {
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

  private int numbers(Line line) {
    return (int)
        Arrays.stream(numeric)
            .filter(cell -> line.isNumber(cell) || isMisspelledNumber(line, cell))
            .count();
  }

  private int words(Line line) {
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
  private boolean isWordy(Line line) {
    int numbers = numbers(line);
    return words(line) > numbers
        || (numbers == 0
            && IntStream.range(0, line.size()).anyMatch(cell -> line.word(cell) != null)
            && Arrays.stream(numeric).allMatch(line::isEmpty));
  }

  private boolean isData(Line line) {
    return line.size() > numeric[numeric.length - 1] && !isWordy(line) && words(line) == 0;
  }

  private Body body() {
    if (lines.isEmpty()) {
      throw source.error(
          "It is empty. Give traces with one column a channel and one row a sample.");
    }
    if (numeric.length == 0) {
      throw source.error(
          "There are no rows of numbers in it; row "
              + lines.get(lines.size() - 1).number()
              + " is "
              + Source.quote(String.join(" ", lines.get(lines.size() - 1).cells()).strip())
              + ". Give one column of plain numbers a channel; if they are there, set ",
          OptionName.SEPARATOR,
          " and ",
          OptionName.DECIMAL_MARK,
          ".");
    }
    Top top = top(firstData());
    int end = end(top.start());
    List<Line> rows =
        new Events(top.names(), numeric, sample()).without(lines.subList(top.start(), end), source);
    if (rows.isEmpty()) {
      throw source.error(
          "There are names but no rows of numbers below them. Give one row a sample, or ",
          OptionName.HEADER.with("no"),
          " if the names are numbers of the data.");
    }
    checkSizes(rows);
    // Where a program quoted every cell, blanks inside the quotes are only its padding.
    List<String> names =
        rows.get(0).quoted() ? top.names().stream().map(String::strip).toList() : top.names();
    Body body = new Body(names, top.second(), rows, width, top.certain());
    SkippedRows.report(grid, top.used(), body, source);
    return body;
  }

  private int firstData() {
    for (int i = 0; i < lines.size(); i++) {
      // A lone line of numbers above the header, such as "1000 12", does not start the data.
      if (isData(lines.get(i))
          && !(i + 1 < lines.size() - 1
              && isWordy(lines.get(i + 1))
              && fits(lines.get(i + 1).cells())
              && !hasHeaderAbove(i))) {
        return i;
      }
    }
    return lines.size() - 1;
  }

  private boolean hasHeaderAbove(int row) {
    return row > 0 && isWordy(lines.get(row - 1)) && fits(lines.get(row - 1).cells());
  }

  /**
   * What stands above the numbers.
   *
   * @param second a row of units or of cell status below the names
   * @param certain whether the names cannot be numbers of the data
   * @param used the rows of the file that the names and the second row came from
   */
  private record Top(
      List<String> names, List<String> second, int start, boolean certain, List<Integer> used) {
    static Top of(List<String> names, int start, boolean certain, Line line) {
      return new Top(names, List.of(), start, certain, List.of(line.number()));
    }
  }

  private Top top(int first) {
    Top none = new Top(List.of(), List.of(), first, false, List.of());
    Choices.Header header = source.choices().header();
    if (header == Choices.Header.NO) {
      return none;
    }
    // Lines between the names and the first clean row are data with a flaw, which must be reported.
    int above = first - 1;
    while (above >= 0 && (!isWordy(lines.get(above)) || isEventBelowNames(above))) {
      above--;
    }
    Line line = lines.get(first);
    boolean ownHeader = looksLikeNames(first);
    if (above >= 0 && (fits(names(lines.get(above))) || isSecondRow(above))) {
      return named(above);
    }
    if (first > 0 && words(lines.get(first - 1)) > 0 && fits(lines.get(first - 1).cells())) {
      Line mixed = lines.get(first - 1);
      return header == Choices.Header.YES || looksLikeNames(first - 1)
          ? Top.of(mixed.cells(), first, true, mixed)
          : new Top(List.of(), List.of(), first - 1, false, List.of());
    }
    Optional<Line> comment = commentAbove(line);
    if (comment.isPresent() && fits(commented(comment.get()))) {
      return Top.of(commented(comment.get()), first, true, comment.get());
    }
    if (ownHeader && header == Choices.Header.AUTO && !line.quoted()) {
      source.inform(
          "Row "
              + line.number()
              + " holds rising whole numbers, so it was taken as the header. If it is data,"
              + " give ",
          OptionName.HEADER.with("no"),
          ".");
    }
    if (ownHeader || header == Choices.Header.YES) {
      return Top.of(line.cells(), first + 1, line.quoted() || header == Choices.Header.YES, line);
    }
    if (above >= 0
        && !grid.spaced()
        && lines.get(above).filled() > 1
        && lines.get(above).number() == line.number() - 1) {
      throw source.error(
          "Row "
              + lines.get(above).number()
              + " has "
              + Words.count(lines.get(above).filled(), "name")
              + ", but the rows below it have "
              + Words.count(width, "cell")
              + ". Give each column a name, or ",
          OptionName.HEADER.with("no"),
          " if that row is a title. If commas mark the decimals too, save the file with"
              + " semicolons.");
    }
    return none;
  }

  private boolean isEventBelowNames(int row) {
    return row > 0
        && (lines.get(row).filled() == 1 || lines.get(row).size() < width - 1)
        && Headings.seconds(lines.get(row).text(0)).isEmpty()
        && Headings.isTime(lines.get(row - 1).text(0))
        && fits(lines.get(row - 1).cells());
  }

  private Top named(int row) {
    Line line = lines.get(row);
    if (!isSecondRow(row)) {
      return Top.of(names(line), row + 1, true, line);
    }
    Line names = lines.get(row - 1);
    source.inform("Row " + line.number() + " was read as the units or the status of the columns.");
    return new Top(
        names(names), names(line), row + 1, true, List.of(names.number(), line.number()));
  }

  /** Whether a line holds units, or Inscopix's status of each cell, below a line of names. */
  private boolean isSecondRow(int row) {
    if (row == 0 || !fits(names(lines.get(row - 1)))) {
      return false;
    }
    Line line = lines.get(row);
    List<String> cells =
        Arrays.stream(numeric)
            .skip(numeric.length > 1 ? 1 : 0)
            .mapToObj(line::text)
            .filter(cell -> !cell.isEmpty())
            .toList();
    return line.size() >= width - 1
        && ((UNIT.matcher(line.text(0)).matches()
                && Headings.mentionsTime(lines.get(row - 1).text(0))
                && !Headings.isTime(line.text(1)))
            || cells.stream()
                .allMatch(cell -> Acceptance.isStatus(cell) || UNIT.matcher(cell).matches())
            || (cells.size() > 1 && Set.copyOf(cells).size() == 1));
  }

  /** R writes no name above its row names, and ImageJ's blank one is lost between spaces. */
  private List<String> names(Line line) {
    List<String> names = new ArrayList<>(line.cells());
    Line last = lines.get(lines.size() - 1);
    Line before = lines.get(Math.max(0, lines.size() - 2));
    boolean rowNames = numeric[0] > 0 || last.value(0) == before.value(0) + 1;
    if (line.size() == width - 1 && rowNames && width > 2) {
      names.add(0, "");
    }
    return names;
  }

  /** Whether these could be the names of the columns, and not a title. */
  private boolean fits(List<String> names) {
    if (names.size() <= numeric[numeric.length - 1]
        || names.stream().skip(width).anyMatch(name -> !name.isEmpty())) {
      return false;
    }
    long unnamed =
        Arrays.stream(numeric).filter(cell -> cell > 0 && names.get(cell).isEmpty()).count();
    return unnamed <= numeric.length / 3;
  }

  private Optional<Line> commentAbove(Line line) {
    return grid.lines().stream()
        .takeWhile(other -> other.number() < line.number())
        .filter(other -> other.number() == line.number() - 1 && other.comment())
        .findFirst();
  }

  /** The names in a comment, as NumPy's savetxt writes them. */
  private List<String> commented(Line line) {
    List<String> names = new ArrayList<>(line.cells());
    String first = names.get(0).replaceFirst("^(#+\\s*|(%+|//)(\\s+|$))", "");
    if (first.isEmpty() && grid.spaced()) {
      names.remove(0);
    } else if (!first.isEmpty()) {
      names.set(0, first);
    }
    boolean mostlyWords =
        2
                * names.stream()
                    .filter(name -> name.chars().limit(1).anyMatch(Character::isLetter))
                    .count()
            >= names.size();
    return mostlyWords ? names : List.of();
  }

  /** Whether the first row of numbers is really a header, such as "time,1,2" or pandas' ",0,1". */
  private boolean looksLikeNames(int row) {
    Line line = lines.get(row);
    List<Line> below = lines.subList(row + 1, Math.min(lines.size(), row + ROWS_SAMPLED));
    if (below.isEmpty() || !fits(line.cells())) {
      return false;
    }
    if (line.quoted() && below.stream().noneMatch(Line::quoted)) {
      return true;
    }
    int[] numbers = Arrays.stream(numeric).filter(line::isNumber).toArray();
    boolean whole =
        Arrays.stream(numbers).allMatch(cell -> WHOLE.matcher(line.text(cell)).matches());
    boolean rising =
        IntStream.range(1, numbers.length)
            .allMatch(i -> line.value(numbers[i]) > line.value(numbers[i - 1]));
    if (words(line) > 0) {
      return whole
          || line.quoted()
          || (rising
              && line.word(0) != null
              && Character.isLetter(line.text(0).charAt(0))
              && !line.text(0).matches(".*\\d"));
    }
    // pandas writes the times of a table with a cell in each row so.
    if (line.isEmpty(0) && rising && numbers.length >= ROWS_SAMPLED) {
      return true;
    }
    if (numbers.length < 2 || !whole || !rising) {
      return false;
    }
    boolean consecutive =
        line.value(numbers[0]) <= 1
            && line.value(numbers[numbers.length - 1])
                == line.value(numbers[0]) + numbers.length - 1;
    boolean decimalsBelow =
        below.stream()
            .allMatch(
                other ->
                    Arrays.stream(numbers)
                        .anyMatch(
                            cell -> !WHOLE.matcher(other.text(cell).replace("-", "")).matches()));
    return consecutive
        ? decimalsBelow || line.isEmpty(0) || numbers.length > 4
        : decimalsBelow && numbers.length > 2;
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
    return isWordy(line)
        && (numbers(line) == 0 || line.size() != width)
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
    int needed = numeric[numeric.length - 1] + 1;
    for (Line row : rows) {
      if (row.size() < needed || row.extent() > width) {
        throw source.error(
            "Row "
                + row.number()
                + " has "
                + Words.count(row.size(), "cell")
                + ", but the other rows have "
                + width
                + ". "
                + (row.size() < needed && row.number() == lines.get(lines.size() - 1).number()
                    ? "The file seems cut short: copy it again, or delete that row."
                    : "Give every row one cell a column, with NaN where a value is missing."));
      }
    }
  }
}
