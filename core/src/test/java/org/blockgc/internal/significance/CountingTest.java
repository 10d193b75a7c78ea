package org.blockgc.internal.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.blockgc.internal.run.Seeds;
import org.blockgc.options.Correction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
  private static final double[] P = {0.01, 0.04, 0.03, 0.005, 0.5};

  @Test
  void correctionsGiveTheirTextbookValues() {
    assertThat(QValues.of(Correction.FDR, P))
        .containsExactly(new double[] {0.025, 0.05, 0.05, 0.025, 0.5}, within(1e-15));
    assertThat(QValues.of(Correction.HOLM, P))
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.5}, within(1e-15));
    assertThat(QValues.of(Correction.BONFERRONI, P))
        .containsExactly(new double[] {0.05, 0.2, 0.15, 0.025, 1}, within(1e-15));
    assertThat(QValues.of(Correction.NONE, P)).containsExactly(P);
  }

  @Property(tries = 50, seed = "1")
  void theLargestValuesAreThoseOfASort(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int kept = random.nextInt(1, 70);
    double[] values = random.ints(random.nextInt(kept, 2000), 0, 300).asDoubleStream().toArray();
    Largest largest = new Largest(1, kept);
    Arrays.stream(values).forEach(value -> largest.add(0, value));
    Arrays.sort(values);
    int rank = random.nextInt(1, kept + 1);
    assertThat(largest.ranked(0, rank)).isEqualTo(values[values.length - rank]);
    assertThat(largest.ranked(0, 0)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void aFittedTailIsNotTooBoldFarBeyondTheDraws(int degrees) {
    ChiSquaredDistribution truth = ChiSquaredDistribution.of(degrees);
    ContinuousDistribution.Sampler sampler = truth.createSampler(Seeds.random(degrees));
    List<double[]> fits =
        Stream.generate(() -> sampler.samples(999).sorted().toArray()).limit(200).toList();
    for (double level : new double[] {1e-3, 1e-5, 1e-7}) {
      // The chance, over the draws too, that an absent link gets a p-value below the level.
      double actual =
          fits.stream()
              .mapToDouble(
                  sorted ->
                      DoubleStream.iterate(sorted[989], value -> value + 0.1)
                          .filter(
                              value -> Tail.beyond(value, rank -> sorted[999 - rank], 999) <= level)
                          .findFirst()
                          .orElseThrow())
              .map(truth::survivalProbability)
              .average()
              .orElseThrow();
      assertThat(actual / level).as("at %s", level).isBetween(degrees > 2 ? 1e-3 : 0.05, 1.5);
    }
  }
}
