package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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

/**
 * A process on a grid of frequencies, and the intermediate results that its measures and pairs
 * share. It works in units that give each innovation variance 1, so only the scale-bound measures
 * see the channels' units.
 */
public final class Evaluation {
  /** What stays the same from one process to the next. The rate scales only the power. */
  public record Setup(
      Blocks blocks, FrequencyGrid grid, Noise noise, int routeLength, double rate) {}

  private record Key(Object what, Object whose) {}

  private final Var natural;
  private final Var process;
  private final Setup setup;
  private final Job job;
  private final Memo memo = new Memo();

  public Evaluation(Var natural, Setup setup, Job job) {
    this.natural = natural;
    this.setup = setup;
    this.job = job;
    process = natural.standardized();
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

  <T> T shared(Object what, Object whose, Supplier<T> compute) {
    return memo.get(new Key(what, whose), compute);
  }

  /** The terms of Ā(f) = I − Σₖ Aₖ e^(−2πifk), from lag 0. */
  double[][][] terms() {
    return memo.get("terms", () -> terms(process.coefficients()));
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

  /** All of H = Ā⁻¹. */
  FrequencyMatrix transfer() {
    return transfer(new Node("", Indices.range(0, process.size())));
  }

  /** A node's rows of H = Ā⁻¹. */
  FrequencyMatrix transfer(Node node) {
    return shared(
        "transfer",
        node,
        () -> memo.get("inverse", () -> Inverse.of(terms(), grid(), job)).rows(node.channels()));
  }

  Weighting weighting(Weighting.Kind kind) {
    return memo.get(kind, () -> Weighting.of(kind, natural, process, setup.blocks()));
  }

  /**
   * The square root F of a node's spectrum F F*, or of its inverse spectrum: a column for each
   * innovation.
   */
  FrequencyMatrix root(Flow flow, Weighting.Kind kind, Node node) {
    return flow == Flow.OUTFLOW
        ? outflow(kind, node, Indices.range(0, process.size()))
        : shared(kind, node, () -> weighting(kind).colour(transfer(node)));
  }

  /** The columns of that root which carry a pair's link. */
  FrequencyMatrix part(Flow flow, Weighting.Kind kind, Pair pair) {
    return flow == Flow.OUTFLOW
        ? outflow(kind, pair.source(), pair.target().channels())
        : root(flow, kind, pair.target()).select(pair.source().channels());
  }

  private FrequencyMatrix outflow(Weighting.Kind kind, Node source, int[] targets) {
    double[][][] whitened =
        shared(
            "whitened",
            kind,
            () -> Arrays.stream(terms()).map(weighting(kind)::whiten).toArray(double[][][]::new));
    return FrequencyMatrix.polynomial(Dense.select(whitened, targets, source.channels()), grid())
        .transposed();
  }

  /** F F* of that root. Callers must not change it. */
  Hermitian gram(Flow flow, Weighting.Kind kind, Node node) {
    return shared("gram", List.of(flow, kind, node), () -> Hermitian.gram(root(flow, kind, node)));
  }

  /** The same, factored. */
  Hermitian factored(Flow flow, Weighting.Kind kind, Node node) {
    return node.size() == 1
        ? gram(flow, kind, node)
        : shared(
            "factored", List.of(flow, kind, node), () -> gram(flow, kind, node).copy().factor());
  }

  /** A channel's entry of H Σ H*. */
  double[] autospectrum(int channel) {
    return gram(
            Flow.INFLOW,
            Weighting.Kind.FULL,
            new Node(setup.blocks().channels().get(channel), new int[] {channel}))
        .diagonal(0);
  }

  /** E y(t) y(t − k)ᵀ for k from 0 to {@code lags}; NaN if the process has a unit root. */
  double[][][] autocovariance(int lags) {
    return shared(
        "autocovariance",
        lags,
        () ->
            Autocovariance.extend(
                process, memo.get("moments", () -> Autocovariance.of(process, job)), lags));
  }

  /** The process of the channels that are left when these are hidden. */
  Marginal without(int[] hidden) {
    return shared(
        "marginal",
        Arrays.stream(hidden).sorted().boxed().toList(),
        () -> new Marginal(process, hidden, job));
  }

  /** The process of these channels alone. */
  Marginal only(int[] kept) {
    return without(Indices.others(process.size(), kept));
  }
}
