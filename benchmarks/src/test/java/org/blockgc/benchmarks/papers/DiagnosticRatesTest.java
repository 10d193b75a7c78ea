package org.blockgc.benchmarks.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiagnosticRatesTest {
  private static final int RECORDINGS = 10;

  @Test
  void varProcessesRarelyFailACheck() {
    double rate =
        DiagnosticRates.SOUND.stream()
            .mapToDouble(each -> each.rate(RECORDINGS))
            .average()
            .orElseThrow();
    assertThat(rate).isLessThanOrEqualTo(0.05);
  }

  @Test
  void violationsAreCaught() {
    assertThat(DiagnosticRates.SPOILED)
        .allSatisfy(
            each -> assertThat(each.rate(RECORDINGS)).as(each.name()).isGreaterThanOrEqualTo(0.7));
  }
}
