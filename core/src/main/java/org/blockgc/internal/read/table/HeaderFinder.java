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
import org.blockgc.internal.read.column.Input;

/** Finds where the numbers of a table start, and the names and units above them. */
final class HeaderFinder {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)-+|[(\\[].*[)\\]]|[mu\u00b5\u03bcnp]?[sva]|m?sec|(milli)?seconds|min|hz|%|a\\.?u\\.?|[d\u0394]f/f0?|counts|bpm|mmhg");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

  private final TableLines grid;
  private final List<Line> lines;
  private final TableShape shape;
  private final int width;
  private final int[] numeric;
  private final Input input;

  /**
   * What stands above the numbers.
   *
   * @param second a row of units or of cell status below the names
   * @param start the index of the first line of data
   * @param certain whether the names cannot be numbers of the data
   * @param used the rows of the file that the names and the second row came from
   */
  record Top(
      List<String> names, List<String> second, int start, boolean certain, List<Integer> used) {
    static Top of(List<String> names, int start, boolean certain, Line line) {
      return new Top(names, List.of(), start, certain, List.of(line.number()));
    }
  }

  /** {@code lines} are those of the {@code grid} that are neither blank nor comments. */
  HeaderFinder(TableLines grid, List<Line> lines, TableShape shape, Input input) {
    this.grid = grid;
    this.lines = lines;
    this.shape = shape;
    width = shape.width();
    numeric = shape.numeric();
    this.input = input;
  }

  Top find() {
    int first = firstData();
    Top none = new Top(List.of(), List.of(), first, false, List.of());
    Choices.Header header = input.choices().header();
    if (header == Choices.Header.NO) {
      return none;
    }
    // Lines between the names and the first clean row are data with a flaw, which must be reported.
    int above = first - 1;
    while (above >= 0 && (!shape.isWordy(lines.get(above)) || isEventBelowNames(above))) {
      above--;
    }
    Line line = lines.get(first);
    boolean ownHeader = looksLikeNames(first);
    if (above >= 0 && (shape.fits(names(lines.get(above))) || isSecondRow(above))) {
      return named(above);
    }
    if (first > 0
        && shape.words(lines.get(first - 1)) > 0
        && shape.fits(lines.get(first - 1).cells())) {
      Line mixed = lines.get(first - 1);
      return header == Choices.Header.YES || looksLikeNames(first - 1)
          ? Top.of(mixed.cells(), first, true, mixed)
          : new Top(List.of(), List.of(), first - 1, false, List.of());
    }
    Optional<Line> comment = commentAbove(line);
    if (comment.isPresent() && shape.fits(commented(comment.get()))) {
      return Top.of(commented(comment.get()), first, true, comment.get());
    }
    if (ownHeader && header == Choices.Header.AUTO && !line.quoted()) {
      input.inform(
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
      throw input.error(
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

  private int firstData() {
    for (int i = 0; i < lines.size(); i++) {
      // A lone line of numbers above the header, such as "1000 12", does not start the data.
      if (shape.isData(lines.get(i))
          && !(i + 1 < lines.size() - 1
              && shape.isWordy(lines.get(i + 1))
              && shape.fits(lines.get(i + 1).cells())
              && !hasHeaderAbove(i))) {
        return i;
      }
    }
    return lines.size() - 1;
  }

  private boolean hasHeaderAbove(int row) {
    return row > 0 && shape.isWordy(lines.get(row - 1)) && shape.fits(lines.get(row - 1).cells());
  }

  private boolean isEventBelowNames(int row) {
    return row > 0
        && (lines.get(row).filled() == 1 || lines.get(row).size() < width - 1)
        && Headings.seconds(lines.get(row).text(0)).isEmpty()
        && Headings.isTime(lines.get(row - 1).text(0))
        && shape.fits(lines.get(row - 1).cells());
  }

  private Top named(int row) {
    Line line = lines.get(row);
    if (!isSecondRow(row)) {
      return Top.of(names(line), row + 1, true, line);
    }
    Line names = lines.get(row - 1);
    input.inform("Row " + line.number() + " was read as the units or the status of the columns.");
    return new Top(
        names(names), names(line), row + 1, true, List.of(names.number(), line.number()));
  }

  /** Whether a line holds units, or Inscopix's status of each cell, below a line of names. */
  private boolean isSecondRow(int row) {
    if (row == 0 || !shape.fits(names(lines.get(row - 1)))) {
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
        && (hasUnitOfTime(line, lines.get(row - 1))
            || cells.stream()
                .allMatch(cell -> Acceptance.isStatus(cell) || UNIT.matcher(cell).matches())
            || (cells.size() > 1 && Set.copyOf(cells).size() == 1));
  }

  private boolean hasUnitOfTime(Line line, Line names) {
    return IntStream.range(0, width)
        .anyMatch(
            cell ->
                UNIT.matcher(line.text(cell)).matches()
                    && Headings.mentionsTime(names.text(cell))
                    && !Headings.isTime(line.text(cell == 0 ? 1 : 0)));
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
    List<Line> below =
        lines.subList(row + 1, Math.min(lines.size(), row + TableShape.ROWS_SAMPLED));
    if (below.isEmpty() || !shape.fits(line.cells())) {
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
    if (shape.words(line) > 0) {
      return whole
          || line.quoted()
          || (rising
              && line.word(0) != null
              && Character.isLetter(line.text(0).charAt(0))
              && !line.text(0).matches(".*\\d"));
    }
    // pandas writes the times of a table with a cell in each row so.
    if (line.isEmpty(0) && rising && numbers.length >= TableShape.ROWS_SAMPLED) {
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
}
