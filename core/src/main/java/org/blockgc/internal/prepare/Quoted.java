package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.BlockGcException;

/** Text in which double quotes protect separators, and two quotes in a row stand for one. */
public final class Quoted {
  private Quoted() {}

  /** The first place of a separator outside quotes, or -1. */
  static int indexOf(String text, char separator, int from) {
    boolean inside = false;
    for (int i = from; i < text.length(); i++) {
      if (text.charAt(i) == '"') {
        inside = !inside;
      } else if (text.charAt(i) == separator && !inside) {
        return i;
      }
    }
    if (inside) {
      throw new BlockGcException(
          "A quote is not closed in '"
              + text
              + "'. Put a name in double quotes, and write a quote within it twice.");
    }
    return -1;
  }

  /** The parts between separators that are not blank, still quoted. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int found = indexOf(text, separator, from);
      int to = found < 0 ? text.length() : found;
      parts.add(text.substring(from, to).strip());
      from = to + 1;
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  static boolean isQuoted(String part) {
    return part.length() >= 2 && part.startsWith("\"") && part.endsWith("\"");
  }

  static String unquote(String part) {
    return isQuoted(part) ? part.substring(1, part.length() - 1).replace("\"\"", "\"") : part;
  }
}
