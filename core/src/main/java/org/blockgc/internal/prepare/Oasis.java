package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.prepare.Draft.Span;

/**
 * Sparse non-negative deconvolution in linear time, by the OASIS algorithm (Friedrich, Zhou and
 * Paninski 2017): the c that minimises ½‖y − c‖² + λ Σ s, where s(t) = c(t) − g·c(t − 1) ≥ 0. An
 * instance is a workspace for one thread.
 *
 * <p>OASIS merges each pool that starts below where the one before it has decayed to, and any order
 * of those merges gives the same c. On noise the processor cannot foresee them, so most are first
 * made in sweeps that do not branch, which is nearly three times as quick.
 */
final class Oasis {
  private static final int SWEEPS = 2;

  /** A bit as a factor: looking it up is quicker than converting it. */
  private static final double[] FACTOR = {0, 1};

  private final List<Span> trials;

  // A pool is a run of frames that only decays. Its height is sum / weight.
  private final double[] sum;
  private final double[] weight;
  private final double[] decayed;
  private final int[] start;

  // The pools of the trial at hand lie from first to last.
  private int first;
  private int last;

  Oasis(List<Span> trials) {
    this.trials = trials;
    int longest = trials.stream().mapToInt(Span::length).max().orElse(0);
    sum = new double[longest];
    weight = new double[longest];
    decayed = new double[longest];
    start = new int[longest];
  }

  /** Writes the calcium c that fits the trace less its baseline. */
  void fit(double[] y, double baseline, double decay, double penalty, double[] calcium) {
    Arrays.fill(calcium, 0);
    for (Span trial : trials) {
      pool(y, trial, baseline, decay, penalty);
      writeJumps(calcium);
      convolve(calcium, trial, decay);
    }
  }

  /** The mean of that calcium, which takes less work. */
  double mean(double[] y, double baseline, double decay, double penalty) {
    double total = 0;
    for (Span trial : trials) {
      pool(y, trial, baseline, decay, penalty);
      for (int pool = first; pool <= last; pool++) {
        total += height(pool) * (1 - decayed[pool]);
      }
    }
    return total / (1 - decay) / y.length;
  }

  private double height(int pool) {
    return sum[pool] > 0 ? sum[pool] / weight[pool] : 0;
  }

  private void writeJumps(double[] calcium) {
    double left = 0;
    for (int pool = first; pool <= last; pool++) {
      double height = height(pool);
      calcium[start[pool]] = height - left;
      left = height * decayed[pool];
    }
  }

  private static void convolve(double[] jumps, Span trial, double decay) {
    double level = 0;
    for (int t = trial.from(); t < trial.to(); t++) {
      level = level * decay + jumps[t];
      jumps[t] = level;
    }
  }

  private void pool(double[] y, Span trial, double baseline, double decay, double penalty) {
    last = trial.length() - 1;
    set(last, y[trial.to() - 1] - baseline - penalty, 1, decay, trial.to() - 1);
    sweepFrames(y, trial, baseline + penalty * (1 - decay), decay);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweepPools();
    }
    mergeTheRest();
  }

  /** What {@link #sweepPools} would do if each frame, less the offset, were a pool. */
  private void sweepFrames(double[] y, Span trial, double offset, double decay) {
    int at = last;
    double next = sum[at];
    double runSum = next;
    double runWeight = 1;
    double runDecayed = decay;
    for (int t = trial.to() - 2; t >= trial.from(); t--) {
      double own = y[t] - offset;
      int joins = Samples.below(next, decay * own);
      double carried = FACTOR[joins] * decay;
      next = own;
      runSum = own + carried * runSum;
      runWeight = 1 + carried * carried * runWeight;
      runDecayed = decay - carried + carried * runDecayed;
      at += joins - 1;
      set(at, runSum, runWeight, runDecayed, t);
    }
    first = at;
  }

  /** From the end, merges each run of pools that all start too low. */
  private void sweepPools() {
    int at = last;
    double nextSum = sum[at];
    double nextWeight = weight[at];
    double runSum = nextSum;
    double runWeight = nextWeight;
    double runDecayed = decayed[at];
    for (int pool = last - 1; pool >= first; pool--) {
      int joins = Samples.below(nextSum * weight[pool], decayed[pool] * sum[pool] * nextWeight);
      double carried = FACTOR[joins] * decayed[pool];
      nextSum = sum[pool];
      nextWeight = weight[pool];
      runSum = nextSum + carried * runSum;
      runWeight = nextWeight + carried * carried * runWeight;
      runDecayed = decayed[pool] - carried + carried * runDecayed;
      at += joins - 1;
      set(at, runSum, runWeight, runDecayed, start[pool]);
    }
    first = at;
  }

  /** From the start, merges each pool backwards for as long as it starts too low. */
  private void mergeTheRest() {
    int top = first;
    for (int pool = first + 1; pool <= last; pool++) {
      double newSum = sum[pool];
      double newWeight = weight[pool];
      double newDecayed = decayed[pool];
      int newStart = start[pool];
      while (top >= first && newSum * weight[top] < decayed[top] * sum[top] * newWeight) {
        double carried = decayed[top];
        newSum = sum[top] + carried * newSum;
        newWeight = weight[top] + carried * carried * newWeight;
        newDecayed *= carried;
        newStart = start[top--];
      }
      set(++top, newSum, newWeight, newDecayed, newStart);
    }
    last = top;
  }

  private void set(int pool, double newSum, double newWeight, double newDecayed, int newStart) {
    sum[pool] = newSum;
    weight[pool] = newWeight;
    decayed[pool] = newDecayed;
    start[pool] = newStart;
  }

  /** The events s of a fitted calcium. What a trial starts with came before it, so is no event. */
  double[] events(double[] calcium, double decay) {
    double[] events = new double[calcium.length];
    for (Span trial : trials) {
      for (int t = trial.from() + 1; t < trial.to(); t++) {
        events[t] = Math.max(0, calcium[t] - calcium[t - 1] * decay);
      }
    }
    return events;
  }
}
