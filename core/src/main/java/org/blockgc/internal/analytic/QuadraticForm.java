package org.blockgc.internal.analytic;

import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of Σ λᵢ χ²₁, from the sum of the weights λ, the sum of their squares, and the
 * largest. The largest decides the far tail, so it keeps its own term; the others become one scaled
 * χ² with their mean and variance. Probabilities are by the saddlepoint, in Barndorff-Nielsen's
 * form, whose relative error stays small however far out.
 */
public final class QuadraticForm {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** No p-value is smaller, so that its logarithm is finite. */
  public static final double LEAST_P = 1e-300;

  /** Nearer the mean than this many standard deviations, the formula is lost in rounding. */
  private static final double CENTRE = 0.01;

  /** Lighter others are as good as a constant. */
  private static final double LEAST_REST = 1e-4;

  private final double mean;
  private final double squares;
  private final double largest;

  /** The weight of the others, over the largest. */
  private final double rest;

  public QuadraticForm(double mean, double squares, double largest) {
    this.mean = mean;
    this.squares = Math.min(squares, mean * mean);
    this.largest = Math.min(Math.sqrt(this.squares), Math.max(largest, this.squares / mean));
    double others = (this.squares - this.largest * this.largest) / (mean - this.largest);
    rest = others > LEAST_REST * this.largest ? Math.min(1, others / this.largest) : LEAST_REST;
  }

  public double mean() {
    return mean;
  }

  /** The largest weight's share of the sum, if there are only two weights; else NaN. */
  double leadingOfTwo() {
    double other = mean - largest;
    return Math.abs(largest * largest + other * other - squares) < 1e-12 * squares
        ? largest / mean
        : Double.NaN;
  }

  /** The chance of this much or more; 1 if either is undefined. */
  public double tail(double value) {
    double shrinkage = shrinkage(value);
    double score = score(shrinkage, root(value, shrinkage));
    return Double.isNaN(score) ? 1 : Math.max(LEAST_P, NORMAL.survivalProbability(score));
  }

  /** The normal score that has this chance above it. */
  public static double scoreOf(double chance) {
    return NORMAL.inverseSurvivalProbability(chance);
  }

  /** The value whose tail is that of a normal score, from 0 up. */
  public double quantile(double score) {
    double deviation = Math.sqrt(2 * squares);
    double value = mean + score * deviation + (score * score - 1) * squares / mean / 2;
    for (int step = 0; step < 30; step++) {
      double shrinkage = shrinkage(value);
      double root = root(value, shrinkage);
      double slope = Math.abs(root) < CENTRE ? 1 / deviation : saddle(shrinkage) / root;
      double change = (score - score(shrinkage, root)) / slope;
      value = Math.max(value / 2, value + change);
      if (!(Math.abs(change) > 1e-5 * value)) {
        break;
      }
    }
    return value;
  }

  /** 1 − 2λs at the saddlepoint s, for the largest λ. It solves a quadratic. */
  private double shrinkage(double value) {
    double linear = value * (1 - rest) - largest * rest - (mean - largest);
    double root = Math.sqrt(linear * linear + 4 * value * rest * largest * (1 - rest));
    return linear > 0
        ? 2 * largest * (1 - rest) / (linear + root)
        : (root - linear) / (2 * value * rest);
  }

  private double saddle(double shrinkage) {
    return (1 - shrinkage) / (2 * largest);
  }

  /** The signed root of twice the rate function. */
  private double root(double value, double shrinkage) {
    double degrees = (mean - largest) / (rest * largest);
    double twice =
        2 * saddle(shrinkage) * value
            + Math.log(shrinkage)
            + degrees * Math.log(1 - rest * (1 - shrinkage));
    return Math.copySign(Math.sqrt(Math.max(0, twice)), 1 - shrinkage);
  }

  private double score(double shrinkage, double root) {
    double others = rest * largest * (mean - largest);
    if (Math.abs(root) < CENTRE) {
      double cubes = largest * (largest * largest + rest * others);
      return root + 8 * cubes / Math.pow(2 * squares, 1.5) / 6;
    }
    double restShrinkage = 1 - rest * (1 - shrinkage);
    double curvature =
        2
            * (largest * largest / (shrinkage * shrinkage)
                + others / (restShrinkage * restShrinkage));
    return root + Math.log(saddle(shrinkage) * Math.sqrt(curvature) / root) / root;
  }
}
