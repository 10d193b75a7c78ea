package org.blockgc.internal.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockgc.internal.option.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountingTest {
  private static final double[] P = {0.01, 0.04, 0.03, 0.005, 0.5};

  @Test
  void correctionsGiveTheirTextbookValues() {
    assertThat(Correction.FDR.adjust(P))
        .containsExactly(new double[] {0.025, 0.05, 0.05, 0.025, 0.5}, within(1e-15));
    assertThat(Correction.HOLM.adjust(P))
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.5}, within(1e-15));
    assertThat(Correction.BONFERRONI.adjust(P))
        .containsExactly(new double[] {0.05, 0.2, 0.15, 0.025, 1}, within(1e-15));
    assertThat(Correction.NONE.adjust(P)).containsExactly(P);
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
  @ValueSource(ints = {1, 12, 50, 51, 56, 19_182})
  void byDefaultOneLoneLinkCanSurvive(int family) {
    int most = Stopping.of(Values.DEFAULTS, family).most();
    assertThat(family / (most + 1.0)).isLessThanOrEqualTo(0.05);
    assertThat(most).isBetween(999, 20 * family + 999);
  }
}
