package org.blockgc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.report.Findings;
import org.blockgc.internal.report.Report;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.store.SettingsFile;
import org.blockgc.internal.table.LinkTables;
import org.blockgc.internal.test.Edges;
import org.blockgc.internal.test.Significance;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/**
 * Tested links. It has the tables of a {@link Measurement}, filled in, and those of its {@link
 * Model}.
 */
public final class Analysis extends Result {
  private final Measurement measurement;
  private final Findings findings;
  private final Settings settings;

  private Analysis(Measurement measurement, Findings findings, Settings settings) {
    this.measurement = measurement;
    this.findings = findings;
    this.settings = settings;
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
    Edges edges =
        Significance.run(
            measurement.spectra(), Series.centered(prepared.traces()), settings.values(), job);
    List<Notice> notices = job.noticesAfter(measurement.notices());
    List<Diagnostic> checks =
        new Checks(model.stored().diagnostics(), settings.values()).standing();
    return new Analysis(
        measurement, new Findings(prepared, checks, edges, settings.values(), notices), settings);
  }

  public Measurement measurement() {
    return measurement;
  }

  public Model model() {
    return measurement.model();
  }

  /** The answer in a few lines of plain text. */
  public String summary() {
    return Report.summary(findings);
  }

  /** The text of {@code report.html}, which needs no other file. */
  public String report() {
    return Report.html(findings, figures());
  }

  /** Writes {@code report.html} alone, under any name. */
  public void saveReport(Path file) {
    Output.write(file, Output.text(this::report));
  }

  @Override
  public List<Table> tables() {
    return Stream.concat(
            LinkTables.all(findings.edges()).stream(),
            model().tables(findings.diagnostics()).stream())
        .toList();
  }

  @Override
  public List<Figure> figures() {
    return Stream.concat(Figures.ofEdges(findings.edges()).stream(), model().figures().stream())
        .toList();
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
    Map<String, Output.Content> files = super.files(job);
    files.remove("coefficients.csv");
    files.put("model.json", Output.text(model()::json));
    List<Figure> figures = figures();
    addFigures(files, figures);
    files.put("report.html", Output.text(() -> Report.html(findings, figures)));
    List<Option> options = Options.of(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST);
    // Last, so that its presence shows that the others are complete.
    files.put(
        "settings.json",
        Output.text(() -> SettingsFile.text(options, settings.values(), model().stored())));
    return files;
  }
}
