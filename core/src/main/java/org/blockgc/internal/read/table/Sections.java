package org.blockgc.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.column.Headings;
import org.blockgc.internal.read.column.Input;

/** Chooses among tables that stand one below another, such as LAS X's one for each colour. */
final class Sections {
  /** A table with less than this share of the largest one's numbers is notes about it. */
  private static final double RIVAL_SHARE = 0.1;

  /**
   * One table.
   *
   * @param from its first line, which may be a title
   * @param header its line of names, if it has one
   */
  private record Section(int from, int to, String title, Optional<Line> header, long numbers) {
    Section upTo(int end, long count) {
      return new Section(from, end, title, header, count);
    }
  }

  private Sections() {}

  static TableLines chosen(TableLines grid, Input input) {
    List<Section> all = find(grid.lines());
    long most = all.stream().mapToLong(Section::numbers).max().orElse(0);
    List<Section> tables =
        all.stream().filter(one -> (double) one.numbers() >= RIVAL_SHARE * (double) most).toList();
    Section chosen = tables.size() == 1 ? tables.get(0) : chosen(tables, input);
    List<Line> lines = grid.lines();
    for (Section notes : all) {
      if (!tables.contains(notes)) {
        SkippedRows.leftOut(
            IntStream.range(notes.from(), notes.to()).mapToObj(i -> lines.get(i).number()).toList(),
            notes.from() < chosen.from() ? SkippedRows.ABOVE : SkippedRows.BELOW,
            input);
      }
    }
    return new TableLines(lines.subList(chosen.from(), chosen.to()), grid.spaced());
  }

  private static Section chosen(List<Section> tables, Input input) {
    List<String> numbered =
        IntStream.rangeClosed(1, tables.size()).mapToObj(n -> "table " + n).toList();
    List<String> titles = tables.stream().map(Section::title).toList();
    boolean titled = !titles.contains("") && Set.copyOf(titles).size() == titles.size();
    List<String> names = titled ? titles : numbered;
    int wanted =
        Stream.concat(
                input.dataset().offer(names, "table").stream().map(names::indexOf),
                input.dataset().matches(numbered).stream().map(numbered::indexOf))
            .findFirst()
            .orElse(-1);
    if (wanted < 0 && titles.get(1).isEmpty()) {
      throw input.error(
          "A repeated header, or another table, starts in row "
              + tables.get(1).header().map(Line::number).orElse(0)
              + ". Choose one of the "
              + tables.size()
              + " tables, as ",
          OptionName.DATASET.with("'table 1'"),
          " does. If they are parts of one recording, delete that header and tell them"
              + " apart in a column named trial.");
    }
    int chosen = Math.max(0, wanted);
    input.inform(
        "The file holds the tables "
            + Input.quote(names)
            + ", and "
            + Input.quote(names.get(chosen))
            + " was read. Choose another as ",
        OptionName.DATASET.with(Input.quote(names.get((chosen + 1) % names.size()))),
        " does.");
    return tables.get(chosen);
  }

  private static List<Section> find(List<Line> lines) {
    List<Section> sections = new ArrayList<>();
    Section open = new Section(0, 0, "", Optional.empty(), 0);
    long numbers = 0;
    int lastNumbers = -1;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      int count = line.comment() ? 0 : line.numbers();
      if (count == 0) {
        continue;
      }
      if (i > lastNumbers + 1) {
        Optional<Section> next =
            startedBy(
                lines.subList(lastNumbers + 1, i),
                lastNumbers + 1,
                line,
                open,
                lines.get(Math.max(0, lastNumbers)));
        if (next.isPresent() && numbers > 0) {
          sections.add(open.upTo(next.get().from(), numbers));
          numbers = 0;
        }
        open = next.orElse(open);
      }
      numbers += count;
      lastNumbers = i;
    }
    sections.add(open.upTo(lines.size(), numbers));
    return sections;
  }

  /** The table that these lines without numbers start, unless they are only events or flaws. */
  private static Optional<Section> startedBy(
      List<Line> text, int from, Line below, Section above, Line rowAbove) {
    List<Line> filled = Lines.where(text, line -> line.extent() > 0 && !line.comment());
    // A row of units or of events may stand between the names and the numbers.
    for (int i = Math.max(0, filled.size() - 2); i < filled.size(); i++) {
      Line names = filled.get(i);
      long named =
          IntStream.range(0, below.size())
              .filter(cell -> below.isNumber(cell) && names.word(cell) != null)
              .count();
      boolean apart = text.size() > filled.size() || i > 0 || names.size() != rowAbove.size();
      boolean repeated =
          above.header().filter(earlier -> earlier.cells().equals(names.cells())).isPresent();
      // MetaFluor writes its header again after a pause.
      boolean runsOn =
          repeated && Headings.mentionsTime(names.text(0)) && below.value(0) > rowAbove.value(0);
      boolean header =
          !runsOn
              && names.filled() > 1
              && (Headings.mentionsTime(names.text(0))
                  || (named >= 2 && 3 * named >= 2L * below.numbers() && (apart || repeated)));
      if (header) {
        String title = i > 0 ? String.join(" ", filled.get(i - 1).cells()).strip() : "";
        return Optional.of(new Section(from, from, title, Optional.of(names), 0));
      }
    }
    return Optional.empty();
  }
}
