package org.blockgc.knime.form;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.blockgc.options.Option;

/**
 * One setting of a node. Its value is text, as on the command line.
 *
 * @param key its name in saved workflows and in the Flow Variables tab. The node's own keys have an
 *     underscore, so they never meet the name of an option
 * @param columnsOf the input whose columns are offered as values, if any
 * @param advanced whether a dialog folds it away
 */
public record Field(
    String key,
    String label,
    String help,
    Option.Kind kind,
    String defaultValue,
    List<String> choices,
    OptionalInt columnsOf,
    boolean advanced,
    Role role) {
  /** Whose setting a field is. */
  public enum Role {
    /** The core declares it. */
    OPTION,
    OWN,
    /** The node's own, for the file that it writes. */
    DESTINATION
  }

  /** The options that are either typed in or name a table file. */
  private static final Set<String> TYPED_OR_FILE = Set.of("blocks", "epochs");

  /** What no value means, where it is not what the field's kind suggests. */
  private static final Map<String, String> UNSET =
      Map.ofEntries(
          Map.entry("blocks", "input"),
          Map.entry("invert", "auto"),
          Map.entry("pairs", "all"),
          Map.entry("dataset", "auto"),
          Map.entry("figure_name", "auto"),
          Map.entry("recording_name", "auto"),
          Map.entry("epoch-column", "none"),
          Map.entry("trial-length", "off"),
          Map.entry("max-gap", "off"),
          Map.entry("window", "off"),
          Map.entry("lags", "off"),
          Map.entry("confidence", "off"));

  public static Field of(Option option) {
    OptionalInt columnsOf =
        option.name().endsWith("-column") ? OptionalInt.of(0) : OptionalInt.empty();
    return new Field(
        option.name(),
        option.label(),
        Terms.help(option),
        option.kind(),
        option.defaultValue(),
        option.choices(),
        columnsOf,
        option.advanced(),
        Role.OPTION);
  }

  public static Field own(
      String key,
      String label,
      Option.Kind kind,
      String defaultValue,
      List<String> choices,
      String help) {
    return new Field(
        key,
        label,
        help,
        kind,
        defaultValue,
        List.copyOf(choices),
        OptionalInt.empty(),
        false,
        Role.OWN);
  }

  public static Field flag(String key, String label, String help) {
    return own(key, label, Option.Kind.FLAG, "false", List.of(), help);
  }

  /** A field that names a column of an input. */
  public static Field column(
      String key, String label, int input, String defaultValue, String help) {
    return new Field(
        key,
        label,
        help,
        Option.Kind.TEXT,
        defaultValue,
        List.of(),
        OptionalInt.of(input),
        false,
        Role.OWN);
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

  public Field withAdvanced(boolean folded) {
    return new Field(key, label, help, kind, defaultValue, choices, columnsOf, folded, role);
  }

  public Field asDestination() {
    return new Field(
        key, label, help, kind, defaultValue, choices, columnsOf, advanced, Role.DESTINATION);
  }

  public boolean isOption() {
    return role == Role.OPTION;
  }

  /** The default as it is shown, saved and exported: a word where the core has no value. */
  public String shownDefault() {
    if (!defaultValue.isEmpty()) {
      return defaultValue;
    }
    boolean worksItOut =
        kind == Option.Kind.INTEGER || kind == Option.Kind.NUMBER || columnsOf.isPresent();
    return UNSET.getOrDefault(key, worksItOut ? "auto" : "none");
  }

  public boolean takesFile() {
    return kind == Option.Kind.FILE || TYPED_OR_FILE.contains(key);
  }

  /** Whether this value of the field is the path of a file. */
  public boolean namesFile(String text) {
    return takesFile()
        && !text.isEmpty()
        && (kind == Option.Kind.FILE || !text.matches("(?is)none|auto(\\s*:.*)?|.*=.*"));
  }
}
