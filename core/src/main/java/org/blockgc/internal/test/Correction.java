package org.blockgc.internal.test;

import java.util.Comparator;
import java.util.stream.IntStream;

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
    int[] ascending =
        IntStream.range(0, m)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] q = new double[m];
    double bound = this == FDR ? 1 : 0;
    for (int i = 0; i < m; i++) {
      int rank = this == FDR ? m - 1 - i : i;
      double raw = p[ascending[rank]];
      bound =
          switch (this) {
            case FDR -> Math.min(bound, raw * m / (rank + 1));
            case HOLM -> Math.max(bound, raw * (m - rank));
            case BONFERRONI -> raw * m;
            case NONE -> raw;
          };
      q[ascending[rank]] = Math.min(1, bound);
    }
    return q;
  }
}
