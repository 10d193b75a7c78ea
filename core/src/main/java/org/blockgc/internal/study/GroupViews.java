package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.report.explore.Explorer;
import org.blockgc.internal.report.explore.View;
import org.blockgc.internal.report.glossary.Glossary;
import org.blockgc.internal.study.Group.Row;

/** A study's links by one measure, as a view to explore for each epoch and band. */
final class GroupViews {
  private static final List<String> LEVELS =
      List.of("significant in most", "significant in any", "all pairs");

  private final Explorer explorer;
  private final Group group;
  private final GroupLinks links;

  private GroupViews(Explorer explorer, GroupLinks links) {
    this.explorer = explorer;
    group = links.group();
    this.links = links;
  }

  static void add(Explorer explorer, GroupLinks links) {
    GroupViews views = new GroupViews(explorer, links);
    links.slices().forEach((slice, rows) -> explorer.add(views.view(slice, rows)));
  }

  private View view(GroupLinks.Slice slice, List<Row> all) {
    int found = (int) all.stream().filter(row -> row.tally().significant() > 0).count();
    int room =
        explorer.room(
            all.size(),
            links.tested() ? found : all.size(),
            Explorer.rowsFor(group.recordings().size()));
    List<Row> kept = all.subList(0, room);
    double[] times =
        all.stream().mapToDouble(row -> row.link().time()).distinct().sorted().toArray();
    Map<LinkName, int[]> points = links.rowsOf(kept.stream().map(Row::link).toList());
    List<View.Style> styles = new ArrayList<>();
    List<View.Row> rows = new ArrayList<>();
    for (Row row : kept) {
      LinkTally tally = row.tally();
      View.Style style =
          View.Style.of(
              GroupLinks.look(tally), tally.usual() ? 0 : tally.significant() > 0 ? 1 : 2);
      if (!styles.contains(style)) {
        styles.add(style);
      }
      rows.add(
          new View.Row(
              links.place(row.link().source()),
              links.place(row.link().target()),
              Arrays.binarySearch(times, row.link().time()),
              styles.indexOf(style),
              tally.strength(),
              new double[] {
                tally.strength(),
                tally.strengthDeviation(),
                tally.tested() ? tally.significant() : Double.NaN,
                tally.reversalTested() ? tally.robust() : Double.NaN,
                tally.recordings()
              },
              new int[0],
              new double[][] {
                Arrays.stream(points.getOrDefault(row.link(), new int[0]))
                    .mapToDouble(links::strength)
                    .toArray()
              }));
    }
    return new View(
        View.choices(
            links.terms(),
            slice.epoch().isEmpty() ? "all recordings" : slice.epoch(),
            links.banded() ? slice.band() : ""),
        explorer.nodes(links.nodePlaces()),
        links.terms().directed(),
        !links.terms().directed(),
        "mean " + links.strengthLabel(),
        links.strongest(),
        room == all.size() || !links.tested() ? LEVELS : LEVELS.subList(0, 2),
        all.stream().anyMatch(row -> row.tally().usual()) ? 0 : links.tested() ? 1 : 2,
        styles,
        Stream.of("Mean", "SD", "Significant in", "Robust in", "Recordings")
            .map(name -> new View.Heading(name, false))
            .toList(),
        rows,
        null,
        Double.isNaN(times[0]) ? null : new View.Windows(times, "", 0),
        new View.Points(
            "Each recording",
            Terms.capital(links.strengthLabel()),
            List.of("recordings"),
            List.of(group.recordings())),
        List.of(),
        Glossary.explain(links.terms().kind()),
        Explorer.omitted(room, all.size(), found, "group.csv"),
        "Click a heading to sort by it. The mean and the standard deviation are of the "
            + links.strengthLabel()
            + " over the recordings.");
  }
}
