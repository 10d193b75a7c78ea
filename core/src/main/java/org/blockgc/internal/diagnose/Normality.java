package org.blockgc.internal.diagnose;

import java.util.List;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;

/** Whether the residuals are Gaussian: the Jarque-Bera test, for the worst channel. */
final class Normality {
  private static final double SKEWNESS = 1;
  private static final double EXCESS_KURTOSIS = 2;

  /** The χ² law is too light-tailed on short recordings, where the limits rise as 1 / √rows. */
  private static final double SHORT = 400;

  private Normality() {}

  static List<Diagnostic> of(Evidence evidence) {
    if (PrepareOptions.deconvolves(evidence.values())) {
      return List.of(); // Deconvolution is meant to leave spikes.
    }
    int worst = 0;
    double largest = -1;
    int departing = 0;
    double limit = Math.sqrt(Math.max(1, SHORT / evidence.rows()));
    for (int c : evidence.members()) {
      double third = 0;
      double fourth = 0;
      for (double e : evidence.residuals().values()[c]) {
        third += e * e * e;
        fourth += e * e * e * e;
      }
      double skewness = third / evidence.rows();
      double excess = fourth / evidence.rows() - 3;
      double statistic = evidence.rows() * (skewness * skewness / 6 + excess * excess / 24);
      departing +=
          Math.abs(skewness) > SKEWNESS * limit || excess > EXCESS_KURTOSIS * limit ? 1 : 0;
      if (statistic > largest) {
        largest = statistic;
        worst = c;
      }
    }
    return List.of(
        Diagnostic.tested(
            Check.NORMALITY,
            evidence.channel(worst),
            largest,
            evidence.size() * Tails.chiSquared(largest, 2),
            departing > 0,
            Message.of(
                "The residuals of ",
                Words.count(departing, "channel"),
                " are far from Gaussian, most of all those of ",
                evidence.channel(worst),
                ". Look for artefacts, and leave them out with ",
                OptionName.RANGE,
                " or ",
                OptionName.EXCLUDE,
                ". If the spikes are real, keep the default ",
                OptionName.NULL,
                ": ft, cft and wald assume Gaussian noise.")));
  }
}
