package org.blockgc.internal.read.column;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** Tables with the same headings next to each other, as LAS X may write one for each colour. */
final class SideBySide {
  /** Pairs of a time and a value are one table, with a clock for each channel. */
  private static final int FEWEST_COLUMNS = 3;

  private SideBySide() {}

  static RawTable rearrange(RawTable table, Input input) {
    List<InputField> fields =
        table.fields().stream().filter(field -> !field.name().isBlank()).toList();
    List<String> names = fields.stream().map(InputField::name).toList();
    int width = names.isEmpty() ? 0 : names.subList(1, names.size()).indexOf(names.get(0)) + 1;
    if (width < FEWEST_COLUMNS
        || names.size() % width != 0
        || !Headings.mentionsTime(names.get(0))
        || !names.subList(width, names.size()).equals(names.subList(0, names.size() - width))
        || Set.copyOf(names).size() < width) {
      return table;
    }
    List<String> tables =
        IntStream.rangeClosed(1, names.size() / width).mapToObj(n -> "table " + n).toList();
    List<String> wanted = input.dataset().offer(tables, "table");
    List<String> chosen = wanted.isEmpty() ? tables.subList(0, 1) : wanted;
    input.inform(
        Words.count(tables.size(), "table")
            + " with the same headings stand side by side, and "
            + Input.quote(chosen)
            + " was read. Choose another as ",
        OptionName.DATASET.with("'table 2'"),
        " does.");
    return table.with(
        IntStream.range(0, fields.size())
            .filter(
                i ->
                    chosen.contains(tables.get(i / width))
                        || table.chosen().containsValue(fields.get(i)))
            .mapToObj(fields::get)
            .toList());
  }
}
