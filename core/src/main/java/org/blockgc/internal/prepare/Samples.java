package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.prepare.Draft.Span;

/** Small statistics of one trace. */
public final class Samples {
  private static final double ROUNDING = 1e-13;
  private static final int MOST_RANKED = 20_000;
  private static final double MAD_TO_DEVIATION = 1.4826;

  private Samples() {}

  static double mean(double[] x) {
    return Dense.total(x, 0, x.length) / x.length;
  }

  public static double[] centered(double[] x) {
    double[] centered = x.clone();
    center(centered);
    return centered;
  }

  /** Removes the mean, in place, and returns it. */
  static double center(double[] x) {
    double mean = mean(x);
    for (int t = 0; t < x.length; t++) {
      x[t] -= mean;
    }
    return mean;
  }

  static double[] difference(double[] x, double[] y) {
    double[] difference = x.clone();
    Dense.addScaled(difference, -1, y, 0, x.length);
    return difference;
  }

  static double deviation(double[] x) {
    double[] centered = centered(x);
    return Math.sqrt(Dense.dot(centered, centered) / x.length);
  }

  /** Centred and of length 1, so that a dot product is a correlation; zeros if it is constant. */
  static double[] unit(double[] x) {
    double[] unit = centered(x);
    double length = Math.sqrt(Dense.dot(unit, unit));
    double scale = length > 0 ? 1 / length : 0;
    for (int t = 0; t < unit.length; t++) {
      unit[t] *= scale;
    }
    return unit;
  }

  /** Takes from x, in place, what lies along these orthogonal units, and returns it. */
  static double[] without(List<double[]> units, double[] x) {
    units.forEach(unit -> Dense.addScaled(x, -Dense.dot(x, unit), unit, 0, x.length));
    return x;
  }

  public static double skewness(double[] x) {
    double sum = 0;
    for (double value : unit(x)) {
      sum += value * value * value;
    }
    return sum * Math.sqrt(x.length);
  }

  /** The value that this share lies below; of a long trace, by evenly spaced samples. */
  static double quantile(double[] x, double share) {
    if (x.length == 0) {
      return 0;
    }
    double[] values = x.length <= MOST_RANKED ? x.clone() : thinned(x);
    double place = share * (values.length - 1);
    int below = (int) place;
    select(values, below);
    double above = values[values.length - 1];
    for (int i = below + 1; i < values.length; i++) {
      above = values[i] < above ? values[i] : above;
    }
    return values[below] + (place - below) * (above - values[below]);
  }

  private static double[] thinned(double[] x) {
    double[] some = new double[MOST_RANKED];
    for (int i = 0; i < MOST_RANKED; i++) {
      some[i] = x[(int) ((long) i * x.length / MOST_RANKED)];
    }
    return some;
  }

  /** Puts the value of a rank in its place, with none smaller after it (quickselect). */
  private static void select(double[] x, int rank) {
    int low = 0;
    int high = x.length;
    while (high - low > 1) {
      double pivot = middle(x[low + (high - low) / 4], x[rank], x[high - 1 - (high - low) / 4]);
      int split = partition(x, low, high, pivot);
      if (split == low) {
        // Events are mostly 0, so all that equal the least are set aside at once.
        split = partition(x, low, high, Math.nextUp(pivot));
        if (rank < split || split == low) {
          return;
        }
      }
      if (split == high) {
        return; // Only a value that is not finite does this.
      }
      if (rank < split) {
        high = split;
      } else {
        low = split;
      }
    }
  }

  private static double middle(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /** Moves the values below the pivot to the front, and returns where the others start. */
  private static int partition(double[] x, int from, int to, double pivot) {
    int split = from;
    for (int i = from; i < to; i++) {
      double value = x[i];
      x[i] = x[split];
      x[split] = value;
      split += below(value, pivot);
    }
    return split;
  }

  /**
   * 1 if a &lt; b and else 0, for finite values. On noise, a branch would be mispredicted half the
   * time.
   */
  public static int below(double a, double b) {
    // Adding 0 turns −0 into 0.
    return (int) (Double.doubleToRawLongBits(a - b + 0.0) >>> 63);
  }

  static double median(double[] x) {
    return quantile(x, 0.5);
  }

  /** The standard deviation, for Gaussian values, as the median absolute deviation gives it. */
  static double robustDeviation(double[] x) {
    double median = median(x);
    double[] distances = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      distances[t] = Math.abs(x[t] - median);
    }
    return MAD_TO_DEVIATION * median(distances);
  }

  /** The largest size of a finite value. */
  static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      if (Math.abs(value) > largest && Double.isFinite(value)) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }

  /** Whether the finite values differ by no more than their rounding. */
  static boolean isFlat(double[] x) {
    return isFlat(x, largest(x));
  }

  private static boolean isFlat(double[] x, double size) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double value : x) {
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
        if (most - least > ROUNDING * size) {
          return false;
        }
      }
    }
    return true;
  }

  /** Overwrites a trace by what was computed from it, or by zeros if that is only its rounding. */
  static void replace(double[] x, double[] computed) {
    if (isFlat(computed, largest(x))) {
      Arrays.fill(x, 0);
    } else {
      System.arraycopy(computed, 0, x, 0, x.length);
    }
  }

  /** x(t) − factor·x(t − lag), wherever both are in one trial. */
  static double[] steps(double[] x, List<Span> trials, int lag, double factor) {
    double[] steps =
        new double[trials.stream().mapToInt(trial -> Math.max(0, trial.length() - lag)).sum()];
    int at = 0;
    for (Span trial : trials) {
      for (int t = trial.from() + lag; t < trial.to(); t++) {
        steps[at++] = x[t] - factor * x[t - lag];
      }
    }
    return steps;
  }
}
