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

class ReshapingTest {
  @Test
  void linearDetrendingAndDifferencingStayWithinTrials() {
    Recording trials = named(new double[] {0, 2, 1, 3, 50, 40, 36}).withTrials(4, 3);
    assertThat(with("detrend", "linear").prepare(trials).trace(0))
        .containsExactly(new double[] {-0.3, 0.9, -0.9, 0.3, 1, -2, 1}, within(1e-12));
    Recording differenced = with("difference", true).prepare(trials);
    assertThat(differenced.trace(0)).containsExactly(2, -1, 2, -10, -4);
    assertThat(differenced.trialLengths()).containsExactly(3, 2);
  }

  @Test
  void differencingWarnsOnlyOfTracesThatDidNotWander() {
    double[][] traces = white(2, 500);
    Arrays.parallelPrefix(traces[0], Double::sum);
    assertThat(with("difference", true).prepare(named(traces)).notices())
        .filteredOn(Notice::warning)
        .singleElement()
        .satisfies(notice -> assertThat(notice.text()).contains("does not suit c2,"));
  }

  @Test
  void downsamplingKeepsSlowWavesInPhaseAndRemovesThoseThatWouldAlias() {
    Recording waves =
        named(
            sampled(2001, t -> Math.cos(2 * Math.PI * 0.05 * t) + Math.cos(2 * Math.PI * 0.2 * t)));
    Recording prepared = with("downsample", 4, "rate", 100).prepare(waves);
    assertThat(prepared.rate()).hasValue(25);
    assertThat(prepared.trace(0))
        .containsExactly(sampled(501, t -> Math.cos(2 * Math.PI * 0.2 * t)), within(0.01));
    assertThat(said(prepared)).contains("wrong way");
  }

  @Test
  void removingTheTrialMeanRemovesAnEvokedResponse() {
    double[] ongoing = white(1, 2010)[0];
    Recording evoked = named(sampled(2010, t -> ongoing[t] + 5 * Math.sin(t % 50 / 4.0)));
    Recording prepared = with("trial-length", 50, "remove-trial-mean", true).prepare(evoked);
    assertThat(prepared.trialLengths()).hasSize(40).containsOnly(50);
    assertThat(said(prepared)).contains("10 samples did not fill one");
    assertThat(correlation(prepared.trace(0), Arrays.copyOf(ongoing, 2000))).isGreaterThan(0.98);
    assertThatThrownBy(() -> with("remove-trial-mean", true).prepare(evoked.withTrials(1000, 1010)))
        .hasMessageContaining("1000 to 1010 samples");
  }

  @Test
  void theFirstComponentIsWhatABlockSharesWhateverTheUnits() {
    double[][] x = white(5, 500);
    Recording recording =
        named(
            sampled(500, t -> x[0][t] + 0.2 * x[1][t]),
            sampled(500, t -> 1e-9 * (x[0][t] + 0.2 * x[2][t])),
            sampled(500, t -> 1e6 * (x[0][t] + 0.2 * x[3][t])),
            x[4]);
    Recording prepared = with("blocks", "A=c1,c2,c3;B=c4", "components", "90%").prepare(recording);
    assertThat(prepared.blocks()).isEqualTo(Map.of("A", List.of("A.pc1"), "B", List.of("c4")));
    assertThat(correlation(prepared.trace(1), x[0])).isGreaterThan(0.99);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "A=c1,c2;B=c3,c4", "A=c1,c4;B=c2,c3"})
  void componentsCureCopiesAndAnAverageReference(String blocks) {
    double[][] x = white(3, 300);
    Recording copied = named(x[0], x[1], x[2], sampled(300, t -> -3 * x[0][t]));
    Recording referenced = named(x[0], x[1], x[2], sampled(300, t -> -x[0][t] - x[1][t] - x[2][t]));
    for (Recording recording : List.of(copied, referenced)) {
      assertThatThrownBy(() -> with("blocks", blocks).fit(recording))
          .hasMessageContaining("--components");
      assertThat(with("blocks", blocks, "components", "all").fit(recording).channels()).hasSize(3);
    }
  }

  @Test
  void keepingAllComponentsLeavesMeasuresThatIgnoreMixingUnchanged() {
    Recording recording = with().simulate("faes2013").recording();
    BlockGC plain = with("order", 2, "noise", "block");
    BlockGC rotated = plain.with("components", "all");
    Table expected = plain.measure(plain.fit(recording)).table("edges");
    Table edges = rotated.measure(rotated.fit(recording)).table("edges");
    for (int row = 0; row < expected.rows(); row++) {
      assertThat(edges.number(row, "value")).isCloseTo(expected.number(row, "value"), within(1e-9));
    }
  }
}
