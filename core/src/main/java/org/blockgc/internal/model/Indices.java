package org.blockgc.internal.model;

import java.util.Arrays;
import java.util.BitSet;

/** Lists of channel numbers. */
public final class Indices {
  private Indices() {}

  /** From {@code from} up to, but without, {@code to}. */
  public static int[] range(int from, int to) {
    int[] range = new int[to - from];
    Arrays.setAll(range, i -> from + i);
    return range;
  }

  /** Those below {@code size} that are not taken, ascending. */
  public static int[] others(int size, int[] taken) {
    BitSet free = new BitSet();
    free.set(0, size);
    for (int index : taken) {
      free.clear(index);
    }
    return free.stream().toArray();
  }

  public static int[] concat(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /**
   * The places of these channels in a vector of {@code lags} runs of {@code size} channels, lag by
   * lag.
   */
  public static int[] lagged(int[] channels, int size, int lags) {
    int[] places = new int[lags * channels.length];
    Arrays.setAll(places, i -> i / channels.length * size + channels[i % channels.length]);
    return places;
  }
}
