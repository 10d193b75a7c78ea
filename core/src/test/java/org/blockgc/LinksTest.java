package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.options.Measure;
import org.blockgc.options.Null;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the typed values to the tables, cell by cell. A column with no accessor fails here. */
class LinksTest {
  private final BlockGC core =
      BlockGC.create()
          .rate(10)
          .order(2)
          .surrogates(199)
          .with("frequencies", 17)
          .measures(Measure.BPDC);

  @TempDir Path folder;

  /** In the second half a drives b; b always drives c. */
  private static Recording recording(long seed) {
    return new Planted(seed, 1200, "a", "b", "c")
        .link("a", "b", 1, 0.8, 600)
        .link("b", "c", 1, 0.6, 0)
        .recording();
  }

  /** What the accessor that is named after a column gives. */
  private static Object read(Object value, String column) {
    String wanted = column.equals("null") ? "nullname" : column.replace("_", "");
    try {
      return Stream.of(value.getClass().getMethods())
          .filter(method -> method.getName().equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow()
          .invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object cell(Table table, int row, Column column) {
    Object empty =
        switch (column.type()) {
          case TEXT -> "";
          case NUMBER -> Double.NaN;
          case INTEGER -> 0;
          case BOOLEAN -> false;
        };
    return Objects.requireNonNullElse(table.get(row, column.name()), empty);
  }

  private static void holdRows(List<?> values, Table table) {
    assertThat(values).isNotEmpty().hasSize(table.rows());
    for (int row = 0; row < table.rows(); row++) {
      Object value = values.get(row);
      for (Column column : table.columns()) {
        Object read = read(value, column.name());
        assertThat(
                read instanceof Enum<?> constant
                    ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                    : read)
            .as(column.name())
            .isEqualTo(cell(table, row, column));
      }
      assertThat(read(value, "tested")).isEqualTo(table.get(row, "p_value") != null);
    }
  }

  private static void holdSpectra(List<Spectrum> spectra, Table table) {
    Map<String, Function<Spectrum, double[]>> arrays =
        Map.of(
            "frequency",
            Spectrum::frequencies,
            "value",
            Spectrum::values,
            "threshold",
            Spectrum::thresholds,
            "p_value",
            Spectrum::pValues,
            "ci_low",
            Spectrum::ciLow,
            "ci_high",
            Spectrum::ciHigh);
    int row = 0;
    for (Spectrum spectrum : spectra) {
      assertThat(spectrum.frequencies()).startsWith(0).endsWith(5).isSorted();
      for (int f = 0; f < spectrum.frequencies().length; f++, row++) {
        for (Column column : table.columns()) {
          Function<Spectrum, double[]> array = arrays.get(column.name());
          Object read = array == null ? read(spectrum, column.name()) : array.apply(spectrum)[f];
          assertThat(read.toString())
              .as(column.name())
              .isEqualTo(cell(table, row, column).toString());
        }
      }
    }
    assertThat(row).isPositive().isEqualTo(table.rows());
  }

  /** Also as it comes back from its files. */
  private <T extends Result & Links> void hold(T result) {
    holdRows(result.edges(), result.table("edges"));
    holdSpectra(result.spectra(Measure.BPDC), result.table("spectra"));
    result.save(folder.toFile());
    SavedResult saved = SavedResult.open(folder);
    assertThat(saved.edges()).isEqualTo(result.edges()).doesNotHaveDuplicates();
    assertThat(saved.spectra(Measure.BPDC))
        .isEqualTo(result.spectra(Measure.BPDC))
        .doesNotHaveDuplicates();
    for (Edge edge : result.edges(Measure.BPDC)) {
      assertThat(result.spectrum(edge).values()).contains(edge.peak());
    }
  }

  @Test
  void bandsAndIntervals() {
    Analysis analysis =
        core.band("slow", 0, 2)
            .band("fast", 2, 5)
            .confidence(0.9)
            .with("resamples", 19)
            .nullModel(Null.WILD)
            .analyze(recording(1));
    hold(analysis);
    assertThat(analysis.edges(Measure.BPDC))
        .hasSize(12)
        .allMatch(
            edge ->
                edge.ciLow() <= edge.ciHigh()
                    && edge.surrogates() > 0
                    && edge.epoch().isEmpty()
                    && Double.isNaN(edge.time()))
        .filteredOn(Edge::robust)
        .map(edge -> edge.toString().replaceAll("[\\d.]+", "#"))
        .containsExactly(
            "bpdc a -> b in slow: #, robust",
            "bpdc a -> b in fast: #, robust",
            "bpdc b -> c in slow: #, robust",
            "bpdc b -> c in fast: #, robust");
  }

  @Test
  void windows() {
    Analysis analysis = core.window(600, 600).analyze(recording(1));
    hold(analysis);
    Model model = analysis.model();
    assertThat(analysis.edges())
        .filteredOn(edge -> edge.robust() && edge.source().equals("a"))
        .map(Edge::time)
        .containsExactly(model.windowTimes()[1]);
    assertThat(model.coefficients(0)[0][1][0]).isCloseTo(0, within(0.1));
    assertThat(model.coefficients(1)[0][1][0]).isCloseTo(0.8, within(0.1));
    assertThat(model.covariance(1)[1][1])
        .isCloseTo(1, within(0.15))
        .isLessThan(model.covariance()[1][1]);
    assertThatThrownBy(() -> model.covariance(2))
        .hasMessage("There is no window 2. Give one from 0 to 1.");
  }

  @Test
  void epochs() {
    Analysis analysis = core.epoch("off", 1, 600).epoch("on", 601, 1200).analyze(recording(1));
    hold(analysis);
    holdRows(analysis.comparisons(), analysis.table("comparison"));
    assertThat(SavedResult.open(folder).comparisons()).isEqualTo(analysis.comparisons());
    assertThat(analysis.comparisons())
        .filteredOn(Comparison::significant)
        .singleElement()
        .asString()
        .matches("bpdc a -> b in all, excess of on against off: 0.\\d+, significant");
  }

  @Test
  void untestedResults() {
    Measurement measurement = core.measure(core.fit(recording(1)));
    hold(measurement);
    assertThat(core.nullModel(Null.NONE).test(measurement).edges())
        .isEqualTo(measurement.edges())
        .allMatch(edge -> edge.value() > 0)
        .noneMatch(
            edge -> edge.tested() || edge.significant() || edge.robust() || edge.reversalTested());
  }

  @Test
  void everyMeasureGivesItsOwnEdgesAndSpectra() {
    Measurement all = core.measures(Measure.values()).measure(core.fit(recording(1)));
    List<Edge> edges = new ArrayList<>();
    List<Spectrum> spectra = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      assertThat(all.edges(measure)).isNotEmpty().allMatch(edge -> edge.measure() == measure);
      edges.addAll(all.edges(measure));
      spectra.addAll(all.spectra(measure));
    }
    holdRows(edges, all.table("edges"));
    holdSpectra(spectra, all.table("spectra"));
    assertThatThrownBy(() -> all.spectrum(all.edges(Measure.CORRELATION).get(0)))
        .hasMessageStartingWith("There is no spectrum of correlation a -> b.");
  }

  @Test
  void spectraOfUnequalLengthsAreToldApart() {
    List<String> targets = List.of("b", "b", "b", "c", "c", "d", "e", "e", "e", "e");
    Table table =
        Table.view(
            "spectra",
            List.of(Column.text("target"), Column.number("value")),
            targets.size(),
            (row, column) -> column == 0 ? targets.get(row) : (Object) (double) row);
    assertThat(Spectrum.all(table))
        .map(Spectrum::values)
        .containsExactly(
            new double[] {0, 1, 2},
            new double[] {3, 4},
            new double[] {5},
            new double[] {6, 7, 8, 9});
  }

  @Test
  void linksWithinOneFrame() {
    Recording together = new Planted(2, 600, "a", "b", "c").link("a", "b", 0, 0.5, 0).recording();
    assertThat(core.with("zero-lag", "on").analyze(together).zeroLagEdges())
        .hasSize(3)
        .filteredOn(Edge::significant)
        .singleElement()
        .matches(
            edge ->
                (edge.source() + edge.target()).equals("ab")
                    && edge.measure() == Measure.PARTIAL_CORRELATION
                    && edge.band().isEmpty()
                    && edge.robust());
  }

  @Test
  void aBatchOfGroups() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    List<String> design = new ArrayList<>(List.of("recording,group"));
    for (int r = 0; r < 4; r++) {
      BlockGC.writeTable(recording(r).table(), data.resolve("r" + r + ".csv"));
      design.add("r" + r + (r < 2 ? ",control" : ",drug"));
    }
    Study study =
        core.with("design", Files.write(folder.resolve("design.csv"), design))
            .batch(data.toFile(), folder.resolve("study").toFile());
    holdRows(study.edges(Measure.BPDC), study.table("edges"));
    holdRows(study.comparisons(), study.table("comparison"));
    assertThat(study.edges()).map(Edge::recording).containsOnly("r0", "r1", "r2", "r3");
    assertThat(study.comparisons())
        .map(Comparison::quantity)
        .contains(Comparison.Quantity.EXCESS, Comparison.Quantity.MEAN_STRENGTH);
    assertThat(SavedResult.open(folder.resolve("study")).edges()).isEqualTo(study.edges());
    assertThat(core.analyze(data.resolve("r0.csv").toFile()).edges())
        .map(Edge::pValue)
        .isEqualTo(study.edges().stream().limit(6).map(Edge::pValue).toList());
  }

  @Test
  void whatWasNotComputedIsAnErrorThatNamesItsOption() {
    Analysis analysis = core.with("spectra", "none").analyze(recording(1));
    Map.<String, Runnable>of(
            "measures",
            () -> analysis.edges(Measure.DTF),
            "zero-lag",
            analysis::zeroLagEdges,
            "epochs",
            analysis::comparisons,
            "window",
            () -> analysis.model().coefficients(0),
            "spectra",
            () -> analysis.spectrum(analysis.edges().get(0)))
        .forEach(
            (option, call) ->
                assertThatThrownBy(call::run)
                    .isInstanceOfSatisfying(
                        BlockGcException.class,
                        e -> assertThat(e.message().options()).startsWith(option)));
    assertThat(analysis.spectra(Measure.BPDC)).isEmpty();
  }

  @Test
  void aModelGivesCopiesOfItsNumbers() {
    Model model =
        Model.fromJson(
            """
            {"format": "blockgc-model", "version": 1, "channels": ["y1", "y2"],
             "coefficients": [[[0.5, 0.0], [0.4, 0.2]]], "covariance": [[1.0, 0.1], [0.1, 2.0]]}\
            """);
    Arrays.fill(model.coefficients()[0][1], 9);
    Arrays.fill(model.covariance()[0], 9);
    assertThat(model.coefficients()).isDeepEqualTo(new double[][][] {{{0.5, 0}, {0.4, 0.2}}});
    assertThat(model.covariance()).isDeepEqualTo(new double[][] {{1, 0.1}, {0.1, 2}});
    assertThat(model.windowTimes()).isEmpty();
  }
}
