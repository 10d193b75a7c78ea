package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/**
 * A cell's trace as transients in white noise.
 *
 * @param decay the share of a transient that is left after one frame
 * @param noise the standard deviation of the noise
 */
record Kinetics(double decay, double noise) {
  private static final int MOST_LAGS = 20;
  private static final double QUICKEST = 0.1;
  private static final double SLOWEST = 0.99;
  private static final double ONE_DEVIATION_BELOW = 0.1587;
  private static final double LEAST_NOISE = 0.01;
  private static final double FALL_SECONDS = 0.4;
  private static final double CLEAR_LEVEL = 10;
  private static final int FEWEST_FALLS = 20;
  private static final double STEEP_SHARE = 0.15;

  /** The steep falls are those that noise helped, so the decay may be this much longer. */
  private static final double SLACK = 1.5;

  private static final double TRUSTED_FRAMES = 10;

  private static final int BASELINE_HALVINGS = 9;

  /** Of each trace. One too noisy to show its decay gets the median of the others. */
  static List<Kinetics> of(List<double[]> traces, List<Span> trials, Job job) {
    List<OptionalDouble> decays = job.map(traces.size(), c -> decay(traces.get(c), trials));
    double[] known = decays.stream().flatMapToDouble(OptionalDouble::stream).toArray();
    double typical = Math.max(QUICKEST, Samples.median(known));
    return job.map(
        traces.size(),
        c -> {
          double decay = decays.get(c).orElse(typical);
          return new Kinetics(decay, noise(traces.get(c), trials, decay));
        });
  }

  /**
   * White noise adds only to lag 0, so the autocovariances beyond it fall by the decay. A clear
   * trace needs lags 1 and 2; a noisy one sums more of them.
   */
  private static OptionalDouble decay(double[] trace, List<Span> trials) {
    double[] unit = Samples.unit(trace);
    double earlier = 0;
    double later = 0;
    double correlation = autocorrelation(unit, trials, 1);
    int lags = 0;
    while (lags < MOST_LAGS && earlier < 0.5 && correlation > 0) {
      earlier += correlation;
      correlation = autocorrelation(unit, trials, ++lags + 1);
      later += correlation;
    }
    return earlier > Math.min(0.5, 4 * Math.sqrt((double) lags / trace.length))
        ? OptionalDouble.of(Math.max(QUICKEST, Math.min(SLOWEST, later / earlier)))
        : OptionalDouble.empty();
  }

  private static double autocorrelation(double[] unit, List<Span> trials, int lag) {
    double sum = 0;
    int products = 0;
    for (Span trial : trials) {
      int length = Math.max(0, trial.length() - lag);
      sum += Dense.dot(unit, trial.from(), unit, trial.from() + lag, length);
      products += length;
    }
    return sum * unit.length / Math.max(1, products);
  }

  /**
   * Bursts and slow changes of the firing rate lengthen the autocovariance, and too long a decay
   * hides the events that follow a large one. A trace cannot fall faster than its indicator, so its
   * steep falls from high levels bound the decay. They do not take it below a second or ten frames,
   * where the autocovariance is seldom far off and noise steepens the falls.
   */
  Kinetics noSlowerThanFalls(double[] trace, List<Span> trials, double rate) {
    int lag = (int) Math.max(2, Math.round(FALL_SECONDS * rate));
    double floor = Samples.quantile(trace, 0.05);
    double high = Math.max((Samples.quantile(trace, 0.99) - floor) / 2, CLEAR_LEVEL * noise);
    double[] ratios = new double[trace.length];
    int falls = 0;
    for (Span trial : trials) {
      for (int t = trial.from() + lag; t < trial.to(); t++) {
        if (trace[t - lag] - floor > high) {
          ratios[falls++] = (trace[t] - floor) / (trace[t - lag] - floor);
        }
      }
    }
    if (falls < FEWEST_FALLS) {
      return this;
    }
    double steep = Math.max(0, Samples.quantile(Arrays.copyOf(ratios, falls), STEEP_SHARE));
    double bound =
        Math.max(
            StrictMath.exp(-1 / Math.max(rate, TRUSTED_FRAMES)),
            StrictMath.pow(steep, 1 / (SLACK * lag)));
    return bound < decay ? new Kinetics(bound, noise(trace, trials, bound)) : this;
  }

  /** From the lower half of y(t) − g·y(t − 1), since spikes fall in the upper. */
  private static double noise(double[] trace, List<Span> trials, double decay) {
    double[] steps = Samples.steps(trace, trials, 1, decay);
    double spread = Samples.median(steps) - Samples.quantile(steps, ONE_DEVIATION_BELOW);
    return Math.max(spread / Math.sqrt(1 + decay * decay), LEAST_NOISE * Samples.deviation(trace));
  }

  /** The penalty at which a transient must stand this many standard errors above the noise. */
  double penalty(double errors) {
    return errors * noise / Math.sqrt(1 - decay * decay);
  }

  /** The calcium that fits the trace, on the constant baseline that fits best. */
  double[] calcium(double[] trace, double errors, Oasis oasis) {
    double mean = Samples.mean(trace);
    double low = Math.min(mean, Samples.quantile(trace, 0.01)) - noise;
    double high = mean;
    for (int halving = 0; halving < BASELINE_HALVINGS; halving++) {
      double baseline = (low + high) / 2;
      if (mean - oasis.mean(trace, baseline, decay, penalty(errors)) > baseline) {
        low = baseline;
      } else {
        high = baseline;
      }
    }
    double[] calcium = new double[trace.length];
    oasis.fit(trace, (low + high) / 2, decay, penalty(errors), calcium);
    return calcium;
  }
}
