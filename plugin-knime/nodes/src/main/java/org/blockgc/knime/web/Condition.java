package org.blockgc.knime.web;

import java.util.List;
import java.util.Map;

/**
 * A condition on the dialog's data, which the page checks as the user types.
 *
 * @param fields the keys of those that it rests on
 */
record Condition(Map<String, Object> json, List<String> fields) {
  /** The text matches a regular expression as a whole. */
  static Condition matches(String name, String pattern) {
    return on(name, Json.object("pattern", "^(" + pattern + ")$"));
  }

  static Condition ticked(String name) {
    return on(name, Json.object("const", true));
  }

  static Condition includes(String name, String item) {
    return on(name, Json.object("contains", Json.object("const", item)));
  }

  /** The path in a file chooser does not end in one of these extensions. */
  static Condition pathLacks(String name, String extensions) {
    return new Condition(
        Json.object(
            "scope",
            Control.scope(name + "/properties/path/properties/path"),
            "schema",
            Json.object("not", Json.object("pattern", "\\.(" + extensions + ")$"))),
        List.of(name));
  }

  static Condition all(List<Condition> conditions) {
    return joined("AND", conditions);
  }

  static Condition any(Condition... conditions) {
    return joined("OR", List.of(conditions));
  }

  private static Condition on(String name, Map<String, Object> schema) {
    return new Condition(
        Json.object("scope", Control.scope(name), "schema", schema), List.of(name));
  }

  private static Condition joined(String type, List<Condition> conditions) {
    return conditions.size() == 1
        ? conditions.get(0)
        : new Condition(
            Json.object(
                "type", type, "conditions", conditions.stream().map(Condition::json).toList()),
            conditions.stream().flatMap(part -> part.fields().stream()).toList());
  }

  Map<String, Object> rule() {
    return Json.object("effect", "SHOW", "condition", json);
  }
}
