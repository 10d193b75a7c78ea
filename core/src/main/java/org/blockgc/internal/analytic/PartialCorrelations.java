package org.blockgc.internal.analytic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Job;

/**
 * The correlations of nodes at lag 0, given all other channels, and how they scatter by chance. A
 * block stands as the sum of its standardised channels. As with {@link Inflation}, the variance is
 * the larger of the steady one and the sandwich.
 */
public final class PartialCorrelations {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /**
   * A relay that is recorded with noise cannot be partialled out in full. It leaves about the
   * product of its two legs, times its noise over its signal, which in events is seldom above this.
   */
  private static final double RELAY_NOISE = 1.25;

  /** In standard errors: a leg below this may be chance. */
  private static final double CLEAR_LEG = 2.5;

  private static final int PAIRS_AT_ONCE = 64;

  /**
   * One pair's.
   *
   * @param value the partial correlation
   * @param error its standard error where it is 0
   * @param relayed the most that a noisy relay could leave of it
   */
  public record Estimate(double value, double error, double relayed) {
    /** The chance of this much or more, by noise and a relay alone. */
    public double tail(double correlation) {
      double score = (correlation - relayed) / error;
      return Double.isNaN(score)
          ? 1
          : Math.max(QuadraticForm.LEAST_P, NORMAL.survivalProbability(score));
    }

    public double quantile(double chance) {
      return relayed + error * NORMAL.inverseSurvivalProbability(chance);
    }
  }

  private final Map<Node, Integer> places = new HashMap<>();
  private final double[][] precision;
  private final double[] scales;

  /** Each channel's part that no other explains, over its sum of squares. */
  private final double[][] own;

  /** Of those parts, from lag 1; empty for white ones. */
  private final double[][] autocorrelations;

  private final int batch;
  private final double degrees;

  /** The clear correlations between nodes, without their signs; the others are 0. */
  private final double[][] legs;

  /** Of the residuals of a fit, which are white, and have lost a degree to each regressor. */
  public static PartialCorrelations ofResiduals(
      double[][] residuals, int regressors, List<Node> nodes, Job job) {
    return new PartialCorrelations(residuals, regressors, 1, nodes, true, job);
  }

  /** Of centred traces, whose memory is allowed for; and noisy relays too, if asked. */
  public static PartialCorrelations ofTraces(
      Series series, List<Node> nodes, boolean relays, Job job) {
    return new PartialCorrelations(
        series.values(), 0, (int) Math.sqrt(series.samples()), nodes, relays, job);
  }

  private PartialCorrelations(
      double[][] rows, int spent, int batch, List<Node> nodes, boolean relays, Job job) {
    this.batch = batch;
    nodes.forEach(node -> places.put(node, places.size()));
    int samples = rows[0].length;
    degrees = Math.max(1, samples - spent - rows.length + 1);
    double[][] sums = Lagged.products(Frames.of(new Series(rows, new int[] {samples})), 0, job)[0];
    scales = new double[rows.length];
    Arrays.setAll(scales, c -> 1 / Math.sqrt(sums[c][c]));
    precision = Cholesky.of(sums, job).inverse();
    own = Dense.multiply(precision, rows, job);
    autocorrelations =
        job.map(own.length, c -> Autocorrelation.of(2 * (batch - 1), own[c]))
            .toArray(double[][]::new);
    legs = Dense.zeros(nodes.size(), nodes.size());
    job.forEach(
        relays ? nodes.size() : 0,
        a -> {
          for (int b = 0; b < a; b++) {
            Pair pair = new Pair(nodes.get(a), nodes.get(b));
            double size = Math.abs(combine(pair).correlation);
            legs[a][b] = size > CLEAR_LEG * Math.sqrt(steadyVariance(pair)) ? size : 0;
            legs[b][a] = legs[a][b];
          }
        });
  }

  /** The weights, on the pair's own parts, of the two sums given the rest, each with norm 1. */
  private record Combination(double[][] weights, double correlation) {}

  private Combination combine(Pair pair) {
    int[] channels = pair.channels();
    double[][] sums = Dense.zeros(2, channels.length);
    for (int i = 0; i < channels.length; i++) {
      sums[i < pair.source().size() ? 0 : 1][i] = scales[channels[i]];
    }
    double[][] weights =
        Dense.transpose(
            Cholesky.of(Dense.select(precision, channels, channels)).solve(Dense.transpose(sums)));
    double first = Math.sqrt(Dense.dot(weights[0], sums[0]));
    double second = Math.sqrt(Dense.dot(weights[1], sums[1]));
    double correlation = Dense.dot(weights[0], sums[1]) / (first * second);
    Arrays.setAll(weights[0], i -> weights[0][i] / first);
    Arrays.setAll(weights[1], i -> weights[1][i] / second);
    return new Combination(weights, correlation);
  }

  /** Bartlett's. */
  private double steadyVariance(Pair pair) {
    double memory =
        Dense.dot(
            autocorrelations[pair.source().channel()], autocorrelations[pair.target().channel()]);
    return Math.max(0.01, 1 + 2 * memory) / degrees;
  }

  /** The products of two weighted sums, added up within each batch, and those squared and added. */
  private double squaredProducts(double[][] weights, double[][] parts, double[][] sums) {
    int samples = parts[0].length;
    for (int i = 0; i < sums.length; i++) {
      Arrays.fill(sums[i], 0);
      Dense.addRows(sums[i], weights[i], 0, parts, 0, parts.length, 0, samples);
    }
    if (batch == 1) {
      Dense.square(sums[0]);
      Dense.square(sums[1]);
      return Dense.dot(sums[0], sums[1]);
    }
    double squares = 0;
    for (int from = 0; from < samples; from += batch) {
      double product = Dense.dot(sums[0], from, sums[1], from, Math.min(batch, samples - from));
      squares += product * product;
    }
    return squares;
  }

  /** Of each of these pairs. */
  public List<Estimate> of(List<Pair> pairs, Job job) {
    return job
        .map(
            (pairs.size() + PAIRS_AT_ONCE - 1) / PAIRS_AT_ONCE,
            task -> {
              double[][] scratch = Dense.zeros(2, own[0].length);
              return pairs
                  .subList(task * PAIRS_AT_ONCE, Math.min(pairs.size(), (task + 1) * PAIRS_AT_ONCE))
                  .stream()
                  .map(pair -> estimate(pair, scratch))
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private Estimate estimate(Pair pair, double[][] scratch) {
    Combination combination = combine(pair);
    double[][] parts =
        Arrays.stream(pair.channels()).mapToObj(c -> own[c]).toArray(double[][]::new);
    double sandwich =
        squaredProducts(combination.weights, parts, scratch) * own[0].length / degrees;
    double[] from = legs[Objects.requireNonNull(places.get(pair.source()))];
    double[] to = legs[Objects.requireNonNull(places.get(pair.target()))];
    double relay = 0;
    for (int via = 0; via < from.length; via++) {
      relay = Math.max(relay, from[via] * to[via]);
    }
    return new Estimate(
        combination.correlation,
        Math.sqrt(Math.max(sandwich, steadyVariance(pair))),
        RELAY_NOISE * relay);
  }
}
