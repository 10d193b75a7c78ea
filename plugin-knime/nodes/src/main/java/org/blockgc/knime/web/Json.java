package org.blockgc.knime.web;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paths into the maps and lists that Jackson reads JSON as. What is null or absent is empty. */
public final class Json {

  private Json() {}

  /** An object from keys and values in turn, in their order. It may be changed. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** The object at a path of keys, or an empty one. */
  public static Map<String, Object> objectAt(@Nullable Object root, String... path) {
    Map<String, Object> object = new LinkedHashMap<>();
    if (at(root, List.of(path)) instanceof Map<?, ?> map) {
      map.forEach((key, value) -> object.put(key.toString(), value));
    }
    return object;
  }

  static List<?> listAt(@Nullable Object root, String... path) {
    return at(root, List.of(path)) instanceof List<?> list ? list : List.of();
  }

  static List<String> textsAt(@Nullable Object root, String... path) {
    return listAt(root, path).stream().map(item -> Objects.toString(item, "")).toList();
  }

  public static String textAt(@Nullable Object root, String... path) {
    return Objects.toString(at(root, List.of(path)), "");
  }

  /** The value at a path of keys and places in lists. */
  public static @Nullable Object at(@Nullable Object root, List<String> path) {
    Object value = root;
    for (String key : path) {
      if (value instanceof List<?> list && key.matches("\\d+")) {
        int place = Integer.parseInt(key);
        value = place < list.size() ? list.get(place) : null;
      } else {
        value = value instanceof Map<?, ?> map ? map.get(key) : null;
      }
    }
    return value;
  }

  public static Object parse(String text) {
    try {
      return JSON.std.anyFrom(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String print(Object value) {
    try {
      return JSON.std.asString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
