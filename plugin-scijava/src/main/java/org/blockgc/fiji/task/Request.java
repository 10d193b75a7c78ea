package org.blockgc.fiji.task;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Progress;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.Dialogs;
import org.blockgc.fiji.form.Question;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.host.Caller;
import org.blockgc.fiji.host.Feedback;
import org.blockgc.fiji.host.MacroOptions;
import org.blockgc.options.Option;

/** One run of a command: its checked values, and the means to ask for a missing one. */
public final class Request {
  private static final Set<String> CORE_OPTIONS =
      Options.all().stream().map(Option::name).collect(Collectors.toUnmodifiableSet());

  private final Map<String, CommandField> fields = new LinkedHashMap<>();
  private final Map<String, Object> given = new HashMap<>();
  private final Set<String> unrecorded = new HashSet<>();
  private final boolean interactive;
  private final Circumstances circumstances;
  private final Progress progress;

  /** Where a command runs: its name, who called it, and what is open. */
  record Circumstances(String command, Caller caller, Desktop desktop, Feedback feedback) {}

  /** Of a macro or a script. */
  public Request(List<CommandField> fields, Map<String, ?> values, Circumstances circumstances) {
    this(fields, values, false, circumstances, circumstances.feedback());
  }

  private Request(
      Collection<CommandField> fields,
      Map<String, ?> values,
      boolean interactive,
      Circumstances circumstances,
      Progress progress) {
    fields.forEach(field -> this.fields.put(field.name(), field));
    this.interactive = interactive;
    this.circumstances = circumstances;
    this.progress = progress;
    values.forEach(this::set);
    settings();
  }

  /**
   * Keeps what a recorded call should spell out: the main tab, and whatever else was changed. The
   * active movie or latest result is not recorded, so that a replay acts on whichever is active or
   * latest then.
   */
  public static Request ofDialog(
      List<CommandField> fields, Map<String, String> typed, Circumstances circumstances) {
    boolean fromFile = !typed.getOrDefault(Fields.SETTINGS, "").isEmpty();
    Map<String, String> kept = new HashMap<>();
    for (CommandField field : fields) {
      String value = typed.getOrDefault(field.name(), "");
      if ((field.tab() == Tab.MAIN && !fromFile) || !value.equals(field.defaultValue())) {
        kept.put(field.name(), value);
      }
    }
    Request request = new Request(fields, kept, true, circumstances, circumstances.feedback());
    fields.stream()
        .filter(field -> field.current().equals(kept.get(field.name())))
        .forEach(field -> request.unrecorded.add(field.name()));
    return request;
  }

  /** A copy that asks nothing and writes nothing to the Log, for a preview. */
  public Request watchedBy(Progress watcher) {
    return new Request(fields.values(), given, false, circumstances, watcher);
  }

  /** Whether someone at the screen chose the command, and no macro or script. */
  public boolean byPerson() {
    return circumstances.caller().isPerson();
  }

  /** Whether the values came from a dialog, so that there is a user to ask for more. */
  public boolean hasDialog() {
    return interactive;
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  /** An error about a field. */
  public BlockGcException refusal(String name, String problem) {
    return new BlockGcException(Message.of(new Message.Mention(name, ""), ": ", problem));
  }

  public Progress progress() {
    return progress;
  }

  public Desktop desktop() {
    return circumstances.desktop();
  }

  public Session session() {
    return desktop().session();
  }

  public Feedback feedback() {
    return circumstances.feedback();
  }

  /** Text, or the object that a script gave. */
  public Object value(String name) {
    return given.getOrDefault(name, field(name).defaultValue());
  }

  public String text(String name) {
    return value(name).toString();
  }

  /** A path that the command cannot do without. */
  public Path path(String name) {
    if (text(name).isEmpty()) {
      throw refusal(
          name,
          interactive
              ? "this is empty. Choose one."
              : "this is missing. Add " + name + "=[the path].");
    }
    try {
      return Path.of(text(name));
    } catch (InvalidPathException e) {
      throw refusal(name, "'" + text(name) + "' is not a path. Choose another.");
    }
  }

  OptionalInt integer(String name) {
    try {
      return text(name).isEmpty()
          ? OptionalInt.empty()
          : OptionalInt.of(Integer.parseInt(text(name)));
    } catch (NumberFormatException e) {
      throw refusal(name, "'" + text(name) + "' is not a whole number. Give one, such as 1.");
    }
  }

  /**
   * The core's options: those of a settings file or else the defaults, and over them what was
   * given.
   */
  public Settings settings() {
    boolean fromFile = given.containsKey(Fields.SETTINGS);
    Settings settings = fromFile ? Settings.open(path(Fields.SETTINGS)) : Settings.defaults();
    for (String name : fields.keySet()) {
      if (CORE_OPTIONS.contains(name) && (!fromFile || given.containsKey(name))) {
        settings = settings.with(name, value(name));
      }
    }
    return settings;
  }

  public BlockGC core() {
    return new BlockGC(settings(), progress);
  }

  /** Sets a value as if it had been given, so that it is recorded. Empty text means the default. */
  public void set(String name, Object value) {
    CommandField field = field(name);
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
      throw refusal(
          name,
          "'" + value + "' is not known. Choose from " + String.join(", ", field.choices()) + ".");
    }
  }

  /** Asks for one more value, if there is a user to ask. */
  public void ask(String name, String question) {
    if (interactive) {
      CommandField field = field(name).on(Tab.MAIN);
      Dialogs.ask(
          new Question(
              circumstances.command(),
              question,
              "your-own-movie",
              List.of(field),
              Map.of(),
              typed -> Map.of(),
              Optional::empty,
              typed -> {
                set(name, typed.getOrDefault(name, ""));
                settings();
              }));
      IJ.resetEscape();
    }
  }

  /** The macro statement that repeats this run. */
  public String macroCall() {
    Map<String, String> values = new LinkedHashMap<>();
    fields.keySet().stream()
        .filter(name -> given.containsKey(name) && !unrecorded.contains(name))
        .forEach(name -> values.put(name, text(name)));
    // Even empty options keep the dialog from opening.
    String options =
        fields.isEmpty() ? "" : ", \"" + Recorder.fixString(MacroOptions.format(values)) + "\"";
    return "run(\"" + circumstances.command() + "\"" + options + ");";
  }

  private CommandField field(String name) {
    CommandField field = fields.get(name);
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
