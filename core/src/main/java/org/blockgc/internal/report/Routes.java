package org.blockgc.internal.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blockgc.internal.figure.ShownLink;
import org.blockgc.internal.figure.ShownLinks;
import org.blockgc.internal.figure.Verdict;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;

/** Tells a total measure's links apart by what a direct measure found. */
final class Routes {
  private final ShownLinks direct;

  /** Each source's targets by significant direct links, the surest first. */
  private final Map<Node, Set<Node>> significant = new HashMap<>();

  /** The same, without those that failed time reversal. */
  private final Map<Node, Set<Node>> sure = new HashMap<>();

  private Routes(ShownLinks direct) {
    this.direct = direct;
    for (ShownLink link : direct.significant()) {
      Pair pair = link.curve().pair();
      significant
          .computeIfAbsent(pair.source(), source -> new LinkedHashSet<>())
          .add(pair.target());
      if (link.verdict() != Verdict.NOT_ROBUST) {
        sure.computeIfAbsent(pair.source(), source -> new LinkedHashSet<>()).add(pair.target());
      }
    }
  }

  /** Empty unless the measure is a total one, and a direct one was tested on the same pairs. */
  static Optional<Routes> of(ShownLinks total, List<ShownLinks> measures) {
    if (total.measure().hypothesis() != Hypothesis.NO_PATH) {
      return Optional.empty();
    }
    return measures.stream()
        .filter(
            other ->
                other.measure().hypothesis() == Hypothesis.NO_DIRECT_LINK
                    && other.tested()
                    && other.nodes().equals(total.nodes()))
        .findFirst()
        .map(Routes::new);
  }

  String directLabel() {
    return direct.terms().label();
  }

  /** Whether any direct link is significant. */
  boolean any() {
    return !significant.isEmpty();
  }

  boolean isDirect(ShownLink link) {
    return from(link.curve().pair().source(), link).contains(link.curve().pair().target());
  }

  /** A sentence on the shortest chain of direct links that would explain a link. */
  String explain(ShownLink link) {
    Pair pair = link.curve().pair();
    Map<Node, String> chains = new HashMap<>(Map.of(pair.source(), pair.source().name()));
    Deque<Node> waiting = new ArrayDeque<>(List.of(pair.source()));
    while (!waiting.isEmpty()) {
      Node node = waiting.remove();
      for (Node next : from(node, link)) {
        if (chains.putIfAbsent(next, chains.get(node) + " → " + next.name()) == null) {
          waiting.add(next);
        }
      }
    }
    String chain = chains.get(pair.target());
    return chain == null
        ? "No chain of direct links explains it."
        : "It fits the route " + chain + ".";
  }

  /** The targets of the direct links that can vouch for a total one: only the robust, if it is. */
  private Set<Node> from(Node source, ShownLink total) {
    return (total.verdict() == Verdict.ROBUST ? sure : significant).getOrDefault(source, Set.of());
  }
}
