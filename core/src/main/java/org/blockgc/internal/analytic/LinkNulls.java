package org.blockgc.internal.analytic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.Roots;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.FirstOrder;
import org.blockgc.internal.measure.Formula;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.surrogate.FittedWindow;

/**
 * The null distributions of a directed measure's links, for all pairs at once. To {@link
 * FirstOrder} an absent link's size is a quadratic form in the errors of the coefficients, whose
 * covariance is the noise's times (ZᵀZ)⁻¹, made larger by the {@link Inflation}.
 */
public final class LinkNulls {
  /** The rows of a node's covariance between frequencies, where few nodes allow many. */
  private static final int MOST_ROWS = 520;

  private static final int MANY_NODES = 40;

  /** A link's size, in a band or at a frequency, beside its null. */
  public record Statistic(double size, QuadraticForm form) {}

  /** One link's statistics. Those by frequency are worked out when asked for. */
  public record OfLink(List<Statistic> bands, IntFunction<Statistic> byFrequency) {}

  /**
   * A source or a target.
   *
   * @param weights the share of its spread that comes through each node
   * @param inflated of a source of total links: the mean inflation, by those weights, of the direct
   *     links into each node
   */
  private record End(Spread spread, double[] weights, double[] inflated) {}

  private final FittedWindow fit;
  private final FirstOrder measure;
  private final boolean leaky;
  private final List<Band> bands;
  private final List<int[]> sampled;
  private final List<Node> nodes;
  private final Map<Node, Integer> places = new HashMap<>();
  private final Inflation inflation;
  private final Map<Node, End> sources;
  private final Map<Node, End> targets;

  /** Prepares for these pairs, and tells further shares of that work as they are done. */
  public LinkNulls(
      FittedWindow fit,
      Formula measured,
      List<Pair> pairs,
      List<Band> bands,
      DoubleConsumer progress) {
    this.fit = fit;
    this.bands = bands;
    measure = new FirstOrder(fit.observed(), measured);
    leaky = measured.description().is(MeasureDescription.Trait.LEAKY);
    nodes = fit.nodes(measured.description());
    nodes.forEach(node -> places.put(node, places.size()));
    List<Node> from = pairs.stream().map(Pair::source).distinct().toList();
    List<Node> to = pairs.stream().map(Pair::target).distinct().toList();
    int largest = nodes.stream().mapToInt(Node::size).max().orElseThrow();
    int most =
        Math.max(
            Math.max(17, 2 * fit.order() + 1),
            nodes.size() > MANY_NODES ? 33 : MOST_ROWS / 2 / largest);
    sampled = bands.stream().map(band -> Loadings.sample(band, most)).toList();

    double share = measure.total() ? 0.2 : 0.9;
    inflation =
        Inflation.of(
            fit, nodes, measure.total() ? nodes : from, done -> progress.accept(share * done));
    LeastSquares solution = fit.regression().solution();
    Supplier<double[][]> allLags =
        Memo.once(
            () -> solution.factor().backward(Dense.identity(fit.order() * fit.series().size())));
    Supplier<double[][]> allNoise =
        Memo.once(() -> Roots.upper(solution.noise(Indices.range(0, fit.series().size()))));
    sources =
        ends(
            from, node -> source(node, allLags), done -> progress.accept(0.6 * (1 - share) * done));
    targets =
        ends(to, node -> target(node, allNoise), done -> progress.accept(0.4 * (1 - share) * done));
  }

  /** About how many operations it takes to prepare for all pairs. */
  public static double cost(FittedWindow fit) {
    double q = fit.series().size();
    double columns = q * fit.order();
    return 4
        * columns
        * columns
        * (fit.series().samples() + q * fit.observed().setup().grid().count());
  }

  private Map<Node, End> ends(List<Node> some, Function<Node, End> end, DoubleConsumer progress) {
    // The first computes what all share, while every thread is free to help.
    Map<Node, End> ends = new HashMap<>(Map.of(some.get(0), end.apply(some.get(0))));
    List<End> rest =
        fit.job()
            .map(
                some.size() - 1,
                i -> {
                  progress.accept(1.0 / some.size());
                  return end.apply(some.get(i + 1));
                });
    IntStream.range(0, rest.size()).forEach(i -> ends.put(some.get(i + 1), rest.get(i)));
    return ends;
  }

  private End source(Node node, Supplier<double[][]> allLags) {
    FirstOrder.Factor factor = measure.ofSource(node);
    double[][] inverseGram = fit.regression().solution().inverseGram();
    int[] lags = fit.regression().lags(factor.channels());
    double[][] root =
        measure.total() ? allLags.get() : Roots.upper(Dense.select(inverseGram, lags, lags));
    double[] weights = weights(factor, c -> inverseGram[c][c]);
    double[] inflated = new double[nodes.size()];
    for (int from = 0; measure.total() && from < weights.length; from++) {
      for (int to = 0; to < inflated.length; to++) {
        inflated[to] += weights[from] * inflation.of(from, to).ofNoise();
      }
    }
    return new End(spread(factor, 1, fit.order(), root), weights, inflated);
  }

  private End target(Node node, Supplier<double[][]> allNoise) {
    FirstOrder.Factor factor = measure.ofTarget(node);
    LeastSquares solution = fit.regression().solution();
    double[][] root =
        measure.total() ? allNoise.get() : Roots.upper(solution.noise(factor.channels()));
    return new End(
        spread(factor, 0, 1, root),
        weights(factor, c -> solution.residualSums()[c][c]),
        new double[0]);
  }

  /** The shares of the nodes in a factor's variance, if their errors were independent. */
  private double[] weights(FirstOrder.Factor factor, IntToDoubleFunction variance) {
    double[] byChannel = new double[fit.series().size()];
    for (int j = 0; j < factor.channels().length; j++) {
      int channel = factor.channels()[j];
      for (int i = 0; i < factor.gains().rows(); i++) {
        double[] re = factor.gains().re()[i][j];
        double[] im = factor.gains().im()[i][j];
        byChannel[channel] += Dense.dot(re, re) + Dense.dot(im, im);
      }
      byChannel[channel] *=
          factor.scales()[j] * factor.scales()[j] * variance.applyAsDouble(channel);
    }
    double sum = Dense.total(byChannel, 0, byChannel.length);
    return nodes.stream()
        .mapToDouble(
            node -> Arrays.stream(node.channels()).mapToDouble(c -> byChannel[c]).sum() / sum)
        .toArray();
  }

  /** Of a factor that acts at so many lags from the first, on errors whose covariance is R Rᵀ. */
  private Spread spread(FirstOrder.Factor factor, int firstLag, int lags, double[][] root) {
    FrequencyGrid grid = fit.observed().setup().grid();
    Loadings loadings = new Loadings(factor, grid, Indices.range(firstLag, firstLag + lags));
    return Spread.of(
        frequencies -> {
          fit.job().check();
          return Dense.multiplyUpper(loadings.at(frequencies), root);
        },
        factor.gains().rows(),
        grid.count(),
        sampled);
  }

  /** Of one of the pairs, whose measure has these values. */
  public OfLink of(Pair pair, double[] values) {
    End source = Objects.requireNonNull(sources.get(pair.source()));
    End target = Objects.requireNonNull(targets.get(pair.target()));
    double scale = scale(pair, source, target);
    Spread.Each from = source.spread.each();
    Spread.Each to = target.spread.each();
    double[] sizes = measure.size(pair, values);
    double[] means = new double[values.length];
    for (int f = 0; f < means.length; f++) {
      means[f] = scale * from.traces()[f] * to.traces()[f];
    }
    List<Statistic> inBands = new ArrayList<>();
    for (int b = 0; b < bands.size(); b++) {
      Band band = bands.get(b);
      inBands.add(
          leaky && band.to() - band.from() == values.length
              ? ofCoefficients(pair)
              : new Statistic(
                  band.mean(sizes),
                  source
                      .spread
                      .bands()
                      .get(b)
                      .with(target.spread.bands().get(b), band.mean(means))));
    }
    return new OfLink(inBands, f -> new Statistic(sizes[f], from.with(to, f, scale)));
  }

  /**
   * The χ² of a link's coefficients. It has more power than the size's mean, but fits no threshold.
   */
  private Statistic ofCoefficients(Pair pair) {
    int degrees = fit.order() * pair.source().size() * pair.target().size();
    return new Statistic(
        inflation.of(place(pair.source()), place(pair.target())).statistic(),
        new QuadraticForm(degrees, degrees, 1));
  }

  private int place(Node node) {
    return Objects.requireNonNull(places.get(node));
  }

  /** A total link takes the inflations of the direct ones, by their shares in its variance. */
  private double scale(Pair pair, End source, End target) {
    int from = place(pair.source());
    int to = place(pair.target());
    Inflation.Factors own = inflation.of(from, to);
    if (!measure.total()) {
      return own.ofFit();
    }
    return steadyScale()
        * (Dense.dot(source.inflated, target.weights)
            + source.weights[from] * target.weights[to] * (own.ofFit() - own.ofNoise()));
  }

  /**
   * The error of H is exactly H δA Ĥ, with one factor true and one fitted. The fitted one, which
   * stands in for both, is too large by the share of the rows that the coefficients take. Only half
   * of that is taken off, since products of errors have heavier tails than the errors themselves.
   */
  private double steadyScale() {
    return 1 - 0.5 * fit.order() * fit.series().size() / fit.regression().solution().rows();
  }
}
