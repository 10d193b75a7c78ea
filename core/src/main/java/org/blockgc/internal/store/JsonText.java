package org.blockgc.internal.store;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Maps, lists, arrays and scalars as JSON that people can read: a matrix has a row a line. The
 * pretty printer of Jackson gives a line to every number or to none, and jackson-jr 2.19 writes a
 * double[] as {}.
 */
final class JsonText {
  private final StringBuilder text = new StringBuilder();

  private JsonText() {}

  static String of(Map<String, Object> document) {
    JsonText json = new JsonText();
    json.write(document, "\n");
    return json.text.append('\n').toString();
  }

  /** An object of these names and values, in turn. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  private void write(Object value, String newline) {
    if (value instanceof Map<?, ?> map) {
      enclose('{', map.entrySet(), '}', newline, map.isEmpty());
    } else if (value instanceof Map.Entry<?, ?> field) {
      write(field.getKey(), newline);
      text.append(": ");
      write(field.getValue(), newline);
    } else if (value instanceof List<?> list) {
      enclose(
          '[',
          list,
          ']',
          newline,
          list.stream().allMatch(item -> item instanceof String || item instanceof Number));
    } else if (value instanceof Object[] array) {
      write(List.of(array), newline);
    } else if (value instanceof double[] row) {
      write(Arrays.stream(row).boxed().toList(), newline);
    } else if (value instanceof OptionalDouble optional) {
      write(optional.orElse(Double.NaN), newline);
    } else if (value instanceof Double number) {
      text.append(Double.isFinite(number) ? NumberOutput.toString(number, true) : "null");
    } else if (value instanceof String string) {
      text.append('"').append(JsonStringEncoder.getInstance().quoteAsString(string)).append('"');
    } else {
      text.append(value);
    }
  }

  private void enclose(
      char open, Collection<?> items, char close, String newline, boolean oneLine) {
    String inner = newline + "  ";
    String before = oneLine ? "" : inner;
    String between = oneLine ? ", " : "," + inner;
    text.append(open);
    for (Object item : items) {
      text.append(before);
      write(item, inner);
      before = between;
    }
    text.append(oneLine ? "" : newline).append(close);
  }
}
