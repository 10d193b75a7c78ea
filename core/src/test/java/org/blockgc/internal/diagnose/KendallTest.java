package org.blockgc.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class KendallTest {
  @Property(tries = 200, seed = "1")
  void equalsTheCountOverAllPairs(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 60) int n,
      @ForAll @IntRange(min = 1, max = 100) int levels) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] x = random.ints(n, 0, levels).asDoubleStream().toArray();
    double[] y = random.ints(n, 0, levels).asDoubleStream().toArray();
    double score = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        score += Math.signum(x[i] - x[j]) * Math.signum(y[i] - y[j]);
      }
    }
    assertThat(Kendall.tau(Kendall.ranks(x), Kendall.ranks(y)))
        .isCloseTo(score / (n * (n - 1) / 2.0), within(1e-12));
  }
}
