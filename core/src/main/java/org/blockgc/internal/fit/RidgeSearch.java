package org.blockgc.internal.fit;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.run.Job;

/**
 * Chooses the ridge by predicting each of the last three fifths of a recording from all that comes
 * before it.
 */
final class RidgeSearch {
  /** The penalty under which the order is chosen, before the search. */
  static final double PILOT = 1e-3;

  private static final double[] PENALTIES = {
    1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10
  };
  private static final int PARTS = 5;

  private RidgeSearch() {}

  static double best(Series series, int order, Job job) {
    double[] loss = new double[PENALTIES.length];
    for (int part = 2; part < PARTS; part++) {
      Series past = series.slice(0, (int) ((long) series.samples() * part / PARTS));
      Series future =
          series.slice(past.samples(), (int) ((long) series.samples() * (part + 1) / PARTS));
      if (past.rows(order) < 2 || future.rows(order) < 1) {
        throw new BlockGcException(
            Message.of(
                "The recording is too short to choose the ridge by cross-validation. Give ",
                OptionName.RIDGE,
                " a number, such as 0.1."));
      }
      double[][] gram = Lagged.gram(Frames.of(past), order, job);
      for (int i = 0; i < PENALTIES.length; i++) {
        Regression fit =
            Regression.ofGram(Dense.copy(gram), series.size(), past.rows(order), PENALTIES[i], job);
        if (!fit.solution().regular()) {
          continue;
        } // A channel is silent so far, whatever the penalty.
        // Logarithms give each channel the same say, whatever its units.
        for (double[] errors : Design.residuals(future, fit.process(), job)) {
          loss[i] += Math.log(Dense.dot(errors, errors) + Double.MIN_NORMAL);
        }
      }
    }
    return PENALTIES[
        IntStream.range(0, loss.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> loss[i]))
            .orElseThrow()];
  }
}
