package org.blockgc.internal.read.column;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rate that a column of times gives, and the places where it jumps. */
final class Timing {
  /** A lost frame doubles a step; rounding and jitter stay below this. */
  private static final double LONGEST_STEP = 1.75;

  private static final double SHORTEST_STEP = 0.25;

  /** Tidying never moves a rate by more than this share. */
  private static final double MOST_TIDYING = 2e-3;

  private final double[] times;
  private final BitSet trialStarts;
  private final BitSet jumps = new BitSet();
  private final double usualStep;

  /** The times must {@link #advance}. Missing ones are taken to be in step. */
  Timing(double[] column, BitSet trialStarts) {
    this.trialStarts = trialStarts;
    times = column.clone();
    usualStep = medianStep();
    fillMissing();
    for (int row = 1; row < times.length; row++) {
      double steps = (times[row] - times[row - 1]) / usualStep;
      if (!trialStarts.get(row) && (steps > LONGEST_STEP || steps < SHORTEST_STEP)) {
        jumps.set(row);
      }
    }
    // Times with too few decimals seem to jump all the time, yet never stray from a straight line.
    if (jumps.cardinality() > Math.max(2, times.length / 50)
        && line(trialStarts).worst() <= usualStep) {
      jumps.clear();
    }
  }

  /**
   * Whether the values mostly rise within trials, as times and frame numbers do and signals do not.
   */
  static boolean advance(double[] values, BitSet trialStarts) {
    int steps = 0;
    int up = 0;
    int down = 0;
    for (int row = 1; row < values.length; row++) {
      double step = values[row] - values[row - 1];
      if (!trialStarts.get(row) && Double.isFinite(step)) {
        steps++;
        up += step > 0 ? 1 : 0;
        down += step < 0 ? 1 : 0;
      }
    }
    return up > 0 && up >= Math.min(3, steps) && down <= up / 3;
  }

  private double medianStep() {
    double[] steps = new double[times.length];
    int count = 0;
    for (int row = 1; row < times.length; row++) {
      double step = times[row] - times[row - 1];
      if (step > 0 && Double.isFinite(step) && !trialStarts.get(row)) {
        steps[count++] = step;
      }
    }
    Arrays.sort(steps, 0, count);
    return steps[(count - 1) / 2];
  }

  private void fillMissing() {
    for (int row = 1; row < times.length; row++) {
      if (!Double.isFinite(times[row]) && !trialStarts.get(row)) {
        times[row] = times[row - 1] + usualStep;
      }
    }
    for (int row = times.length - 2; row >= 0; row--) {
      if (!Double.isFinite(times[row])) {
        times[row] = times[row + 1] - usualStep;
      }
    }
  }

  /** The rows that do not follow on from the row before. */
  BitSet jumps() {
    return jumps;
  }

  /** Each row's place on the clock, in steps. A trial, or a jump back, starts again at 0. */
  int[] ticks() {
    double step = line(segmentStarts()).step();
    int[] ticks = new int[times.length];
    for (int row = 1; row < times.length; row++) {
      double steps = jumps.get(row) ? (times[row] - times[row - 1]) / step : 1;
      // The rows that remain must still fit below the largest tick.
      double most = Integer.MAX_VALUE - (double) (times.length - row);
      ticks[row] =
          trialStarts.get(row) || steps < 0
              ? 0
              : (int) Math.min(most, ticks[row - 1] + (steps > 1 ? Math.rint(steps) : 1));
    }
    return ticks;
  }

  double time(int row) {
    return times[row];
  }

  private BitSet segmentStarts() {
    BitSet starts = (BitSet) jumps.clone();
    starts.or(trialStarts);
    return starts;
  }

  /** Whether, jumps apart, the steps differ by more than rounding or jitter explain. */
  boolean isUneven() {
    BitSet starts = segmentStarts();
    Slope slope = line(starts);
    int odd = 0;
    for (int row = 1; row < times.length; row++) {
      odd +=
          !starts.get(row)
                  && Math.abs(times[row] - times[row - 1] - slope.step()) > slope.step() / 4
              ? 1
              : 0;
    }
    return slope.worst() > usualStep && odd > times.length / 10;
  }

  /** The plainest rate, in hertz, that the times bear out, if their unit is this many seconds. */
  double rate(double unit) {
    Slope slope = line(segmentStarts());
    double period = slope.step() * unit;
    double rate = 1 / period;
    if (!(period > 0 && Double.isFinite(period) && Double.isFinite(rate))) {
      return Double.NaN;
    }
    OptionalDouble exact = unit == 1 ? exactRate(rate) : OptionalDouble.empty();
    if (exact.isPresent()) {
      return exact.getAsDouble();
    }
    double doubt =
        Math.min(MOST_TIDYING, 2 * slope.worst() / (slope.step() * slope.stepsEach()) + 1e-14);
    for (int digits = 1; digits < 15; digits++) {
      for (double tidy : new double[] {round(rate, digits), 1 / round(period, digits)}) {
        if (Math.abs(tidy - rate) <= doubt * rate) {
          return tidy;
        }
      }
    }
    return rate;
  }

  /** The rate of which each time is exactly sample / rate, as in the tables that BlockGC writes. */
  private OptionalDouble exactRate(double near) {
    double last = times[times.length - 1];
    double closest = last > 0 ? Math.rint(last * near) / last : near;
    if (!Double.isFinite(closest)) {
      return OptionalDouble.empty();
    }
    return DoubleStream.concat(
            IntStream.rangeClosed(1, 15).mapToDouble(digits -> round(closest, digits)),
            IntStream.of(0, 1, -1, 2, -2, 3, -3, 4, -4)
                .mapToDouble(ulps -> closest + ulps * Math.ulp(closest) / 2))
        .filter(this::givesEveryTime)
        .findFirst();
  }

  private boolean givesEveryTime(double rate) {
    int sample = 0;
    for (int row = 0; row < times.length; row++, sample++) {
      sample = trialStarts.get(row) ? 0 : sample;
      if (times[row] != sample / rate) {
        return false;
      }
    }
    return true;
  }

  private static double round(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  /**
   * One slope through the ends of all segments.
   *
   * @param worst how far a time strays from it
   * @param stepsEach the mean number of steps in a segment
   */
  private record Slope(double step, double worst, double stepsEach) {}

  private Slope line(BitSet starts) {
    int[] lengths = lengths(starts, times.length);
    double span = 0;
    int first = 0;
    for (int length : lengths) {
      span += length > 1 ? times[first + length - 1] - times[first] : 0;
      first += length;
    }
    double steps = times.length - lengths.length;
    double step = span / steps;
    double worst = 0;
    first = 0;
    for (int length : lengths) {
      for (int s = 1; s < length; s++) {
        worst = Math.max(worst, Math.abs(times[first + s] - times[first] - s * step));
      }
      first += length;
    }
    return new Slope(step, worst, steps / lengths.length);
  }

  /** The lengths of the runs that begin at row 0 and at each of the starts. */
  static int[] lengths(BitSet starts, int rows) {
    int[] ends =
        IntStream.concat(starts.stream().filter(row -> row > 0), IntStream.of(rows)).toArray();
    return IntStream.range(0, ends.length).map(i -> ends[i] - (i == 0 ? 0 : ends[i - 1])).toArray();
  }
}
