package org.blockgc.internal.prepare;

import java.util.List;
import org.blockgc.internal.prepare.Draft.Span;

/**
 * Sparse non-negative deconvolution in linear time, by the OASIS algorithm (Friedrich, Zhou and
 * Paninski 2017): the c that minimises ½‖y − c‖² + λ Σ s, where s(t) = c(t) − g·c(t − 1) ≥ 0. An
 * instance is a workspace for one thread.
 */
final class Oasis {
  private final List<Span> trials;
  // A pool is a run of frames that only decays. Its height is sum / weight.
  private final double[] sum;
  private final double[] weight;
  private final double[] decayed;
  private final int[] start;

  Oasis(List<Span> trials) {
    this.trials = trials;
    int longest = trials.stream().mapToInt(Span::length).max().orElse(0);
    sum = new double[longest];
    weight = new double[longest];
    decayed = new double[longest];
    start = new int[longest + 1];
  }

  /** Writes the calcium c that fits the trace less its baseline. */
  void fit(double[] y, double baseline, double decay, double penalty, double[] calcium) {
    for (Span trial : trials) {
      int pools = 0;
      for (int t = trial.from(); t < trial.to(); t++) {
        double newSum = y[t] - baseline - penalty * (t == trial.to() - 1 ? 1 : 1 - decay);
        double newWeight = 1;
        double newDecayed = decay;
        start[pools] = t;
        // Merges backwards while the pool starts below where the one before it has decayed to.
        while (pools > 0
            && newSum * weight[pools - 1]
                < decayed[pools - 1] * Math.max(0, sum[pools - 1]) * newWeight) {
          double carried = decayed[--pools];
          newSum = sum[pools] + carried * newSum;
          newWeight = weight[pools] + carried * carried * newWeight;
          newDecayed *= carried;
        }
        sum[pools] = newSum;
        weight[pools] = newWeight;
        decayed[pools++] = newDecayed;
      }
      start[pools] = trial.to();
      for (int pool = 0; pool < pools; pool++) {
        double height = Math.max(0, sum[pool] / weight[pool]);
        for (int t = start[pool]; t < start[pool + 1]; t++, height *= decay) {
          calcium[t] = height;
        }
      }
    }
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
