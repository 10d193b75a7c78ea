package org.blockgc.benchmarks.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.benchmarks.comparison.EpochRates.STRONG;
import static org.blockgc.benchmarks.comparison.EpochRates.WEAK;
import static org.blockgc.benchmarks.comparison.Rate.DIFFERS;
import static org.blockgc.benchmarks.comparison.Rate.LINK;

import java.nio.file.Path;
import java.util.List;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.comparison.GroupRates.Animal;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Small seeded versions of the studies. Their bounds allow for the few realisations. */
class ComparisonRatesTest {
  @Test
  void epochsDifferWhereTheyChangedAndSeldomElsewhere() {
    List<Table> changed = EpochRates.simulated(STRONG, WEAK, 40);
    Faes.Truth truth = Faes.Truth.between(STRONG, WEAK);

    assertThat(Rate.of(changed, Faes.SET_BY_C, DIFFERS).share()).isGreaterThan(0.9);
    assertThat(Rate.of(changed, truth::unchanged, DIFFERS).share()).isBetween(0.02, 0.08);
    assertThat(Rate.of(changed, LINK, truth::covered).share()).isGreaterThan(0.91);
  }

  @Test
  void groupsDifferWhereTheirLinksDoAndNotForTheirLength() {
    BlockGC quick = GroupRates.QUICK.with("null", "analytic");
    List<Animal> brief = GroupRates.population(quick, 0.1, 0.05, 400, 18, 1);
    List<Table> studies =
        GroupRates.studies(brief, GroupRates.population(quick, 0.3, 0.05, 1600, 18, 2), 40);
    Faes.Truth truth = Faes.Truth.between("c=0.1", "c=0.3");

    assertThat(Rate.of(studies, Faes.SET_BY_C, DIFFERS).share()).isGreaterThan(0.95);
    assertThat(Rate.of(studies, truth::unchanged, DIFFERS).share()).isLessThan(0.1);
  }

  @Test
  @EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
  void theHalvesOfRealRecordingsSeldomDiffer() {
    Path cells = Path.of(System.getProperty("blockgc.data"), "known-wiring", "cells");

    assertThat(Rate.of(EpochRates.halves(cells), LINK, DIFFERS).share()).isLessThan(0.08);
  }
}
