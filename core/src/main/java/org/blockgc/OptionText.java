package org.blockgc;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;

/** Writes typed values in the options' own syntax, which is also how settings are stored. */
final class OptionText {
  private OptionText() {}

  static String list(Object[] items) {
    return Arrays.stream(items)
        .map(item -> quoted(item.toString()))
        .collect(Collectors.joining(","));
  }

  /** Quotes only where needed, since quotes also turn a pattern into a plain name. */
  static String quoted(String name) {
    boolean plain = name.equals(name.strip()) && !name.isEmpty() && !hasAnyOf(name, ",;=\"");
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }

  /** A name for an option whose syntax has no quotes. */
  static String bare(OptionName option, String name) {
    if (name.isBlank() || hasAnyOf(name, ",;=")) {
      throw new BlockGcException(
          Message.of(
              option,
              ": '",
              name,
              "' cannot be a name. Give one without commas, semicolons or equals signs."));
    }
    return name;
  }

  private static boolean hasAnyOf(String name, String signs) {
    return name.chars().anyMatch(sign -> signs.indexOf(sign) >= 0);
  }
}
