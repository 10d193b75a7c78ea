package org.blockgc.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockgc.internal.compare.Epoch;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.Terms;
import org.blockgc.internal.network.NodeFlow;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.option.Words;

/** The section on who sends and who receives, by the leading measure that has a direction. */
final class Drivers {
  /** Of more nodes than twice this, so many senders and receivers are listed. */
  private static final int EACH_END = 6;

  private static final int MOST_TABLES = 6;

  private Drivers() {}

  static void write(Page page, List<Epoch> epochs, List<ShownLinks> all) {
    Optional<ShownLinks> leading =
        Answer.inOrder(all, false).stream()
            .filter(links -> links.directed() && !links.significant().isEmpty())
            .findFirst()
            .filter(links -> links.nodes().size() > 2 && !links.windowed());
    if (leading.isEmpty()) {
      return;
    }
    ShownLinks links = leading.get();
    page.section("Who drives")
        .note(
            "By the significant "
                + links.terms().kind()
                + "s, robust or not. Sent and received are sums of their "
                + links.strengthLabel()
                + ". The file nodes.csv has every row, and network.graphml opens in Cytoscape and"
                + " Gephi.");
    int tables = 0;
    for (Epoch epoch : epochs) {
      List<NodeFlow> flows = Nodes.of(epoch.edges(), epoch.prepared());
      for (int band = 0; band < links.bands().size() && tables++ < MOST_TABLES; band++) {
        String name = links.bands().get(band).name();
        String heading =
            (epoch.name().isEmpty() ? "" : " in '" + epoch.name() + "'")
                + (links.banded() ? " in the band " + name : "");
        if (!heading.isEmpty()) {
          page.heading(Terms.capital(heading.strip()));
        }
        table(
            page,
            flows.stream()
                .filter(
                    flow ->
                        flow.measure().equals(links.measure()) && flow.band().name().equals(name))
                .sorted(Comparator.comparingDouble(flow -> -flow.netFlow()))
                .toList());
      }
    }
  }

  private static void table(Page page, List<NodeFlow> flows) {
    List<NodeFlow> listed = new ArrayList<>(flows);
    if (flows.size() > 2 * EACH_END) {
      listed.subList(EACH_END, flows.size() - EACH_END).clear();
      page.paragraph(
          "The "
              + EACH_END
              + " with the highest net flow, and the "
              + EACH_END
              + " with the lowest.");
    }
    List<String> headers = List.of("Name", "Targets", "Sources", "Sent", "Received", "Net flow");
    page.table(
        headers,
        Set.copyOf(headers.subList(1, headers.size())),
        listed.stream()
            .map(
                flow ->
                    Page.Row.of(
                        flow.node().name(),
                        Words.number(flow.outDegree()),
                        Words.number(flow.inDegree()),
                        Phrases.brief(flow.outStrength()),
                        Phrases.brief(flow.inStrength()),
                        Phrases.brief(flow.netFlow())))
            .toList());
  }
}
