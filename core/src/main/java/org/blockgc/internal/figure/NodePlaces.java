package org.blockgc.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Position;
import org.blockgc.internal.figure.plot.FieldOfView;
import org.blockgc.internal.figure.plot.Legend;
import org.blockgc.internal.figure.plot.Theme;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.network.Nodes;
import org.blockgc.internal.prepare.Prepared;

/**
 * The nodes of a network as they are drawn: their names, colours and places.
 *
 * @param sites one a node
 * @param backdrop the image in which the cells lie
 * @param blocks the names of the blocks whose colours channels have, in the order of the colours
 */
public record NodePlaces(
    List<FieldOfView.Site> sites, Optional<Backdrop> backdrop, List<String> blocks) {
  /** Nodes of which only the names are known. */
  public static NodePlaces of(List<String> names) {
    return new NodePlaces(
        names.stream().map(name -> new FieldOfView.Site(name, Theme.MUTED, List.of())).toList(),
        Optional.empty(),
        List.of());
  }

  /** Blocks and their channels have the colours that they have in the traces. */
  public static NodePlaces of(ShownLinks links, Optional<Prepared> prepared) {
    Blocks blocks = links.spectra().model().blocks();
    boolean grouped =
        blocks.nodes().size() <= 3 * Theme.SERIES_COUNT
            && blocks.nodes().stream()
                .anyMatch(block -> !blocks.names(block.channels()).equals(List.of(block.name())));
    int[] byChannel = new int[blocks.channels().size()];
    Arrays.fill(byChannel, Theme.MUTED);
    for (int block = 0; grouped && block < blocks.nodes().size(); block++) {
      for (int channel : blocks.nodes().get(block).channels()) {
        byChannel[channel] = Theme.series(block);
      }
    }
    List<FieldOfView.Site> sites = new ArrayList<>();
    for (Node node : links.nodes()) {
      sites.add(
          new FieldOfView.Site(
              node.name(),
              byChannel[node.channel()],
              prepared.map(traces -> positions(node, traces)).orElse(List.of())));
    }
    return new NodePlaces(
        sites,
        prepared.flatMap(traces -> traces.before().backdrop()),
        grouped && links.measure().is(MeasureDescription.Trait.CHANNELS)
            ? blocks.nodes().stream().map(Node::name).toList()
            : List.of());
  }

  private static List<Position> positions(Node node, Prepared prepared) {
    return prepared.before().positions().isEmpty()
        ? List.of()
        : Nodes.cells(node, prepared).stream()
            .map(prepared.before().positions()::get)
            .filter(Objects::nonNull)
            .toList();
  }

  private long unplaced() {
    return sites.stream().filter(site -> site.cells().isEmpty()).count();
  }

  /** Whether enough of the nodes have positions for the network to be drawn where they are. */
  public boolean placed() {
    return 2 * unplaced() < sites.size();
  }

  public FieldOfView field(double side) {
    return new FieldOfView(sites, backdrop, side);
  }

  public List<String> names() {
    return sites.stream().map(FieldOfView.Site::name).toList();
  }

  public int[] colors() {
    return sites.stream().mapToInt(FieldOfView.Site::color).toArray();
  }

  NodePlaces only(BitSet nodes) {
    return new NodePlaces(nodes.stream().mapToObj(sites::get).toList(), backdrop, blocks);
  }

  void explainColors(Legend legend) {
    for (int block = 0; block < blocks.size(); block++) {
      legend.dot(blocks.get(block), Theme.series(block));
    }
  }

  /** What a node's place means. */
  String caption() {
    if (!placed()) {
      return "Places on the circle follow the order of the names, and say nothing of anatomy.";
    }
    return (sites.stream().anyMatch(site -> site.cells().size() > 1)
            ? "Small dots are the cells, where they lie. A block stands near the mean of its cells,"
                + " in their colour."
            : "Each dot stands where its cell lies.")
        + (backdrop.isPresent() ? " The image is inverted: bright is dark." : "")
        + (unplaced() > 0 ? " Those without a position stand in a row below." : "");
  }
}
