package org.blockgc.internal.prepare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.run.Job;

/** Ward's clustering of weighted points, by the chain of nearest neighbours. */
final class Ward {
  private record Merge(int kept, int gone, double cost) {}

  /** {@code [axis][cluster]}, so that one loop over all clusters is vectorised. */
  private final double[][] centres;

  /** 0 once a cluster has gone into another. */
  private final double[] weights;

  private Ward(double[][] points, double[] weights) {
    centres = Dense.transpose(points);
    this.weights = weights.clone();
  }

  /** Each point's cluster, from 0 up to {@code count}. The weights must be above 0. */
  static int[] clusters(double[][] points, double[] weights, int count, Job job) {
    List<Merge> merges = new Ward(points, weights).merges(job);
    merges.sort(Comparator.comparingDouble(Merge::cost));
    int[] parents = new int[points.length];
    Arrays.setAll(parents, point -> point);
    merges.stream()
        .limit(Math.max(0, points.length - count))
        .forEach(merge -> parents[merge.gone()] = merge.kept());
    int[] clusters = new int[points.length];
    int next = 0;
    for (int point = 0; point < clusters.length; point++) {
      // A cluster keeps the place of its first point, so a parent is numbered before its children.
      clusters[point] = parents[point] == point ? next++ : clusters[parents[point]];
    }
    return clusters;
  }

  private List<Merge> merges(Job job) {
    List<Merge> merges = new ArrayList<>();
    Deque<Integer> chain = new ArrayDeque<>();
    while (merges.size() < weights.length - 1) {
      job.check();
      int tip = chain.isEmpty() ? 0 : chain.pop();
      int previous = chain.isEmpty() ? -1 : chain.element();
      double[] costs = costs(tip);
      int nearest = nearest(costs, tip, previous);
      if (nearest == previous) {
        merges.add(merge(Math.min(tip, chain.pop()), Math.max(tip, previous), costs[previous]));
      } else {
        chain.push(tip);
        chain.push(nearest);
      }
    }
    return merges;
  }

  /** A tie goes to the previous link of the chain, which would otherwise run in a circle. */
  private int nearest(double[] costs, int cluster, int previous) {
    int nearest = previous;
    double least = previous < 0 ? Double.POSITIVE_INFINITY : costs[previous];
    for (int other = 0; other < costs.length; other++) {
      if (other != cluster && weights[other] > 0 && costs[other] < least) {
        least = costs[other];
        nearest = other;
      }
    }
    return nearest;
  }

  /** Of merging a cluster with each. */
  private double[] costs(int cluster) {
    double[] costs = new double[weights.length];
    for (double[] axis : centres) {
      addSquares(costs, axis, axis[cluster]);
    }
    double own = weights[cluster];
    for (int other = 0; other < costs.length; other++) {
      costs[other] *= own * weights[other] / (own + weights[other]);
    }
    return costs;
  }

  private static void addSquares(double[] sums, double[] values, double from) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += (values[i] - from) * (values[i] - from);
    }
  }

  private Merge merge(int kept, int gone, double cost) {
    double share = weights[gone] / (weights[kept] + weights[gone]);
    for (double[] axis : centres) {
      axis[kept] += share * (axis[gone] - axis[kept]);
    }
    weights[kept] += weights[gone];
    weights[gone] = 0;
    return new Merge(kept, gone, cost);
  }
}
