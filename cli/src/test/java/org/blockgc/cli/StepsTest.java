package org.blockgc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.blockgc.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepsTest {
  private static final List<String> MEASURE =
      List.of("--bands", "slow=0-1,fast=1-2", "--frequencies", "33");
  private static final List<String> TEST =
      List.of("--seed", "5", "--surrogates", "149", "--no-early-stop");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path traces;
  private static List<Object> fit;
  private static Path analyzed;
  private static Run analysis;

  @BeforeAll
  static void analyze() {
    Run.done("simulate", "faes2013", "--samples", 500, "--out", shared);
    traces = shared.resolve("traces.csv");
    fit = List.of("--rate", 4, "--blocks", shared.resolve("blocks.csv"), "--order", "bic");
    analyzed = shared.resolve("analyzed");
    analysis = Run.done("analyze", traces, fit, MEASURE, TEST, "--threads", 2, "--out", analyzed);
  }

  @Test
  void analyzeWritesItsFilesAndPrintsTheLinks() throws IOException {
    assertThat(Run.contents(analyzed).keySet())
        .contains(
            "edges.csv",
            "spectra.csv",
            "time-domain.csv",
            "orders.csv",
            "diagnostics.csv",
            "model.json",
            "settings.json",
            "report.html")
        .anyMatch(name -> name.matches("figures/.*\\.png"))
        .anyMatch(name -> name.matches("figures/.*\\.svg"))
        .noneMatch(name -> name.endsWith(".part"));
    assertThat(analysis.out()).containsPattern("Y1 +Y2 +slow").doesNotContainPattern("Y3 +Y1 ");
    assertThat(analysis.err()).contains("500 samples");
  }

  @Test
  void oneThreadGivesTheBytesOfTwo() throws IOException {
    Run run =
        Run.done("analyze", traces, fit, MEASURE, TEST, "--threads", 1, "--quiet", "--out", folder);

    Run.assertSameFiles(Run.contents(folder), Run.contents(analyzed));
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("Warning: "));
  }

  @Test
  void theStepsInTurnEqualAnalyze() throws IOException {
    Path model = folder.resolve("fit/model.json");
    Run.done("fit", traces, fit, "--out", model.getParent());
    Run.done("measure", model, MEASURE, "--out", folder.resolve("measure"));
    Run.done("test", model, traces, MEASURE, TEST, "--out", folder.resolve("test"));

    Map<String, String> whole = Run.contents(analyzed);
    assertThat(Run.contents(model.getParent()).keySet())
        .containsExactly("diagnostics.csv", "model.json", "orders.csv");
    assertThat(whole).containsAllEntriesOf(Run.contents(model.getParent()));
    Map<String, String> measured = Run.contents(folder.resolve("measure"));
    assertThat(columns(measured.get("spectra.csv"), 5))
        .isEqualTo(columns(whole.get("spectra.csv"), 5));
    assertThat(columns(measured.get("edges.csv"), 7)).isEqualTo(columns(whole.get("edges.csv"), 7));
    Run.assertSameFiles(Run.contents(folder.resolve("test")), whole);
  }

  private static List<List<String>> columns(String csv, int count) {
    return csv.lines().map(line -> List.of(line.split(",", -1)).subList(0, count)).toList();
  }

  @Test
  void settingsReplay() throws IOException {
    Run.done("analyze", traces, "--settings", analyzed.resolve("settings.json"), "--out", folder);

    Run.assertSameFiles(Run.contents(folder), Run.contents(analyzed));
  }

  @Test
  void optionsOverrideSettingsEvenWithTheirDefaults() {
    Path earlier = analyzed.resolve("settings.json");
    Run.done(
        "analyze",
        traces,
        "--seed",
        0,
        "--settings",
        earlier,
        "--no-early-stop=false",
        "--bands",
        "",
        "--out",
        folder);

    assertThat(Settings.open(folder.resolve("settings.json")))
        .isEqualTo(
            Settings.open(earlier)
                .with("seed", 0)
                .with("no-early-stop", false)
                .with("bands", "all"));
    assertThat(folder.resolve("edges.csv")).content().contains(",all,");
  }

  @Test
  void badInputLeavesEarlierResultsIntact() throws IOException {
    Run.done("fit", traces, fit, "--out", folder);
    Map<String, String> before = Run.contents(folder);
    Run run = Run.of("analyze", traces, "--blocks", "A=y1;B=nothing", "--out", folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("nothing");
    Run.assertSameFiles(Run.contents(folder), before);
  }

  @Test
  void simulatesAModelWrittenByHand() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("mine"),
            """
            {"format": "blockgc-model", "version": 1, "channels": ["Größe", "β"], "rate": 1.0,
             "coefficients": [[[0.5, 0.0], [0.4, 0.2]]], "covariance": [[1.0, 0.0], [0.0, 1.0]]}
            """);
    Run.done("simulate", model, "--samples", 50, "--trials", 3, "--out", folder);

    assertThat(Files.readAllLines(folder.resolve("traces.csv"))).hasSize(151);
    assertThat(Files.readAllLines(folder.resolve("truth.csv"))).contains("Größe,β,true,true");
    assertThat(Run.done("measure", model, "--out", folder).out()).containsPattern("Größe +β");
  }

  @Test
  void theDemoFindsTheTrueLinksAndNoOthers() {
    assertThat(Run.done("demo", "--out", folder).out())
        .containsPattern("Found (\\d+) of \\1 true links, and no false one");
  }
}
