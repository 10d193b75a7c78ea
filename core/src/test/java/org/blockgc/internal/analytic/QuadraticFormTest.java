package org.blockgc.internal.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticFormTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 40, 2000})
  void equalWeightsGiveChiSquaredFarIntoTheTail(int degrees) {
    QuadraticForm form = new QuadraticForm(3.0 * degrees, 9.0 * degrees, 3);
    for (double chance : new double[] {0.9, 0.5, 0.05, 1e-4, 1e-9, 1e-30}) {
      double value = 3 * ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(chance);
      assertThat(form.tail(value)).isCloseTo(chance, withinPercentage(chance < 0.01 ? 17 : 5));
    }
  }

  /** With each weight twice, the sum is one of exponentials, whose tail is known exactly. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4, 0.7})
  void unequalWeightsAreWithinAFactorOfTheExactTail(double fall) {
    double[] weights = IntStream.range(0, 5).mapToDouble(k -> Math.pow(fall, k)).toArray();
    QuadraticForm form =
        new QuadraticForm(
            2 * Arrays.stream(weights).sum(), 2 * Arrays.stream(weights).map(w -> w * w).sum(), 1);
    for (double chance : new double[] {0.05, 1e-3, 1e-6, 1e-10}) {
      double value = form.quantile(QuadraticForm.scoreOf(chance));
      double exact =
          Arrays.stream(weights)
              .map(
                  w ->
                      Math.exp(-value / (2 * w))
                          * Arrays.stream(weights)
                              .filter(v -> v != w)
                              .map(v -> w / (w - v))
                              .reduce(1, (a, b) -> a * b))
              .sum();
      assertThat(exact / chance).as("at %s", chance).isBetween(0.9, chance > 0.01 ? 1.1 : 3);
    }
  }

  @Property(tries = 200, seed = "1")
  void theQuantileUndoesTheTail(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] weights =
        random.doubles(random.nextInt(1, 30)).map(u -> Math.pow(u, 6)).sorted().toArray();
    QuadraticForm form =
        new QuadraticForm(
            Arrays.stream(weights).sum(),
            Arrays.stream(weights).map(w -> w * w).sum(),
            weights[weights.length - 1]);
    double chance = Math.pow(10, random.nextDouble(-4, -0.31));
    assertThat(form.tail(form.quantile(QuadraticForm.scoreOf(chance))))
        .isCloseTo(chance, withinPercentage(0.1));
    assertThat(form.tail(0)).isEqualTo(1);
  }

  @Test
  void theInterpolatedQuantileIsThatOfTheSearch() {
    for (double chance : new double[] {0.5, 0.05, 1e-4}) {
      Quantiles quantiles = new Quantiles(chance);
      for (double other = 0; other <= 3; other += 0.0137) {
        for (int others = 1; others <= 2; others++) {
          QuadraticForm form = new QuadraticForm(3 + others * other, 9 + others * other * other, 3);
          assertThat(quantiles.ofMany().applyAsDouble(form) / quantiles.of(form))
              .isBetween(1 - 1e-4, 1 + 1e-4);
        }
      }
    }
  }
}
