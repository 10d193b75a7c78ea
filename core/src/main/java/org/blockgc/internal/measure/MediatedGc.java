package org.blockgc.internal.measure;

import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;

/**
 * Geweke's causality given one block alone, with all other channels ignored (Chen, Bressler and
 * Ding 2006, section 5.2). Both of its models follow exactly from the one full fit.
 */
public record MediatedGc(Node mediator) implements Formula {
  @Override
  public MeasureDescription description() {
    return new ConditionalGc().description();
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    int[] x = pair.target().channels();
    int[] all = Indices.range(0, evaluation.process().size());
    Marginal two =
        evaluation.without(Indices.others(all.length, Indices.concat(x, mediator.channels())));
    Marginal three =
        evaluation.without(
            Indices.others(all.length, Indices.concat(pair.channels(), mediator.channels())));
    // Both kinds of innovation are filters of the full ones, through which they are correlated.
    FrequencyMatrix cross =
        two.withFullInnovations(x, all, evaluation.grid(), evaluation.job())
            .times(Cholesky.of(evaluation.process().covariance()).inverse())
            .times(
                Evaluation.adjoint(
                    three.withFullInnovations(x, all, evaluation.grid(), evaluation.job())));
    return Geweke.logRatio(
        Geweke.white(two.covariance(x, x), evaluation.grid()),
        Geweke.intrinsic(cross, three.covariance(x, x)));
  }
}
