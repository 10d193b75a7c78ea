package org.blockgc.internal.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Criterion;

/**
 * Whether the noise comes in bursts that have misled the choice of order. Bursts multiply what a
 * useless lag seems to explain, by the mean product of the residual energy with its own past. As
 * that factor nears 2, the penalty of AIC, useless lags are kept; and the lags that were kept for
 * their chance correlations then pass the test.
 */
final class Bursts {
  private static final int LAGS = 5;
  private static final double INFLATION = 1.25;

  private Bursts() {}

  /** Whether there are bursts, even if they did not mislead. */
  static boolean present(Evidence evidence) {
    return recentProduct(evidence, energy(evidence)) > INFLATION;
  }

  private static double[] energy(Evidence evidence) {
    int[] members = evidence.members();
    return Arrays.stream(Dense.columnSquares(evidence.residuals().select(members).values()))
        .map(sum -> sum / members.length)
        .toArray();
  }

  /** The mean product of a series with its recent past. */
  private static double recentProduct(Evidence evidence, double[] series) {
    double products = 0;
    for (int lag = 1; lag <= LAGS; lag++) {
      for (int row : evidence.residuals().rowSamples(lag)) {
        products += series[row] * series[row - lag];
      }
    }
    return products / pairs(evidence);
  }

  private static double pairs(Evidence evidence) {
    return IntStream.rangeClosed(1, LAGS).mapToDouble(evidence.residuals()::rows).sum();
  }

  static List<Diagnostic> of(Evidence evidence) {
    // BIC's penalty withstands bursts, and an order that was given cannot have been misled.
    Optional<Criterion> misled =
        FitOptions.criterion(evidence.values()).filter(asked -> asked != Criterion.BIC);
    if (misled.isEmpty() || evidence.residuals().rows(1) == 0) {
      return List.of();
    }
    double[] energy = energy(evidence);
    // The cube root is nearly Gaussian, so one large burst does not decide the test.
    double[] tamed =
        new Series(
                new double[][] {Arrays.stream(energy).map(Math::cbrt).toArray()},
                evidence.residuals().trials())
            .center()
            .values()[0];
    double inflation = recentProduct(evidence, energy);
    double z =
        recentProduct(evidence, tamed)
            * Math.sqrt(pairs(evidence))
            / (Dense.dot(tamed, tamed) / tamed.length + Double.MIN_NORMAL);
    int cautious = evidence.model().bestOrder(Criterion.BIC);
    return List.of(
        Diagnostic.tested(
            Check.BURSTS,
            Diagnostic.ALL,
            inflation,
            Tails.normal(z),
            inflation > INFLATION && evidence.order() > cautious,
            Message.of(
                "The noise comes in bursts, which leads ",
                misled.get() == Criterion.HQ ? "HQ" : "AIC",
                " to too high an order (",
                evidence.order(),
                ", where BIC takes ",
                cautious,
                ") and that to false links. Use ",
                OptionName.ORDER.with(Criterion.BIC),
                ".")));
  }
}
