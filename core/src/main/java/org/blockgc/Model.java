package org.blockgc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Figure;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.diagnose.CheckedFit;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.fit.Capacity;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.Fitting;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.Preparation;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.store.ModelFile;
import org.blockgc.internal.store.Origin;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.store.StoredModel;
import org.blockgc.internal.table.ModelTables;
import org.blockgc.options.Step;
import org.jspecify.annotations.Nullable;

/**
 * A VAR model. Its tables are {@code coefficients}, {@code orders}, {@code diagnostics} and, if
 * they were searched for, {@code blocks}.
 */
public final class Model extends Result {
  private final StoredModel stored;
  private final @Nullable Traces traces;

  private record Traces(Recording read, Prepared prepared) {}

  private Model(StoredModel stored, @Nullable Traces traces) {
    this.stored = stored;
    this.traces = traces;
  }

  /** Opens a fitted or hand-written {@code model.json}. It has no traces. */
  public static Model open(Path file) {
    return new Model(ModelFile.read(file), null);
  }

  /** Parses what {@link #json} gave. */
  public static Model fromJson(String json) {
    return new Model(ModelFile.parse(json), null);
  }

  static Model fit(Recording recording, Settings settings, Job job) {
    return fit(recording, settings, prepared -> {}, job);
  }

  /** The guard sees the prepared traces before any time goes into the fit. */
  static Model fit(Recording recording, Settings settings, Consumer<Prepared> guard, Job job) {
    Values values = settings.only(Step.READ, Step.PREPARE, Step.FIT).values();
    recording.notices().forEach(job::add);
    boolean mayGroup = mayGroup(settings.values());
    Prepared prepared =
        Preparation.forFit(
            recording,
            values,
            (cells, timeline) -> mayGroup && Capacity.tooMany(cells, timeline, values),
            job);
    guard.accept(prepared);
    CheckedFit fit = CheckedFit.of(prepared, values, job);
    List<Diagnostic> diagnostics = fit.diagnostics();
    List<Notice> warnings = Diagnostic.warnings(diagnostics);
    List<Notice> notices =
        Stream.concat(job.notices().stream(), warnings.stream()).distinct().toList();
    new Checks(diagnostics, settings.values()).unanswered(warnings).forEach(job::add);
    Origin origin = Origin.of(recording, prepared);
    return new Model(
        new StoredModel(fit.model(), diagnostics, notices, values.given(), origin),
        new Traces(recording, prepared));
  }

  /** A ridge is another remedy for too many cells, and pairs name the cells. */
  private static boolean mayGroup(Values values) {
    return PrepareOptions.takesAdvice(values)
        && Stream.of(FitOptions.RIDGE, MeasureOptions.PAIRS)
            .noneMatch(option -> values.given().containsKey(option.name()));
  }

  Model attach(Recording recording, Job job) {
    VarModel model = stored.model();
    if (model.rows() == 0) {
      job.warn(
          "The model was not fitted to data, so one of its order is fitted to these traces and"
              + " tested.");
      Settings order = Settings.defaults().with("order", model.process().order());
      Recording rated =
          model.rate().isPresent() ? recording.withRate(model.rate().getAsDouble()) : recording;
      return fit(
          rated
              .withBlocks(model.blocks().members())
              .withCondition(model.blocks().names(model.blocks().condition())),
          order,
          job);
    }
    // The recorded blocks stand in for the option, which may name a file that has moved.
    Settings recorded = settings().with("blocks", "");
    boolean moved =
        recorded.values().get(PrepareOptions.POSITIONS).filter(Files::notExists).isPresent();
    if (moved) {
      job.inform(
          "There is no longer a file "
              + recorded.get("positions")
              + ", so the network is drawn without its positions.");
    }
    Values values = (moved ? recorded.with("positions", "") : recorded).values();
    Origin origin = stored.origin();
    Prepared prepared =
        Preparation.again(origin.appliedTo(recording), values, origin.groups(), job);
    Fitting.checkFittedTo(model, prepared, job);
    return new Model(stored, new Traces(recording, prepared));
  }

  /** The modelled channels. */
  public List<String> channels() {
    return stored.model().blocks().channels();
  }

  /** The channels of each block. The others condition. */
  public Map<String, List<String>> blocks() {
    return stored.model().blocks().members();
  }

  /** How many past samples predict the next. */
  public int order() {
    return stored.model().process().order();
  }

  /**
   * A copy of the coefficients, as {@code [lag - 1][target][source]} over the {@link #channels}, in
   * the units of the prepared traces. With windows or epochs, they are those of the whole
   * recording.
   */
  public double[][][] coefficients() {
    return coefficientsOf(stored.model().process());
  }

  /** The same of one window, counted from 0 as the {@link #windowTimes} are. */
  public double[][][] coefficients(int window) {
    return coefficientsOf(window(window));
  }

  private static double[][][] coefficientsOf(Var process) {
    return Arrays.stream(process.coefficients()).map(Model::copy).toArray(double[][][]::new);
  }

  /** A copy of the innovations' covariance, over the {@link #channels}. */
  public double[][] covariance() {
    return copy(stored.model().process().covariance());
  }

  /** The same of one window, counted from 0 as the {@link #windowTimes} are. */
  public double[][] covariance(int window) {
    return copy(window(window).covariance());
  }

  /** Each window's {@link Edge#time}; none without windows. */
  public double[] windowTimes() {
    return stored.model().windows().stream().mapToDouble(window -> window.time(rate())).toArray();
  }

  private Var window(int index) {
    List<Window> windows = stored.model().windows();
    if (windows.isEmpty()) {
      throw new BlockGcException(
          Message.of("The model has no windows. Fit it with ", OptionName.WINDOW, "."));
    }
    if (index < 0 || index >= windows.size()) {
      throw new BlockGcException(
          "There is no window " + index + ". Give one from 0 to " + (windows.size() - 1) + ".");
    }
    return windows.get(index).process();
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  /** In Hz, if known. */
  public OptionalDouble rate() {
    return stored.model().rate();
  }

  /** The recording as it was read, unless the model was opened and not yet given it. */
  public Optional<Recording> recording() {
    return Optional.ofNullable(traces).map(Traces::read);
  }

  /** The text of {@code model.json}. */
  public String json() {
    return ModelFile.text(stored);
  }

  /** Writes {@code model.json} alone, under any name. */
  public void saveAs(Path file) {
    Output.write(file, Output.text(this::json));
  }

  @Override
  public List<Table> tables() {
    return tables(stored.diagnostics());
  }

  List<Table> tables(List<Diagnostic> checks) {
    return Stream.concat(
            Stream.of(
                ModelTables.coefficients(stored.model()),
                ModelTables.orders(stored.model()),
                ModelTables.diagnostics(checks)),
            stored.origin().groups().map(ModelTables::blocks).stream())
        .toList();
  }

  @Override
  public List<Figure> figures() {
    return Figures.ofModel(stored.model(), prepared());
  }

  @Override
  public List<Notice> notices() {
    return stored.notices();
  }

  @Override
  public Settings settings() {
    return Settings.of(stored.options());
  }

  @Override
  Map<String, Output.Content> files(Job job) {
    Map<String, Output.Content> files = super.files(job);
    files.remove("coefficients.csv"); // The model file has them.
    files.put("model.json", Output.text(this::json));
    return files;
  }

  StoredModel stored() {
    return stored;
  }

  Optional<Prepared> prepared() {
    return Optional.ofNullable(traces).map(Traces::prepared);
  }
}
