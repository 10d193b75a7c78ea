package org.blockgc.internal.compare;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.blockgc.internal.measure.MeasureDescription;

/**
 * Tests whether a link has the same true value in two epochs.
 *
 * <p>A value is nearly a sum of squared errors about its truth θ: s χ²ₖ(θ / s), with the bias s k.
 * So it is skewed where the link is weak, and its variance 2 s (s k + 2 θ) depends on θ. A plain t
 * test is right for strong links only, and rejects a fifth as often as it should for absent ones.
 */
final class EpochDifference {
  private static final int BISECTIONS = 30;

  /** The refits' changes have heavier tails than the normal, which costs degrees of freedom. */
  private static final double STEADINESS = 0.7;

  /** No truth lies below 0, so a value far below chance is an accident and no sign of a change. */
  private static final double LOWEST = -2.5;

  /**
   * How one epoch's value varies about any truth.
   *
   * @param lift what brings the deviate of an accidentally low value up to the lowest that counts
   */
  private record SamplingLaw(double unbiased, double floor, double scale, double lift) {
    /**
     * The jackknife's variance is 4 s times the value, from the linear part, and a little from the
     * squares. That little is all there is when an absent link's value happens to be near 0.
     */
    static SamplingLaw of(Estimate estimate) {
      double floor = Math.max(0, estimate.bias());
      double weight = 4 * estimate.value() + 2 * floor / estimate.degrees();
      SamplingLaw plain =
          new SamplingLaw(estimate.unbiased(), floor, estimate.variance() / weight, 0);
      double lift = plain.unbiased < 0 ? Math.max(0, LOWEST - plain.deviate(0)) : 0;
      return new SamplingLaw(plain.unbiased, floor, plain.scale, lift);
    }

    double variance(double truth) {
      return 2 * scale * (floor + 2 * truth) + Double.MIN_NORMAL;
    }

    /** The value as a normal deviate, by the power that removes its skew, as Sankaran's does. */
    double deviate(double truth) {
      double mean = floor + truth;
      double wide = floor + 2 * truth;
      double power = 1 - 2 * mean * (floor + 3 * truth) / (3 * wide * wide);
      double relative = Math.min(2, variance(truth) / (mean * mean));
      double shift = 1 + power * (power - 1) * relative / 2;
      return (StrictMath.pow(Math.max(0, unbiased + floor) / mean, power) - shift)
              / (power * Math.sqrt(relative))
          + lift;
    }

    /** Positive if the value speaks for a higher truth. */
    double pull(double truth) {
      return deviate(truth) / Math.sqrt(variance(truth));
    }
  }

  /** A deviate, with the two epochs' variances under the null and at their own values. */
  private record Deviate(double z, double first, double second, double ownVariance) {}

  private final double alpha;
  private final Map<Integer, Double> critical = new ConcurrentHashMap<>();

  EpochDifference(double alpha) {
    this.alpha = alpha;
  }

  Difference test(MeasureDescription measure, Estimate first, Estimate second) {
    int least = Math.min(first.degrees(), second.degrees());
    if (!(first.variance() + second.variance() > 0) || least < 1) {
      return Difference.untested(first.unbiased(), second.unbiased());
    }
    double difference = second.unbiased() - first.unbiased();
    double sum = first.variance() + second.variance();
    Deviate found =
        !measure.is(MeasureDescription.Trait.SIGNED) && squared(first) && squared(second)
            ? ofSquares(SamplingLaw.of(first), SamplingLaw.of(second))
            : new Deviate(difference / Math.sqrt(sum), first.variance(), second.variance(), sum);
    double share = found.first / (found.first + found.second);
    int degrees =
        Math.max(1, (int) (STEADINESS * least / (share * share + (1 - share) * (1 - share))));
    double t =
        critical.computeIfAbsent(
            degrees, d -> TDistribution.of(d).inverseSurvivalProbability(alpha / 2));
    double margin = t * Math.sqrt(found.ownVariance);
    if ((Math.abs(found.z) > t) != (Math.abs(difference) > margin)) {
      // The interval must not contradict the test, which is the more exact of the two near zero.
      margin = Math.abs(difference) * Math.min(2, t / Math.abs(found.z));
    }
    return new Difference(
        first.unbiased(),
        second.unbiased(),
        difference - margin,
        difference + margin,
        2 * TDistribution.of(degrees).survivalProbability(Math.abs(found.z)));
  }

  private static boolean squared(Estimate estimate) {
    return estimate.value() > 0 && estimate.variance() > 0;
  }

  /** Finds the one truth that suits both best, and what is left over between them there. */
  private static Deviate ofSquares(SamplingLaw first, SamplingLaw second) {
    double slack = first.scale + second.scale;
    double low = Math.max(0, Math.min(first.unbiased, second.unbiased) - slack);
    double high = Math.max(0, Math.max(first.unbiased, second.unbiased)) + slack;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (first.pull(middle) + second.pull(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double one = first.variance(high);
    double other = second.variance(high);
    return new Deviate(
        (second.deviate(high) * Math.sqrt(other) - first.deviate(high) * Math.sqrt(one))
            / Math.sqrt(one + other),
        one,
        other,
        first.variance(Math.max(0, first.unbiased))
            + second.variance(Math.max(0, second.unbiased)));
  }
}
