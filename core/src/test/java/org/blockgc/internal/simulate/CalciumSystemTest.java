package org.blockgc.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Simulation;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;
import org.junit.jupiter.api.Test;

class CalciumSystemTest {
  private static Simulation simulate(String parameters) {
    return new BlockGC().with("parameters", parameters).simulate("calcium");
  }

  @Test
  void givesRawFluorescenceWithItsRateBlocksAndWiring() {
    Simulation simulation = simulate("");
    Recording recording = simulation.recording();
    assertThat(recording.channels()).hasSize(20);
    assertThat(recording.samples()).isEqualTo(6000);
    assertThat(recording.rate()).hasValue(10);
    assertThat(recording.blocks().get("B")).containsExactly("B1", "B2", "B3", "B4");
    Table truth = simulation.tables().get(2);
    assertThat(truth.rows()).isEqualTo(20);
    assertThat(IntStream.range(0, 20).filter(row -> truth.flag(row, "direct"))).hasSize(5);
    assertThat(simulate("").recording().trace(7)).isEqualTo(recording.trace(7));
  }

  @Test
  void animalsOfOneWiringShareTheirLinksButNotTheirSpikes() {
    BlockGC wired = new BlockGC().with("samples", 200).with("parameters", "wiring=7");
    Simulation one = wired.with("seed", 1).simulate("calcium");
    Simulation other = wired.with("seed", 2).simulate("calcium");
    assertThat(links(one))
        .hasSize(5)
        .isEqualTo(links(other))
        .isNotEqualTo(links(simulate("wiring=8")));
    assertThat(one.recording().trace(0)).isNotEqualTo(other.recording().trace(0));
  }

  private static int[] links(Simulation simulation) {
    Table truth = simulation.tables().get(2);
    return IntStream.range(0, truth.rows()).filter(row -> truth.flag(row, "direct")).toArray();
  }

  @Test
  void bleachesByTheGivenShare() {
    double[] trace = simulate("firing=0.001,noise=0,neuropil=0,flicker=0").recording().trace(0);
    assertThat(trace[5999] / trace[0]).isCloseTo(0.75, within(1e-3));
  }

  @Test
  void eachSpikeBegetsTheGivenNumberInTheDrivenPopulationOneOrTwoFramesLater() {
    CalciumParameters parameters =
        CalciumParameters.of(
            Values.DEFAULTS.with(
                SimulateOptions.PARAMETERS, "populations=2,cells=1,links=1,firing=0.2"));
    CalciumSpikes spikes = new CalciumSpikes(parameters, 10, Seeds.random(1));
    double[][] counts = spikes.counts(1_000_000, Seeds.random(2), Job.serial());
    double[] source = counts[spikes.drives()[0][1] ? 0 : 1];
    double[] target = counts[spikes.drives()[0][1] ? 1 : 0];
    double usual = Arrays.stream(target).average().orElseThrow();
    double total = Arrays.stream(source).sum();
    double[] expected = {0, 0.175, 0.175, 0};
    for (int lag = 0; lag < expected.length; lag++) {
      double extra = 0;
      for (int t = lag; t < source.length; t++) {
        extra += source[t - lag] * (target[t] - usual);
      }
      assertThat(extra / total).as("lag %d", lag).isCloseTo(expected[lag], within(0.015));
    }
  }

  @Test
  void refusesFiringThatWouldExplode() {
    assertThatThrownBy(() -> simulate("links=20")).hasMessageContaining("explodes");
    assertThatThrownBy(() -> simulate("links=21")).hasMessageContaining("from 0 to 20");
  }
}
