package org.blockgc;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blockgc.data.Column;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.compare.CompareOptions;
import org.blockgc.internal.compare.Epochs;
import org.blockgc.internal.compare.LabelTable;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Preparation;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.read.Readers;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.schema.Schema;
import org.blockgc.internal.significance.Significance;
import org.blockgc.internal.simulate.Systems;
import org.blockgc.internal.store.Csv;
import org.blockgc.internal.store.Output;
import org.blockgc.internal.store.Product;
import org.blockgc.internal.study.Batch;
import org.blockgc.internal.study.Pool;
import org.blockgc.options.Correction;
import org.blockgc.options.Criterion;
import org.blockgc.options.Measure;
import org.blockgc.options.Noise;
import org.blockgc.options.Null;
import org.blockgc.options.Preset;
import org.blockgc.options.Step;

/**
 * Granger causality between blocks of time series, by frequency. Immutable: it holds the settings,
 * each setter gives a changed copy, and each step takes the settings that are its own.
 *
 * <pre>{@code
 * Analysis analysis = BlockGC.create().rate(10).preset(Preset.CALCIUM).autoBlocks().analyze(path);
 * for (Edge edge : analysis.edges(Measure.BPDC)) {
 *   if (edge.robust()) System.out.println(edge.source() + " -> " + edge.target());
 * }
 * analysis.save(Path.of("results"));
 * }</pre>
 *
 * <p>Bad input throws {@link org.blockgc.data.BlockGcException}; cancelled work throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class BlockGC {
  private final Settings settings;
  private final Progress progress;

  /** Starts from the defaults. */
  public BlockGC() {
    this(Settings.defaults(), Progress.NONE);
  }

  /** Starts from these settings, with something that follows the work and can cancel it. */
  public BlockGC(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  /** Starts from the defaults. */
  public static BlockGC create() {
    return new BlockGC();
  }

  /** Sets any option by its name; see {@link Settings#with(String, Object)}. */
  public BlockGC with(String option, Object value) {
    return new BlockGC(settings.with(option, value), progress);
  }

  private BlockGC set(OptionName option, Object value) {
    return with(option.spelled(), value);
  }

  /** Sets the samples per second, where the input does not give them or gives them wrong. */
  public BlockGC rate(double hertz) {
    return set(OptionName.RATE, hertz);
  }

  /** Sets how the traces are prepared. */
  public BlockGC preset(Preset preset) {
    return set(OptionName.PRESET, preset);
  }

  /**
   * Adds a block to those named so far. Channels in no block are then left out.
   *
   * @param channels names, or patterns in which * stands for any text
   */
  public BlockGC block(String name, String... channels) {
    String earlier = settings.get(OptionName.BLOCKS.spelled());
    String block = OptionText.quoted(name) + "=" + OptionText.list(channels);
    return set(OptionName.BLOCKS, earlier.contains("=") ? earlier + ";" + block : block);
  }

  /** Takes as blocks the groups of channels that are active together, as many as the data show. */
  public BlockGC autoBlocks() {
    return set(OptionName.BLOCKS, "auto");
  }

  /** Takes as blocks this many groups of channels that are active together. */
  public BlockGC autoBlocks(int count) {
    return set(OptionName.BLOCKS, "auto:" + count);
  }

  /** Sets the channels, by name or pattern, that are modelled but are neither source nor target. */
  public BlockGC condition(String... channels) {
    return set(OptionName.CONDITION, OptionText.list(channels));
  }

  /** Sets the channels, by name or pattern, that are left out. */
  public BlockGC exclude(String... channels) {
    return set(OptionName.EXCLUDE, OptionText.list(channels));
  }

  /** Sets how many past samples predict the next. */
  public BlockGC order(int lags) {
    return set(OptionName.ORDER, lags);
  }

  /** Lets a criterion choose the order. */
  public BlockGC order(Criterion criterion) {
    return set(OptionName.ORDER, criterion);
  }

  /** Sets the highest order that the criterion tries. */
  public BlockGC maxOrder(int lags) {
    return set(OptionName.MAX_ORDER, lags);
  }

  /** Fits a model to each window of so many samples, with so many from one window to the next. */
  public BlockGC window(int samples, int step) {
    return set(OptionName.WINDOW, samples).set(OptionName.STEP, step);
  }

  /** Sets what is measured. */
  public BlockGC measures(Measure... measures) {
    return set(OptionName.MEASURES, OptionText.list(measures));
  }

  /** Sets what the block measures do with noise that channels share. */
  public BlockGC noise(Noise noise) {
    return set(OptionName.NOISE, noise);
  }

  /** Adds a band, in Hz and with its ends included. The first takes the place of the band "all". */
  public BlockGC band(String name, double low, double high) {
    String band =
        OptionText.bare(OptionName.BANDS, name) + "=" + Words.exact(low) + "-" + Words.exact(high);
    return set(
        OptionName.BANDS,
        settings.has(OptionName.BANDS)
            ? settings.get(OptionName.BANDS.spelled()) + "," + band
            : band);
  }

  /** Sets what links are tested against. */
  public BlockGC nullModel(Null model) {
    return set(OptionName.NULL, model);
  }

  /** Sets the most surrogates that a pair draws. */
  public BlockGC surrogates(int most) {
    return set(OptionName.SURROGATES, most);
  }

  /** Sets the significance level. */
  public BlockGC alpha(double level) {
    return set(OptionName.ALPHA, level);
  }

  /** Sets the correction for testing many links at once. */
  public BlockGC correction(Correction correction) {
    return set(OptionName.CORRECTION, correction);
  }

  /** Adds bootstrap confidence intervals at this level, such as 0.95. */
  public BlockGC confidence(double level) {
    return set(OptionName.CONFIDENCE, level);
  }

  /**
   * Adds the samples from {@code first} to {@code last}, counted from 1, to an epoch. An analysis
   * compares its epochs, and refuses them unless there are at least two and none overlap.
   */
  public BlockGC epoch(String name, int first, int last) {
    String earlier = settings.get(OptionName.EPOCHS.spelled());
    String epoch = OptionText.bare(OptionName.EPOCHS, name) + "=" + first + "-" + last;
    return new BlockGC(
        settings.withEpochsSoFar(earlier.contains("=") ? earlier + ";" + epoch : epoch), progress);
  }

  /** Sets the start of the random numbers. */
  public BlockGC seed(int seed) {
    return set(OptionName.SEED, seed);
  }

  /** Sets how many cores to use. No result depends on it. */
  public BlockGC threads(int count) {
    return set(OptionName.THREADS, count);
  }

  /** Sets what follows the work and can cancel it. */
  public BlockGC progress(Progress follower) {
    return new BlockGC(settings, follower);
  }

  /** The options as they have been set. */
  public Settings settings() {
    return settings;
  }

  /** This release, such as "1.0.0". */
  public static String version() {
    return Product.version();
  }

  /** The processes that {@link #simulate} knows by name, each with a line about it. */
  public static Map<String, String> systems() {
    return Systems.descriptions();
  }

  /** Whether a measure tells source from target. Couplings, such as coherence, do not. */
  public static boolean directed(String measure) {
    return Measures.named(Parsing.choice(measure, Measures.names()))
        .description()
        .hypothesis()
        .directed();
  }

  /** Reads traces from a file, or from a Suite2p folder, in any supported layout. */
  public Recording read(Path input) {
    return run(job -> Readers.read(input, settings.values(), job));
  }

  /** As {@link #read(Path)}, for scripts that are handed a file. */
  public Recording read(File input) {
    return read(input.toPath());
  }

  /**
   * Takes traces from a table by the same rules as from a file: time, index, trial and Multi
   * Measure columns.
   */
  public Recording read(Table table) {
    return run(job -> Readers.read(table, settings.values(), job));
  }

  /** Reads any delimited table, such as an {@code edges.csv}. */
  public static Table readTable(Path file) {
    return Readers.table(file);
  }

  /** Writes a table as the results are written: UTF-8, commas, full precision. */
  public static void writeTable(Table table, Path file) {
    Output.write(file, out -> Csv.write(table, out, Job.serial()));
  }

  /** The traces as {@link #fit} would model them. {@code fit} does this by itself. */
  public Recording prepare(Recording recording) {
    return run(
        job -> {
          recording.notices().forEach(job::add);
          Prepared prepared = Preparation.run(recording, settings.values(), job);
          return prepared
              .traces()
              .withOrigins(prepared.timeline().rows())
              .withNotices(job.notices());
        });
  }

  /** Finds the groups of cells that are active together, as {@code blocks=auto} does in a fit. */
  public Grouping findBlocks(Recording recording) {
    return run(job -> Grouping.of(recording, settings, job));
  }

  /** Prepares the traces, fits a VAR model and checks it. */
  public Model fit(Recording recording) {
    return run(job -> Model.fit(recording, settings, job));
  }

  /**
   * Gives an opened model its traces, so that it can be tested. They are prepared as the model
   * records.
   */
  public Model attach(Model model, Recording recording) {
    return run(job -> model.attach(recording, job));
  }

  /**
   * The same, from a file that is read as the model records unless these settings say otherwise.
   */
  public Model attach(Model model, Path input) {
    return attach(
        model, new BlockGC(model.settings().with(settings.only(Step.READ)), progress).read(input));
  }

  /** Computes the measures of a model, without testing them. */
  public Measurement measure(Model model) {
    return run(job -> Measurement.of(model, settings, job));
  }

  /** Tests each link. The model must have its traces. */
  public Analysis test(Measurement measurement) {
    return run(job -> Analysis.of(measurement, settings, job));
  }

  /** Fits, measures and tests. */
  public Analysis analyze(Recording recording) {
    checkChoices();
    Consumer<Prepared> measurable =
        prepared ->
            Measuring.checkBeforeFit(
                prepared.blocks(), prepared.traces().rate(), settings.values());
    return test(measure(run(job -> Model.fit(recording, settings, measurable, job))));
  }

  private void checkChoices() {
    Significance.checkChoices(settings.values());
    Epochs.checkChoices(settings.values());
  }

  /** Reads, fits, measures and tests. */
  public Analysis analyze(Path input) {
    return analyze(read(input));
  }

  /** As {@link #analyze(Path)}, for scripts that are handed a file. */
  public Analysis analyze(File input) {
    return analyze(input.toPath());
  }

  /**
   * Analyses each recording into a folder of its own, and saves their summary beside those. It
   * skips what is there already from the same input and settings, and goes on past a recording that
   * fails: see {@link Study#failures}.
   */
  public Study batch(List<Path> inputs, Path folder) {
    checkChoices();
    Settings used = settings.only(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST);
    Batch batch = new Batch(new BatchSteps(settings), folder, used.values(), progress);
    Optional<Path> design = settings.values().get(CompareOptions.DESIGN);
    Settings all = used.with(settings.only(Step.STUDY));
    Study study = run(job -> new Study(batch.run(inputs, design, job), design(), all, job));
    save(study, folder);
    return study;
  }

  /** As {@link #batch(List, Path)}, of the recordings in one folder. */
  public Study batch(File recordings, File folder) {
    return batch(List.of(recordings.toPath()), folder.toPath());
  }

  /**
   * Summarises each link over recordings, with the options {@code alpha}, {@code correction} and
   * {@code design}.
   *
   * @param edges those of several analyses, one below another, with a column {@code recording} that
   *     tells them apart
   */
  public Study summarize(Table edges) {
    return summarize(job -> Pool.of(edges), design());
  }

  /**
   * The same, and compares groups of animals.
   *
   * @param design in place of the option's file: the columns {@code recording}, {@code group} and
   *     perhaps {@code animal}
   */
  public Study summarize(Table edges, Table design) {
    return summarize(job -> Pool.of(edges), Optional.of(new LabelTable(design, "the design")));
  }

  /** The same, from folders of results, folders of such folders, or files of edges. */
  public Study summarizeFiles(List<Path> results) {
    return summarize(job -> Pool.gather(results, job), design());
  }

  private Study summarize(Function<Job, Pool> pool, Optional<LabelTable> design) {
    return run(
        job -> new Study(pool.apply(job), design, settings.only(Step.TEST, Step.STUDY), job));
  }

  private Optional<LabelTable> design() {
    return settings.values().get(CompareOptions.DESIGN).map(LabelTable::read);
  }

  /** Simulates one of the {@link #systems}. */
  public Simulation simulate(String system) {
    return run(
        job ->
            new Simulation(
                Systems.simulate(system, settings.values(), job), settings, job.notices()));
  }

  /** Simulates a model, with Gaussian innovations. */
  public Simulation simulate(Model model) {
    return run(
        job ->
            new Simulation(
                Systems.simulate(model.stored().model(), settings.values(), job),
                settings,
                job.notices()));
  }

  /**
   * The columns that a table will have, for hosts that must know before anything runs. They depend
   * only on whether {@code window} is set, and {@code epochs} or {@code epoch-column}.
   *
   * @param table coefficients, orders, diagnostics, edges, spectra, time-domain, power-parts,
   *     zero-lag, nodes, comparison, correlations, routes, two-fits, mediation, blocks, truth,
   *     group, recordings or animal-values
   */
  public List<Column> columns(String table) {
    boolean epochs = settings.has(OptionName.EPOCHS) || settings.has(OptionName.EPOCH_COLUMN);
    return Schema.columns(table, settings.values().get(FitOptions.WINDOW).isPresent(), epochs);
  }

  /**
   * Writes all the files of a result into a folder. If that fails, what was there stays as it was.
   */
  public void save(Result result, Path folder) {
    write(result, folder);
  }

  /** Saves, and gives the files' paths within the folder. */
  Set<String> write(Result result, Path folder) {
    try (Job job = newJob()) {
      return result.write(folder, job);
    }
  }

  private <T> T run(Function<Job, T> step) {
    try (Job job = newJob()) {
      return step.apply(job);
    }
  }

  private Job newJob() {
    return new Job(
        progress,
        settings
            .values()
            .get(RunOptions.THREADS)
            .orElse(Runtime.getRuntime().availableProcessors()));
  }
}
