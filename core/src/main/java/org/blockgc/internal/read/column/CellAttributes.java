package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a table that describe each cell, and not each sample. */
public final class CellAttributes {
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?i)(?:(?:centroid|cent(?:er|re)|pos|position)[ _.]?)?([xy])m?(?:["
              + " _.]?(?:pos|position|centroid|px|um)| ?[(\\[].*)?");

  private CellAttributes() {}

  /** The channels that no flag rejects, with their positions. An attribute has a row a channel. */
  public static List<InputField> accepted(
      List<InputField> channels, List<InputField> attributes, Input input) {
    Map<String, double[]> flags = new LinkedHashMap<>();
    Map<String, double[]> coordinates = new HashMap<>();
    List<String> unused = new ArrayList<>();
    for (InputField attribute : attributes) {
      Matcher coordinate = COORDINATE.matcher(attribute.name());
      if (Acceptance.isFlag(attribute.name())) {
        flags.put(attribute.name(), Acceptance.values(attribute.labels()));
      } else if (attribute.labels().stream().allMatch(Acceptance::isStatus)) {
        flags.put("valid", Acceptance.values(attribute.labels()));
      } else if (coordinate.matches()) {
        coordinates.putIfAbsent(coordinate.group(1).toLowerCase(Locale.ROOT), attribute.values());
      } else {
        unused.add(attribute.name());
      }
    }
    input.leftOut("column", unused, "about each cell, not about each sample");
    double[] x = coordinates.get("x");
    double[] y = coordinates.get("y");
    BitSet accepted = Acceptance.of(flags, channels.size());
    List<InputField> kept = new ArrayList<>();
    List<String> rejected = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      InputField channel = channels.get(c);
      boolean numbered = channel.name().isBlank() && (x != null || !flags.isEmpty());
      String name = numbered ? "ch" + (c + 1) : channel.name();
      if (x != null && y != null) {
        input.position(name, x[c], y[c]);
      }
      if (accepted.get(c)) {
        kept.add(channel.named(name));
      } else {
        rejected.add(name);
      }
    }
    if (kept.isEmpty()) {
      throw input.error(Acceptance.ALL_REJECTED);
    }
    input.leftOut("cell", rejected, "marked as rejected");
    return kept;
  }
}
