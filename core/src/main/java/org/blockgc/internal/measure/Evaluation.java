package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Hermitian;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.options.Noise;

/**
 * A process on a grid of frequencies, and the intermediate results that its measures and pairs
 * share. It works in units that give each innovation variance 1, so only the scale-bound measures
 * see the channels' units.
 */
public final class Evaluation {
  /** What stays the same from one process to the next. The rate scales only the power. */
  public record Setup(
      Blocks blocks, FrequencyGrid grid, Noise noise, int routeLength, double rate) {}

  /** A node's spectrum, or its inverse spectrum, under some weighting. */
  private record NodeSpectrum(Factorisation flow, Weighting.Kind kind, Node node) {}

  private final Var natural;
  private final Var process;
  private final Setup setup;
  private final Job job;
  private final Memo memo = new Memo();
  private final Supplier<double[][][]> terms;
  private final Supplier<Inverse> inverse;
  private final Supplier<double[][][]> moments;
  private final Function<Node, FrequencyMatrix> transfers;
  private final Function<Weighting.Kind, Weighting> weightings;
  private final Function<Weighting.Kind, double[][][]> whitenedTerms;
  private final Function<NodeSpectrum, FrequencyMatrix> inflows;
  private final Function<NodeSpectrum, Hermitian> grams;
  private final Function<NodeSpectrum, Hermitian> factoredGrams;
  private final Function<Integer, double[][][]> autocovariances;
  private final Function<BitSet, Marginal> byHidden;
  private final Function<BitSet, PredictionErrors> bySeen;

  public Evaluation(Var natural, Setup setup, Job job) {
    this.natural = natural;
    this.setup = setup;
    this.job = job;
    process = natural.standardized();
    terms = Memo.once(() -> terms(process.coefficients()));
    inverse = Memo.once(() -> Inverse.of(terms(), grid(), job));
    moments = Memo.once(() -> Autocovariance.of(process, job));
    transfers = Memo.each(node -> inverse.get().rows(node.channels()));
    weightings = Memo.each(kind -> Weighting.of(kind, natural, process, setup.blocks()));
    whitenedTerms =
        Memo.each(
            kind -> Arrays.stream(terms()).map(weighting(kind)::whiten).toArray(double[][][]::new));
    inflows = Memo.each(of -> weighting(of.kind).colour(transfer(of.node)));
    grams = Memo.each(of -> Hermitian.gram(root(of.flow, of.kind, of.node)));
    factoredGrams = Memo.each(of -> grams.apply(of).copy().factor());
    autocovariances = Memo.each(lags -> Autocovariance.extend(process, moments.get(), lags));
    byHidden = Memo.each(hidden -> new Marginal(process, hidden.stream().toArray(), job));
    bySeen = Memo.each(seen -> PredictionErrors.of(this, seen.stream().toArray()));
  }

  /** Another process of the same channels. */
  public Evaluation of(Var other) {
    return new Evaluation(other, setup, job);
  }

  public Setup setup() {
    return setup;
  }

  /** The process in its own units. */
  public Var natural() {
    return natural;
  }

  Var process() {
    return process;
  }

  FrequencyGrid grid() {
    return setup.grid();
  }

  Job job() {
    return job;
  }

  /** What a measure's pairs share. */
  <T> T shared(Memo.Key<T> key, Supplier<T> compute) {
    return memo.get(key, compute);
  }

  /** The terms of Ā(f) = I − Σₖ Aₖ e^(−2πifk), from lag 0. */
  double[][][] terms() {
    return terms.get();
  }

  /** Those terms, of any coefficients. */
  public static double[][][] terms(double[][][] coefficients) {
    double[][][] terms = new double[coefficients.length + 1][][];
    terms[0] = Dense.identity(coefficients[0].length);
    for (int k = 1; k < terms.length; k++) {
      terms[k] = Dense.scaled(coefficients[k - 1], -1);
    }
    return terms;
  }

  /** A link's coefficients, {@code [lag - 1][target][source]}, from their own units to these. */
  UnaryOperator<double[][][]> standardizing(Pair pair) {
    double[] scales = natural.noiseScales();
    int[] sources = pair.source().channels();
    int[] targets = pair.target().channels();
    return link -> {
      double[][][] standard = Dense.zeros(link.length, targets.length, sources.length);
      for (int k = 0; k < link.length; k++) {
        for (int i = 0; i < targets.length; i++) {
          for (int j = 0; j < sources.length; j++) {
            standard[k][i][j] = link[k][i][j] * (scales[sources[j]] / scales[targets[i]]);
          }
        }
      }
      return standard;
    };
  }

  /** All of H = Ā⁻¹. */
  FrequencyMatrix transfer() {
    return transfer(new Node("", Indices.range(0, process.size())));
  }

  /** A node's rows of H = Ā⁻¹. */
  FrequencyMatrix transfer(Node node) {
    return transfers.apply(node);
  }

  Weighting weighting(Weighting.Kind kind) {
    return weightings.apply(kind);
  }

  /**
   * The square root F of a node's spectrum F F*, or of its inverse spectrum: a column for each
   * innovation.
   */
  FrequencyMatrix root(Factorisation flow, Weighting.Kind kind, Node node) {
    return flow == Factorisation.OUTFLOW
        ? outflow(kind, node, Indices.range(0, process.size()))
        : inflows.apply(new NodeSpectrum(flow, kind, node));
  }

  /** The columns of that root which carry a pair's link. */
  FrequencyMatrix part(Factorisation flow, Weighting.Kind kind, Pair pair) {
    return flow == Factorisation.OUTFLOW
        ? outflow(kind, pair.source(), pair.target().channels())
        : root(flow, kind, pair.target()).select(pair.source().channels());
  }

  private FrequencyMatrix outflow(Weighting.Kind kind, Node source, int[] targets) {
    double[][][] whitened = whitenedTerms.apply(kind);
    return FrequencyMatrix.polynomial(Dense.select(whitened, targets, source.channels()), grid())
        .transposed();
  }

  /** F F* of that root. Callers must not change it. */
  Hermitian gram(Factorisation flow, Weighting.Kind kind, Node node) {
    return grams.apply(new NodeSpectrum(flow, kind, node));
  }

  /** The same, factored. */
  Hermitian factored(Factorisation flow, Weighting.Kind kind, Node node) {
    return node.size() == 1
        ? gram(flow, kind, node)
        : factoredGrams.apply(new NodeSpectrum(flow, kind, node));
  }

  /** A channel's entry of H Σ H*. */
  double[] autospectrum(int channel) {
    return gram(
            Factorisation.INFLOW,
            Weighting.Kind.FULL,
            new Node(setup.blocks().channels().get(channel), new int[] {channel}))
        .diagonal(0);
  }

  /** A node's columns of H Σ H*. */
  FrequencyMatrix crossSpectra(Node node) {
    return transfer().times(adjoint(transfer(node).times(process.covariance())));
  }

  /** The conjugate transpose. */
  static FrequencyMatrix adjoint(FrequencyMatrix matrix) {
    return new FrequencyMatrix(
            matrix.re(),
            Arrays.stream(matrix.im()).map(row -> Dense.scaled(row, -1)).toArray(double[][][]::new))
        .transposed();
  }

  /** E y(t) y(t − k)ᵀ for k from 0 to {@code lags}; NaN if the process has a unit root. */
  double[][][] autocovariance(int lags) {
    return autocovariances.apply(lags);
  }

  /** The process of the channels that are left when these are hidden. */
  Marginal without(int[] hidden) {
    return byHidden.apply(bits(hidden));
  }

  /** The innovations of these channels, when only their own past is known. */
  PredictionErrors alone(int[] seen) {
    return bySeen.apply(bits(seen));
  }

  private static BitSet bits(int[] channels) {
    BitSet bits = new BitSet();
    for (int channel : channels) {
      bits.set(channel);
    }
    return bits;
  }

  /** The process's channels times its order. */
  int states() {
    return process.size() * process.order();
  }
}
