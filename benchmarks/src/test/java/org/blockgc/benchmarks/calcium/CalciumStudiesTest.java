package org.blockgc.benchmarks.calcium;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.Score.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class CalciumStudiesTest {
  @Test
  void robustLinksMeetTheirTargetsUnderNeuropil() {
    Score score = Links.UNDER_NEUROPIL.score(1000, 4);
    assertThat(score.found(Call::robust)).isGreaterThanOrEqualTo(0.85);
    assertThat(score.invented(Call::robust)).isLessThanOrEqualTo(0.02);
  }

  @Test
  void robustLinksMeetTheirTargetsUnderFlicker() {
    Score score = Links.UNDER_FLICKER.score(1000, 4);
    assertThat(score.found(Call::robust)).isGreaterThanOrEqualTo(0.8);
    assertThat(score.invented(Call::robust)).isLessThanOrEqualTo(0.03);
  }

  @Test
  void lifelikeCellsThatAreUnlinkedGetNoLinksThoughFlippedSignsFindMany() {
    assertThat(Links.LIFELIKE_UNLINKED.score(1000, 6).invented(Call::significant))
        .isLessThan(0.003);
    assertThat(
            Links.LIFELIKE_UNLINKED
                .with("null", "wild")
                .with("tame-bursts", "off")
                .score(1000, 2)
                .invented(Call::significant))
        .isGreaterThan(0.02);
  }

  @Test
  void lifelikeCellsKeepMostOfTheirLinks() {
    Score score = Links.LIFELIKE_LINKED.score(1000, 4);
    assertThat(score.found(Call::robust)).isGreaterThanOrEqualTo(0.6);
    assertThat(score.invented(Call::robust)).isLessThanOrEqualTo(0.01);
  }

  private static Score wiring(String set) {
    return KnownWiring.score(
        Path.of(System.getProperty("blockgc.data"), "known-wiring", set),
        new BlockGC().with("frequencies", 17));
  }

  @Test
  @EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
  void realCellsThatWereRecordedApartAreNotLinked() {
    assertThat(KnownWiring.MEASURES.stream().map(wiring("cells-unlinked")::only))
        .allSatisfy(
            calls -> {
              assertThat(calls.invented(call -> call.pValue() <= 0.05)).isLessThanOrEqualTo(0.06);
              assertThat(calls.spoiled()).isLessThanOrEqualTo(0.1);
            });
  }

  @Test
  @EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
  void linksPlantedInRealCellsAreFound() {
    Score lagged = wiring("cells").only("bpdc");
    assertThat(lagged.found(Call::robust)).isGreaterThanOrEqualTo(0.85);
    assertThat(lagged.invented(Call::robust)).isLessThanOrEqualTo(0.005);
    Score quick = wiring("same-frame").only("zero-lag");
    assertThat(quick.found(Call::significant)).isGreaterThanOrEqualTo(0.9);
    assertThat(quick.invented(Call::significant)).isLessThanOrEqualTo(0.03);
  }

  @Test
  void reversalKeepsTheTwoWayLinkOfACleanProcess() {
    Score score = new Reversal.Case("clean", "faes2013", 0, 0, 0).score(1000, 2);
    assertThat(score.twoWayRobust()).isEqualTo(1);
  }

  @Test
  @EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
  void zebrafishMotoneuronsDriveTheirOwnSide() {
    Path folder = Path.of(System.getProperty("blockgc.data"), "zebrafish-motoneurons");
    List<Zebrafish.Finding> findings = new ArrayList<>();
    Map.of("f3t1", 571, "f3t2", 140, "f5t2", 735)
        .forEach(
            (name, frame) -> {
              Zebrafish.Finding found =
                  Zebrafish.analyze(folder.resolve(name + "_dff.csv"), "calcium");
              assertThat(found.mended()).contains("1 motion artefact", "frame " + frame + " ");
              findings.add(found);
            });
    assertThat(findings.stream().mapToDouble(Zebrafish.Finding::share).average().orElseThrow())
        .isGreaterThanOrEqualTo(0.98);
    assertThat(findings.stream().mapToInt(Zebrafish.Finding::significant).average().orElseThrow())
        .isGreaterThanOrEqualTo(15);
  }
}
