package org.blockgc.internal.surrogate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.run.Memo;

/**
 * The split of the nodes, source on one side and target on the other, whose crossing links have the
 * least evidence: the smallest change to the model that leaves no path. The evidence is the summed
 * −ln p of the links' Wald tests.
 */
final class WeakestCut {
  private static final double NOTHING = 1e-9;

  private record Capacities(int nodes, boolean extended) implements Memo.Key<double[][]> {}

  private WeakestCut() {}

  static Cut of(FittedWindow fitted, Link link) {
    List<Node> nodes = fitted.nodes(link.description());
    boolean extended = fitted.extended(link.description());
    double[][] evidence =
        fitted
            .memo()
            .get(
                new Capacities(nodes.size(), extended),
                () -> evidence(fitted.regression(), nodes, extended));
    boolean[] withSource =
        minimum(evidence, nodes.indexOf(link.pair().source()), nodes.indexOf(link.pair().target()));
    int[] sources =
        Node.channelsOf(
            IntStream.range(0, nodes.size())
                .filter(n -> withSource[n])
                .mapToObj(nodes::get)
                .toList());
    return Cut.of(sources, Indices.others(fitted.series().size(), sources));
  }

  /** {@code [source][target]}. */
  private static double[][] evidence(Regression full, List<Node> nodes, boolean extended) {
    double[][] evidence = Dense.zeros(nodes.size(), nodes.size());
    int[] lags = full.lags(Indices.range(0, full.size()));
    for (int t = 0; t < nodes.size(); t++) {
      int[] targets = nodes.get(t).channels();
      int[] earlier = Node.channelsOf(nodes.subList(0, extended ? t : 0));
      LeastSquares fit =
          extended
              ? full.solution()
                  .among(Indices.concat(lags, full.present(earlier)), full.present(targets))
              : full.solution();
      int place = lags.length;
      for (int s = 0; s < nodes.size(); s++) {
        int[] tested = full.lags(nodes.get(s).channels());
        if (extended && s < t) {
          tested = Indices.concat(tested, Indices.range(place, place + nodes.get(s).size()));
          place += nodes.get(s).size();
        }
        evidence[s][t] =
            s == t
                ? 0
                : fit.wald(tested, extended ? Indices.range(0, targets.length) : targets)
                    .surprise();
      }
    }
    return evidence;
  }

  /** The source's side of a minimum cut, by Dinic's maximum flow. */
  static boolean[] minimum(double[][] capacity, int source, int target) {
    double[][] left = Dense.copy(capacity);
    int[] level = levels(left, source);
    while (level[target] >= 0) {
      int[] tried = new int[left.length];
      double pushed;
      do {
        pushed = push(left, level, tried, source, target, Double.POSITIVE_INFINITY);
      } while (pushed > 0);
      level = levels(left, source);
    }
    boolean[] reached = new boolean[left.length];
    for (int n = 0; n < reached.length; n++) {
      reached[n] = level[n] >= 0;
    }
    return reached;
  }

  private static int[] levels(double[][] left, int source) {
    int[] level = new int[left.length];
    Arrays.fill(level, -1);
    level[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int from = queue.removeFirst();
      for (int to = 0; to < left.length; to++) {
        if (level[to] < 0 && left[from][to] > NOTHING) {
          level[to] = level[from] + 1;
          queue.addLast(to);
        }
      }
    }
    return level;
  }

  private static double push(
      double[][] left, int[] level, int[] tried, int from, int target, double most) {
    if (from == target) {
      return most;
    }
    for (; tried[from] < left.length; tried[from]++) {
      int to = tried[from];
      double pushed =
          level[to] == level[from] + 1 && left[from][to] > NOTHING
              ? push(left, level, tried, to, target, Math.min(most, left[from][to]))
              : 0;
      if (pushed > 0) {
        left[from][to] -= pushed;
        left[to][from] += pushed;
        return pushed;
      }
    }
    return 0;
  }
}
