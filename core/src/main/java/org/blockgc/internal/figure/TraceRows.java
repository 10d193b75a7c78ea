package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockgc.data.Recording;
import org.blockgc.internal.figure.plot.Theme;

/** Chooses the channels whose traces are drawn, and pairs each with what preparation made of it. */
final class TraceRows {
  private static final int MOST_ROWS = 32;

  /**
   * One line of the figure.
   *
   * @param before the channel as read
   * @param after the prepared channel, or -1 if there is none
   */
  record Row(int before, int after) {}

  /**
   * Rows that belong together.
   *
   * @param name the block's; empty for channels that are alone
   * @param color of its traces
   * @param rows at least one
   * @param components the prepared channels that stand for the whole block, if there are any
   */
  record BlockRows(String name, int color, List<Row> rows, List<Integer> components) {}

  private TraceRows() {}

  /** The same few from each block, spread evenly, so that all stay legible. */
  static List<BlockRows> of(Recording before, Recording after) {
    List<BlockRows> all = spread(groups(before, after), MOST_ROWS);
    int each = MOST_ROWS;
    while (each > 1 && rows(all, each) > MOST_ROWS) {
      each--;
    }
    List<BlockRows> chosen = new ArrayList<>();
    for (BlockRows group : all) {
      chosen.add(
          new BlockRows(
              group.name(), group.color(), spread(group.rows(), each), group.components()));
    }
    return chosen;
  }

  /** How many rows there are, counting no more than this many in a group. */
  static int rows(List<BlockRows> groups, int each) {
    int rows = 0;
    for (BlockRows group : groups) {
      rows += Math.min(each, group.rows().size());
    }
    return rows;
  }

  static List<BlockRows> groups(Recording before, Recording after) {
    Map<String, Integer> read = places(before);
    Map<String, Integer> prepared = places(after);
    Set<String> alone = new LinkedHashSet<>(before.channels());
    alone.removeAll(before.condition());
    List<BlockRows> groups = new ArrayList<>();
    boolean grouped =
        before.blocks().entrySet().stream()
            .anyMatch(block -> !block.getValue().equals(List.of(block.getKey())));
    for (Map.Entry<String, List<String>> block :
        (grouped ? before.blocks() : Map.<String, List<String>>of()).entrySet()) {
      alone.removeAll(new HashSet<>(block.getValue()));
      List<Integer> components =
          after.blocks().getOrDefault(block.getKey(), List.of()).stream()
              .filter(name -> !read.containsKey(name))
              .map(prepared::get)
              .toList();
      groups.add(
          new BlockRows(
              block.getKey(),
              Theme.series(groups.size()),
              rows(block.getValue(), read, prepared),
              components));
    }
    groups.add(
        new BlockRows(
            "",
            grouped ? Theme.GREY : Theme.BLUE,
            rows(List.copyOf(alone), read, prepared),
            List.of()));
    groups.add(
        new BlockRows(
            "condition", Theme.MUTED, rows(before.condition(), read, prepared), List.of()));
    groups.removeIf(group -> group.rows().isEmpty());
    return groups;
  }

  private static List<Row> rows(
      List<String> names, Map<String, Integer> read, Map<String, Integer> prepared) {
    List<Row> rows = new ArrayList<>();
    for (String name : names) {
      Integer channel = read.get(name);
      if (channel != null) {
        rows.add(new Row(channel, prepared.getOrDefault(name, -1)));
      }
    }
    return rows;
  }

  private static Map<String, Integer> places(Recording recording) {
    Map<String, Integer> places = new HashMap<>();
    for (String channel : recording.channels()) {
      places.put(channel, places.size());
    }
    return places;
  }

  static <T> List<T> spread(List<T> items, int most) {
    int count = Math.min(most, items.size());
    List<T> chosen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      chosen.add(items.get(i * items.size() / count));
    }
    return chosen;
  }
}
