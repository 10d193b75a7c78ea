package org.blockgc.internal.diagnose;

import java.util.Arrays;
import org.blockgc.internal.prepare.Samples;

/** Kendall's rank correlation, in n log n steps. */
final class Kendall {
  private Kendall() {}

  /** Ranks from 0: the count of smaller values, so that equal values share a rank. */
  static int[] ranks(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[values.length];
    for (int t = 0; t < ranks.length; t++) {
      int low = 0;
      // By the sign bit, since a branch here would be mispredicted half the time.
      for (int left = sorted.length; left > 1; left -= left / 2) {
        low += Samples.below(sorted[low + left / 2 - 1], values[t]) * (left / 2);
      }
      ranks[t] = low;
    }
    return ranks;
  }

  /** Concordant less discordant pairs, as a share of all pairs, from two sets of {@link #ranks}. */
  static double tau(int[] x, int[] y) {
    int n = x.length;
    int[] tied = new int[n];
    int[] inOrder = new int[n];
    for (int t = 0; t < n; t++) {
      inOrder[x[t] + tied[x[t]]++] = y[t];
    }
    // A Fenwick tree counts the earlier values of y below each one.
    int[] tree = new int[n + 1];
    int[] equal = new int[n];
    long score = 0;
    for (int seen = 0; seen < n; seen += tied[seen]) {
      for (int t = seen; t < seen + tied[seen]; t++) {
        int below = 0;
        for (int node = inOrder[t]; node > 0; node -= node & -node) {
          below += tree[node];
        }
        score += below - (seen - below - equal[inOrder[t]]);
      }
      for (int t = seen; t < seen + tied[seen]; t++) {
        equal[inOrder[t]]++;
        for (int node = inOrder[t] + 1; node <= n; node += node & -node) {
          tree[node]++;
        }
      }
    }
    return score / (n * (n - 1.0) / 2);
  }

  /** τ in standard deviations, for n independent pairs. */
  static double z(double tau, double n) {
    return tau * Math.sqrt(9 * n * (n - 1) / (2 * (2 * n + 5)));
  }
}
