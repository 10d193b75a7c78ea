package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;

/**
 * The leading principal components of many traces, and how many of them are more than chance.
 *
 * @param variances the eigenvalues of the correlation matrix, the largest first
 * @param loadings its eigenvectors, {@code [pattern][trace]}
 * @param beyondChance how many are larger than any that the traces give when each is shifted in
 *     time
 */
record SharedPatterns(double[] variances, double[][] loadings, int beyondChance) {
  private static final int MOST_SHIFTS = 19;
  private static final int FEWEST_SHIFTS = 2;

  /** The values that all the shifts together may read. Among many, chance hardly varies. */
  private static final double SHIFTED_VALUES = 5e6;

  private static final double MOST_COPIED = 1e6;

  /** For what few shifts, and a short search of each, fall short by. */
  private static final double MARGIN = 1.04;

  /** As a share of all the variance. */
  private static final double STRONG = 0.15;

  /** A pattern of less than one trace's variance is no shared one. */
  private static final double NEGLIGIBLE = 1;

  /**
   * Searches traces that are centred and of length 1. They are shifted in place, and put back.
   *
   * @param least how many patterns are wanted even if they are chance
   */
  static SharedPatterns of(double[][] units, int least, Job job) {
    double chance = chance(units, job);
    Eigen eigen = Lanczos.above(chance, least, units, job);
    int count = eigen.above(chance);
    // A strong, slow pattern raises what shifts give, and would hide the weaker ones.
    if (count > 0
        && 2 * count < units.length
        && Dense.total(eigen.values(), 0, count) > STRONG * units.length) {
      count =
          Math.max(
              count, eigen.above(chanceWithout(Arrays.copyOf(eigen.vectors(), count), units, job)));
    }
    return new SharedPatterns(eigen.values(), eigen.vectors(), count);
  }

  private static double chance(double[][] traces, Job job) {
    int shifts =
        (int)
            Math.max(
                FEWEST_SHIFTS,
                Math.min(MOST_SHIFTS, SHIFTED_VALUES / traces.length / traces[0].length));
    return MARGIN
        * Collections.max(ofShifted(traces, shifts, some -> Lanczos.largest(some, job), job));
  }

  /**
   * What is left lies in fewer dimensions than shifts spread it over, which the factor allows for.
   */
  private static double chanceWithout(double[][] loadings, double[][] units, Job job) {
    double[][] scores = TraceProducts.sums(loadings, units, job);
    double[][] weights = Dense.transpose(loadings);
    double[][] rests = Dense.copy(units);
    job.forEach(
        rests.length,
        c -> {
          Arrays.setAll(weights[c], k -> -weights[c][k]);
          Dense.addRows(rests[c], weights[c], 0, scores, 0, scores.length, 0, rests[c].length);
        });
    return Math.max(
        NEGLIGIBLE, chance(rests, job) * units.length / (units.length - loadings.length));
  }

  /**
   * A result for each of several draws, in which each trace is shifted cyclically. That keeps all
   * but their timing.
   */
  static <T> List<T> ofShifted(
      double[][] traces, int draws, Function<double[][], T> result, Job job) {
    // Many traces keep the threads busy by themselves, and copies of them might not fit in memory.
    return (double) traces.length * traces[0].length > MOST_COPIED
        ? Job.serial().map(draws, draw -> whileShifted(traces, draw, result))
        : job.map(draws, draw -> whileShifted(Dense.copy(traces), draw, result));
  }

  private static <T> T whileShifted(double[][] traces, int draw, Function<double[][], T> result) {
    // The seed is fixed: blocks and components are part of the model, which no --seed changes.
    UniformRandomProvider random = Seeds.random(draw);
    int length = traces[0].length;
    int least = length / 20;
    int[] offsets = random.ints(traces.length, least, length - least).toArray();
    rotate(traces, c -> offsets[c]);
    T value = result.apply(traces);
    rotate(traces, c -> length - offsets[c]);
    return value;
  }

  private static void rotate(double[][] traces, IntUnaryOperator offsets) {
    double[] copy = new double[traces[0].length];
    for (int c = 0; c < traces.length; c++) {
      int offset = offsets.applyAsInt(c);
      System.arraycopy(traces[c], 0, copy, 0, copy.length);
      System.arraycopy(copy, offset, traces[c], 0, copy.length - offset);
      System.arraycopy(copy, 0, traces[c], copy.length - offset, offset);
    }
  }
}
