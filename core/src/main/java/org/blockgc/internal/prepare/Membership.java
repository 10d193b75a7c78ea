package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.run.Job;

/** How well cells and groups follow each group's summed activity. A group is its cells' places. */
final class Membership {
  /** In a long recording a slighter correlation is significant too, but it is not "together". */
  private static final double LEAST_CORRELATION = 0.08;

  /** The share of unrelated cells that stay out of all groups. */
  private static final double SURE = 0.99;

  private static final int SHIFTED_CELLS = 1000;
  private static final int MOST_SHIFTS = 50;

  /** Groups are one if their cells are this nearly as alike across them as within them. */
  private static final double ONE_GROUP = 0.75;

  private final double[][] units;
  private final List<int[]> groups;
  private final Job job;
  private final double[][] sums;

  /** The sums' dot products with one another. */
  private final double[][] between;

  /** Takes each cell's activity, centred and of length 1. */
  Membership(double[][] units, List<int[]> groups, Job job) {
    this.units = units;
    this.groups = groups;
    this.job = job;
    sums = job.map(groups.size(), g -> sum(units, groups.get(g))).toArray(double[][]::new);
    between = TraceProducts.gram(sums, job);
  }

  private static double[] sum(double[][] units, int[] cells) {
    double[] sum = new double[units[0].length];
    Arrays.stream(cells).forEach(cell -> Dense.addScaled(sum, 1, units[cell], 0, sum.length));
    return sum;
  }

  /** The groups once each cell has joined the one whose other cells it follows best, if any. */
  List<int[]> reassigned() {
    double[][] products = TraceProducts.dots(sums, units, job);
    int[] present = new int[units.length];
    Arrays.fill(present, -1);
    for (int g = 0; g < groups.size(); g++) {
      for (int cell : groups.get(g)) {
        present[cell] = g;
      }
    }
    double least = Math.max(LEAST_CORRELATION, chance());
    int[] chosen = new int[units.length];
    for (int cell = 0; cell < chosen.length; cell++) {
      chosen[cell] = -1;
      double best = least;
      for (int g = 0; g < groups.size(); g++) {
        double own = present[cell] == g ? Dense.dot(units[cell], units[cell]) : 0;
        double others = between[g][g] - (present[cell] == g ? 2 * products[g][cell] - own : 0);
        double correlation = others > 1e-9 ? (products[g][cell] - own) / Math.sqrt(others) : 0;
        if (correlation > best) {
          best = correlation;
          chosen[cell] = g;
        }
      }
      // Two cells that are each alone would change places, and never meet.
      if (present[cell] >= 0
          && chosen[cell] > present[cell]
          && groups.get(present[cell]).length + groups.get(chosen[cell]).length == 2) {
        chosen[cell] = present[cell];
      }
    }
    return IntStream.range(0, groups.size())
        .mapToObj(
            g -> IntStream.range(0, chosen.length).filter(cell -> chosen[cell] == g).toArray())
        .filter(group -> group.length > 1)
        .toList();
  }

  /** The best correlation with any group that few cells reach when they are shifted in time. */
  private double chance() {
    int count = Math.min(SHIFTED_CELLS, units.length);
    double[][] some = new double[count][];
    Arrays.setAll(some, i -> units[(int) ((long) i * units.length / count)]);
    int shifts = Math.min(MOST_SHIFTS, SHIFTED_CELLS / count);
    double[] best = new double[shifts * count];
    List<double[][]> byShift =
        SharedPatterns.ofShifted(some, shifts, cells -> TraceProducts.dots(sums, cells, job), job);
    for (int shift = 0; shift < shifts; shift++) {
      double[][] products = byShift.get(shift);
      for (int g = 0; g < sums.length; g++) {
        for (int i = 0; between[g][g] > 0 && i < count; i++) {
          best[shift * count + i] =
              Math.max(best[shift * count + i], products[g][i] / Math.sqrt(between[g][g]));
        }
      }
    }
    return Samples.quantile(best, SURE);
  }

  /** The groups, of two cells or more, with those that are one joined: the most alike first. */
  List<int[]> merged() {
    List<int[]> merged = new ArrayList<>(groups);
    double[][] products = Dense.copy(between);
    while (true) {
      int kept = -1;
      int gone = -1;
      double most = ONE_GROUP;
      for (int a = 0; a < merged.size(); a++) {
        for (int b = a + 1; b < merged.size(); b++) {
          double likeness = likeness(products, a, b, merged.get(a).length, merged.get(b).length);
          if (likeness > most) {
            most = likeness;
            kept = a;
            gone = b;
          }
        }
      }
      if (kept < 0) {
        return merged.stream().filter(group -> group.length > 0).toList();
      }
      merged.set(
          kept,
          Arrays.stream(Indices.concat(merged.get(kept), merged.get(gone))).sorted().toArray());
      merged.set(gone, new int[0]);
      Dense.addScaled(products[kept], 1, products[gone], 0, products.length);
      for (double[] row : products) {
        row[kept] += row[gone];
      }
    }
  }

  /** The mean correlation across two groups, over the geometric mean of those within them. */
  private static double likeness(double[][] products, int a, int b, double sizeA, double sizeB) {
    if (sizeA == 0 || sizeB == 0) {
      return 0;
    }
    double withinA = (products[a][a] - sizeA) / (sizeA * (sizeA - 1));
    double withinB = (products[b][b] - sizeB) / (sizeB * (sizeB - 1));
    return products[a][b] / (sizeA * sizeB) / Math.sqrt(Math.max(1e-12, withinA * withinB));
  }
}
