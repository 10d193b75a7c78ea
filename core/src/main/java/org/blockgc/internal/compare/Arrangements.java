package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.run.Seeds;

/**
 * The ways to deal values out to two sides again. An animal that is on both sides may swap its two
 * values; the others may change sides, with each side keeping its count.
 *
 * @param firstSides for each way, the places of the values that go to the first side; the first way
 *     is the one observed
 * @param exact whether these are all the ways
 */
record Arrangements(List<int[]> firstSides, boolean exact) {
  /** Up to this many, all are tried: 9 against 9 animals, or 15 pairs. */
  private static final int MOST = 50_000;

  /**
   * How many animals are on both sides, and on each alone. Their values lie in the order: the
   * pairs' first, the pairs' second, the first side's own, the second side's own.
   */
  record AnimalCounts(int pairs, int onlyFirst, int onlySecond) {
    double ways() {
      double ways = Math.pow(2, pairs);
      for (int i = 1; i <= onlyFirst; i++) {
        ways = ways * (onlySecond + i) / i;
      }
      return ways;
    }

    /** With sides of one size, each way has a mirror image that is as extreme. */
    double leastP() {
      return Math.max(1.0 / MOST, Math.min(1, (onlyFirst == onlySecond ? 2 : 1) / ways()));
    }
  }

  static Arrangements of(AnimalCounts counts, long seed) {
    boolean exact = counts.ways() <= MOST;
    return new Arrangements(exact ? all(counts) : drawn(counts, Seeds.random(seed)), exact);
  }

  private static List<int[]> all(AnimalCounts counts) {
    List<int[]> ways = new ArrayList<>();
    extend(counts, new int[counts.pairs + counts.onlyFirst], 0, ways);
    return ways;
  }

  private static void extend(AnimalCounts counts, int[] side, int filled, List<int[]> ways) {
    if (filled == side.length) {
      ways.add(side.clone());
    } else if (filled < counts.pairs) {
      for (int swap = 0; swap < 2; swap++) {
        side[filled] = filled + swap * counts.pairs;
        extend(counts, side, filled + 1, ways);
      }
    } else {
      int last = counts.pairs + counts.onlySecond + filled;
      for (int next = filled == counts.pairs ? 2 * counts.pairs : side[filled - 1] + 1;
          next <= last;
          next++) {
        side[filled] = next;
        extend(counts, side, filled + 1, ways);
      }
    }
  }

  private static List<int[]> drawn(AnimalCounts counts, UniformRandomProvider random) {
    int[] single =
        IntStream.range(0, counts.onlyFirst + counts.onlySecond)
            .map(i -> 2 * counts.pairs + i)
            .toArray();
    List<int[]> ways = new ArrayList<>();
    for (int way = 0; way < MOST; way++) {
      int[] side = new int[counts.pairs + counts.onlyFirst];
      for (int i = 0; i < counts.pairs; i++) {
        side[i] = way > 0 && random.nextBoolean() ? i + counts.pairs : i;
      }
      for (int i = 0; i < counts.onlyFirst; i++) {
        int other = way == 0 ? i : random.nextInt(i, single.length);
        side[counts.pairs + i] = single[other];
        single[other] = single[i];
        single[i] = side[counts.pairs + i];
      }
      ways.add(side);
    }
    return ways;
  }
}
