package org.blockgc.fiji.viewer;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.fiji.host.Log;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.host.Wording;
import org.blockgc.fiji.network.Layer;
import org.blockgc.fiji.network.LinkVerdict;
import org.blockgc.fiji.network.NetworkLink;

/** The viewer's tabs: the links on show, the nodes, and the answer in words. */
final class Listings {
  private static final int NARROWEST_TEXT = 30;

  private Listings() {}

  static JTabbedPane of(Exploration exploration, Wording wording) {
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Links", links(exploration));
    exploration.follow(() -> tabs.setTitleAt(0, "Links (" + exploration.links().size() + ")"));
    if (exploration.viewed().result().hasTable("nodes")) {
      tabs.addTab("Who drives", nodes(exploration));
    }
    tabs.addTab("Summary", summary(exploration.viewed(), wording));
    return tabs;
  }

  private static JComponent links(Exploration exploration) {
    RowList<NetworkLink> list =
        new RowList<>(
            "links",
            List.of(
                RowList.Heading.text("Source", NetworkLink::source),
                RowList.Heading.text("Target", NetworkLink::target),
                RowList.Heading.number("Excess", Listings::signedStrength),
                RowList.Heading.number("q", NetworkLink::qValue),
                RowList.Heading.text(
                    "Verdict",
                    link ->
                        link.verdict() == LinkVerdict.SAME_FRAME
                            ? " same frame"
                            : " " + link.verdict().words())),
            ListSelectionModel.SINGLE_SELECTION,
            picked -> picked.forEach(exploration::choose));
    list.widen(4, 150);
    exploration.follow(
        () ->
            list.show(
                exploration.links(),
                link -> exploration.chosen().filter(link::joinsTheSameAs).isPresent()));
    return list.panel();
  }

  private static double signedStrength(NetworkLink link) {
    return Math.copySign(link.strength(), link.value());
  }

  private static JComponent nodes(Exploration exploration) {
    Table nodes = exploration.viewed().result().table("nodes");
    Map<Layer, List<Integer>> rows =
        IntStream.range(0, nodes.rows())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -nodes.number(row, "net_flow")))
            .collect(Collectors.groupingBy(row -> Layer.of(nodes, row)));
    Function<Integer, String> name = row -> nodes.text(row, "block");
    RowList<Integer> list =
        new RowList<>(
            "nodes",
            List.of(
                RowList.Heading.text("Block", name),
                RowList.Heading.number("Cells", row -> nodes.number(row, "channels")),
                RowList.Heading.number("Drives", row -> nodes.number(row, "out_degree")),
                RowList.Heading.number("Driven by", row -> nodes.number(row, "in_degree")),
                RowList.Heading.number("Net flow", row -> nodes.number(row, "net_flow"))),
            ListSelectionModel.MULTIPLE_INTERVAL_SELECTION,
            picked -> exploration.select(picked.stream().map(name).collect(Collectors.toSet())));
    exploration.follow(
        () ->
            list.show(
                rows.getOrDefault(exploration.layer(), List.of()),
                row -> exploration.selected().contains(name.apply(row))));
    return list.panel();
  }

  private static JComponent summary(ViewedResult viewed, Wording wording) {
    List<Notice> notices = viewed.result().notices();
    JTextArea text = Widgets.paragraph(1);
    text.setName("summary");
    text.setFocusable(true);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 11));
    text.setLineWrap(false);
    String words =
        Stream.of(
                Notice.ranked(notices).stream().map(wording::of),
                Stream.of(viewed.summary().strip()).filter(answer -> !answer.isEmpty()),
                notices.stream().filter(notice -> !notice.warning()).map(wording::of))
            .flatMap(part -> part)
            .collect(Collectors.joining("\n\n"));
    JScrollPane pane = Widgets.scrolling(text);
    pane.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            int room = pane.getWidth() - pane.getVerticalScrollBar().getPreferredSize().width;
            int columns = room / text.getFontMetrics(text.getFont()).charWidth('m') - 2;
            text.setText(String.join("\n", Log.wrap(words, Math.max(NARROWEST_TEXT, columns), "")));
            text.setCaretPosition(0);
          }
        });
    pane.setPreferredSize(new Dimension(1, 1));
    return pane;
  }
}
