package org.blockgc.internal.measure;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;

/**
 * New causality of one link as its coefficients change: exact, and at a cost that does not grow
 * with the other channels.
 *
 * <p>A change δ of Aᵢⱼ(f) adds g Hₕᵢ Hⱼ to each row h of H, with g = δ / (1 − δ Hⱼᵢ) (Sherman and
 * Morrison). So the other terms of the target's equation sum to a quadratic in g, and the source's
 * spectrum is divided by |1 − δ Hⱼᵢ|².
 */
final class NewCausalityScorer implements LinkScorer {
  /** A channel's column of the spectrum S. */
  private record CrossSpectra(Node channel) implements Memo.Key<FrequencyMatrix> {}

  private final FrequencyGrid grid;
  private final UnaryOperator<double[][][]> standardized;
  private final FrequencyMatrix fitted;
  private final FrequencyMatrix loop;
  private final double[] sourcePower;

  /** The other terms and the innovation sum to constant + 2 Re(g linear) + |g|² quadratic. */
  private final double[] constant;

  private final double[] linearRe;
  private final double[] linearIm;
  private final double[] quadratic;
  private final FrequencyMatrix drawn;
  private final double[] shares;

  NewCausalityScorer(Evaluation evaluation, Pair pair) {
    int source = pair.source().channel();
    int target = pair.target().channel();
    grid = evaluation.grid();
    standardized = evaluation.standardizing(pair);
    FrequencyMatrix gains = NewCausality.gains(evaluation, target);
    FrequencyMatrix transfer = evaluation.transfer();
    FrequencyMatrix cross =
        evaluation.shared(
            new CrossSpectra(pair.source()), () -> evaluation.crossSpectra(pair.source()));
    fitted = gains.select(pair.source().channels());
    loop = evaluation.transfer(pair.source()).select(pair.target().channels());
    sourcePower = evaluation.autospectrum(source);
    int count = grid.count();
    constant = new double[count];
    linearRe = new double[count];
    linearIm = new double[count];
    quadratic = new double[count];
    Arrays.fill(constant, 1);
    for (int h : Indices.others(gains.columns(), pair.source().channels())) {
      double[] weight = gains.squared(0, h);
      double[] power = evaluation.autospectrum(h);
      double[] re = transfer.re()[h][target];
      double[] im = transfer.im()[h][target];
      double[] crossRe = cross.re()[h][0];
      double[] crossIm = cross.im()[h][0];
      for (int f = 0; f < count; f++) {
        constant[f] += weight[f] * power[f];
        linearRe[f] += weight[f] * (re[f] * crossRe[f] + im[f] * crossIm[f]);
        linearIm[f] += weight[f] * (im[f] * crossRe[f] - re[f] * crossIm[f]);
        quadratic[f] += weight[f] * (re[f] * re[f] + im[f] * im[f]) * sourcePower[f];
      }
    }
    drawn = FrequencyMatrix.zeros(1, 1, count);
    shares = new double[count];
  }

  @Override
  public double[] spectrum(double[][][] link) {
    drawn.clear().addPolynomial(standardized.apply(link), 1, grid);
    double[] re = drawn.re()[0][0];
    double[] im = drawn.im()[0][0];
    double[] fittedRe = fitted.re()[0][0];
    double[] fittedIm = fitted.im()[0][0];
    double[] loopRe = loop.re()[0][0];
    double[] loopIm = loop.im()[0][0];
    for (int f = 0; f < shares.length; f++) {
      double a = re[f] - fittedRe[f];
      double b = im[f] - fittedIm[f];
      double c = 1 - (a * loopRe[f] - b * loopIm[f]);
      double d = -(a * loopIm[f] + b * loopRe[f]);
      // Every term is multiplied by |1 − δ Hⱼᵢ|² = c² + d².
      double own = (re[f] * re[f] + im[f] * im[f]) * sourcePower[f];
      double others =
          constant[f] * (c * c + d * d)
              + 2 * ((a * c + b * d) * linearRe[f] - (b * c - a * d) * linearIm[f])
              + (a * a + b * b) * quadratic[f];
      shares[f] = own / (own + others);
    }
    return shares;
  }
}
