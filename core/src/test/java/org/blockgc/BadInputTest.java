package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The inputs that mislead or crash other tools each give a right result, or the cause and the way
 * out.
 */
class BadInputTest {
  private static final BlockGC QUICK =
      new BlockGC().with("threads", 1).with("frequencies", 17).with("max-order", 4);
  private static final BlockGC UNTESTED = QUICK.with("null", "none");

  @TempDir Path folder;

  private static double[][] noise(int channels, int samples) {
    Random random = new Random(1);
    double[][] traces = new double[channels][samples];
    for (double[] trace : traces) {
      Arrays.setAll(trace, sample -> random.nextGaussian());
    }
    return traces;
  }

  /** c1 drives c2, and c3 is alone. */
  private static double[][] linked() {
    double[][] traces = noise(3, 400);
    for (int s = 1; s < 400; s++) {
      traces[1][s] += 0.8 * traces[0][s - 1];
    }
    return traces;
  }

  private static double[][] autoregressive(double coefficient) {
    double[][] traces = noise(2, 400);
    for (double[] trace : traces) {
      for (int s = 1; s < trace.length; s++) {
        trace[s] += coefficient * trace[s - 1];
      }
    }
    return traces;
  }

  private static Recording recording(double[][] traces) {
    return Recording.of(
        IntStream.rangeClosed(1, traces.length).mapToObj(c -> "c" + c).toList(), traces);
  }

  /** Writes the recording as CSV, and changes its lines. */
  private Path file(Recording recording, Consumer<List<String>> change) throws IOException {
    Path file = folder.resolve("traces.csv");
    BlockGC.writeTable(recording.table(), file);
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    change.accept(lines);
    return Files.write(file, lines);
  }

  private static void assertRefused(Runnable work, String... phrases) {
    assertThatThrownBy(work::run)
        .isInstanceOf(BlockGcException.class)
        .hasMessageContainingAll(phrases)
        .message()
        .hasLineCount(1);
  }

  private static String said(List<Notice> notices, boolean warnings) {
    return notices.stream()
        .filter(notice -> notice.warning() == warnings)
        .map(Notice::text)
        .collect(Collectors.joining("\n"));
  }

  private static List<String> links(Analysis analysis) {
    Table edges = analysis.table("edges");
    return IntStream.range(0, edges.rows())
        .filter(row -> edges.flag(row, "significant"))
        .mapToObj(row -> edges.text(row, "source") + ">" + edges.text(row, "target"))
        .distinct()
        .toList();
  }

  /** A table shows NaN as an empty cell, so this also says that none arose. */
  private static double[] values(Result result, String name) {
    Table table = result.table(name);
    double[] values =
        IntStream.range(0, table.rows()).mapToDouble(row -> table.number(row, "value")).toArray();
    assertThat(Arrays.stream(values)).isNotEmpty().allMatch(Double::isFinite);
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Inf", ""})
  void aMissingCellIsNamedOrInterpolated(String cell) throws IOException {
    Path file = file(recording(linked()), lines -> lines.set(17, "0.5," + cell + ",0.5"));
    assertRefused(() -> QUICK.analyze(file), "'c2'", "row 17", "--max-gap");
    assertThat(links(QUICK.with("max-gap", 3).analyze(file))).containsExactly("c1>c2");
  }

  @Test
  void aLongGapSplitsTheRecording() {
    double[][] traces = linked();
    Arrays.fill(traces[1], 200, 230, Double.NaN);
    assertThat(QUICK.with("max-gap", 3).prepare(recording(traces)).trialLengths())
        .containsExactly(200, 170);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 812.5})
  void aConstantChannelIsNamedOrDropped(double level) {
    double[][] traces = linked();
    Arrays.fill(traces[2], level);
    assertRefused(() -> QUICK.analyze(recording(traces)), "constant", "c3", "--exclude");
    Model model = QUICK.with("preset", "calcium").with("rate", 10).fit(recording(traces));
    assertThat(model.channels()).containsExactly("c1", "c2");
    assertThat(said(model.notices(), false)).containsPattern("Dropped.*c3");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -2.5})
  void aCopyOrMultipleOfAChannelIsNamed(double factor) {
    double[][] traces = linked();
    Arrays.setAll(traces[2], s -> factor * traces[0][s]);
    assertRefused(
        () -> QUICK.analyze(recording(traces)), "'c1'", "'c3'", "--components", "--ridge");
    assertThat(values(UNTESTED.with("ridge", 0.1).analyze(recording(traces)), "edges")).hasSize(12);
    assertThat(
            links(
                QUICK
                    .with("blocks", "A=c1,c3;B=c2")
                    .with("components", 1)
                    .analyze(recording(traces))))
        .containsExactly("A>B");
  }

  @Test
  void anAverageReferenceIsNamed() {
    double[][] traces = noise(4, 400);
    Arrays.setAll(traces[3], s -> -traces[0][s] - traces[1][s] - traces[2][s]);
    assertRefused(
        () -> QUICK.analyze(recording(traces)),
        "'c1'",
        "'c2'",
        "'c3'",
        "'c4'",
        "--components",
        "--ridge");
  }

  @Test
  void tooFewSamplesSayHowManyAreNeeded() {
    assertThatThrownBy(() -> QUICK.analyze(recording(noise(20, 30))))
        .isInstanceOf(BlockGcException.class)
        .hasMessageFindingMatch("20 channels needs at least \\d+ samples.* 30");
  }

  @Test
  void whiteNoiseHasOrderOneAndNoLinks() {
    Analysis analysis = new BlockGC().with("frequencies", 17).analyze(recording(noise(3, 400)));
    assertThat(analysis.model().order()).isEqualTo(1);
    assertThat(links(analysis)).isEmpty();
  }

  @Test
  void twoLoneSpikesAreExplained() {
    double[][] traces = new double[2][200];
    traces[0][100] = 1;
    traces[1][101] = 1;
    assertRefused(() -> QUICK.analyze(recording(traces)), "perfect", "'c1'", "'c2'", "spikes");
  }

  @Test
  void growthAndRandomWalksAreOfferedDetrending() {
    assertRefused(
        () -> QUICK.analyze(recording(autoregressive(1.02))),
        "unstable",
        "--detrend",
        "--difference");
    assertThat(said(QUICK.fit(recording(autoregressive(1))).notices(), true))
        .contains("nearly unstable", "--detrend", "--difference");
    assertThat(
            said(QUICK.with("difference", true).fit(recording(autoregressive(1))).notices(), true))
        .doesNotContain("unstable");
  }

  @Test
  void segmentsWithDifferentOffsetsCanBeTrials() {
    double[][] traces = linked();
    for (double[] trace : traces) {
      Arrays.setAll(trace, s -> trace[s] + (s < 200 ? 0 : 20));
    }
    assertThat(said(QUICK.fit(recording(traces)).notices(), true))
        .contains("--split-at 201 --detrend mean");
    assertThat(
            links(QUICK.with("split-at", 201).with("detrend", "mean").analyze(recording(traces))))
        .containsExactly("c1>c2");
  }

  @Test
  void aJumpInTimeCanStartATrial() throws IOException {
    Path file = file(recording(linked()).withRate(4), lines -> lines.subList(151, 201).clear());
    assertThat(said(UNTESTED.analyze(file).notices(), true))
        .contains("jumps", "row 152", "--split-at-jumps");
    Model split = QUICK.fit(QUICK.with("split-at-jumps", true).read(file));
    assertThat(split.recording().orElseThrow().trialLengths()).containsExactly(150, 200);
    assertThat(split.rate()).hasValue(4);
    assertThat(said(split.notices(), true)).isEmpty();
  }

  @Test
  void aBaselineNearZeroGivesNoHugeRelativeChange() {
    // After 0.7 times a neuropil of 100, the baselines are about 0, -10 and 130.
    double[] levels = {70.8, 60, 200};
    double[][] traces = noise(3, 400);
    double[][] neuropil = new double[3][400];
    for (int c = 0; c < levels.length; c++) {
      Arrays.fill(neuropil[c], 100);
      for (int s = 0; s < 400; s++) {
        traces[c][s] += levels[c];
      }
    }
    Recording prepared =
        QUICK
            .with("preset", "calcium")
            .with("deconvolve", "off")
            .prepare(recording(traces).withRate(10).withNeuropil(neuropil));
    assertThat(IntStream.range(0, 3).boxed().flatMapToDouble(c -> Arrays.stream(prepared.trace(c))))
        .allMatch(value -> Math.abs(value) < 6);
    assertThat(prepared.notices()).extracting(Notice::text).anyMatch(text -> text.contains("ΔF/F"));
  }

  @Test
  void aSineSharedByUnconnectedChannelsIsDiagnosed() {
    double[][] traces = noise(3, 1000);
    for (double[] trace : traces) {
      Arrays.setAll(trace, s -> trace[s] + 2 * Math.sin(0.2 * Math.PI * s));
    }
    assertThat(said(new BlockGC().fit(recording(traces)).notices(), true))
        .containsPattern("share a steady rhythm at 0\\.(099|1)")
        .contains("--condition");
  }

  @Test
  void impossibleBandsAndBlocksAreNamedWithTheNearestValidValue() {
    Recording recording = recording(linked()).withRate(4);
    assertRefused(() -> QUICK.with("bands", "fast=3-5").analyze(recording), "'fast'", "2 Hz");
    assertRefused(
        () -> QUICK.with("bands", "thin=0.51-0.52").analyze(recording), "'thin'", "0.5 or 0.625");
    assertRefused(() -> QUICK.with("blocks", "A=c1;B=c22").analyze(recording), "'c22'", "'c2'");
    assertRefused(
        () -> QUICK.with("blocks", "A=c1,c2;B=c2,c3").analyze(recording), "'c2'", "'A'", "'B'");
  }

  @Test
  void thousandsOfChannelsAreRefusedWithTheEstimateAndTheLimit() {
    Recording thousands = recording(noise(3000, 100));
    assertRefused(
        () -> QUICK.analyze(thousands),
        "17,994,000 links",
        "would write about",
        "GB",
        "limit",
        "--blocks",
        "--pairs");
    assertRefused(() -> QUICK.fit(thousands), "3,000 channels", "at most", "--blocks");
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 1e-12", "1e9, 1e9", "1e-12, 1e9"})
  void theScaleOfTheValuesDoesNotMatter(double first, double others) throws IOException {
    BlockGC blockGC =
        QUICK.with("measures", "bpdc,bdc,gpdc,coherence,conditional-gc").with("null", "none");
    double[][] traces = linked();
    double[] expected = values(blockGC.analyze(recording(traces)), "spectra");
    for (int c = 0; c < traces.length; c++) {
      double scale = c == 0 ? first : others;
      traces[c] = Arrays.stream(traces[c]).map(value -> scale * value).toArray();
    }
    Path file = file(recording(traces), lines -> {});
    assertThat(values(blockGC.analyze(file), "spectra")).containsExactly(expected, within(1e-9));
    assertThat(links(QUICK.analyze(file))).containsExactly("c1>c2");
  }

  @Test
  void namesStayTextInCsvHtmlAndSvg() throws IOException {
    List<String> names = List.of("=1+1", "<b>x", "a,\"b\"");
    Analysis analysis =
        QUICK.with("measures", "bpdc").analyze(file(Recording.of(names, linked()), lines -> {}));
    Path edges = folder.resolve("edges.csv");
    BlockGC.writeTable(analysis.table("edges"), edges);
    assertThat(Files.readString(edges))
        .contains(",'=1+1,<b>x,", ",\"a,\"\"b\"\"\",")
        .doesNotContain(",=1+1");
    Table back = BlockGC.readTable(edges);
    assertThat(IntStream.range(0, back.rows()).mapToObj(row -> back.text(row, "source")).distinct())
        .containsExactlyElementsOf(names);
    assertThat(analysis.report()).contains("&lt;b&gt;x").doesNotContain("<b>x");
    assertThat(analysis.figures().stream().map(Figure::svg).toList())
        .noneMatch(svg -> svg.contains("<b>"))
        .anyMatch(svg -> svg.contains("&lt;b&gt;x"));
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void anInterruptedOrFailedSaveLeavesEarlierResultsIntact() throws IOException {
    for (String name : List.of("model.json", "orders.csv", "diagnostics.csv")) {
      Files.writeString(folder.resolve(name), "earlier " + name);
    }
    Map<Path, String> before = contents();
    Model model = QUICK.fit(recording(linked()));

    AtomicBoolean begun = new AtomicBoolean();
    Progress stopsAfterOneFile =
        new Progress() {
          @Override
          public void report(String step, double fraction) {
            begun.set(fraction > 0);
          }

          @Override
          public boolean cancelled() {
            return begun.get();
          }
        };
    assertThatThrownBy(() -> new BlockGC(QUICK.settings(), stopsAfterOneFile).save(model, folder))
        .isInstanceOf(CancellationException.class);
    assertThat(contents()).isEqualTo(before);

    // The facade has no way to fill a disk, so the writer that it uses is given one.
    Output.Content fillsTheDisk =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    Map<String, Output.Content> files =
        new TreeMap<>(Map.of("model.json", Output.text(model::json), "orders.csv", fillsTheDisk));
    assertRefused(
        () -> Output.writeAll(folder, files, Job.serial()), "orders.csv", "No space left");
    assertThat(contents()).isEqualTo(before);
  }
}
