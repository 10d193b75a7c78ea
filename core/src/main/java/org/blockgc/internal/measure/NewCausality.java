package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.BOUNDED;
import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SELF;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import java.util.Arrays;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;

/**
 * The source's share of all the terms in the target's equation (Hu et al. 2011, equations 20 and
 * 30).
 */
final class NewCausality implements Formula {
  private static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "new-causality",
              "new causality",
              Hypothesis.NO_DIRECT_LINK,
              CHANNELS,
              SPECTRAL,
              TIME_DOMAIN,
              BOUNDED,
              SELF)
          .definedIn(Reference.HU);

  private record Shares(int target, boolean spectral) implements Memo.Key<double[][]> {}

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    return byFrequency(evaluation, pair.target().channel())[pair.source().channel()].clone();
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    return inTime(evaluation, pair.target().channel())[pair.source().channel()][0];
  }

  @Override
  public LinkScorer ofLink(Evaluation evaluation, Pair pair) {
    return pair.source().equals(pair.target())
        ? Formula.super.ofLink(evaluation, pair)
        : new NewCausalityScorer(evaluation, pair);
  }

  @Override
  public double linkCost(Evaluation evaluation, Pair pair) {
    return evaluation.grid().count() * (60.0 + 4 * evaluation.process().order());
  }

  /** A target's row of A(f). */
  static FrequencyMatrix gains(Evaluation evaluation, int target) {
    int q = evaluation.process().size();
    return FrequencyMatrix.zeros(1, q, evaluation.grid().count())
        .addPolynomial(
            Dense.select(
                evaluation.process().coefficients(), new int[] {target}, Indices.range(0, q)),
            1,
            evaluation.grid());
  }

  /** The shares in a target, as {@code [source][frequency]}. */
  static double[][] byFrequency(Evaluation evaluation, int target) {
    return evaluation.shared(
        new Shares(target, true),
        () -> {
          int q = evaluation.process().size();
          FrequencyMatrix gains = gains(evaluation, target);
          double[][] terms = new double[q][];
          for (int source = 0; source < q; source++) {
            double[] term = gains.squared(0, source);
            double[] power = evaluation.autospectrum(source);
            Arrays.setAll(term, f -> term[f] * power[f]);
            terms[source] = term;
          }
          return shares(terms);
        });
  }

  /** The same in the time domain, as spectra of one value. */
  static double[][] inTime(Evaluation evaluation, int target) {
    return evaluation.shared(
        new Shares(target, false),
        () -> {
          double[][][] a = evaluation.process().coefficients();
          double[][][] r = evaluation.autocovariance(a.length - 1);
          double[][] terms = Dense.zeros(evaluation.process().size(), 1);
          for (int source = 0; source < terms.length; source++) {
            for (int k = 0; k < a.length; k++) {
              for (int l = 0; l < a.length; l++) {
                terms[source][0] +=
                    a[k][target][source]
                        * a[l][target][source]
                        * r[Math.abs(k - l)][source][source];
              }
            }
          }
          return shares(terms);
        });
  }

  private static double[][] shares(double[][] terms) {
    for (int f = 0; f < terms[0].length; f++) {
      double total = 1; // The innovation's variance.
      for (double[] term : terms) {
        total += term[f];
      }
      for (double[] term : terms) {
        term[f] /= total;
      }
    }
    return terms;
  }
}
