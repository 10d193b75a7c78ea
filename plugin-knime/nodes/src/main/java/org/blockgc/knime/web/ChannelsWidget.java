package org.blockgc.knime.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.ListSyntax;

/** Channels that are picked from the input's columns, and others by pattern. */
record ChannelsWidget(Field field, List<String> columns) implements Widget {
  static final String PATTERNS_HELP =
      "Patterns in which * stands for any text, such as L*, between commas. Channels that are no"
          + " columns, as in a long table, can be named here too.";

  /**
   * A list of channels as the core writes it, in two parts.
   *
   * @param patterns the rest of the list, in the core's syntax
   */
  record Selection(List<String> picked, String patterns) {
    /** With no columns to pick from, every plain name counts as picked. */
    static Selection of(String text, List<String> columns) {
      List<String> picked = new ArrayList<>();
      List<String> rest = new ArrayList<>();
      for (String item : ListSyntax.split(text, ',')) {
        String name = ListSyntax.unquote(item);
        if (columns.isEmpty() ? !item.contains("*") : columns.contains(name)) {
          picked.add(name);
        } else {
          rest.add(item);
        }
      }
      return new Selection(picked, String.join(",", rest));
    }

    String text() {
      return Stream.concat(picked.stream().map(ListSyntax::quote), Stream.of(patterns.strip()))
          .filter(item -> !item.isEmpty())
          .collect(Collectors.joining(","));
    }
  }

  private String patterns() {
    return field.key() + "-patterns";
  }

  @Override
  public List<Control> controls() {
    return List.of(
        Control.someOf(field.key(), field.label(), columns),
        Control.text(patterns(), field.label() + ": by pattern", "such as L*")
            .help(PATTERNS_HELP)
            .checkedAs(field.key())
            .option(DialogPage.ADVANCED, true));
  }

  @Override
  public Map<String, Object> data(String text) {
    Selection selection = Selection.of(text, columns);
    return Json.object(field.key(), selection.picked(), patterns(), selection.patterns());
  }

  @Override
  public String text(Map<String, Object> data) {
    return new Selection(Json.textsAt(data, field.key()), Json.textAt(data, patterns())).text();
  }
}
