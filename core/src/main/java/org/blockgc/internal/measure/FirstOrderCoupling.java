package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.function.Function;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;

/**
 * A coupling near its null. There it is proportional to the squared norm of Rₓ R_y*, where R is a
 * node's whitened root of the spectrum, or of its inverse. An error δA(f) of the coefficients adds
 * one node's R, times δA(f), times a factor of the other node, in both orders; an error of Σ stands
 * between the two roots.
 */
public final class FirstOrderCoupling {
  private final Evaluation evaluation;
  private final Factorisation flow;
  private final Function<Node, FrequencyMatrix> roots;

  public FirstOrderCoupling(Evaluation evaluation, Hypothesis hypothesis) {
    this.evaluation = evaluation;
    flow = hypothesis.givenOthers() ? Factorisation.OUTFLOW : Factorisation.INFLOW;
    roots = Memo.each(node -> whitened(node, evaluation.root(flow, Weighting.Kind.FULL, node)));
  }

  /** Whether it is of the inverse spectrum, where only a node's own columns of δA matter. */
  public boolean partial() {
    return flow == Factorisation.OUTFLOW;
  }

  private FrequencyMatrix whitened(Node node, FrequencyMatrix rows) {
    return evaluation.factored(flow, Weighting.Kind.FULL, node).whiten(rows);
  }

  /** R, with a column for each independent innovation of variance 1. */
  public FirstOrder.Factor root(Node node) {
    int[] all = Indices.range(0, evaluation.process().size());
    return new FirstOrder.Factor(
        roots.apply(node), all, Arrays.stream(all).mapToDouble(c -> 1).toArray());
  }

  /** What acts on the columns of δA(f), or of its conjugate unless the coupling is partial. */
  public FirstOrder.Factor ofCoefficients(Node node) {
    int[] channels = partial() ? node.channels() : Indices.range(0, evaluation.process().size());
    FrequencyMatrix gains =
        partial()
            ? FrequencyMatrix.polynomial(
                new double[][][] {Dense.identity(node.size())}, evaluation.grid())
            : Evaluation.adjoint(evaluation.crossSpectra(node));
    double[] scales = evaluation.natural().noiseScales();
    return new FirstOrder.Factor(
        whitened(node, gains),
        channels,
        Arrays.stream(channels).mapToDouble(c -> scales[c]).toArray());
  }

  /** ‖Rₓ R_y*‖² by frequency. */
  public double[] size(Pair pair) {
    return FirstOrder.squaredNorm(
        roots.apply(pair.source()).times(Evaluation.adjoint(roots.apply(pair.target()))));
  }
}
