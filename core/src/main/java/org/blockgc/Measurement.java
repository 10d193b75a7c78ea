package org.blockgc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blockgc.data.Figure;
import org.blockgc.data.Notice;
import org.blockgc.data.Table;
import org.blockgc.internal.figure.Figures;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Regrouping;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.store.Origin;
import org.blockgc.internal.table.LinkTables;
import org.blockgc.options.Step;

/**
 * A model's measures, untested. Its tables are {@code edges}, {@code spectra}, {@code time-domain},
 * and those that options ask for.
 */
public final class Measurement extends Result implements Links {
  private final Model model;
  private final Spectra spectra;
  private final Settings settings;
  private final List<Notice> notices;

  private Measurement(Model model, Spectra spectra, Settings settings, List<Notice> notices) {
    this.model = model;
    this.spectra = spectra;
    this.settings = settings;
    this.notices = notices;
  }

  static Measurement of(Model model, Settings given, Job job) {
    Settings fitted = model.settings();
    Settings settings = fitted.with(given.only(Step.MEASURE));
    Predicate<String> changed = option -> !settings.get(option).equals(fitted.get(option));
    VarModel stored = model.stored().model();
    Origin origin = model.stored().origin();
    Blocks blocks =
        changed.test("blocks") || changed.test("condition")
            ? Regrouping.of(
                stored.blocks(), origin.blocks(), origin.inputs(), searched(given, origin), job)
            : stored.blocks();
    OptionalDouble rate = changed.test("rate") ? preparedRate(settings.values()) : stored.rate();
    Spectra spectra = Measuring.run(stored.regrouped(blocks, rate), settings.values(), job);
    Saturation.check(spectra, job);
    Checks checks = new Checks(model.stored().diagnostics(), settings.values());
    return new Measurement(
        model, spectra, settings, job.noticesAfter(checks.unanswered(model.notices())));
  }

  /** A model whose blocks were searched for already has what auto asks for. */
  private static Values searched(Settings given, Origin origin) {
    boolean done = origin.groups().isPresent() && given.get("blocks").equalsIgnoreCase("auto");
    return (done ? given.with("blocks", "") : given).values();
  }

  /** The option is the rate of the input, as it is for a fit. */
  private static OptionalDouble preparedRate(Values values) {
    return values.get(RunOptions.RATE).stream()
        .map(rate -> rate / PrepareOptions.downsampling(values))
        .findFirst();
  }

  /** The model that was measured. */
  public Model model() {
    return model;
  }

  /**
   * Each block's channels, by their names in the recording: not by those of its principal
   * components.
   */
  public Map<String, List<String>> blocks() {
    Map<String, List<String>> read = model.stored().origin().blocks();
    Set<String> known = read.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    spectra
        .model()
        .blocks()
        .members()
        .forEach(
            (name, members) ->
                blocks.put(
                    name, known.containsAll(members) ? members : read.getOrDefault(name, members)));
    return Collections.unmodifiableMap(blocks);
  }

  @Override
  public List<Table> tables() {
    return LinkTables.all(TestedLinks.untested(spectra));
  }

  @Override
  public List<Figure> figures() {
    return Figures.ofEdges(TestedLinks.untested(spectra));
  }

  @Override
  public List<Notice> notices() {
    return notices;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  Spectra spectra() {
    return spectra;
  }
}
