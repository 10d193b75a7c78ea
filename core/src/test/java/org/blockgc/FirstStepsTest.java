package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a new user is told, on the usual paths and after the usual slips. */
class FirstStepsTest {
  @TempDir Path folder;

  private Path traces() throws IOException {
    return Files.writeString(folder.resolve("traces.csv"), "L1,R1\n1.5,2\n0.5,4\n2.5,1\n");
  }

  @Test
  void theLackOfRateIsMentionedOnlyIfNoneIsGiven() throws IOException {
    assertThat(new BlockGC().read(traces()).notices().get(0).text()).contains("no rate");
    assertThat(new BlockGC().with("rate", 4).read(traces()).notices().get(0).text())
        .endsWith("from traces.csv.");
  }

  @Test
  void otherToolsNamesLeadToOurs() {
    assertThatThrownBy(() -> Options.named("fps")).hasMessageContaining("'rate'");
    assertThatThrownBy(() -> Options.named("frame_rate")).hasMessageContaining("'rate'");
    assertThatThrownBy(() -> Options.named("oder")).hasMessageContaining("'order'");
  }

  @Test
  void tracesAndFoldersAreNotTakenForBrokenModels() {
    assertThatThrownBy(() -> Model.open(traces())).hasMessageContaining("fit them first");
    assertThatThrownBy(() -> Model.open(folder)).hasMessageContaining("model.json");
  }

  @Test
  void theSummaryShowsTheIntervalsThatWereAskedFor() {
    BlockGC product = new BlockGC().with("measures", "bpdc").with("null", "wald");
    Measurement measured = product.measure(product.fit(product.simulate("faes2010a").recording()));
    assertThat(product.test(measured).summary()).doesNotContain("interval");
    assertThat(product.with("confidence", 0.9).with("resamples", 99).test(measured).summary())
        .containsPattern("value +interval")
        .containsPattern("0\\.\\d+ to 0\\.\\d+");
  }

  @Test
  void darkPatchesWithoutAnySignificantWindowAreCalledChance() {
    BlockGC product =
        new BlockGC()
            .with("parameters", "after=0")
            .with("trials", 4)
            .with("window", 100)
            .with("measures", "bpdc")
            .with("pairs", "Y1>Y2")
            .with("null", "wald");
    assertThat(product.analyze(product.simulate("switched").recording()).figures())
        .filteredOn(figure -> figure.name().equals("time-frequency-bpdc"))
        .singleElement()
        .matches(figure -> figure.caption().contains("No window is significant"));
  }

  @Test
  void anIntervalBelowItsValueIsExplained() {
    BlockGC product =
        new BlockGC()
            .with("samples", 200)
            .with("order", 4)
            .with("measures", "bpdc")
            .with("null", "none")
            .with("confidence", 0.9)
            .with("resamples", 99);
    assertThat(product.analyze(product.simulate("faes2013").recording()).summary())
        .contains("biased upwards");
  }
}
