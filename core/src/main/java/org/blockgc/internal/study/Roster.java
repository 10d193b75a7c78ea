package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.internal.schema.Schema;
import org.jspecify.annotations.Nullable;

/** The table {@code recordings}: how each fared, and then those that gave no results. */
public final class Roster {
  private Roster() {}

  public static Table of(Group group, List<RosterEntry> members) {
    Table edges = group.edges();
    Map<String, Counts> counts = new LinkedHashMap<>();
    IntStream.range(0, edges.rows())
        .forEach(
            row ->
                counts
                    .computeIfAbsent(edges.text(row, EdgeRows.RECORDING), name -> new Counts())
                    .add(edges, row));
    Map<String, String> checks = new HashMap<>();
    members.stream()
        .filter(member -> !member.failedChecks().isEmpty())
        .forEach(member -> checks.put(member.name(), String.join(", ", member.failedChecks())));
    List<@Nullable Object[]> rows = new ArrayList<>();
    counts.forEach(
        (name, n) ->
            rows.add(
                new @Nullable Object[] {
                  name, n.links, n.significant, n.robust, checks.get(name), null
                }));
    members.stream()
        .filter(member -> !member.error().isEmpty())
        .forEach(m -> rows.add(new @Nullable Object[] {m.name(), 0, null, null, null, m.error()}));
    return Schema.table("recordings", rows);
  }

  private static final class Counts {
    int links;
    @Nullable Integer significant;
    @Nullable Integer robust;

    void add(Table edges, int row) {
      links++;
      significant = counted(significant, edges.get(row, "significant"));
      robust = counted(robust, edges.get(row, "robust"));
    }

    /** A count stays empty until there is a verdict to count. */
    private static @Nullable Integer counted(@Nullable Integer count, @Nullable Object verdict) {
      if (verdict instanceof Boolean yes) {
        return (count == null ? 0 : count) + (yes ? 1 : 0);
      }
      return count;
    }
  }
}
