package org.blockgc.internal.read.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.blockgc.data.Column;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.read.column.Acceptance;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/** The way into tables. */
public final class Tables {
  private Tables() {}

  public static Recording fromText(Path file, Input input) throws IOException {
    // No variable holds the lines, so their memory is free again once they are in columns.
    return BodyFinder.body(TextFile.read(file, true, input), input)
        .unguarded()
        .fields(input)
        .recording(input);
  }

  public static boolean isWorkbook(FileStart start) throws IOException {
    if (!start.startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = new ZipFile(start.file().toFile())) {
      return zip.getEntry("xl/workbook.xml") != null;
    }
  }

  public static Recording fromWorkbook(Path file, Input input) throws IOException {
    return BodyFinder.body(Workbook.read(file, true, input), input)
        .unguarded()
        .fields(input)
        .recording(input);
  }

  public static Recording fromHost(Table table, Input input) {
    return body(table, input).fields(input).recording(input);
  }

  public static Table typedFromText(Path file, String name, Input input) throws IOException {
    return TypedTable.of(name, TextFile.read(file, false, input), input);
  }

  public static Table typedFromWorkbook(Path file, String name, Input input) throws IOException {
    return TypedTable.of(name, Workbook.read(file, false, input), input);
  }

  private static Line line(Table table, int row, Numbers numbers) {
    double[] values = new double[table.columns().size()];
    @Nullable String @Nullable [] texts = null;
    for (int c = 0; c < values.length; c++) {
      Object cell = table.get(row, c);
      String text = cell == null || cell instanceof Number ? "" : cell.toString().strip();
      values[c] = cell instanceof Number number ? number.doubleValue() : numbers.parse(text);
      if (!text.isEmpty()) {
        texts = texts == null ? new String[values.length] : texts;
        texts[c] = text;
      }
    }
    return new Line(row + 1, values, texts, false, false);
  }

  private static Body body(Table table, Input input) {
    int width = table.columns().size();
    if (table.rows() == 0 || width == 0) {
      throw input.error(Body.EMPTY);
    }
    Numbers numbers = Numbers.typed(input.choices());
    List<Line> rows = Lines.view(table.rows(), row -> line(table, row, numbers));
    List<String> names = table.columns().stream().map(Column::name).toList();
    // A host reads Inscopix's status row as the first row of data.
    List<String> first = rows.get(0).cells();
    boolean status =
        rows.size() > 1 && width > 1 && first.stream().skip(1).allMatch(Acceptance::isStatus);
    if (status && Headings.isTime(first.get(0))) {
      List<String> timeFirst = new ArrayList<>(names);
      timeFirst.set(0, "");
      return new Body(timeFirst, first, rows.subList(1, rows.size()), width, true);
    }
    return new Body(names, List.of(), rows, width, true);
  }
}
