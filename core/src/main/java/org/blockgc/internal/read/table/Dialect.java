package org.blockgc.internal.read.table;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.column.Choices;
import org.blockgc.internal.read.column.Input;

/**
 * The separator and the decimal mark of a text, found from its first rows.
 *
 * @param hinted whether the first row only tells a spreadsheet the separator
 */
record Dialect(char separator, Numbers numbers, boolean hinted) {
  /** In order of preference: the earlier ones seldom appear inside a cell. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

  private static final int ROWS_SEEN = 300;
  private static final int ROWS_JUDGED = 24;
  private static final int CHARACTERS_JUDGED = 300;

  /** Spaces also stand inside labels, so they must fit clearly better than any other separator. */
  private static final double HANDICAP_OF_SPACE = 0.2;

  private static final Pattern HINT = Pattern.compile("\ufeff?\"?sep=(.)\"?\\s*");
  private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern ONE_COMMA = Pattern.compile("[+-]?\\d+(,\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern NOT_TWO_INTEGERS = Pattern.compile("-0,.*|.*,0\\d.*");

  /** If the table is {@code numeric}, the separator that gives the most numbers wins. */
  static Dialect of(String head, boolean numeric, Input input) throws IOException {
    List<String> rows =
        head.lines()
            .map(String::strip)
            .filter(row -> !row.isEmpty() && !Line.startsComment(row))
            .limit(ROWS_SEEN)
            .toList();
    // The last rows are past any title.
    String sample =
        rows.subList(Math.max(0, rows.size() - ROWS_JUDGED), rows.size()).stream()
            .map(Dialect::shortened)
            .collect(Collectors.joining("\n"));
    Matcher hint = HINT.matcher(head.lines().findFirst().orElse(""));
    char separator =
        switch (input.choices().separator()) {
          case COMMA -> ',';
          case SEMICOLON -> ';';
          case TAB -> '\t';
          case SPACE -> ' ';
          case BAR -> '|';
          case AUTO ->
              hint.matches()
                  ? hint.group(1).charAt(0)
                  : isOneColumn(rows, input) ? '\t' : bestSeparator(sample, numeric, input);
        };
    Numbers numbers =
        switch (input.choices().decimalMark()) {
          case POINT -> new Numbers('.', true);
          case COMMA -> new Numbers(',', true);
          case AUTO -> numbers(split(sample, separator, input), separator, input);
        };
    return new Dialect(separator, numbers, hint.matches());
  }

  /** The start of a long row, without the number that the cut would halve or a quote left open. */
  private static String shortened(String row) {
    int end = Math.min(row.length(), CHARACTERS_JUDGED);
    if (end < row.length()) {
      for (char separator : SEPARATORS) {
        int last = row.lastIndexOf(separator, end);
        if (last > end / 2) {
          end = last;
          break;
        }
      }
    }
    String cut = row.substring(0, end);
    return cut.chars().filter(c -> c == '"').count() % 2 == 0
        ? cut
        : cut.substring(0, cut.lastIndexOf('"'));
  }

  /** A single column with decimal commas looks like two columns of whole numbers. */
  private static boolean isOneColumn(List<String> rows, Input input) {
    List<String> body = rows.stream().dropWhile(row -> !ONE_COMMA.matcher(row).matches()).toList();
    if (body.isEmpty() || !body.stream().allMatch(row -> ONE_COMMA.matcher(row).matches())) {
      return false;
    }
    boolean named = body.size() < rows.size();
    if (named && rows.get(rows.size() - body.size() - 1).contains(",")) {
      return false;
    }
    Choices.DecimalMark mark = input.choices().decimalMark();
    if (mark != Choices.DecimalMark.AUTO) {
      return mark == Choices.DecimalMark.COMMA;
    }
    if (body.stream()
        .anyMatch(row -> !row.contains(",") || NOT_TWO_INTEGERS.matcher(row).matches())) {
      return true;
    }
    if (named) {
      throw input.error(
          Input.quote(body.get(0)) + " could be one number or two. Give ",
          OptionName.DECIMAL_MARK.with("comma"),
          " if it is one, or ",
          OptionName.SEPARATOR.with("comma"),
          " if it is two.");
    }
    return false;
  }

  private static char bestSeparator(String sample, boolean numeric, Input input)
      throws IOException {
    char best = '\t';
    double bestScore = 0;
    for (char separator : SEPARATORS) {
      if (sample.indexOf(separator) < 0) {
        continue;
      }
      List<Line> lines = split(sample, separator, input);
      List<Line> cut = lines.stream().filter(line -> line.size() > 1).toList();
      if (3 * cut.size() <= lines.size()) {
        continue;
      }
      int usual = Line.usualSize(cut);
      double score = 0;
      for (Line line : cut) {
        score += numeric ? 1 + shareOfNumbers(line) : line.size() == usual ? 1 : 0.5;
      }
      score = score / lines.size() - (separator == ' ' ? HANDICAP_OF_SPACE : 0);
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  private static double shareOfNumbers(Line line) {
    Numbers withComma = new Numbers(',', true);
    int numbers = 0;
    for (int cell = 0; cell < line.size(); cell++) {
      String word = line.word(cell);
      boolean number =
          word == null || (!word.endsWith(",") && !Double.isNaN(withComma.parse(word)));
      numbers += number && !line.text(cell).contains(" ") ? 1 : 0;
    }
    return (double) numbers / line.size();
  }

  private static List<Line> split(String sample, char separator, Input input) throws IOException {
    Splitter splitter =
        new Splitter(
            new StringReader(sample), separator, new Numbers('.', true), Long.MAX_VALUE, input);
    List<Line> lines = new ArrayList<>();
    for (Line line = splitter.next(); line != null; line = splitter.next()) {
      lines.add(line);
    }
    return lines;
  }

  private static Numbers numbers(List<Line> lines, char separator, Input input) {
    Numbers withComma = new Numbers(',', true);
    int points = 0;
    int commas = 0;
    boolean grouped = false;
    String unclearPoint = "";
    String unclearComma = "";
    for (Line line : lines) {
      for (int cell = 0; cell < line.size(); cell++) {
        String text = line.text(cell);
        boolean point = text.contains(".");
        boolean comma = text.contains(",");
        if ((point || comma) && EITHER_WAY.matcher(text).matches()) {
          unclearPoint = point ? text : unclearPoint;
          unclearComma = comma ? text : unclearComma;
        } else if ((point || comma)
            && (line.isNumber(cell) || !Double.isNaN(withComma.parse(text)))) {
          points += line.isNumber(cell) ? 1 : 0;
          commas += line.isNumber(cell) ? 0 : 1;
          grouped |= line.isNumber(cell) ? comma : point;
        }
      }
    }
    if (points + commas > 0) {
      return new Numbers(commas > points ? ',' : '.', grouped);
    }
    if (unclearComma.isEmpty()) {
      return new Numbers(unclearPoint.isEmpty() ? Numbers.UNDECIDED : '.', false);
    }
    if (separator == ';' && unclearPoint.isEmpty()) {
      return new Numbers(',', false);
    }
    throw input.error(
        "The comma in " + Input.quote(unclearComma) + " could mark decimals or thousands. Give ",
        OptionName.DECIMAL_MARK.with("comma"),
        " for decimals, or ",
        OptionName.DECIMAL_MARK.with("point"),
        " for thousands.");
  }
}
