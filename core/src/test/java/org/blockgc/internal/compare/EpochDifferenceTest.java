package org.blockgc.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.blockgc.internal.measure.Measures;
import org.junit.jupiter.api.Test;

class EpochDifferenceTest {
  private static Difference test(Estimate first, Estimate second) {
    return new EpochDifference(0.05).test(Measures.named("bpdc").description(), first, second);
  }

  /** Of a link with so many coefficients, each of which adds this much by chance. */
  private static Estimate estimate(double value, int coefficients, double scale) {
    double bias = coefficients * scale;
    return new Estimate(value, bias, scale * (4 * value + 2 * bias / 23), 23);
  }

  @Test
  void aValueFarBelowChanceIsNoChange() {
    assertThat(test(estimate(1e-5, 12, 2e-4), estimate(1e-3, 12, 7e-5)).pValue())
        .isGreaterThan(0.005);
  }

  @Test
  void aLinkThatAppearsIsAChangeHoweverNearZeroItWas() {
    assertThat(test(estimate(1e-12, 1, 1e-3), estimate(0.2, 1, 5e-4)).pValue()).isLessThan(1e-6);
  }

  @Property(seed = "1", tries = 300)
  void theIntervalAgreesWithTheTestAndTheOrderDoesNotMatter(
      @ForAll @DoubleRange(min = 0.01, max = 1) double one,
      @ForAll @DoubleRange(min = 0.01, max = 1) double other) {
    Estimate first = estimate(0.1 * one * one, 4, 2e-3);
    Estimate second = estimate(0.1 * other * other, 4, 7e-4);
    Difference found = test(first, second);

    assertThat(found.low() > 0 || found.high() < 0).isEqualTo(found.pValue() < 0.05);
    assertThat(test(second, first).pValue()).isEqualTo(found.pValue());
  }
}
