package org.blockgc.internal.analytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Roots;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.surrogate.FittedWindow;

/**
 * How much more each direct link's coefficients scatter than steady Gaussian noise would make them.
 *
 * <p>Two estimates are at hand, both from the target's residuals without the source. Their mean
 * square takes one chance coincidence of rare events for proof, and shared bursts for links. The
 * sandwich, which is the variance of the wild bootstrap, takes cells that never fired together for
 * certain inhibition. Each fails only by being too small, so the larger is taken. Both assume white
 * residuals, so what memory the order left in them is allowed for too.
 */
public final class Inflation {
  /** Sources are projected together, since a pass over the samples costs as much as a few. */
  private static final int ROWS_AT_ONCE = 48;

  private static final int MEMORY_LAGS = 40;

  /**
   * Of one link.
   *
   * @param ofFit over the variance that the whole fit's residuals give
   * @param ofNoise over what the residuals without the source would give, were they steady
   * @param statistic the χ² of its coefficients, with the larger variance
   */
  public record Factors(double ofFit, double ofNoise, double statistic) {
    private static final Factors NONE = new Factors(1, 1, 0);
  }

  private final FittedWindow fit;
  private final List<Node> nodes;
  private final LeastSquares solution;
  private final double[][][] noiseWhitenings;
  private final List<double[]> residualMemories;
  private final Factors[][] factors;

  private record Key(List<Node> nodes, List<Node> sources) implements Memo.Key<Inflation> {}

  /** Of the links from some of the nodes to all of them. Measures of one fit share it. */
  public static Inflation of(
      FittedWindow fit, List<Node> nodes, List<Node> sources, DoubleConsumer progress) {
    List<Node> from = 2 * sources.size() > nodes.size() ? nodes : sources;
    boolean[] known = {true};
    Inflation inflation =
        fit.memo()
            .get(
                new Key(nodes, from),
                () -> {
                  known[0] = false;
                  return new Inflation(
                      fit, nodes, from.stream().mapToInt(nodes::indexOf).toArray(), progress);
                });
    progress.accept(known[0] ? 1 : 0);
    return inflation;
  }

  private Inflation(FittedWindow fit, List<Node> nodes, int[] sources, DoubleConsumer progress) {
    this.fit = fit;
    this.nodes = nodes;
    solution = fit.regression().solution();
    noiseWhitenings =
        nodes.stream()
            .map(node -> Roots.whitening(solution.noise(node.channels())))
            .toArray(double[][][]::new);
    factors = new Factors[nodes.size()][];
    double[][] residuals = fit.residuals();
    residualMemories =
        fit.job()
            .map(
                nodes.size(),
                n -> Autocorrelation.of(MEMORY_LAGS, rows(residuals, nodes.get(n).channels())));
    double[] leverage = fit.leverage();
    double[][] inverseGram = solution.inverseGram();
    int largest = nodes.stream().mapToInt(Node::size).max().orElseThrow();
    int together = Math.max(1, ROWS_AT_ONCE / (largest * fit.order()));
    fit.job()
        .forEach(
            (sources.length + together - 1) / together,
            task -> {
              int[] some =
                  Arrays.copyOfRange(
                      sources, task * together, Math.min(sources.length, (task + 1) * together));
              project(some, inverseGram, residuals, leverage);
              progress.accept((double) some.length / sources.length);
            });
  }

  /** By the places of the nodes. */
  public Factors of(int source, int target) {
    return factors[source][target];
  }

  /** Of the test that a link's coefficients are all 0. */
  public double pValue(int source, int target) {
    int degrees = fit.order() * nodes.get(source).size() * nodes.get(target).size();
    return new LeastSquares.Wald(of(source, target).statistic, degrees).pValue();
  }

  private void project(
      int[] sources, double[][] inverseGram, double[][] residuals, double[] leverage) {
    List<double[]> weights = new ArrayList<>();
    List<double[][]> scores = new ArrayList<>();
    for (int source : sources) {
      int[] lags = fit.regression().lags(nodes.get(source).channels());
      double[][] whitening = Roots.whitening(Dense.select(inverseGram, lags, lags));
      weights.addAll(Arrays.asList(Dense.multiply(whitening, rows(inverseGram, lags))));
      scores.add(Dense.multiply(whitening, rows(solution.coefficients(), lags)));
    }
    double[][] projected = fit.design().combine(weights.toArray(double[][]::new), fit.job());
    int next = 0;
    for (int k = 0; k < sources.length; k++) {
      double[][] own = Arrays.copyOfRange(projected, next, next + scores.get(k).length);
      next += own.length;
      double[] ownLeverage = Dense.columnSquares(own);
      double[][] squares = Dense.zeros(own.length, leverage.length);
      for (int i = 0; i < own.length; i++) {
        for (int t = 0; t < leverage.length; t++) {
          squares[i][t] = own[i][t] * own[i][t] / Math.max(1e-8, 1 - leverage[t] + ownLeverage[t]);
        }
      }
      Source source = new Source(own, squares, scores.get(k), Autocorrelation.of(MEMORY_LAGS, own));
      Factors[] row = new Factors[nodes.size()];
      double[] work = new double[leverage.length];
      for (int target = 0; target < row.length; target++) {
        fit.job().check();
        row[target] = target == sources[k] ? Factors.NONE : link(source, target, residuals, work);
      }
      factors[sources[k]] = row;
    }
  }

  private static double[][] rows(double[][] matrix, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(i -> matrix[i]).toArray(double[][]::new);
  }

  /**
   * A source's lags, less what all other lags explain, as orthonormal rows.
   *
   * @param squares of those rows, made up for leverage
   * @param scores each row's product with each channel
   * @param memory the rows' autocorrelation
   */
  private record Source(double[][] rows, double[][] squares, double[][] scores, double[] memory) {}

  private Factors link(Source source, int target, double[][] residuals, double[] work) {
    int[] channels = nodes.get(target).channels();
    int lags = source.rows.length;
    int rows = solution.rows();
    double[][] scores =
        Dense.transpose(Dense.select(source.scores, Indices.range(0, lags), channels));
    double[][] sums =
        Dense.sum(
            Dense.select(solution.residualSums(), channels, channels),
            1,
            Dense.multiply(scores, Dense.transpose(scores)));
    int degrees = rows - source.scores[0].length * fit.order() + lags;
    double[][] whitening = Roots.whitening(Dense.scaled(sums, 1.0 / degrees));
    double[][] white = Dense.multiply(whitening, scores);
    double[][] own = rows(residuals, channels);
    double steady = 0;
    double sandwich = 0;
    for (int j = 0; j < channels.length; j++) {
      double[] residual = work;
      Arrays.fill(residual, 0);
      Dense.addRows(residual, whitening[j], 0, own, 0, own.length, 0, rows);
      Dense.addRows(residual, white[j], 0, source.rows, 0, lags, 0, rows);
      Dense.square(residual);
      for (int i = 0; i < lags; i++) {
        steady += white[j][i] * white[j][i];
        sandwich += white[j][i] * white[j][i] / Dense.dot(source.squares[i], residual);
      }
    }
    double wald =
        Arrays.stream(Dense.columnSquares(Dense.multiply(noiseWhitenings[target], scores))).sum();
    // In steady noise the sandwich is off by this much by chance, and then is the better variance.
    double least =
        Math.min(steady * (1 + Math.sqrt(8.0 / rows / (lags * channels.length))), sandwich)
            / memoryFactor(source.memory, target);
    // Wald's statistic is too bold in a short recording and the score's too shy. Halfway between
    // them lies the likelihood ratio.
    return least > 0
        ? new Factors(Math.sqrt(wald * steady) / least, steady / least, least)
        : Factors.NONE;
  }

  /** Bartlett's, less the standard error that white residuals would give it. */
  private double memoryFactor(double[] source, int target) {
    double products = (double) solution.rows() * nodes.get(target).size();
    double chance = Math.sqrt(Dense.dot(source, source) / products);
    return 1 + 2 * Math.max(0, Dense.dot(source, residualMemories.get(target)) - chance);
  }
}
