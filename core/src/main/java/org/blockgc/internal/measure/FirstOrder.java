package org.blockgc.internal.measure;

import java.util.Arrays;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;

/**
 * A directed measure near its null. There it is proportional to the squared norm of a gain G(f),
 * and an error δA(f) of the coefficients adds T(f) δA(f) S(f)ᵀ to that gain. T belongs to the
 * target and S to the source, so each node's factor serves all its pairs. For total links this is
 * δH = H δA H.
 */
public final class FirstOrder {
  /**
   * T or S.
   *
   * @param gains a row for each of the node's channels, and a column for each of {@code channels}
   * @param channels the rows of δA, or its columns, that matter
   * @param scales for each of those, what takes a coefficient from its own units to the gains'
   */
  public record Factor(FrequencyMatrix gains, int[] channels, double[] scales) {}

  private final Evaluation evaluation;
  private final Factorisation flow;
  private final Weighting.Kind kind;
  private final boolean isShare;

  public FirstOrder(Evaluation evaluation, Formula measure) {
    this.evaluation = evaluation;
    flow = Factorisation.of(measure.description().hypothesis());
    kind = measure instanceof SpectralShare share ? share.kind(evaluation) : Weighting.Kind.BLOCK;
    isShare =
        measure instanceof SpectralShare
            && measure.description().is(MeasureDescription.Trait.BOUNDED);
  }

  /** The direct measure that a total one equals where there are only two nodes; else itself. */
  public static Formula ofTwoNodes(Formula measure) {
    return measure instanceof SpectralShare share ? share.direct() : measure;
  }

  /** Whether every coefficient matters, and not only the pair's own. */
  public boolean total() {
    return flow == Factorisation.INFLOW;
  }

  /** ‖G(f)‖² of a pair whose measure has these values. */
  public double[] size(Pair pair, double[] values) {
    if (isShare && pair.source().size() == 1 && pair.target().size() == 1) {
      return values;
    }
    return squaredNorm(
        evaluation
            .factored(flow, kind, total() ? pair.target() : pair.source())
            .whiten(evaluation.part(flow, kind, pair)));
  }

  static double[] squaredNorm(FrequencyMatrix gain) {
    double[] size = new double[gain.count()];
    for (int i = 0; i < gain.rows(); i++) {
      for (int j = 0; j < gain.columns(); j++) {
        Dense.addScaled(size, 1, gain.squared(i, j), 0, size.length);
      }
    }
    return size;
  }

  public Factor ofTarget(Node target) {
    int[] channels = total() ? all() : target.channels();
    FrequencyMatrix gains =
        total()
            ? evaluation.factored(flow, kind, target).whiten(evaluation.transfer(target))
            : constant(
                Dense.select(
                    evaluation.weighting(kind).whiten(units(target)), channels, own(target)));
    double[] scales = evaluation.natural().noiseScales();
    return new Factor(
        gains, channels, Arrays.stream(channels).mapToDouble(c -> 1 / scales[c]).toArray());
  }

  public Factor ofSource(Node source) {
    int[] channels = total() ? all() : source.channels();
    FrequencyMatrix gains =
        total()
            ? evaluation
                .weighting(kind)
                .colour(evaluation.transfer(), source.channels())
                .transposed()
            : evaluation
                .factored(flow, kind, source)
                .whiten(constant(Dense.identity(source.size())));
    double[] scales = evaluation.natural().noiseScales();
    return new Factor(
        gains, channels, Arrays.stream(channels).mapToDouble(c -> scales[c]).toArray());
  }

  private int[] all() {
    return Indices.range(0, evaluation.process().size());
  }

  private static int[] own(Node node) {
    return Indices.range(0, node.size());
  }

  /** The node's columns of the identity. */
  private double[][] units(Node node) {
    double[][] units = Dense.zeros(evaluation.process().size(), node.size());
    for (int i = 0; i < node.size(); i++) {
      units[node.channels()[i]][i] = 1;
    }
    return units;
  }

  private FrequencyMatrix constant(double[][] matrix) {
    return FrequencyMatrix.polynomial(new double[][][] {matrix}, evaluation.grid());
  }
}
