package org.blockgc.knime.web;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockgc.knime.form.ListSyntax;

/**
 * An option that lists things, as rows to add and remove.
 *
 * @param noun what a row is
 * @param cells the controls of a row
 * @param stacked whether the last of them needs a line of its own
 */
record RowSyntax(
    String noun,
    List<Control> cells,
    boolean stacked,
    Function<String, List<Map<String, Object>>> parse,
    Function<List<?>, String> print) {
  private static final String NAME = "name";
  private static final String FROM = "from";
  private static final String TO = "to";
  private static final String CHANNELS = "channels";
  private static final String PATTERNS = "patterns";
  private static final String VALUE = "value";

  /** A dash that is not the sign of an exponent. */
  private static final Pattern DASH = Pattern.compile("(?<![eE])[-–]");

  static RowSyntax blocks(List<String> columns) {
    return new RowSyntax(
        "block",
        List.of(
            Control.text(NAME, "Name", ""),
            Control.text(PATTERNS, "Channels by pattern", "such as L*")
                .help(ChannelsWidget.PATTERNS_HELP),
            Control.someOf(CHANNELS, "Channels from the list", columns)),
        true,
        text -> ListSyntax.split(text, ';').stream().map(block -> block(block, columns)).toList(),
        rows ->
            joined(
                rows,
                ";",
                row ->
                    ListSyntax.quote(cell(row, NAME))
                        + "="
                        + new ChannelsWidget.Selection(
                                Json.textsAt(row, CHANNELS), cell(row, PATTERNS))
                            .text()));
  }

  private static Map<String, Object> block(String text, List<String> columns) {
    List<String> halves = ListSyntax.cut(text, '=');
    ChannelsWidget.Selection members = ChannelsWidget.Selection.of(halves.get(1), columns);
    return Json.object(
        NAME,
        ListSyntax.unquote(halves.get(0)),
        CHANNELS,
        members.picked(),
        PATTERNS,
        members.patterns());
  }

  static RowSyntax bands() {
    return new RowSyntax(
        "band",
        rangeCells("From", "To"),
        false,
        text ->
            text.equals("all")
                ? List.of()
                : ListSyntax.split(text.replace(';', ','), ',').stream()
                    .map(RowSyntax::band)
                    .toList(),
        rows ->
            joined(
                rows,
                ",",
                row -> {
                  String range = cell(row, FROM) + (cell(row, TO).isEmpty() ? "" : "-");
                  range += cell(row, TO);
                  String name = cell(row, NAME);
                  return name + (name.isEmpty() || range.isEmpty() ? "" : "=") + range;
                }));
  }

  private static Map<String, Object> band(String text) {
    if (text.contains("=")) {
      return range(ListSyntax.cut(text, '=').get(0), ListSyntax.cut(text, '=').get(1));
    }
    return Character.isLetter(text.charAt(0)) ? range(text, "") : range("", text);
  }

  /** A row is one piece; the pieces of an epoch share its name. */
  static RowSyntax epochs() {
    return new RowSyntax(
        "epoch",
        rangeCells("First sample", "Last sample"),
        false,
        text ->
            ListSyntax.split(text, ';').stream()
                .map(epoch -> ListSyntax.cut(epoch, '='))
                .flatMap(
                    halves ->
                        ListSyntax.split(halves.get(1), ',').stream()
                            .map(piece -> range(ListSyntax.unquote(halves.get(0)), piece)))
                .toList(),
        rows ->
            ListSyntax.epochs(
                rows.stream()
                    .map(
                        row ->
                            new ListSyntax.Piece(cell(row, NAME), cell(row, FROM), cell(row, TO)))
                    .toList()));
  }

  static RowSyntax pairs() {
    return twoCells(
        "pair",
        Control.text(FROM, "Source", "a block, or *"),
        '>',
        Control.text(TO, "Target", "a block, or *"));
  }

  static RowSyntax parameters() {
    return twoCells(
        "parameter", Control.text(NAME, "Name", ""), '=', Control.text(VALUE, "Value", ""));
  }

  private static RowSyntax twoCells(String noun, Control left, char between, Control right) {
    return new RowSyntax(
        noun,
        List.of(left, right),
        false,
        text ->
            ListSyntax.split(text, ';').stream()
                .flatMap(part -> ListSyntax.split(part, ',').stream())
                .map(item -> ListSyntax.cut(item, between))
                .map(
                    halves ->
                        Json.object(
                            left.name(),
                            ListSyntax.unquote(halves.get(0)),
                            right.name(),
                            ListSyntax.unquote(halves.get(1))))
                .toList(),
        rows ->
            joined(
                rows,
                ",",
                row ->
                    ListSyntax.quote(cell(row, left.name()))
                        + between
                        + ListSyntax.quote(cell(row, right.name()))));
  }

  private static List<Control> rangeCells(String from, String to) {
    return List.of(
        Control.text(NAME, "Name", ""), Control.text(FROM, from, ""), Control.text(TO, to, ""));
  }

  private static Map<String, Object> range(String name, String range) {
    String[] ends = DASH.split(range, 2);
    return Json.object(
        NAME, name, FROM, ends[0].strip(), TO, ends.length > 1 ? ends[1].strip() : "");
  }

  private static String cell(Object row, String name) {
    return Json.textAt(row, name).strip();
  }

  private static String joined(List<?> rows, String separator, Function<Object, String> text) {
    return rows.stream().map(text).collect(Collectors.joining(separator));
  }
}
