package org.blockgc.knime.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The core's lists, in which double quotes protect separators and two in a row stand for one. */
public final class ListSyntax {
  /** A range of samples that belongs to an epoch. */
  public record Piece(String epoch, String first, String last) {}

  private ListSyntax() {}

  public static String epochs(List<Piece> pieces) {
    Map<String, String> ranges = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      ranges.merge(
          quote(piece.epoch()),
          piece.first() + "-" + piece.last(),
          (earlier, later) -> earlier + "," + later);
    }
    return ranges.entrySet().stream()
        .map(epoch -> epoch.getKey() + "=" + epoch.getValue())
        .collect(Collectors.joining(";"));
  }

  /** The parts between separators that are not blank, still quoted. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (String rest = text; !rest.isEmpty(); ) {
      List<String> halves = cut(rest, separator);
      parts.add(halves.get(0));
      rest = halves.get(1);
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** What stands before the first separator, and after it. Without one, the second is empty. */
  public static List<String> cut(String text, char separator) {
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      quoted ^= text.charAt(i) == '"';
      if (text.charAt(i) == separator && !quoted) {
        return List.of(text.substring(0, i).strip(), text.substring(i + 1).strip());
      }
    }
    return List.of(text.strip(), "");
  }

  public static String quote(String name) {
    return name.matches("(?s).*[,;=>\"].*|\\s.*|.*\\s")
        ? '"' + name.replace("\"", "\"\"") + '"'
        : name;
  }

  public static String unquote(String part) {
    return part.matches("(?s)\".*\"")
        ? part.substring(1, part.length() - 1).replace("\"\"", "\"")
        : part;
  }
}
