package org.blockgc.benchmarks.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.simulate.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Small seeded versions of the studies. Their bounds allow for the few realisations. */
class CalibrationTest {
  @ParameterizedTest
  @CsvSource({"0, 1, wild", "3, 4, bootstrap", "7, 4, analytic"})
  void theDefaultNullIsCalibratedAndFindsAWeakLinkMoreOftenThanCft(int auto, int cft, String name) {
    Calibration.Rates absent = Calibration.falsePositives(Case.MAIN.get(auto), 40);
    assertThat(absent.nullName()).isEqualTo(name);
    assertThat((absent.all() + absent.slow() + absent.fast()) / 3).isBetween(0.02, 0.08);
    assertThat(Calibration.power(Case.MAIN.get(auto), 20).fast())
        .isGreaterThanOrEqualTo(0.6)
        .isGreaterThan(Calibration.power(Case.MAIN.get(cft), 20).fast());
  }

  @Test
  void theAbsentLinksAreAbsentAndTheWeakOnesAreNot() {
    for (Case row : Stream.concat(Case.MAIN.stream(), Case.OTHERS.stream()).toList()) {
      // These need not be 0 without the link, so the direct link is what is looked at.
      String measure =
          Map.of("ddtf", "gpdc", "two-fit-gc", "bpdc").getOrDefault(row.measure(), row.measure());
      Values values =
          Values.DEFAULTS
              .with(MeasureOptions.MEASURES, measure)
              .with(MeasureOptions.NOISE, row.settings().settings().get("noise"));
      Wiring wiring = row.wiring();
      assertThat(
              exact(
                  wiring.system(),
                  wiring.parameters(),
                  values.with(MeasureOptions.PAIRS, wiring.absent())))
          .as("%s", row)
          .isNotEmpty()
          .allMatch(value -> value < 1e-12);
      assertThat(
              exact(
                  wiring.system(),
                  wiring.weakParameters(),
                  values.with(MeasureOptions.PAIRS, wiring.weak())))
          .as("%s", row)
          .isNotEmpty()
          .allMatch(value -> value > 1e-6);
    }
  }

  private static List<Double> exact(String system, String parameters, Values values) {
    return TestedLinks.untested(
            Measuring.run(Systems.model(system, parameters), values, Job.serial()))
        .edges()
        .stream()
        .map(edge -> Math.abs(edge.value()))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Unlinked.Drive.class)
  void theClosedFormHoldsItsLevelAmongManyUnlinkedChannels(Unlinked.Drive drive) {
    List<Table> edges = Unlinked.edges(new Unlinked.Size(drive, 60, 1500, 1), 1);
    for (String measure : List.of("bpdc", "bdc")) {
      assertThat(Unlinked.rejected(edges, measure, 0.05))
          .isBetween(drive == Unlinked.Drive.EVENTS ? 0 : 0.03, 0.07);
      assertThat(Unlinked.rejected(edges, measure, 1e-3)).isLessThan(3e-3);
    }
  }

  @Test
  void intervalsHoldTheTruth() {
    Coverage.Held held = Coverage.of("bpdc", 15);
    assertThat(held.present()).isGreaterThan(0.85);
    assertThat(held.absent()).isGreaterThan(0.85);
  }
}
