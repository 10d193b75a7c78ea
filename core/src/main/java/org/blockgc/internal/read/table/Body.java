package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.read.column.Acceptance;
import org.blockgc.internal.read.column.CellAttributes;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.blockgc.internal.read.column.MultiMeasure;
import org.blockgc.internal.read.column.Orientation;
import org.jspecify.annotations.Nullable;

/**
 * The data of a table, with its header.
 *
 * @param names empty if there is no header
 * @param second units, or Inscopix's status of each cell; empty if there is no such row
 * @param named whether the header is surely names, and not numbers that count samples
 */
record Body(List<String> names, List<String> second, List<Line> rows, int width, boolean named) {
  static final String EMPTY =
      "It is empty. Give traces with one column a channel and one row a sample.";

  /** In a row this short, the first number may count the rows by chance. */
  private static final int CONVINCING_COUNT = 3;

  /**
   * Columns for the rules that every format shares.
   *
   * @param places the row or column of the file that holds each sample
   */
  record Fields(List<InputField> fields, String placeName, int[] places) {
    Recording recording(Input input) {
      return Columns.recording(fields, sample -> placeName + " " + places[sample], input);
    }
  }

  Fields fields(Input input) {
    input.reserve((double) Double.BYTES * rows.size() * width);
    return Orientation.chosen(input).orElseGet(() -> channelsInRows(input))
        ? fromRows(input)
        : fromColumns(input);
  }

  private static String at(List<String> cells, int cell) {
    return cell < cells.size() ? cells.get(cell) : "";
  }

  /** The first column that is not empty all the way down. */
  private int firstColumn() {
    return IntStream.range(0, width)
        .filter(cell -> rows.stream().anyMatch(row -> !row.isEmpty(cell)))
        .findFirst()
        .orElse(0);
  }

  private boolean channelsInRows(Input input) {
    if (named && width <= rows.size()) {
      return false;
    }
    Optional<NumberedNames> numbered = NumberedNames.of(names);
    int first = firstColumn();
    int columns = rows.stream().mapToInt(Line::extent).max().orElse(0) - first;
    String corner = at(names, first);
    boolean labelled = hasLabels(first);
    boolean listsChannels = Headings.listsChannels(corner) && (labelled || counts(first));
    if (named || !corner.isBlank()) {
      if (names.stream().anyMatch(name -> MultiMeasure.isMean(name) || Headings.isTime(name))) {
        return false;
      }
      return (columns > rows.size() + 1 && (listsChannels || (corner.isBlank() && labelled)))
          || (!Headings.mentionsTime(corner)
              && (!Headings.isIndex(corner) || Headings.listsChannels(corner) || labelled)
              && numbered
                  .filter(headings -> headings.countSamples(rows.size(), input))
                  .isPresent());
    }
    return Orientation.channelsInRows(rows.size(), labelled ? columns - 1 : columns, input);
  }

  /** Whether a column holds names, and not dates or times. */
  private boolean hasLabels(int cell) {
    return rows.stream()
        .allMatch(
            row -> row.word(cell) != null && !row.text(cell).matches("\\d+[-/:.]\\d+[-/:.].*"));
  }

  private boolean counts(int cell) {
    double start = rows.get(0).value(cell);
    return (start == 0 || start == 1)
        && IntStream.range(0, rows.size())
            .allMatch(row -> rows.get(row).value(cell) == start + row);
  }

  private Fields fromColumns(Input input) {
    double[][] values = new double[width][rows.size()];
    Map<Integer, @Nullable String[]> words = new HashMap<>();
    int[] places = new int[rows.size()];
    for (int row = 0; row < places.length; row++) {
      Line line = rows.get(row);
      places[row] = line.number();
      if (row % 1024 == 0) {
        input.progress((double) row / places.length);
      }
      for (int cell = 0; cell < width; cell++) {
        values[cell][row] = line.value(cell);
      }
      for (int cell = 0; line.texts() != null && cell < width; cell++) {
        String word = line.word(cell);
        if (word != null) {
          words.computeIfAbsent(cell, key -> new String[places.length])[row] = word;
        }
      }
    }
    List<InputField> fields = new ArrayList<>();
    List<String> rejected = new ArrayList<>();
    for (int cell = 0; cell < width; cell++) {
      String below = at(second, cell);
      // Inscopix names its time column in the second row.
      String name = at(names, cell).isBlank() && Headings.isTime(below) ? below : at(names, cell);
      if (below.equalsIgnoreCase("rejected")) {
        rejected.add(name);
      } else {
        fields.add(new InputField(name, below, values[cell], words.get(cell)));
      }
    }
    if (!rejected.isEmpty()
        && second.stream().noneMatch(status -> status.matches("(?i)accepted|undecided"))) {
      throw input.error(Acceptance.ALL_REJECTED);
    }
    input.leftOut("cell", rejected, "marked as rejected");
    return new Fields(fields, "row", places);
  }

  private Fields fromRows(Input input) {
    int first = firstColumn();
    boolean labelled =
        rows.stream().filter(row -> row.word(first) != null).count() > rows.size() / 2
            || Headings.listsChannels(at(names, first))
            || (at(names, first).isBlank() && !at(names, first + 1).isBlank())
            || (rows.size() >= CONVINCING_COUNT && counts(first));
    Optional<NumberedNames> numbered = NumberedNames.of(names);
    int from = Math.max(labelled ? first + 1 : first, numbered.map(NumberedNames::from).orElse(0));
    int end = rows.stream().mapToInt(Line::extent).max().orElse(0);
    int to =
        Math.max(
            from,
            numbered
                .map(NumberedNames::to)
                .filter(after -> after < end && !at(names, after).isBlank())
                .orElse(end));
    List<InputField> fields = new ArrayList<>();
    for (Line row : rows) {
      double[] values = new double[to - from];
      @Nullable String @Nullable [] words = null;
      for (int cell = from; cell < to; cell++) {
        values[cell - from] = row.value(cell);
        if (row.word(cell) != null) {
          words = words == null ? new String[to - from] : words;
          words[cell - from] = row.word(cell);
        }
      }
      String name = labelled ? Line.unguarded(row.text(first)) : "";
      // In the corner of such a table, "cell" names the column below it and not the times beside
      // it.
      boolean corner = fields.isEmpty() && names.isEmpty() && Headings.listsChannels(name);
      fields.add(new InputField(corner ? "" : name, "", values, words));
      input.checkCancelled();
    }
    List<InputField> attributes =
        IntStream.concat(
                IntStream.range(labelled ? first + 1 : first, from), IntStream.range(to, end))
            .mapToObj(this::column)
            .toList();
    fields = new ArrayList<>(CellAttributes.accepted(fields, attributes, input));
    numbered
        .filter(headings -> headings.numbers().length == to - from)
        .flatMap(NumberedNames::times)
        .ifPresent(fields::add);
    if (labelled) {
      input.inform("Each row was read as a channel, with its name in front.");
    }
    return new Fields(fields, "column", IntStream.range(from + 1, to + 1).toArray());
  }

  private InputField column(int cell) {
    return new InputField(
        at(names, cell),
        "",
        rows.stream().mapToDouble(row -> row.value(cell)).toArray(),
        rows.stream().map(row -> row.word(cell)).toArray(String[]::new));
  }

  /** The same, with names as they were before a writer guarded them against spreadsheets. */
  Body unguarded() {
    return new Body(names.stream().map(Line::unguarded).toList(), second, rows, width, named);
  }
}
