package org.blockgc.knime.form;

import java.util.List;
import java.util.OptionalInt;
import org.blockgc.options.Option;

/**
 * One setting of a node. Its value is text, as on the command line.
 *
 * @param key its name in saved workflows and in the Flow Variables tab. The node's own keys have an
 *     underscore, so they never meet the name of an option
 * @param columnsOf the input whose columns are offered as values, if any
 */
public record Field(
    String key,
    String label,
    String help,
    Option.Kind kind,
    String defaultValue,
    List<String> choices,
    OptionalInt columnsOf) {
  public static Field of(Option option) {
    OptionalInt columnsOf =
        option.name().endsWith("-column") ? OptionalInt.of(0) : OptionalInt.empty();
    return new Field(
        option.name(),
        option.label(),
        option.help(),
        option.kind(),
        option.defaultValue(),
        option.choices(),
        columnsOf);
  }

  public static Field own(
      String key,
      String label,
      Option.Kind kind,
      String defaultValue,
      List<String> choices,
      String help) {
    return new Field(
        key, label, help, kind, defaultValue, List.copyOf(choices), OptionalInt.empty());
  }

  /** A field that names a column of an input. */
  public static Field column(
      String key, String label, int input, String defaultValue, String help) {
    return new Field(
        key, label, help, Option.Kind.TEXT, defaultValue, List.of(), OptionalInt.of(input));
  }

  public static Field file(String key, String label, String defaultValue, String help) {
    return own(
        key,
        label,
        Option.Kind.FILE,
        defaultValue,
        List.of(),
        help + " A relative path starts in the workflow's folder.");
  }

  /** Whether the core declares it. */
  public boolean isOption() {
    return !key.contains("_");
  }
}
