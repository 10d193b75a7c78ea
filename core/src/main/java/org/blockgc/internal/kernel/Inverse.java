package org.blockgc.internal.kernel;

import org.blockgc.internal.run.Job;

/** The inverse of a square matrix polynomial at each frequency, a few rows at a time. */
public interface Inverse {
  /** Up to this size, loops over frequencies beat loops along rows. */
  int SMALL = 24;

  /** The inverse of Σₖ terms[k] e^(−2πifk), whose entries should be of like size. */
  static Inverse of(double[][][] terms, FrequencyGrid grid, Job job) {
    if (terms[0].length <= SMALL) {
      GridLu quick = new GridLu(FrequencyMatrix.polynomial(terms, grid));
      if (quick.accurate()) {
        return quick;
      }
    }
    return new GaussJordan(terms, grid, job);
  }

  /**
   * These rows of the inverse. They are NaN at a frequency where there is none. Callers must not
   * change them.
   */
  FrequencyMatrix rows(int[] rows);
}
