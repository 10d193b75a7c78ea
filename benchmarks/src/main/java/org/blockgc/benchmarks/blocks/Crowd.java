package org.blockgc.benchmarks.blocks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blockgc.benchmarks.calcium.WiredRecording;
import org.blockgc.benchmarks.calcium.WiredRecording.Pair;
import org.blockgc.data.Recording;

/** Simulated fluorescence of cells in groups that fire together. */
final class Crowd {
  private static final double GROUP_EVENTS = 0.04;
  private static final double JOINING = 0.3;
  private static final double OWN_SPIKES = 0.03;
  private static final double COUPLING = 0.35;
  private static final double DECAY = 0.88;
  private static final double NOISE = 0.25;

  private Crowd() {}

  /**
   * At 10 Hz, with the groups as blocks; the strays are in none. If they are linked, each even
   * group drives the next, two frames later.
   */
  static WiredRecording simulated(
      int seed, int count, int size, int strays, int frames, boolean linked) {
    Random random = new Random(seed);
    boolean[][] events = new boolean[count][frames];
    Set<Pair> links = new HashSet<>();
    for (int g = 0; g < count; g++) {
      boolean driven = linked && g % 2 == 1;
      for (int t = 2; t < frames; t++) {
        events[g][t] =
            random.nextDouble() < GROUP_EVENTS
                || (driven && events[g - 1][t - 2] && random.nextDouble() < COUPLING);
      }
      if (driven) {
        links.add(new Pair("g" + (g - 1), "g" + g));
      }
    }
    double[][] traces = new double[count * size + strays][frames];
    List<String> cells = IntStream.range(0, traces.length).mapToObj(c -> "c" + c).toList();
    Map<String, List<String>> groups = new TreeMap<>();
    for (int c = 0; c < traces.length; c++) {
      boolean member = c < count * size;
      double calcium = 0;
      for (int t = 0; t < frames; t++) {
        boolean joins = member && events[c % count][t] && random.nextDouble() < JOINING;
        calcium = DECAY * calcium + (joins || random.nextDouble() < OWN_SPIKES ? 1 : 0);
        traces[c][t] = calcium + NOISE * random.nextGaussian();
      }
      if (member) {
        groups.computeIfAbsent("g" + c % count, group -> new ArrayList<>()).add(cells.get(c));
      }
    }
    return new WiredRecording(
        Recording.of(cells, traces).withRate(10).withBlocks(groups), links, links);
  }
}
