package org.blockgc.internal.table;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.internal.compare.AnimalValues;
import org.blockgc.internal.compare.Change;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.compare.Subject;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.schema.Schema;
import org.jspecify.annotations.Nullable;

/** The tables of what changed, and of the animals' values behind it. */
public final class ComparisonTables {
  private ComparisonTables() {}

  public static Table changes(ComparedLinks comparison, boolean windowed) {
    List<Change> changes = comparison.changes();
    return timed(
        "comparison",
        windowed,
        changes.size(),
        row -> changes.get(row).subject(),
        (row, column) -> cell(changes.get(row), column));
  }

  private static @Nullable Object cell(Change change, int column) {
    return switch (column) {
      case 0, 1, 2, 3 -> name(change.subject(), column);
      case 4 -> change.contrast().first();
      case 5 -> change.contrast().second();
      case 6 -> change.first();
      case 7 -> change.second();
      case 8 -> change.difference();
      case 9 -> change.low();
      case 10 -> change.high();
      case 11 -> change.pValue();
      case 12 -> change.qValue();
      case 13 -> change.tested() ? change.significant() : null;
      case 14 -> change.tested() ? change.contrast().method().test() : null;
      case 15 -> Words.spelled(change.subject().quantity());
      case 16 -> orEmpty(change.contrast().within());
      case 17 -> count(change.firstPoints());
      default -> count(change.secondPoints());
    };
  }

  private static @Nullable Integer count(double[] points) {
    int count = 0;
    for (double point : points) {
      count += Double.isNaN(point) ? 0 : 1;
    }
    return count == 0 ? null : count;
  }

  /** A row for each subject and each animal that has it. */
  public static Table animalValues(AnimalValues animals, boolean windowed) {
    List<Map.Entry<Subject, double[]>> subjects = List.copyOf(animals.values().entrySet());
    int units = animals.units().size();
    int[] points =
        IntStream.range(0, Math.multiplyExact(subjects.size(), units))
            .filter(i -> !Double.isNaN(subjects.get(i / units).getValue()[i % units]))
            .toArray();
    return timed(
        "animal-values",
        windowed,
        points.length,
        row -> subjects.get(points[row] / units).getKey(),
        (row, column) -> {
          Map.Entry<Subject, double[]> subject = subjects.get(points[row] / units);
          AnimalValues.Unit unit = animals.units().get(points[row] % units);
          return switch (column) {
            case 0, 1, 2, 3 -> name(subject.getKey(), column);
            case 4 -> Words.spelled(subject.getKey().quantity());
            case 5 -> unit.animal();
            case 6 -> orEmpty(unit.group());
            case 7 -> orEmpty(unit.epoch());
            default -> subject.getValue()[points[row] % units];
          };
        });
  }

  private static Table timed(
      String name, boolean windowed, int rows, IntFunction<Subject> subjects, Table.Cells cells) {
    return Table.view(
        name,
        Schema.columns(name, windowed),
        rows,
        !windowed
            ? cells
            : (row, column) ->
                column == 0 ? (Object) subjects.apply(row).time() : cells.get(row, column - 1));
  }

  private static @Nullable String name(Subject subject, int column) {
    return orEmpty(
        switch (column) {
          case 0 -> subject.measure();
          case 1 -> subject.source();
          case 2 -> subject.target();
          default -> subject.band();
        });
  }

  private static @Nullable String orEmpty(String text) {
    return text.isEmpty() ? null : text;
  }
}
