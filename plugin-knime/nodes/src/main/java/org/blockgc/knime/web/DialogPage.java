package org.blockgc.knime.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.SavedTree;
import org.blockgc.knime.form.Terms;
import org.blockgc.options.Option;

/**
 * A form in the JSON that KNIME's own dialog page draws, as KNIME's nodes in Python give it. Java
 * nodes usually get theirs from annotated fields, which could not follow the core's options.
 */
public final class DialogPage {
  static final String ADVANCED = "isAdvanced";
  private static final String MODEL = "model";

  /** The core's advice on syntax, which rows do not have. */
  private static final Pattern TYPING_HINT = Pattern.compile(" Write [^']*'[^']*[=>].*");

  private final Form form;
  private final Inputs inputs;
  private final Map<Field, Widget> widgets = new LinkedHashMap<>();
  private final Map<Field, LiveNote> mistakes = new LinkedHashMap<>();
  private final Optional<LiveNote> inspection;

  /**
   * Lays out a form.
   *
   * @param inspector says what some settings would read, if the node reads traces
   */
  public DialogPage(Form form, Inputs inputs, Optional<Function<Config, List<Notice>>> inspector) {
    this.form = form;
    this.inputs = inputs;
    for (Field field : form.fields()) {
      Widget widget = Widget.of(field, inputs);
      widgets.put(field, widget);
      // No one cell of a row can tell what is wrong with the rows.
      if (widget instanceof RowsWidget
          || widget instanceof SourceWidget
          || field.kind() == Option.Kind.CHOICES) {
        mistakes.put(
            field,
            new LiveNote(
                field.key() + "-mistake",
                names(Stream.of(widget)),
                data ->
                    mistake(field.key(), () -> widget.text(data))
                        .map(text -> TYPING_HINT.matcher(text).replaceFirst(""))
                        .map(text -> new LiveNote.Box(LiveNote.Tone.ERROR, field.label(), text))));
      }
    }
    inspection =
        inspector.map(
            reader ->
                new LiveNote(
                    "inspection", names(widgets.values().stream()), data -> inspect(reader, data)));
  }

  private static List<String> names(Stream<Widget> widgets) {
    return widgets.flatMap(widget -> widget.controls().stream()).map(Control::name).toList();
  }

  private Optional<LiveNote.Box> inspect(
      Function<Config, List<Notice>> reader, Map<String, Object> data) {
    try {
      List<Notice> notices = reader.apply(config(data, Map.of()));
      String text =
          notices.stream()
              .map(notice -> Terms.within(form, notice.message()))
              .collect(Collectors.joining(" "));
      LiveNote.Tone tone =
          notices.stream().anyMatch(Notice::warning) ? LiveNote.Tone.WARNING : LiveNote.Tone.INFO;
      return Optional.of(new LiveNote.Box(tone, "What will be read", text))
          .filter(box -> !notices.isEmpty());
    } catch (BlockGcException e) {
      return Optional.of(new LiveNote.Box(LiveNote.Tone.ERROR, "This cannot be read", words(e)));
    }
  }

  /** All that the page needs to open on these saved settings. */
  public String open(Map<String, Object> saved) {
    Config config = SavedTree.config(form, saved);
    Map<String, Object> data = data(saved);
    Map<String, Object> properties = Json.object();
    Map<String, Object> persisted = Json.object();
    if (form.hasFilter()) {
      properties.put(Form.FILTER, FilterControl.control(inputs).schema());
      persisted.put(Form.FILTER, Json.object("configPaths", FilterControl.PATHS));
    }
    for (Field field : form.fields()) {
      for (Control control : controls(field, config)) {
        properties.put(control.name(), control.schema());
        persisted.put(control.name(), Json.object("configPaths", variablePaths(field)));
      }
    }
    List<Map<String, Object>> sections =
        form.tabs().stream().flatMap(tab -> section(tab, config).stream()).toList();
    return Json.print(
        Json.object(
            "data", Json.object(MODEL, data),
            "schema", underModel(properties),
            "ui_schema", Json.object("elements", sections),
            "persist", underModel(persisted),
            "initialUpdates", notes().map(note -> note.update(data)).toList(),
            "globalUpdates", notes().flatMap(note -> note.triggers().stream()).toList()));
  }

  private static List<List<String>> variablePaths(Field field) {
    return field.takesFile()
        ? List.of(List.of(SavedTree.locationKey(field)), List.of(field.key()))
        : List.of(List.of(field.key()));
  }

  private static Map<String, Object> underModel(Map<String, Object> properties) {
    return Json.object(
        "type",
        "object",
        "properties",
        Json.object(MODEL, Json.object("type", "object", "properties", properties)));
  }

  private Stream<LiveNote> notes() {
    return Stream.concat(mistakes.values().stream(), inspection.stream());
  }

  /** A value that is not the default is never hidden or folded away, as it has its effect. */
  private List<Control> controls(Field field, Config config) {
    Widget widget = Objects.requireNonNull(widgets.get(field));
    Map<String, Object> defaults = widget.data(field.defaultValue());
    Map<String, Object> values = widget.data(config.get(field));
    List<Control> controls = new ArrayList<>();
    for (Control plain : widget.controls()) {
      Control control = controls.isEmpty() ? plain.help(field.help()) : plain;
      if (config.isDefault(field)) {
        control = Relevance.of(field, form).map(control::when).orElse(control);
        control = field.advanced() ? control.option(ADVANCED, true) : control;
      } else if (!Objects.equals(values.get(control.name()), defaults.get(control.name()))) {
        control = control.option(ADVANCED, false);
      }
      controls.add(control);
    }
    return controls;
  }

  private Optional<Map<String, Object>> section(Form.Tab tab, Config config) {
    List<Map<String, Object>> elements = new ArrayList<>();
    if (tab.filter()) {
      elements.add(FilterControl.control(inputs).element(Control.scope(Form.FILTER)));
    }
    boolean folded = !tab.filter();
    for (Field field : tab.fields()) {
      if (!config.isDefault(field) || !Relevance.isMoot(field, inputs)) {
        boolean advanced = field.advanced() && config.isDefault(field);
        folded &= advanced;
        List<Map<String, Object>> parts = new ArrayList<>();
        controls(field, config)
            .forEach(part -> parts.add(part.element(Control.scope(part.name()))));
        Optional.ofNullable(mistakes.get(field)).ifPresent(note -> parts.add(note.element()));
        if (widgets.get(field) instanceof RowsWidget) {
          // The page gives rows no title of their own.
          elements.add(
              Json.object(
                  "type", "Group",
                  "label", field.label(),
                  "description", Html.escape(field.help()),
                  "options", Json.object(ADVANCED, advanced),
                  "elements", parts));
        } else {
          elements.addAll(parts);
        }
      }
    }
    if (tab.equals(form.tabs().get(0))) {
      inspection.ifPresent(note -> elements.add(note.element()));
    }
    return Optional.of(
            Json.object(
                "type",
                "Section",
                "label",
                tab.title(),
                "options",
                Json.object(ADVANCED, folded),
                "elements",
                elements))
        .filter(section -> !elements.isEmpty());
  }

  /** The data of every control, for these saved settings. */
  public Map<String, Object> data(Map<String, Object> saved) {
    Config config = SavedTree.config(form, saved);
    Map<String, Object> data = Json.object();
    if (form.hasFilter()) {
      data.put(Form.FILTER, FilterControl.data(Json.objectAt(saved, Form.FILTER)));
    }
    widgets.forEach((field, widget) -> data.putAll(widget.data(config.get(field))));
    return data;
  }

  /** The settings to save for what the page sent, unchecked. */
  public Map<String, Object> saved(Object sent, Map<String, Object> before) {
    Map<String, Object> data = Json.objectAt(sent, "data", MODEL);
    Map<String, Object> saved = SavedTree.of(config(data, before));
    if (form.hasFilter()) {
      saved.put(Form.FILTER, FilterControl.saved(Json.objectAt(data, Form.FILTER)));
    }
    return saved;
  }

  /** A field that was not edited keeps its spelling, so that KNIME sees no change. */
  private Config config(Map<String, Object> data, Map<String, Object> before) {
    Config earlier = SavedTree.config(form, before);
    Map<String, String> texts = new LinkedHashMap<>();
    widgets.forEach(
        (field, widget) -> {
          String text = widget.text(data);
          boolean same = text.equals(widget.text(widget.data(earlier.get(field))));
          texts.put(field.key(), same ? earlier.get(field) : text);
        });
    return new Config(form, texts);
  }

  /** What is wrong with a field's text, if anything. */
  public Optional<String> mistake(String key, Supplier<String> text) {
    try {
      new Config(form, Map.of(key, text.get())).check();
      return Optional.empty();
    } catch (BlockGcException e) {
      // It shows at its field, which need not be named.
      String naming = Terms.within(form, Message.of(new Message.Mention(key, ""), ": "));
      String words = words(e);
      return Optional.of(words.startsWith(naming) ? words.substring(naming.length()) : words);
    }
  }

  private String words(BlockGcException e) {
    return Terms.within(form, e.message());
  }

  /** The notes that rest on these controls' data, which the page sends by scope. */
  public List<Map<String, Object>> updates(Map<String, ?> dataByScope) {
    Map<String, Object> data = Json.object();
    dataByScope.forEach(
        (scope, values) ->
            data.put(
                scope.substring(Control.scope("").length()),
                Objects.requireNonNullElse(Json.at(values, List.of("0", "value")), "")));
    return notes()
        .filter(note -> data.keySet().containsAll(note.watched()))
        .map(note -> note.update(data))
        .toList();
  }
}
