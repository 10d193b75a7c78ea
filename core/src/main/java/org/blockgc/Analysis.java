package org.blockgc;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.cite.MethodsText;
import org.blockgc.internal.compare.ComparedLinks;
import org.blockgc.internal.compare.Epoch;
import org.blockgc.internal.compare.EpochComparison;
import org.blockgc.internal.compare.EpochSamples;
import org.blockgc.internal.compare.Epochs;
import org.blockgc.internal.compare.Excess;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.report.Findings;
import org.blockgc.internal.report.Report;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.significance.Significance;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.store.SettingsFile;
import org.blockgc.internal.table.ComparisonTables;
import org.blockgc.internal.table.GraphMl;
import org.blockgc.internal.table.LinkTables;
import org.blockgc.internal.table.ModelTables;
import org.blockgc.internal.table.Stacked;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/**
 * Tested links. It has the tables of a {@link Measurement}, filled in, those of its {@link Model},
 * and {@code nodes}. With epochs, those that differ between epochs have a first column {@code
 * epoch}, and the table {@code comparison} says what changed.
 */
public final class Analysis extends Result implements Links {
  private final Measurement measurement;
  private final Findings findings;
  private final List<Epoch> epochs;
  private final Optional<ComparedLinks> comparison;
  private final Settings settings;
  private final Report report;
  private final Supplier<List<Table>> tables = Memo.once(this::listTables);

  private Analysis(
      Measurement measurement,
      Findings findings,
      List<Epoch> epochs,
      Optional<ComparedLinks> comparison,
      Settings settings) {
    this.measurement = measurement;
    this.findings = findings;
    this.epochs = epochs;
    this.comparison = comparison;
    this.settings = settings;
    report = new Report(findings, epochs, comparison);
  }

  static Analysis of(Measurement measurement, Settings given, Job job) {
    Model model = measurement.model();
    Prepared prepared =
        model
            .prepared()
            .orElseThrow(
                () ->
                    new BlockGcException(
                        "The test needs the traces that the model was fitted to, and a model file"
                            + " does not hold them. Give them too."));
    Settings settings = measurement.settings().with(given.only(Step.TEST));
    Map<String, int[]> samples =
        EpochSamples.of(model.recording().orElseThrow(), prepared, settings.values(), job);
    if (!samples.isEmpty()) {
      return ofEpochs(measurement, prepared, samples, settings, job);
    }
    Series series = Series.centered(prepared.traces());
    TestedLinks tested = Significance.run(measurement.spectra(), series, settings.values(), job);
    TestedLinks edges = Excess.refined(tested, series, settings.values(), job);
    List<Notice> notices = job.noticesAfter(measurement.notices());
    List<Diagnostic> checks =
        new Checks(model.stored().diagnostics(), settings.values()).standing();
    return new Analysis(
        measurement,
        new Findings(prepared, checks, edges, settings.values(), notices),
        List.of(),
        Optional.empty(),
        settings);
  }

  private static Analysis ofEpochs(
      Measurement measurement,
      Prepared prepared,
      Map<String, int[]> samples,
      Settings settings,
      Job job) {
    Values values = settings.values();
    List<Epoch> epochs = new ArrayList<>();
    for (Epoch epoch : Epochs.run(samples, prepared, measurement.spectra().model(), values, job)) {
      List<Diagnostic> checks = new Checks(epoch.diagnostics(), values).standing();
      Diagnostic.warnings(checks).forEach(warning -> job.add(Epoch.named(epoch.name(), warning)));
      epochs.add(epoch.withDiagnostics(checks));
    }
    ComparedLinks comparison = EpochComparison.of(epochs, values, job);
    // No result rests on the model of the whole, which a change between epochs is bound to fail.
    List<Notice> earlier = new ArrayList<>(measurement.notices());
    earlier.removeAll(Diagnostic.warnings(measurement.model().stored().diagnostics()));
    Epoch first = epochs.get(0);
    return new Analysis(
        measurement,
        new Findings(
            prepared, first.diagnostics(), first.edges(), values, job.noticesAfter(earlier)),
        List.copyOf(epochs),
        Optional.of(comparison),
        settings);
  }

  /** The measures that were tested. */
  public Measurement measurement() {
    return measurement;
  }

  /** The model of the whole recording. */
  public Model model() {
    return measurement.model();
  }

  /** The answer in a few lines of plain text. */
  public String summary() {
    return report.summary();
  }

  /** The text of {@code report.html}, which needs no other file. */
  public String report() {
    return report.html(figures(), Job.serial());
  }

  /** Writes {@code report.html} alone, under any name. */
  public void saveReport(Path file) {
    Output.write(file, Output.text(this::report));
  }

  /** The text of {@code network.graphml}: the nodes and their significant links. */
  public String graphml() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writeGraph(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  private void writeGraph(OutputStream out) throws IOException {
    GraphMl.write(table("nodes"), table("edges"), out);
  }

  @Override
  public List<Table> tables() {
    return tables.get();
  }

  private List<Table> listTables() {
    List<Table> tables = new ArrayList<>(model().tables(findings.diagnostics()));
    if (epochs.isEmpty()) {
      tables.addAll(0, LinkTables.tested(findings.edges(), findings.prepared()));
      return List.copyOf(tables);
    }
    Map<String, List<Table>> byEpoch = new LinkedHashMap<>();
    for (Epoch epoch : epochs) {
      byEpoch.put(epoch.name(), LinkTables.tested(epoch.edges(), findings.prepared()));
    }
    tables.removeIf(table -> table.name().equals("diagnostics"));
    tables.add(0, ModelTables.diagnosticsByEpoch(epochs));
    tables.addAll(0, Stacked.byEpoch(byEpoch));
    comparison.map(found -> ComparisonTables.changes(found, false)).ifPresent(tables::add);
    return List.copyOf(tables);
  }

  @Override
  public List<Figure> figures() {
    return figures(Job.serial());
  }

  private List<Figure> figures(Job job) {
    return Stream.concat(report.figures(job).stream(), model().figures().stream()).toList();
  }

  @Override
  public List<Notice> notices() {
    return findings.notices();
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  Map<String, Output.Content> files(Job job) {
    List<Figure> figures = figures(job);
    Map<String, Output.Content> files = new LinkedHashMap<>();
    // First, since it is the longest piece that one thread must write.
    files.put("report.html", Output.text(() -> report.html(figures, job)));
    files.putAll(super.files(job));
    files.remove("coefficients.csv");
    files.put("model.json", Output.text(model()::json));
    files.put("network.graphml", this::writeGraph);
    files.put(MethodsText.FILE, Output.text(() -> report.methods().file()));
    addFigures(files, figures);
    List<Option> options = Options.of(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST);
    // Last, so that its presence shows that the others are complete.
    files.put(
        "settings.json",
        Output.text(() -> SettingsFile.text(options, settings.values(), model().stored())));
    return files;
  }
}
