package org.blockgc.internal.study;

import java.util.BitSet;
import org.blockgc.data.Table;

/** One link's values and verdicts over the recordings, which are known by their numbers. */
public final class Tally {
  private final int studied;
  private final BitSet present = new BitSet();
  private final BitSet tested = new BitSet();
  private final BitSet significant = new BitSet();
  private int values;
  private double mean;
  private double squares;
  private boolean reversalTested;
  private int robust;

  /** For a study of this many recordings, not all of which need have the link. */
  Tally(int studied) {
    this.studied = studied;
  }

  /** Counts a row of edges, unless this recording has been counted. */
  boolean add(int recording, Table edges, int row) {
    if (present.get(recording)) {
      return false;
    }
    present.set(recording);
    double value = edges.number(row, "value");
    if (!Double.isNaN(value)) {
      values++;
      double step = value - mean;
      mean += step / values;
      squares += step * (value - mean);
    }
    tested.set(recording, edges.get(row, "significant") != null);
    significant.set(recording, edges.flag(row, "significant"));
    reversalTested |= edges.get(row, "robust") != null;
    robust += edges.flag(row, "robust") ? 1 : 0;
    return true;
  }

  public int recordings() {
    return present.cardinality();
  }

  public double mean() {
    return values == 0 ? Double.NaN : mean;
  }

  /** The sample standard deviation, or NaN for a single value. */
  public double deviation() {
    return values < 2 ? Double.NaN : Math.sqrt(squares / (values - 1));
  }

  public boolean tested() {
    return !tested.isEmpty();
  }

  public int significant() {
    return significant.cardinality();
  }

  public boolean reversalTested() {
    return reversalTested;
  }

  public int robust() {
    return robust;
  }

  /** Whether the link is significant in more than half of the study's recordings. */
  boolean usual() {
    return 2 * significant() > studied;
  }

  /** Whether time reversal was tried, and upheld the link in no more than half of them. */
  boolean doubtful() {
    return reversalTested && 2 * robust <= studied;
  }

  boolean testedBeside(Tally other) {
    return tested.intersects(other.tested);
  }

  /** The recordings in which this link is significant, and the other was tested and is not. */
  int significantWithout(Tally other) {
    BitSet only = (BitSet) significant.clone();
    only.and(other.tested);
    only.andNot(other.significant);
    return only.cardinality();
  }
}
