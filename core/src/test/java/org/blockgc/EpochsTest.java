package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpochsTest {
  private static final int SAMPLES = 3000;
  private static final String HALVES = "off=1-1000;on=1001-";

  private final BlockGC core =
      new BlockGC()
          .with("measures", "bpdc")
          .with("frequencies", 33)
          .with("surrogates", 199)
          .with("max-order", 4);

  /** While it is on, a drives b; b always drives c. */
  private static double[][] traces(IntPredicate on) {
    Random random = new Random(1);
    double[][] y = new double[3][SAMPLES];
    for (int t = 1; t < SAMPLES; t++) {
      y[0][t] = 0.5 * y[0][t - 1] + random.nextGaussian();
      y[1][t] = (on.test(t) ? 0.6 * y[0][t - 1] : 0) + random.nextGaussian();
      y[2][t] = 0.3 * y[1][t - 1] + random.nextGaussian();
    }
    return y;
  }

  private static Recording recording(double[][] traces) {
    return Recording.of(List.of("a", "b", "c"), traces);
  }

  private static Recording recording(IntPredicate on) {
    return recording(traces(on));
  }

  private static List<String> changes(Analysis analysis) {
    Table table = analysis.table("comparison");
    return IntStream.range(0, table.rows())
        .filter(row -> table.number(row, "q_value") < 0.01)
        .mapToObj(
            row ->
                table.text(row, "source")
                    + table.text(row, "target")
                    + (table.number(row, "ci_low") > 0 ? " rises to " : " falls to ")
                    + table.text(row, "second"))
        .distinct()
        .toList();
  }

  private static List<Object> cells(Table table) {
    List<Object> cells = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        cells.add(table.get(row, column));
      }
    }
    return cells;
  }

  @Test
  void findsTheChangeAndItsSize() {
    BlockGC epochs = core.with("epochs", HALVES);
    Analysis analysis = epochs.analyze(recording(t -> t >= 1000));
    Table comparison = analysis.table("comparison");
    Table edges = analysis.table("edges");

    assertThat(analysis.edges().stream().map(Edge::epoch).distinct()).containsExactly("off", "on");
    assertThat(changes(analysis)).containsExactly("ab rises to on");
    // The mean over frequency of 0.36 / (0.36 + |1 − 0.5 z|²).
    double truth = 0.36 / Math.sqrt(1.61 * 1.61 - 1);
    assertThat(truth).isBetween(comparison.number(0, "ci_low"), comparison.number(0, "ci_high"));
    assertThat(comparison.get(0, "value_first")).isEqualTo(edges.get(0, "excess"));
    assertThat(comparison.get(0, "value_second")).isEqualTo(edges.get(6, "excess"));
    assertThat(List.of(edges.flag(0, "significant"), edges.flag(6, "significant")))
        .containsExactly(false, true);
    assertThat(analysis.tables())
        .allSatisfy(table -> assertThat(table.columns()).isEqualTo(epochs.columns(table.name())));
    assertThat(analysis.warnings()).isEmpty();
  }

  @Test
  void aChangeIsNoSurerThanItsLink() {
    BlockGC few = core.with("epochs", HALVES).with("null", "shift").with("surrogates", 9);
    Analysis analysis = few.analyze(recording(t -> t >= 1000));

    assertThat(analysis.table("comparison").number(0, "p_value"))
        .isEqualTo(Math.min(0.01, analysis.table("edges").number(6, "p_value")));
  }

  @Test
  void anEpochIsAnalysedAsItsSamplesAloneWouldBe() {
    Recording recording = recording(t -> t >= 1000);
    Table edges = core.with("order", 2).with("epochs", HALVES).analyze(recording).table("edges");
    Table alone = core.with("order", 2).with("range", "1001-").analyze(recording).table("edges");

    assertThat(edges.number(6, "value")).isCloseTo(alone.number(0, "value"), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "range, 301-2800",
    "downsample, 2",
    "difference, true",
    "split-at, 500",
    "condition, c",
    "bands, 'slow=0-0.1,fast=0.3-0.5'",
    "measures, 'bdc,gc'",
    "null, none",
    "noise, block"
  })
  void epochsCountTheInputsSamplesWhateverElseIsAsked(String option, String value) {
    Analysis analysis =
        core.with("epochs", HALVES)
            .with(option, value)
            .with("pairs", "a>b,b>a")
            .analyze(recording(t -> t >= 1000));

    assertThat(changes(analysis)).contains("ab rises to on");
    assertThat(analysis.table("comparison").number(0, "value_first")).isCloseTo(0, within(0.02));
  }

  @Test
  void piecesLabelsAndPartsOfTrialsSayTheSame() {
    Recording recording = recording(t -> t % 100 >= 40);
    List<String> labels =
        IntStream.range(0, SAMPLES).mapToObj(t -> t % 100 < 40 ? "off" : "on").toList();
    int[] trials = new int[SAMPLES / 100];
    Arrays.fill(trials, 100);
    BlockGC ranges = core.with("order", 1).with("epochs", "off=1-40;on=41-100");
    Analysis labelled = core.with("order", 1).analyze(recording.withEpochs(labels));

    assertThat(changes(labelled)).containsExactly("ab rises to on");
    assertThat(
            List.of(
                ranges.analyze(recording.withTrials(trials)),
                ranges.with("trial-length", 100).analyze(recording)))
        .allSatisfy(
            other ->
                assertThat(cells(other.table("comparison")))
                    .isEqualTo(cells(labelled.table("comparison"))));
  }

  @Test
  void threeEpochsAreComparedInPairsAndCouplingsOnce() {
    BlockGC three = core.with("epochs", "before=1-1000;drug=1001-2000;wash=2001-");
    Recording recording = recording(t -> t / 1000 == 1);

    assertThat(changes(three.analyze(recording)))
        .containsExactly("ab rises to drug", "ab falls to wash");
    assertThat(
            three
                .with("measures", "coherence")
                .with("null", "none")
                .analyze(recording)
                .table("comparison")
                .rows())
        .isEqualTo(9);
  }

  @Test
  void aCellThatFallsSilentLosesItsLinks() {
    double[][] traces = traces(t -> true);
    Arrays.fill(traces[0], 0, 1000, 0);
    Analysis analysis = core.with("epochs", HALVES).analyze(recording(traces));

    assertThat(changes(analysis)).contains("ab rises to on");
    assertThat(analysis.notices().stream().map(Notice::text))
        .anyMatch(text -> text.startsWith("In the epoch 'off': There is no activity in a."));
  }

  @Test
  void theThreadsChangeNothingAndASavedFolderOpensWhole(@TempDir Path folder) {
    BlockGC epochs = core.with("epochs", HALVES);
    Analysis analysis = epochs.with("threads", 1).analyze(recording(t -> t >= 1000));
    epochs.with("threads", 3).analyze(recording(t -> t >= 1000)).save(folder);
    SavedResult saved = SavedResult.open(folder.resolve("report.html"));

    assertThat(saved.tables()).hasSize(analysis.tables().size() - 1); // Less the coefficients.
    for (Table table : saved.tables()) {
      assertThat(table.columns()).isEqualTo(analysis.table(table.name()).columns());
      assertThat(cells(table)).as(table.name()).isEqualTo(cells(analysis.table(table.name())));
    }
    assertThat(saved.settings().get("epochs")).isEqualTo(HALVES);
    assertThat(saved.blocks()).containsOnlyKeys("a", "b", "c");
    assertThat(saved.figures()).hasSameSizeAs(analysis.figures());
    assertThat(saved.hasTable("group")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "a=1-1000;b=1001-4000, order, 1, 'has 3,000 samples, but an epoch reaches sample 4000'",
    "a=1-1000;b=1001-, range, 1200-, The epoch 'a' has none of the samples",
    "a=1-1000;b=1001-, window, 500, Epochs and --window",
    "a=1-1000;b=1001-1008, order, 3, In the epoch 'b': Order 3",
  })
  void refusesWithTheReason(String epochs, String option, String value, String reason) {
    assertThatThrownBy(
            () -> core.with("epochs", epochs).with(option, value).analyze(recording(t -> true)))
        .hasMessageContaining(reason);
  }

  @Test
  void refusesLabelsThatAreNotConditions() {
    Recording recording = recording(t -> true);

    assertThatThrownBy(() -> core.analyze(recording.withEpochs(Collections.nCopies(SAMPLES, "x"))))
        .hasMessageContaining("1 label (x)");
  }
}
