package org.blockgc.internal.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;

/** Notices edges that went through a filter on their way here, such as for the significant ones. */
public final class FilteredRows {
  private FilteredRows() {}

  public static void check(Group group, Job job) {
    Map<String, Set<List<String>>> pairs = new LinkedHashMap<>();
    Map<String, Set<String>> nodes = new HashMap<>();
    Set<List<String>> all = new LinkedHashSet<>();
    Table edges = group.edges();
    for (int row = 0; row < edges.rows(); row++) {
      LinkName link = group.link(row);
      String recording = edges.text(row, EdgeRows.RECORDING);
      List<String> pair = List.of(link.source(), link.target());
      all.add(pair);
      pairs.computeIfAbsent(recording, name -> new HashSet<>()).add(pair);
      nodes.computeIfAbsent(recording, name -> new HashSet<>()).addAll(pair);
    }
    if (edges.rows() > 2
        && IntStream.range(0, edges.rows()).allMatch(row -> edges.flag(row, "significant"))) {
      // Where every link is significant, a reverse that is missing was filtered out too.
      List.copyOf(all).forEach(pair -> all.add(List.of(pair.get(1), pair.get(0))));
    }
    for (Map.Entry<String, Set<List<String>>> own : pairs.entrySet()) {
      Set<String> known = nodes.getOrDefault(own.getKey(), Set.of());
      Optional<List<String>> lost =
          all.stream().filter(p -> known.containsAll(p) && !own.getValue().contains(p)).findFirst();
      if (lost.isPresent()) {
        job.add(
            Notice.grave(
                "Rows seem to have been filtered out: %s lacks %s → %s. Missing links count as never"
                        .formatted(own.getKey(), lost.get().get(0), lost.get().get(1))
                    + " measured, not as absent, so shares and means come out too high. Summarize"
                    + " all the edges, and filter afterwards."));
        return;
      }
    }
  }
}
