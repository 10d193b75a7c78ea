package org.blockgc.internal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.blockgc.internal.prepare.Traces.correlation;
import static org.blockgc.internal.prepare.Traces.named;
import static org.blockgc.internal.prepare.Traces.said;
import static org.blockgc.internal.prepare.Traces.sampled;
import static org.blockgc.internal.prepare.Traces.white;
import static org.blockgc.internal.prepare.Traces.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.blockgc.BlockGC;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadSamplesTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aMissingValueIsNamedByChannelAndByItsRowInTheInput(double missing) {
    double[][] traces = white(3, 100);
    traces[1][41] = missing;
    assertThatThrownBy(() -> with("range", "11-").prepare(named(traces)))
        .hasMessageContainingAll("'c2'", "row 42", "--max-gap");
    assertThat(with("exclude", "c2").prepare(named(traces)).channels()).hasSize(2);
  }

  @Test
  void shortGapsAreInterpolatedAndLongOnesSplit() {
    double[] ramp = sampled(200, t -> t);
    double[] other = white(1, 200)[0];
    Arrays.fill(ramp, 10, 12, Double.NaN);
    Arrays.fill(other, 50, 53, Double.NaN);
    other[0] = Double.NaN;
    Recording prepared = with("max-gap", 2).prepare(named(ramp, other));
    assertThat(prepared.trialLengths()).containsExactly(49, 147);
    assertThat(prepared.trace(0))
        .containsExactly(sampled(196, t -> t < 49 ? t + 1 : t + 4), within(1e-12));
    assertThat(said(prepared)).contains("c1 (2)", "Cut out 4 samples");
  }

  @Test
  void aGapIsNotBridgedFromOneTrialToTheNext() {
    double[][] traces = white(2, 100);
    traces[0][49] = Double.NaN;
    assertThat(with("max-gap", 5).prepare(named(traces).withTrials(50, 50)).trialLengths())
        .containsExactly(49, 50);
  }

  @Test
  void gapsEverywhereNameTheChannel() {
    Recording holes = named(white(1, 99)[0], sampled(99, t -> t % 5 == 0 ? Double.NaN : t));
    assertThatThrownBy(() -> with("max-gap", 0).prepare(holes))
        .hasMessageContaining("leave out c2");
  }

  @Test
  void deadChannelsAreNamedAndThePresetDropsThem() {
    double[][] traces = white(4, 300);
    Arrays.fill(traces[1], 0);
    Arrays.fill(traces[3], Double.NaN);
    assertThatThrownBy(() -> with().prepare(named(traces)))
        .hasMessageContainingAll("2 channels are constant or empty: c2 and c4", "--drop-dead");
    Recording prepared =
        with("preset", "calcium", "blocks", "A=c1,c2;B=c3;C=c4").prepare(named(traces));
    assertThat(prepared.blocks()).isEqualTo(Map.of("A", List.of("c1"), "B", List.of("c3")));
    assertThat(said(prepared)).contains("empty: c2, c4", "no channel left: C");
  }

  @Test
  void aRampIsConstantOnceDetrendedOrDifferenced() {
    Recording ramp = named(white(1, 100)[0], sampled(100, t -> 7 + 0.1 * t));
    assertThatThrownBy(() -> with("detrend", "linear").prepare(ramp))
        .hasMessageContaining("constant once prepared: c2");
    assertThatThrownBy(() -> with("difference", true).prepare(ramp))
        .hasMessageContaining("constant once prepared: c2");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-305, 1e-170, 1e-12, 1e9, 1e170, 1e306})
  void scaleFreeMeasuresDoNotDependOnUnits(double unit) {
    double[][] traces = white(2, 300);
    BlockGC blockGC = with("order", 2);
    Table plain = blockGC.measure(blockGC.fit(named(traces))).table("edges");
    Recording scaled = named(sampled(300, t -> traces[0][t] * unit), traces[1]);
    Table edges = blockGC.measure(blockGC.fit(scaled)).table("edges");
    for (int row = 0; row < plain.rows(); row++) {
      assertThat(edges.number(row, "value")).isCloseTo(plain.number(row, "value"), within(1e-10));
    }
  }

  @Test
  void joinedSegmentsGetAWarningWhoseAdviceCuresThem() {
    double[][] traces = white(3, 900);
    for (int c = 0; c < 3; c++) {
      for (int t = 0; t < 900; t++) {
        traces[c][t] += (t < 250 ? 0 : t < 700 ? 6 : -3) * (c - 0.7 * 2);
      }
    }
    assertThat(said(with().prepare(named(traces)))).contains("--split-at 251,701 --detrend mean");
    assertThat(said(with("split-at", "251,701").prepare(named(traces))))
        .contains("different levels");
    Recording cured = with("split-at", "251,701", "detrend", "mean").prepare(named(traces));
    assertThat(cured.trialLengths()).containsExactly(250, 450, 200);
    assertThat(cured.notices()).noneMatch(Notice::warning);
    assertThat(correlation(cured.trace(0), cured.trace(2))).isCloseTo(0, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"faes2013", "faes2012", "chen-delayed", "switched"})
  void ordinaryProcessesPassUntouchedAndWithoutANotice(String system) {
    for (int seed = 0; seed < 5; seed++) {
      Recording recording = with("seed", seed).simulate(system).recording();
      Recording prepared = with().prepare(recording);
      assertThat(said(prepared)).isEmpty();
      assertThat(prepared.trace(0)).isEqualTo(recording.trace(0));
    }
  }
}
