package org.blockgc.internal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class SamplesTest {
  @Example
  void aQuantileEndsOnValuesThatAreMostlyEqualOrNotFinite() {
    double[] events = new double[1001];
    events[3] = 2;
    events[700] = -0.0;
    assertThat(Samples.quantile(events, 0.95)).isZero();
    assertThat(Samples.quantile(events, 1)).isEqualTo(2);
    for (double odd :
        new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
      Arrays.fill(events, odd);
      assertThat(Double.isFinite(Samples.median(events))).isFalse();
    }
  }

  @Property(tries = 200, seed = "1")
  void quantilesAreThoseOfTheSortedValues(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 60) int count,
      @ForAll @DoubleRange(max = 1) double share) {
    double[] values = new Random(seed).ints(count, 0, 20).asDoubleStream().toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double place = share * (count - 1);
    double below = sorted[(int) Math.floor(place)];
    double above = sorted[(int) Math.ceil(place)];
    assertThat(Samples.quantile(values, share))
        .isCloseTo(below + place % 1 * (above - below), within(1e-12));
  }
}
