package org.blockgc.internal.analytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.Roots;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.FirstOrder;
import org.blockgc.internal.measure.FirstOrderCoupling;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.surrogate.FittedWindow;

/**
 * The null distributions of a spectral coupling, for all pairs at once. To {@link
 * FirstOrderCoupling} an absent coupling's error has the covariance Kₓ ⊗ U_y + Uₓ ⊗ K_y between two
 * frequencies. K is that of a node's root. U is that of its factor under the errors of the
 * coefficients, plus half of what the error of Σ adds. The noise is taken to be steady, as by
 * surrogates with random phases.
 */
public final class CouplingNulls {
  /**
   * Of a node's K and U between some frequencies: for each two, the inner products of the
   * covariances, and then those of the pseudo-covariances.
   *
   * @param trace of U, summed over the frequencies
   */
  private record Moments(double trace, double[] kk, double[] uu, double[] kuRe, double[] kuIm) {
    /** The sum of the squared weights in the form Σ ‖G(f)‖² of two nodes. */
    double squares(Moments other) {
      return (Dense.dot(kk, other.uu) + Dense.dot(uu, other.kk)) / 2
          + Dense.dot(kuRe, other.kuRe)
          - Dense.dot(kuIm, other.kuIm);
    }
  }

  private record End(List<Moments> byFrequency, List<Moments> byBand) {}

  private final FittedWindow fit;
  private final FirstOrderCoupling measure;
  private final List<Band> bands;
  private final List<int[]> sampled;
  private final Supplier<double[][]> allLags;
  private final Map<Node, End> ends = new HashMap<>();

  /**
   * What the errors of the coefficients and of Σ count for, given the rows that the fit has spent.
   */
  private final double ofCoefficients;

  private final double ofNoise;

  /** Prepares for these pairs, and tells further shares of that work as they are done. */
  public CouplingNulls(
      FittedWindow fit,
      Hypothesis hypothesis,
      List<Pair> pairs,
      List<Band> bands,
      DoubleConsumer progress) {
    this.fit = fit;
    this.bands = bands;
    measure = new FirstOrderCoupling(fit.observed(), hypothesis);
    sampled =
        bands.stream().map(band -> Loadings.sample(band, Math.max(17, 3 * fit.order()))).toList();
    LeastSquares solution = fit.regression().solution();
    int regressors = fit.order() * fit.series().size();
    allLags = Memo.once(() -> solution.factor().backward(Dense.identity(regressors)));
    double rows = solution.rows();
    double degrees =
        Math.max(1, rows - regressors - (measure.partial() ? fit.series().size() - 2 : 0));
    ofNoise = 1 / degrees;
    // A first order misses the products of errors, which grow with the share of the rows that the
    // coefficients take. The fitted spectrum overstates them, and its inverse understates them.
    // Both
    // factors were set by simulation, for shares up to 0.3.
    double spent = regressors / rows;
    ofCoefficients = measure.partial() ? (1 + 0.5 * spent) * rows / degrees : 1 - 0.6 * spent;
    List<Node> nodes =
        pairs.stream().flatMap(pair -> Stream.of(pair.source(), pair.target())).distinct().toList();
    List<End> found =
        fit.job()
            .map(
                nodes.size(),
                n -> {
                  progress.accept(1.0 / nodes.size());
                  return end(nodes.get(n));
                });
    IntStream.range(0, nodes.size()).forEach(n -> ends.put(nodes.get(n), found.get(n)));
  }

  private End end(Node node) {
    FrequencyGrid grid = fit.observed().setup().grid();
    FirstOrder.Factor factor = measure.ofCoefficients(node);
    int[] columns = fit.regression().lags(factor.channels());
    double[][] root =
        measure.partial()
            ? Roots.upper(Dense.select(fit.regression().solution().inverseGram(), columns, columns))
            : allLags.get();
    int[] lags =
        IntStream.rangeClosed(1, fit.order()).map(k -> measure.partial() ? k : -k).toArray();
    int[] all = Indices.range(0, grid.count());
    double[][] own = new Loadings(measure.root(node), grid, new int[] {0}).at(all);
    double[][] errors = Dense.multiplyUpper(new Loadings(factor, grid, lags).at(all), root);
    Function<int[], Moments> between =
        frequencies -> {
          double[][] k = Spread.gram(rows(own, frequencies, node.size()));
          double[][] v = Spread.gram(rows(errors, frequencies, node.size()));
          return products(
              k, Dense.sum(Dense.scaled(v, ofCoefficients), ofNoise / 2, k), node.size());
        };
    return new End(
        Arrays.stream(all).mapToObj(f -> between.apply(new int[] {f})).toList(),
        sampled.stream().map(between).toList());
  }

  private static double[][] rows(double[][] loadings, int[] frequencies, int channels) {
    double[][] rows = new double[2 * channels * frequencies.length][];
    Arrays.setAll(
        rows, i -> loadings[2 * channels * frequencies[i / (2 * channels)] + i % (2 * channels)]);
    return rows;
  }

  /** From the covariances of the real and imaginary parts. */
  private static Moments products(double[][] k, double[][] u, int channels) {
    int count = k.length / (2 * channels);
    double[][] sums = Dense.zeros(4, 2 * count * count);
    for (int i = 0; i < k.length; i += 2) {
      for (int j = 0; j < k.length; j += 2) {
        int at = 2 * (i / (2 * channels) * count + j / (2 * channels));
        for (int sign = 1; sign >= -1; sign -= 2, at++) {
          double kRe = k[i][j] + sign * k[i + 1][j + 1];
          double kIm = k[i + 1][j] - sign * k[i][j + 1];
          double uRe = u[i][j] + sign * u[i + 1][j + 1];
          double uIm = u[i + 1][j] - sign * u[i][j + 1];
          sums[0][at] += kRe * kRe + kIm * kIm;
          sums[1][at] += uRe * uRe + uIm * uIm;
          sums[2][at] += kRe * uRe + kIm * uIm;
          sums[3][at] += kIm * uRe - kRe * uIm;
        }
      }
    }
    double trace = IntStream.range(0, u.length).mapToDouble(i -> u[i][i]).sum();
    return new Moments(trace, sums[0], sums[1], sums[2], sums[3]);
  }

  /** Of one of the pairs. */
  public LinkNulls.OfLink of(Pair pair) {
    End x = Objects.requireNonNull(ends.get(pair.source()));
    End y = Objects.requireNonNull(ends.get(pair.target()));
    double[] sizes = measure.size(pair);
    double[] means = new double[sizes.length];
    Arrays.setAll(means, f -> mean(pair, x.byFrequency.get(f), y.byFrequency.get(f)));
    List<LinkNulls.Statistic> inBands = new ArrayList<>();
    for (int b = 0; b < bands.size(); b++) {
      inBands.add(
          new LinkNulls.Statistic(
              bands.get(b).mean(sizes),
              form(pair, x.byBand.get(b), y.byBand.get(b), bands.get(b).mean(means))));
    }
    return new LinkNulls.OfLink(
        inBands,
        f ->
            new LinkNulls.Statistic(
                sizes[f], form(pair, x.byFrequency.get(f), y.byFrequency.get(f), means[f])));
  }

  /** A whitened root's K is the identity at each frequency. */
  private static double mean(Pair pair, Moments x, Moments y) {
    return pair.source().size() * y.trace + x.trace * pair.target().size();
  }

  /** The largest weight is taken midway, by ratio, between the bounds that the two moments set. */
  private static QuadraticForm form(Pair pair, Moments x, Moments y, double mean) {
    double sum = mean(pair, x, y);
    double relative = x.squares(y) / (sum * sum);
    return new QuadraticForm(
        mean, relative * mean * mean, mean * Math.sqrt(relative * Math.sqrt(relative)));
  }
}
