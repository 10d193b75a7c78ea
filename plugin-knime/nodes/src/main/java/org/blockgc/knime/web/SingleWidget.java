package org.blockgc.knime.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.blockgc.data.BlockGcException;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.ListSyntax;

/** A field that is one control. */
record SingleWidget(
    Control control, Function<String, Object> toData, Function<Map<String, Object>, String> toText)
    implements Widget {
  private static final int MOST_ON_A_SWITCH = 3;

  static SingleWidget of(Field field) {
    String key = field.key();
    List<Control.Choice> choices = Control.Choice.plain(field.choices());
    return switch (field.kind()) {
      case FLAG ->
          plain(
              Control.of(key, "boolean", field.label()).option("format", "checkbox"),
              Boolean::valueOf);
      case CHOICE ->
          plain(
              choices.size() <= MOST_ON_A_SWITCH
                  ? Control.oneOf(key, field.label(), "valueSwitch", choices)
                  : Control.dropDown(key, field.label(), choices),
              text -> text.toLowerCase(Locale.ROOT));
      case CHOICES ->
          new SingleWidget(
              Control.someOf(key, field.label(), field.choices()),
              text -> ListSyntax.split(text.toLowerCase(Locale.ROOT), ','),
              data -> chosen(field, Json.textsAt(data, key)));
      default ->
          plain(
              Control.text(key, field.label(), field.shownDefault()).checkedAs(key), text -> text);
    };
  }

  static SingleWidget column(Field field, List<String> names) {
    List<Control.Choice> choices = new ArrayList<>();
    if (field.defaultValue().isEmpty()) {
      choices.add(new Control.Choice(field.shownDefault(), "(" + field.shownDefault() + ")"));
    }
    choices.addAll(Control.Choice.plain(names));
    return plain(
        Control.dropDown(field.key(), field.label(), choices),
        text -> text.isEmpty() ? field.shownDefault() : text);
  }

  private static SingleWidget plain(Control control, Function<String, Object> toData) {
    return new SingleWidget(control, toData, data -> Json.textAt(data, control.name()));
  }

  private static String chosen(Field field, List<String> items) {
    if (items.isEmpty() && !field.defaultValue().isEmpty()) {
      throw new BlockGcException("Choose at least one of the \"" + field.label() + "\".");
    }
    return String.join(",", items);
  }

  @Override
  public List<Control> controls() {
    return List.of(control);
  }

  @Override
  public Map<String, Object> data(String text) {
    return Json.object(control.name(), toData.apply(text));
  }

  @Override
  public String text(Map<String, Object> data) {
    return toText.apply(data);
  }
}
