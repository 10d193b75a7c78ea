package org.blockgc.internal.analytic;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blockgc.internal.run.Memo;

/**
 * The values that quadratic forms exceed with one chance. That of two single channels at one
 * frequency has two weights, and so only one number for its shape: its quantile is interpolated,
 * which saves millions of searches.
 */
public final class Quantiles {
  /** From equal weights to a single one. The interpolation is then as exact as the search. */
  private static final int STEPS = 1024;

  private final double score;
  private final Supplier<double[]> ofTwoWeights;

  public Quantiles(double chance) {
    score = QuadraticForm.scoreOf(chance);
    ofTwoWeights =
        Memo.once(() -> IntStream.rangeClosed(0, STEPS).mapToDouble(this::ofShape).toArray());
  }

  private double ofShape(int step) {
    double largest = 0.5 + 0.5 * step / STEPS;
    return new QuadraticForm(1, largest * largest + (1 - largest) * (1 - largest), largest)
        .quantile(score);
  }

  /** The same as {@link #of}, for many forms. */
  public ToDoubleFunction<QuadraticForm> ofMany() {
    double[] table = ofTwoWeights.get();
    return form -> {
      double place = (2 * form.leadingOfTwo() - 1) * STEPS;
      if (!(place >= 0)) {
        return of(form);
      }
      int step = Math.min(STEPS - 1, (int) place);
      return form.mean() * (table[step] + (place - step) * (table[step + 1] - table[step]));
    };
  }

  public double of(QuadraticForm form) {
    return form.quantile(score);
  }
}
