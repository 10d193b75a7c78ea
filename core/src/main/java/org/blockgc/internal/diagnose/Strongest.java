package org.blockgc.internal.diagnose;

import java.util.ArrayList;
import java.util.List;

/** The few largest entries of a matrix, so that a costly test need not run on every pair. */
final class Strongest {

  record Candidate(int row, int column, double size) {}

  private final int capacity;
  private final List<Candidate> kept = new ArrayList<>();
  private long offered;

  Strongest(int capacity) {
    this.capacity = capacity;
  }

  void offer(int row, int column, double value) {
    offered++;
    double size = Math.abs(value);
    int place = kept.size();
    while (place > 0 && kept.get(place - 1).size() < size) {
      place--;
    }
    if (place < capacity) {
      kept.add(place, new Candidate(row, column, size));
      if (kept.size() > capacity) {
        kept.remove(capacity);
      }
    }
  }

  /** Largest first. */
  List<Candidate> entries() {
    return kept;
  }

  /** The number of comparisons to correct for. */
  long offered() {
    return offered;
  }
}
