package org.blockgc.internal.significance;

import java.util.Arrays;
import org.blockgc.options.Correction;

/** P-values that are corrected for testing many links at once. */
public final class QValues {
  private QValues() {}

  /** Those of a family. No q-value falls when a p-value rises. */
  public static double[] of(Correction correction, double[] p) {
    int m = p.length;
    double[] ascending = Arrays.stream(p).sorted().toArray();
    double[] q = new double[m];
    boolean fromLargest = correction == Correction.FDR;
    double bound = fromLargest ? 1 : 0;
    for (int i = 0; i < m; i++) {
      int rank = fromLargest ? m - 1 - i : i;
      double raw = ascending[rank];
      bound =
          switch (correction) {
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
