package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;

/**
 * The leading eigenvalues of the traces' matrix of dot products, by the block Lanczos method. For
 * many traces that matrix is never formed, so the cost is linear in traces and in samples.
 */
final class Lanczos {
  /** Up to this many traces, the whole matrix is cheaper. */
  private static final int FEW_TRACES = 200;

  private static final int NARROW = 9;
  private static final int WIDE = 24;
  private static final int FEWEST_STEPS = 9;

  /** The space must be this many times as large as the number of patterns found in it. */
  private static final int ROOM = 4;

  private static final int MOST_VECTORS = 720;

  private final double[][] traces;
  private final Job job;
  private final List<double[]> basis = new ArrayList<>();

  /** The matrix times each vector of the basis. */
  private final List<double[]> images = new ArrayList<>();

  private double[][] next;

  private Lanczos(double[][] traces, int width, Job job) {
    this.traces = traces;
    this.job = job;
    UniformRandomProvider random = Seeds.random(width);
    next = new double[width][];
    Arrays.setAll(next, k -> random.doubles(traces.length, -1, 1).toArray());
    for (int step = 0; step < FEWEST_STEPS; step++) {
      extend();
    }
  }

  static double largest(double[][] traces, Job job) {
    double[][] matrix =
        traces.length <= FEW_TRACES
            ? TraceProducts.gram(traces, job)
            : new Lanczos(traces, NARROW, job).projected();
    return Eigen.largest(matrix);
  }

  /** At least those above the limit, and at least so many. */
  static Eigen above(double limit, int least, double[][] traces, Job job) {
    if (traces.length <= FEW_TRACES) {
      return Eigen.of(TraceProducts.gram(traces, job));
    }
    Lanczos search = new Lanczos(traces, WIDE, job);
    while (true) {
      Eigen small = Eigen.of(search.projected());
      int wanted = Math.min(MOST_VECTORS, ROOM * Math.max(least, small.above(limit)));
      int size = search.basis.size();
      while (search.basis.size() < wanted && search.next.length > 0) {
        search.extend();
      }
      if (search.basis.size() == size) {
        return new Eigen(
            small.values(),
            TraceProducts.sums(small.vectors(), search.basis.toArray(double[][]::new), job));
      }
    }
  }

  /** Adds what is new in the next vectors. Their images come after them. */
  private void extend() {
    int known = basis.size();
    for (double[] vector : next) {
      job.check();
      double[] rest = Samples.without(basis, Samples.without(basis, vector.clone()));
      double own = Dense.dot(rest, rest);
      if (own > 1e-16 * Dense.dot(vector, vector)) {
        Arrays.setAll(rest, c -> rest[c] / Math.sqrt(own));
        basis.add(rest);
      }
    }
    double[][] added = basis.subList(known, basis.size()).toArray(double[][]::new);
    next =
        added.length == 0
            ? added
            : TraceProducts.dots(TraceProducts.sums(added, traces, job), traces, job);
    images.addAll(List.of(next));
  }

  private double[][] projected() {
    double[][] matrix =
        TraceProducts.dots(basis.toArray(double[][]::new), images.toArray(double[][]::new), job);
    return Dense.scaled(Dense.sum(matrix, 1, Dense.transpose(matrix)), 0.5);
  }
}
