package org.blockgc.internal.significance;

import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.internal.surrogate.NullDescription;
import org.blockgc.internal.surrogate.PlacedLink;
import org.blockgc.options.Correction;
import org.blockgc.options.Null;

/** The χ² tests of a direct link: on its coefficients, and on Ā(f) at each frequency. */
final class WaldTest {
  static final NullUsed NULL = new NullUsed(new Description());

  private record Description() implements NullDescription {
    @Override
    public String name() {
      return Null.WALD.toString();
    }

    @Override
    public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
      return "by asymptotic Wald tests" + cite.of(Reference.LUTKEPOHL);
    }
  }

  private WaldTest() {}

  /**
   * A band of all the frequencies gets the coefficients' p-value; a narrower one, Simes's
   * combination of its own.
   */
  static Outcome of(FittedWindow whole, Curve curve, List<Band> bands) {
    PlacedLink placed =
        PlacedLink.of(whole, new Link(Measures.named(curve.measure().name()), curve.pair()));
    Regression fit = placed.fit().regression();
    Pair pair = placed.link().pair();
    double[] byFrequency = byFrequency(fit, pair, placed.fit().observed().setup().grid());
    double[] byBand =
        bands.stream()
            .mapToDouble(
                band ->
                    band.to() - band.from() == byFrequency.length
                        ? fit.wald(pair).pValue()
                        : Arrays.stream(
                                QValues.of(
                                    Correction.FDR,
                                    Arrays.copyOfRange(byFrequency, band.from(), band.to())))
                            .min()
                            .orElseThrow())
            .toArray();
    return new Outcome(
        0,
        Arrays.stream(byBand)
            .mapToObj(p -> new Outcome.InBand(NULL, p, Double.NaN, Double.NaN))
            .toList(),
        () -> TestedLinks.Limits.of(new double[0], byFrequency));
  }

  private static double[] byFrequency(Regression fit, Pair pair, FrequencyGrid grid) {
    LeastSquares solution = fit.solution();
    int[] lags = fit.lags(pair.source().channels());
    int[] targets = pair.target().channels();
    int sources = pair.source().size();
    double[][] precision = Dense.select(solution.inverseGram(), lags, lags);
    double[][] effect =
        Dense.transpose(
            Cholesky.of(solution.noise(targets))
                .forward(Dense.transpose(Dense.select(solution.coefficients(), lags, targets))));
    double[] p = new double[grid.count()];
    for (int f = 0; f < p.length; f++) {
      // At the ends of the grid Ā is real, and at order 1 its two parts are one number.
      boolean real = f == 0 || f == p.length - 1;
      double[][] contrast =
          Dense.zeros(real || fit.order() == 1 ? sources : 2 * sources, lags.length);
      for (int column = 0; column < lags.length; column++) {
        contrast[column % sources][column] =
            fit.order() == 1 ? 1 : grid.real()[column / sources + 1][f];
        if (contrast.length > sources) {
          contrast[sources + column % sources][column] = grid.imaginary()[column / sources + 1][f];
        }
      }
      Cholesky spread =
          Cholesky.of(
              Dense.multiply(Dense.multiply(contrast, precision), Dense.transpose(contrast)));
      double statistic =
          Arrays.stream(Dense.columnSquares(spread.forward(Dense.multiply(contrast, effect))))
              .sum();
      p[f] =
          Double.isNaN(statistic)
              ? 1
              : new LeastSquares.Wald(statistic, contrast.length * targets.length).pValue();
    }
    return p;
  }
}
