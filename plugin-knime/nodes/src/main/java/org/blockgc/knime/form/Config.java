package org.blockgc.knime.form;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.options.Option;

/**
 * The values of a node's fields. Only those that differ from the default are held, so a field that
 * is added later has its default in old workflows.
 */
public final class Config {
  private static final Pattern FLAG_NAME = Pattern.compile("(?<![\\w'-])--([a-z][a-z0-9-]*)");

  private final Form form;
  private final Map<String, String> given = new LinkedHashMap<>();

  /** Takes text by key, unchecked. Empty text is the default. */
  public Config(Form form, Map<String, String> texts) {
    this.form = form;
    texts.forEach((key, text) -> given.put(key, text.strip()));
    form.fields().forEach(field -> given.remove(field.key(), field.defaultValue()));
    given.values().removeIf(String::isEmpty);
  }

  public String get(Field field) {
    return given.getOrDefault(field.key(), field.defaultValue());
  }

  public boolean flag(Field field) {
    return Boolean.parseBoolean(get(field));
  }

  /**
   * What to save. Every key is there, since a flow variable can only replace a saved one. A default
   * is saved as empty text, which lets an older release tell what it may ignore.
   */
  public Map<String, String> saved() {
    Map<String, String> saved = new LinkedHashMap<>();
    form.fields().forEach(field -> saved.put(field.key(), ""));
    saved.putAll(given);
    return saved;
  }

  /** Refuses a value that is wrong whatever the input. */
  public void check() {
    for (Field field : form.fields()) {
      if (field.isOption() && field.kind() != Option.Kind.FILE) {
        Settings.defaults().with(field.key(), get(field));
      } else if (field.kind() == Option.Kind.FLAG) {
        checkChoice(field, List.of("true", "false"));
      } else if (field.kind() == Option.Kind.CHOICE) {
        checkChoice(field, field.choices());
      }
    }
  }

  private void checkChoice(Field field, List<String> choices) {
    if (!choices.contains(get(field))) {
      throw new BlockGcException(
          "\"%s\" is '%s'. Give one of: %s."
              .formatted(field.label(), get(field), String.join(", ", choices)));
    }
  }

  /** The core's settings, with files found by {@code paths}. */
  public Settings settings(Function<String, Path> paths) {
    Set<String> unknown = new TreeSet<>(given.keySet());
    Settings settings = Settings.defaults();
    for (Field field : form.fields()) {
      if (unknown.remove(field.key()) && field.isOption()) {
        settings =
            settings.with(
                field.key(),
                field.kind() == Option.Kind.FILE ? paths.apply(get(field)) : get(field));
      }
    }
    if (!unknown.isEmpty()) {
      throw new BlockGcException(
          "A newer BlockGC set '"
              + String.join("', '", unknown)
              + "' on this node. Update BlockGC, or apply the node's dialog to go on without.");
    }
    return settings;
  }

  /** A message of the core, with each command-line flag called what the dialogs call it. */
  public static String inDialogTerms(String message) {
    return FLAG_NAME
        .matcher(message)
        .replaceAll(
            flag ->
                Matcher.quoteReplacement(
                    Options.all().stream()
                        .filter(option -> option.name().equals(flag.group(1)))
                        .findFirst()
                        .map(option -> '"' + option.label() + '"')
                        .orElse(flag.group())));
  }
}
