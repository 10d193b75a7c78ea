package org.blockgc.internal.significance;

import java.util.Arrays;

/**
 * Corrections for testing many links at once. Each is monotone: no q-value falls when a p-value
 * rises.
 */
public enum Correction {
  /** Benjamini and Hochberg's false discovery rate. */
  FDR,
  HOLM,
  BONFERRONI,
  NONE;

  /** The corrected values of a family's p-values. */
  public double[] adjust(double[] p) {
    int m = p.length;
    double[] ascending = Arrays.stream(p).sorted().toArray();
    double[] q = new double[m];
    double bound = this == FDR ? 1 : 0;
    for (int i = 0; i < m; i++) {
      int rank = this == FDR ? m - 1 - i : i;
      double raw = ascending[rank];
      bound =
          switch (this) {
            case FDR -> Math.min(bound, raw * m / (rank + 1));
            case HOLM -> Math.max(bound, raw * (m - rank));
            case BONFERRONI -> raw * m;
            case NONE -> raw;
          };
      q[rank] = Math.min(1, bound);
    }
    // Equal p-values have equal q-values, so any of their places will do.
    return Arrays.stream(p).map(value -> q[Arrays.binarySearch(ascending, value)]).toArray();
  }
}
