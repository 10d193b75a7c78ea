package org.blockgc.internal.significance;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;

/**
 * The few largest values of each of several streams, in memory that does not grow with the streams.
 */
final class Largest {
  private final int kept;
  private final double[][] values;
  private final int[] counts;
  private final double[] floors;

  Largest(int streams, int kept) {
    this.kept = kept;
    values = Dense.zeros(streams, kept + Math.max(kept, 49));
    counts = new int[streams];
    floors = new double[streams];
    Arrays.fill(floors, Double.NEGATIVE_INFINITY);
  }

  /** NaN counts as larger than all. */
  void add(int stream, double value) {
    if (!(value <= floors[stream])) {
      values[stream][counts[stream]++] = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
      if (counts[stream] == values[stream].length && kept > 0) {
        floors[stream] = select(values[stream], counts[stream], kept - 1);
      }
      counts[stream] = counts[stream] == values[stream].length ? kept : counts[stream];
    }
  }

  /** The value of this rank, from 1 for the largest up to the number kept; NaN if there is none. */
  double ranked(int stream, int rank) {
    return rank < 1 || rank > Math.min(kept, counts[stream])
        ? Double.NaN
        : select(values[stream], counts[stream], rank - 1);
  }

  /**
   * Hoare's selection, descending: what comes before the place is no smaller than what stands in
   * it.
   */
  private static double select(double[] values, int count, int place) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = values[place];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] > pivot) {
          i++;
        }
        while (values[j] < pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      low = j < place ? i : low;
      high = place < i ? j : high;
    }
    return values[place];
  }
}
