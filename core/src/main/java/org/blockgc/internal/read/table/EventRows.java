package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Input;

/** Rows among the samples that only note an event, such as MetaFluor's "299.1, KCl on". */
final class EventRows {
  private static final int MOST_CELLS = 3;

  private final List<String> names;
  private final int[] clocks;
  private final int[] signals;
  private final BitSet labels = new BitSet();

  EventRows(List<String> names, TableShape shape) {
    List<Line> sample = shape.sample();
    this.names = names;
    clocks =
        IntStream.range(0, names.size())
            // Further on, a heading such as "sample 12" is a channel's.
            .filter(
                cell ->
                    Headings.mentionsTime(names.get(cell))
                        || (cell < MOST_CELLS && Headings.mentionsCount(names.get(cell))))
            .toArray();
    signals =
        Arrays.stream(shape.numeric())
            .filter(cell -> Arrays.binarySearch(clocks, cell) < 0)
            .toArray();
    for (int cell = 0; cell < shape.width(); cell++) {
      int column = cell;
      labels.set(
          cell,
          2 * sample.stream().filter(line -> line.word(column) != null).count() > sample.size());
    }
  }

  /** The other rows. What is left out is said. */
  List<Line> without(List<Line> rows, Input input) {
    List<String> events = new ArrayList<>();
    List<Line> samples =
        Lines.where(
            rows,
            row -> {
              Optional<String> event = event(row);
              event.ifPresent(events::add);
              return event.isEmpty();
            });
    if (!events.isEmpty()) {
      String text =
          "Left out "
              + Words.count(events.size(), "row")
              + " of events: "
              + Words.list(events)
              + ".";
      if (clocks.length > 0) {
        input.inform(text);
      } else {
        // A column of times would show whether a sample was lost.
        input.warn(text + " If a sample was lost there, write NaN in the row.");
      }
    }
    return samples;
  }

  private Optional<String> event(Line row) {
    if (clocks.length > 0 && row.word(0) != null && row.cells().equals(names)) {
      return Optional.of("the header again (row " + row.number() + ")");
    }
    if (row.texts() == null
        || (signals.length < 2 && clocks.length == 0)
        || Arrays.stream(signals).anyMatch(cell -> !row.isEmpty(cell) && row.word(cell) == null)) {
      return Optional.empty();
    }
    List<String> words =
        IntStream.range(0, row.size())
            .filter(cell -> !labels.get(cell) && row.word(cell) != null)
            .mapToObj(row::text)
            .toList();
    // In a table of one channel, "12.5 mV" is a flawed sample.
    boolean event =
        !words.isEmpty()
            && words.size() <= Math.min(MOST_CELLS, Math.max(1, signals.length / 2))
            && words.get(0).matches(signals.length > 1 ? "(?s).*\\p{L}.*" : "(?s)\\p{L}.*");
    if (!event) {
      return Optional.empty();
    }
    String when = clocks.length > 0 && row.isNumber(clocks[0]) ? " at " + row.text(clocks[0]) : "";
    return Optional.of(Input.quote(String.join(" ", words)) + when + " (row " + row.number() + ")");
  }
}
