package org.blockgc.internal.significance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.blockgc.internal.analytic.Inflation;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.surrogate.FittedWindow;

/**
 * Whether a link is more than shared or measurement noise can make.
 *
 * <p>Such noise gives as much evidence in the recording played backwards, and a real influence does
 * not (Winkler et al. 2016). But reversal also turns each half of a two-way link into the other.
 * What tells that from a shared signal is lag 0: a signal is most like itself there, so it gives no
 * lag more evidence than it gives lag 0.
 */
public final class TimeReversal {

  /**
   * How much is asked of a link.
   *
   * @param margin in standard errors, by which one statistic must exceed another
   * @param echo noise on a one-way link echoes in the opposite direction, with less than this share
   */
  private record Strictness(double margin, double echo) {}

  private static final Strictness TRACES = new Strictness(1.645, 0.15);

  /** Deconvolution has taken out most of the noise that reversal guards against. */
  private static final Strictness EVENTS = new Strictness(1.28, 0.05);

  /** A weak shared signal can add this χ² at each lag and still not show at lag 0. */
  private static final double UNSEEN = 2;

  /** The chance that a node gains a false step, by which chains would soon reach everywhere. */
  private static final double STEP_ALPHA = 0.01;

  private final FittedWindow fitted;
  private final Strictness strictness;
  private final Regression forwards;
  private final Regression backwards;

  /** The source's and target's columns in a pair of fits, one each way through time. */
  private record BothWays(
      LeastSquares ahead,
      LeastSquares behind,
      int[] sourceLags,
      int[] targetLags,
      int[] source,
      int[] target) {}

  /** For a window fitted without a ridge. */
  TimeReversal(FittedWindow fitted, boolean events) {
    strictness = events ? EVENTS : TRACES;
    this.fitted = fitted;
    forwards = fitted.regression();
    backwards = Regression.of(reversed(fitted.series()), fitted.order(), 0, fitted.job());
  }

  /** For a methods paragraph. */
  public static String method(Citations cite) {

    return "A significant link was called robust if its Wald statistic significantly exceeded that"
        + " in the time-reversed recording"
        + cite.of(Reference.WINKLER)
        + " or, for a two-way link, if the statistics of both directions exceeded what the zero-lag"
        + " correlation of the residuals allows a shared signal; a total link needed a chain of"
        + " such links.";
  }

  private static Series reversed(Series series) {
    int last = series.samples() - 1;
    double[][] values = new double[series.size()][last + 1];
    for (int c = 0; c < values.length; c++) {
      double[] trace = series.values()[c];
      Arrays.setAll(values[c], t -> trace[last - t]);
    }
    int[] trials = new int[series.trials().length];
    Arrays.setAll(trials, i -> series.trials()[trials.length - 1 - i]);
    return new Series(values, trials);
  }

  /** Whether the measure has a robust column at all. */
  static boolean appliesTo(MeasureDescription measure) {
    return measure.hypothesis().directed();
  }

  /** Of a significant curve of a measure that this applies to. Called from any thread. */
  boolean passes(Curve curve) {
    if (!backwards.solution().regular()) {
      return false;
    }
    Pair pair = curve.pair();
    return switch (curve.measure().hypothesis()) {
      case NO_PAIRWISE_LINK -> passes(alone(pair));
      case NO_PATH -> passes(direct(pair)) || isChained(pair, curve.measure());
      default -> passes(direct(pair));
    };
  }

  private BothWays direct(Pair pair) {
    int[] source = pair.source().channels();
    int[] target = pair.target().channels();
    return new BothWays(
        forwards.solution(),
        backwards.solution(),
        forwards.lags(source),
        forwards.lags(target),
        source,
        target);
  }

  private BothWays alone(Pair pair) {
    int[] both = Indices.concat(pair.source().channels(), pair.target().channels());
    int[] source = Indices.range(0, pair.source().size());
    int[] target = Indices.range(source.length, both.length);
    return new BothWays(
        forwards.solution().among(forwards.lags(both), forwards.present(both)),
        backwards.solution().among(backwards.lags(both), backwards.present(both)),
        Indices.lagged(source, both.length, forwards.order()),
        Indices.lagged(target, both.length, forwards.order()),
        source,
        target);
  }

  private boolean passes(BothWays link) {
    LeastSquares.Wald evidence = link.ahead().wald(link.sourceLags(), link.target());
    int degrees = evidence.degrees();
    double reversed = link.behind().wald(link.sourceLags(), link.target()).statistic();
    if (exceeds(evidence.statistic(), reversed, degrees)) {
      return true;
    }
    double shared = Math.max(degrees, forwards.order() * (atLagZero(link) + UNSEEN));
    double opposite = link.ahead().wald(link.targetLags(), link.source()).statistic();
    return exceeds(opposite, shared, degrees)
        && exceeds(
            evidence.statistic(),
            shared + strictness.echo * Math.max(0, reversed - degrees),
            degrees);
  }

  /** A non-central χ² with mean w has the variance 4w − 2·degrees. */
  private boolean exceeds(double statistic, double other, int degrees) {
    double variance = 4 * Math.max(statistic + other - degrees, degrees);
    return statistic - other > strictness.margin * Math.sqrt(variance);
  }

  /** The χ² of the correlation between the source's and the target's residuals. */
  private static double atLagZero(BothWays link) {
    double[][] sums = link.ahead().residualSums();
    double[][] half =
        Cholesky.of(Dense.select(sums, link.source(), link.source()))
            .forward(Dense.select(sums, link.source(), link.target()));
    double squares = 0;
    for (double[] row :
        Cholesky.of(Dense.select(sums, link.target(), link.target()))
            .forward(Dense.transpose(half))) {
      squares += Dense.dot(row, row);
    }
    return link.ahead().rows() * squares;
  }

  private boolean isChained(Pair pair, MeasureDescription measure) {
    boolean ofChannels = measure.is(MeasureDescription.Trait.CHANNELS);
    Blocks blocks = ofChannels ? fitted.blocks().byChannel() : fitted.blocks();
    Chains chains =
        fitted.memo().get(new ChainsOf(ofChannels), () -> chains(blocks.withCondition()));
    return chains.leads(pair);
  }

  private record ChainsOf(boolean channels) implements Memo.Key<Chains> {}

  private record Chains(Map<Node, Integer> places, BitSet[] reached) {
    boolean leads(Pair pair) {
      return reached[Objects.requireNonNull(places.get(pair.source()))].get(
          Objects.requireNonNull(places.get(pair.target())));
    }
  }

  /** Where each node leads by direct links that are clear and pass. */
  private Chains chains(List<Node> nodes) {
    Map<Node, Integer> places = new HashMap<>();
    nodes.forEach(node -> places.put(node, places.size()));
    Inflation inflation = Inflation.of(fitted, nodes, nodes, share -> {});
    BitSet[] reached = new BitSet[nodes.size()];
    for (int from = 0; from < reached.length; from++) {
      fitted.job().check();
      reached[from] = new BitSet();
      for (int to = 0; to < reached.length; to++) {
        Pair step = new Pair(nodes.get(from), nodes.get(to));
        reached[from].set(
            to,
            from != to
                && inflation.pValue(from, to) < STEP_ALPHA / (reached.length - 1)
                && passes(direct(step)));
      }
    }
    for (int via = 0; via < reached.length; via++) {
      for (BitSet from : reached) {
        if (from.get(via)) {
          from.or(reached[via]);
        }
      }
    }
    return new Chains(places, reached);
  }
}
