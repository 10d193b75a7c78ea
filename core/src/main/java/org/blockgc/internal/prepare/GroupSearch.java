package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;

/**
 * Finds the groups of cells that are active together. The patterns that are more than chance say
 * how many there may be; Ward's method clusters the cells by their part in those; and then each
 * cell joins the group whose activity it follows best, if it follows any.
 */
final class GroupSearch {
  private static final String STEP = "Finding blocks";

  /** Events this close count as together. */
  private static final double TOGETHER_SECONDS = 0.2;

  /**
   * Past this many values, the stretches that are compared no longer overlap, and then are spaced.
   */
  private static final double MOST_VALUES = 4e7;

  private static final int MOST_CLUSTERED = 3000;
  private static final int ROUNDS = 4;

  private final double[][] units;
  private final Job job;

  private GroupSearch(double[][] units, Job job) {
    this.units = units;
    this.job = job;
  }

  /**
   * Searches the members.
   *
   * @param wanted how many groups, or 0 for as many as the data show
   * @param events whether the traces were deconvolved
   */
  static Groups of(Draft draft, int wanted, boolean events, Job job) {
    List<Channel> cells = draft.members();
    if (2 * wanted > cells.size()) {
      throw new BlockGcException(
          Message.of(
              OptionName.BLOCKS,
              ": ",
              Words.count(wanted, "group"),
              " need two channels each, and there are ",
              cells.size(),
              ". Ask for fewer, or give auto."));
    }
    job.report(STEP, 0);
    int width =
        events ? (int) Math.max(2, Math.round(TOGETHER_SECONDS * draft.rate().orElse(0))) : 1;
    int stride =
        (int)
            Math.max(
                Math.max(1, width / 2),
                Math.ceil((double) cells.size() * draft.samples() / MOST_VALUES));
    int summed = events ? Math.max(width, Math.min(stride, 2 * width)) : 1;
    double[][] units =
        job.map(cells.size(), c -> activity(cells.get(c).values(), summed, stride, events))
            .toArray(double[][]::new);
    Groups groups = named(new GroupSearch(units, job).groups(wanted), Draft.names(cells));
    job.report(STEP, 1);
    return groups;
  }

  /** The square root keeps a few large bursts from deciding a correlation. */
  private static double[] activity(double[] trace, int width, int stride, boolean events) {
    double[] activity = new double[(trace.length - 1) / stride + 1];
    for (int i = 0; i < activity.length; i++) {
      double sum = Dense.total(trace, i * stride, Math.min(trace.length, i * stride + width));
      activity[i] = events ? Math.sqrt(Math.max(0, sum)) : sum;
    }
    return Samples.unit(activity);
  }

  private List<int[]> groups(int wanted) {
    if (Arrays.stream(units).allMatch(Samples::isFlat)) {
      return List.of();
    }
    SharedPatterns patterns = SharedPatterns.of(units, wanted, job);
    if (patterns.beyondChance() == 0) {
      return List.of();
    }
    job.report(STEP, 0.7);
    int dimensions = Math.max(wanted, patterns.beyondChance());
    // Two groups that alternate share one pattern, with opposite signs. A spare cluster is merged.
    int count = wanted > 0 ? wanted : dimensions + 1;
    List<int[]> groups = clusters(patterns, sample(), dimensions, count);
    for (int round = 0; round < ROUNDS && !groups.isEmpty(); round++) {
      groups = new Membership(units, groups, job).reassigned();
      if (wanted == 0 && !groups.isEmpty()) {
        groups = new Membership(units, groups, job).merged();
      }
    }
    // The data show fewer groups than were asked for, so those are split.
    int[] grouped = groups.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    return groups.size() < wanted && grouped.length > 0
        ? clusters(patterns, grouped, dimensions, wanted)
        : groups;
  }

  /** At random: evenly spaced cells would miss whole groups whose cells take turns in the file. */
  private int[] sample() {
    return Seeds.random(0)
        .ints(0, units.length)
        .distinct()
        .limit(Math.min(MOST_CLUSTERED, units.length))
        .sorted()
        .toArray();
  }

  /** A cell is placed by the direction of its loadings, and counts by their size. */
  private List<int[]> clusters(SharedPatterns patterns, int[] cells, int dimensions, int count) {
    int size = cells.length;
    double[][] points = new double[size][Math.min(dimensions, patterns.loadings().length)];
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      int cell = cells[i];
      double[] point = points[i];
      Arrays.setAll(
          point,
          k -> patterns.loadings()[k][cell] * Math.sqrt(Math.max(0, patterns.variances()[k])));
      double weight = Dense.dot(point, point) + 1e-12;
      Arrays.setAll(point, k -> point[k] / Math.sqrt(weight));
      weights[i] = weight;
    }
    int[] clusters = Ward.clusters(points, weights, count, job);
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                IntStream.range(0, size).filter(i -> clusters[i] == k).map(i -> cells[i]).toArray())
        .filter(cluster -> cluster.length > 0)
        .toList();
  }

  private static Groups named(List<int[]> groups, List<String> cells) {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    if (groups.size() < 2) {
      cells.forEach(cell -> blocks.put(cell, List.of(cell)));
      return new Groups(blocks, List.of(), false);
    }
    Set<String> ungrouped = new LinkedHashSet<>(cells);
    groups.stream()
        .sorted(
            Comparator.<int[]>comparingInt(group -> -group.length)
                .thenComparingInt(group -> group[0]))
        .map(group -> Arrays.stream(group).mapToObj(cells::get).toList())
        .forEach(
            members -> {
              blocks.put("G" + (blocks.size() + 1), members);
              members.forEach(ungrouped::remove);
            });
    return new Groups(blocks, List.copyOf(ungrouped), true);
  }
}
