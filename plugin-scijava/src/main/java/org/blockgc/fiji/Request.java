package org.blockgc.fiji;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.options.Option;

/** One run of a command: its checked values, and the means to ask for a missing one. */
final class Request {
  private static final Set<String> CORE_OPTIONS =
      Options.all().stream().map(Option::name).collect(Collectors.toUnmodifiableSet());

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Object> given = new HashMap<>();
  private final boolean interactive;
  private final Desktop desktop;
  private final StatusBar status;

  Request(
      List<Field> fields,
      Map<String, ?> values,
      boolean interactive,
      Desktop desktop,
      StatusBar status) {
    fields.forEach(field -> this.fields.put(field.name(), field));
    this.interactive = interactive;
    this.desktop = desktop;
    this.status = status;
    values.forEach(this::set);
    settings();
  }

  /**
   * Keeps what a recorded call should spell out: the main page, and whatever else was changed. The
   * active movie or latest result is left out, so that a replay acts on whichever is active or
   * latest then.
   */
  static Request ofDialog(
      List<Field> fields, Map<String, String> typed, Desktop desktop, StatusBar status) {
    boolean fromFile = !typed.getOrDefault(Fields.SETTINGS, "").isEmpty();
    Map<String, String> kept = new HashMap<>();
    for (Field field : fields) {
      String value = typed.getOrDefault(field.name(), "");
      boolean spelledOut = field.page().equals(Field.MAIN) && !fromFile;
      if ((field.current().isEmpty() || !value.equals(field.current()))
          && (spelledOut || !value.equals(field.defaultValue()))) {
        kept.put(field.name(), value);
      }
    }
    return new Request(fields, kept, true, desktop, status);
  }

  Desktop desktop() {
    return desktop;
  }

  Session session() {
    return desktop.session();
  }

  StatusBar status() {
    return status;
  }

  /** Text, or the object that a script gave. */
  Object value(String name) {
    return given.getOrDefault(name, field(name).defaultValue());
  }

  String text(String name) {
    return value(name).toString();
  }

  /** A path that the command cannot do without. */
  Path path(String name) {
    if (text(name).isEmpty()) {
      throw new BlockGcException(
          "'"
              + field(name).label()
              + "' is empty. Choose one, or in a macro add "
              + name
              + "=[the path].");
    }
    try {
      return Path.of(text(name));
    } catch (InvalidPathException e) {
      throw new BlockGcException(name + ": '" + text(name) + "' is not a path. Choose another.", e);
    }
  }

  OptionalInt integer(String name) {
    try {
      return text(name).isEmpty()
          ? OptionalInt.empty()
          : OptionalInt.of(Integer.parseInt(text(name)));
    } catch (NumberFormatException e) {
      throw new BlockGcException(
          name + ": '" + text(name) + "' is not a whole number. Give one, such as 1.", e);
    }
  }

  /**
   * The core's options: those of a settings file or else the defaults, and over them what was
   * given.
   */
  Settings settings() {
    boolean fromFile = given.containsKey(Fields.SETTINGS);
    Settings settings = fromFile ? Settings.open(path(Fields.SETTINGS)) : Settings.defaults();
    for (String name : fields.keySet()) {
      if (CORE_OPTIONS.contains(name) && (!fromFile || given.containsKey(name))) {
        settings = settings.with(name, value(name));
      }
    }
    return settings;
  }

  BlockGC core() {
    return new BlockGC(settings(), status);
  }

  /** Sets a value as if it had been given, so that it is recorded. Empty text means the default. */
  void set(String name, Object value) {
    Field field = field(name);
    Object stripped = value instanceof CharSequence text ? text.toString().strip() : value;
    if (stripped.equals("")) {
      given.remove(name);
      return;
    }
    given.put(name, stripped);
    if (CORE_OPTIONS.contains(name)) {
      return;
    }
    if (field.kind() == Option.Kind.INTEGER) {
      integer(name);
    } else if (field.kind() == Option.Kind.CHOICE && !field.choices().contains(text(name))) {
      throw new BlockGcException(
          name
              + ": '"
              + value
              + "' is not known. Choose from "
              + String.join(", ", field.choices())
              + ".");
    }
  }

  /** Asks for one more value, if there is a user to ask. */
  void ask(String name, String question) {
    if (interactive) {
      Field field = field(name).on(Field.MAIN);
      Dialogs.ask(
          "BlockGC",
          question,
          List.of(field),
          Map.of(),
          typed -> {
            set(name, typed.getOrDefault(name, ""));
            settings();
          });
      IJ.resetEscape();
    }
  }

  /** The macro statement that repeats this run. */
  String macroCall(String command) {
    Map<String, String> values = new LinkedHashMap<>();
    fields.keySet().stream()
        .filter(given::containsKey)
        .forEach(name -> values.put(name, text(name)));
    // Even empty options keep the dialog from opening.
    String options =
        fields.isEmpty() ? "" : ", \"" + Recorder.fixString(MacroOptions.format(values)) + "\"";
    return "run(\"" + command + "\"" + options + ");";
  }

  private Field field(String name) {
    Field field = fields.get(name);
    if (field == null) {
      throw new BlockGcException(
          "This command has no option '"
              + name
              + "'. A value with spaces needs [brackets]. The options are "
              + String.join(", ", fields.keySet())
              + ".");
    }
    return field;
  }
}
