package org.blockgc.internal.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;

class SharedNoiseTest {
  /** Twelve channels of noise of variance 1, each plus its gain times a thirteenth, "ref". */
  private static Recording sharing(IntToDoubleFunction gain, int samples) {
    Random random = new Random(1);
    double[][] x = new double[13][samples];
    for (int t = 0; t < samples; t++) {
      x[12][t] = random.nextGaussian();
      for (int c = 0; c < 12; c++) {
        x[c][t] = random.nextGaussian() + gain.applyAsDouble(c) * x[12][t];
      }
    }
    return Recording.of(List.of("a1 a2 a3 a4 b1 b2 b3 b4 c1 c2 c3 c4 ref".split(" ")), x);
  }

  private record Row(boolean passed, double statistic, String advice) {}

  private static Row check(Recording recording, String condition) {
    Table table =
        new BlockGC()
            .with("blocks", "A=a*;B=b*;C=c*")
            .with("condition", condition)
            .with("order", 1)
            .fit(recording)
            .table("diagnostics");
    int row =
        IntStream.range(0, table.rows())
            .filter(r -> table.text(r, "check").equals("shared-noise"))
            .findFirst()
            .orElseThrow();
    return new Row(
        table.flag(row, "passed"), table.number(row, "statistic"), table.text(row, "advice"));
  }

  @Test
  void measuresAWeakSourceWhateverItsSigns() {
    Row row = check(sharing(c -> c % 2 == 0 ? 1 / 3.0 : -1 / 3.0, 4000), "");
    assertThat(row.passed()).isFalse();
    assertThat(row.statistic()).isCloseTo(0.1, within(0.015));
    assertThat(row.advice()).contains("--condition", "--preset calcium");
  }

  @Test
  void passesOnceTheSourceIsConditionedOn() {
    assertThat(check(sharing(c -> 1, 1000), "ref").passed()).isTrue();
  }

  @Test
  void noiseWithinOneBlockIsNotShared() {
    assertThat(check(sharing(c -> c < 4 ? 1 : 0, 1000), "").passed()).isTrue();
  }

  @Test
  void chanceInAShortRecordingIsNotShared() {
    assertThat(check(sharing(c -> 0, 100), "").passed()).isTrue();
  }
}
