package org.blockgc.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.blockgc.data.Position;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;

/** Each block's place, and its flows in each network: one a window, measure and band. */
public final class Nodes {
  /** By names, since one is made for every edge and a whole description is slow to hash. */
  private record NetworkKey(int window, String measure, String band) {}

  private static final class Flow {
    int degree;
    double strength;

    void add(TestedLink edge) {
      degree++;
      strength += strength(edge);
    }
  }

  private Nodes() {}

  /** The flows of the measures that were tested. */
  public static List<NodeFlow> of(TestedLinks edges, Prepared prepared) {
    Map<NetworkKey, List<TestedLink>> networks = new LinkedHashMap<>();
    for (TestedLink edge : edges.edges()) {
      if (edge.tested()) {
        networks
            .computeIfAbsent(
                new NetworkKey(
                    edge.curve().window(), edge.curve().measure().name(), edge.band().name()),
                network -> new ArrayList<>())
            .add(edge);
      }
    }
    Blocks blocks = edges.spectra().model().blocks();
    List<NodeFlow> flows = new ArrayList<>();
    networks.values().forEach(links -> flows.addAll(of(links, blocks, prepared)));
    return flows;
  }

  private static List<NodeFlow> of(List<TestedLink> links, Blocks blocks, Prepared prepared) {
    TestedLink first = links.get(0);
    MeasureDescription measure = first.curve().measure();
    Map<Node, Flow> out = new HashMap<>();
    Map<Node, Flow> in = new HashMap<>();
    Set<Pair> counted = new HashSet<>();
    for (TestedLink link : links.stream().filter(TestedLink::significant).toList()) {
      Pair given = link.curve().pair();
      boolean directed = measure.hypothesis().directed();
      for (Pair pair : directed ? List.of(given) : List.of(given, given.reversed())) {
        if (counted.add(pair)) {
          out.computeIfAbsent(pair.source(), node -> new Flow()).add(link);
          in.computeIfAbsent(pair.target(), node -> new Flow()).add(link);
        }
      }
    }
    Flow none = new Flow();
    return (measure.is(MeasureDescription.Trait.CHANNELS) ? blocks.byChannel() : blocks)
        .nodes().stream()
            .map(
                node ->
                    new NodeFlow(
                        first.curve().window(),
                        measure,
                        first.band(),
                        node,
                        cells(node, prepared).size(),
                        position(node, prepared),
                        out.getOrDefault(node, none).degree,
                        in.getOrDefault(node, none).degree,
                        out.getOrDefault(node, none).strength,
                        in.getOrDefault(node, none).strength))
            .toList();
  }

  /** A link's excess, or its value if its null gives none. */
  public static double strength(TestedLink edge) {
    return Double.isNaN(edge.excess()) ? edge.value() : edge.excess();
  }

  /** The mean position of a node's cells, if any has one. */
  public static Optional<Position> position(Node node, Prepared prepared) {
    List<Position> known =
        cells(node, prepared).stream()
            .map(prepared.before().positions()::get)
            .filter(Objects::nonNull)
            .toList();
    return known.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Position(
                known.stream().mapToDouble(Position::x).average().orElseThrow(),
                known.stream().mapToDouble(Position::y).average().orElseThrow()));
  }

  /** A node's channels as they were read. A principal component stands for all of its block's. */
  public static List<String> cells(Node node, Prepared prepared) {
    Set<String> cells = new LinkedHashSet<>();
    Map<String, List<String>> read = prepared.before().blocks();
    for (int channel : node.channels()) {
      String name = prepared.blocks().channels().get(channel);
      List<String> standsFor =
          prepared.before().channels().contains(name)
              ? List.of(name)
              : prepared.traces().blocks().entrySet().stream()
                  .filter(block -> block.getValue().contains(name))
                  .flatMap(block -> read.getOrDefault(block.getKey(), List.of(name)).stream())
                  .toList();
      cells.addAll(standsFor);
    }
    return List.copyOf(cells);
  }
}
