package org.blockgc.internal.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Table;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.surrogate.NullModel;
import org.blockgc.internal.surrogate.Nulls;
import org.blockgc.internal.surrogate.Scene;

/** The way into the test: p-values, their correction, time reversal and confidence intervals. */
public final class Significance {
  /** A coupling and its reverse are one test. */
  private record Key(String measure, int window, Pair pair) {
    static Key of(Curve curve) {
      return new Key(
          curve.measure().name(),
          curve.window(),
          curve.measure().hypothesis().directed() ? curve.pair() : curve.pair().unordered());
    }
  }

  private record Verdict(Outcome outcome, double[] qValues) {}

  private final Spectra spectra;
  private final Scenes scenes;
  private final Values values;
  private final Job job;
  private final double alpha;
  private final Map<Key, Verdict> verdicts = new HashMap<>();

  private Significance(Spectra spectra, Series series, Values values, Job job) {
    this.spectra = spectra;
    this.values = values;
    this.job = job;
    alpha = values.get(TestOptions.ALPHA);
    scenes = new Scenes(spectra.model(), series, values, job);
  }

  /** Refuses options that cannot go together. It needs no data, so it can come before the fit. */
  public static void checkChoices(Values values) {
    String name = values.get(TestOptions.NULL);
    boolean ridge = !values.get(FitOptions.RIDGE).equals(FitOptions.RIDGE.defaultValue());
    String biased = "--ridge biases the coefficients, so ";
    if (ridge
        && (values.get(TestOptions.CONFIDENCE).isPresent() || values.get(TestOptions.MEDIATION))) {
      throw new BlockGcException(
          biased
              + "confidence intervals and the mediation test would be wrong. Use --components in"
              + " its place.");
    }
    boolean phases = false;
    for (String measure :
        name.equals(Nulls.NONE) ? List.<String>of() : values.get(MeasureOptions.MEASURES)) {
      About about = Measures.named(measure).about();
      if (about.hypothesis() != Hypothesis.NONE) {
        NullModel model = Nulls.choose(name, about, values.get(MeasureOptions.NOISE));
        if (ridge && (model.modelBased() || about.hypothesis().givenOthers())) {
          throw new BlockGcException(
              biased
                  + "--null "
                  + name
                  + " would give wrong p-values for "
                  + measure
                  + ". Use --components in its place; or --null none; or --null shift, which tests"
                  + " only whether the source is independent of the rest.");
        }
        phases |= model.changesPhases();
      }
    }
    if (values.get(TestOptions.AMPLITUDE_ADJUST) && !phases) {
      throw new BlockGcException(
          "--amplitude-adjust changes Fourier surrogates, and --null "
              + name
              + " draws none here. Use --null cft or ft, or leave it out.");
    }
  }

  /** Tests the spectra of a model that was fitted to these centred series. */
  public static Edges run(Spectra spectra, Series series, Values values, Job job) {
    checkChoices(values);
    Significance significance = new Significance(spectra, series, values, job);
    List<Table> details =
        values.get(TestOptions.MEDIATION)
            ? List.of(Mediation.of(spectra, significance.scenes, values, job))
            : List.of();
    if (!values.get(TestOptions.NULL).equals(Nulls.NONE)) {
      significance.test();
    }
    return significance.edges(details);
  }

  private void test() {
    List<List<Curve>> families =
        spectra.measures().stream().map(this::family).filter(family -> !family.isEmpty()).toList();
    if (values.get(TestOptions.NULL).equals(Nulls.WALD)) {
      families.forEach(
          family ->
              correct(
                  family,
                  byWindow(
                      family,
                      "Testing",
                      (scene, curve) -> WaldTest.of(scene, curve, spectra.bands()))));
      return;
    }
    List<List<Tally>> tallies = families.stream().map(this::tallies).toList();
    new Drawing(scenes, job).run(tallies, values.get(TestOptions.CORRECTION));
    for (int f = 0; f < families.size(); f++) {
      correct(families.get(f), tallies.get(f).stream().map(Tally::outcome).toList());
    }
  }

  /** A measure's curves that get a test of their own. */
  private List<Curve> family(About measure) {
    Map<Key, Curve> distinct = new LinkedHashMap<>();
    for (Curve curve : spectra.curves()) {
      if (curve.measure().equals(measure) && !curve.pair().source().equals(curve.pair().target())) {
        Key key = Key.of(curve);
        distinct.putIfAbsent(
            key,
            new Curve(measure, curve.window(), key.pair, curve.spectrum(), curve.timeDomain()));
      }
    }
    return List.copyOf(distinct.values());
  }

  private List<Tally> tallies(List<Curve> family) {
    About measure = family.get(0).measure();
    List<Band> bands = spectra.bandsOf(family.get(0));
    int tests = family.size() * bands.size();
    Stopping stopping = Stopping.of(values, tests);
    if (stopping.most() < Stopping.needed(values, tests)) {
      job.warn(
          "With "
              + Words.count(stopping.most(), "surrogate")
              + ", one lone link among the "
              + Words.count(tests, "test")
              + " of "
              + measure.name()
              + " cannot be significant. Leave --surrogates out, or give at least "
              + Stopping.needed(values, tests)
              + ".");
    }
    NullModel model =
        Nulls.choose(values.get(TestOptions.NULL), measure, values.get(MeasureOptions.NOISE));
    if (!model.modelBased()
        && measure.hypothesis().directed()
        && scenes.get(0).nodes(measure).size() > 2) {
      job.warn(
          "--null "
              + model.name()
              + " cuts the source loose from all the other channels, so it does not test one link"
              + " of "
              + measure.name()
              + ": it can miss real links and pass false ones. --null auto tests the link itself.");
    }
    return family.stream().map(curve -> new Tally(curve, bands, model, stopping)).toList();
  }

  private void correct(List<Curve> family, List<Outcome> outcomes) {
    double[] q =
        values
            .get(TestOptions.CORRECTION)
            .adjust(
                outcomes.stream()
                    .flatMapToDouble(outcome -> Arrays.stream(outcome.pValues()))
                    .toArray());
    int bands = q.length / family.size();
    for (int i = 0; i < family.size(); i++) {
      verdicts.put(
          Key.of(family.get(i)),
          new Verdict(outcomes.get(i), Arrays.copyOfRange(q, i * bands, (i + 1) * bands)));
    }
  }

  /** Maps curves, which are in the order of their windows, each in its scene. */
  private <T> List<T> byWindow(
      List<Curve> curves, String step, BiFunction<Scene, Curve, T> function) {
    List<T> results = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    curves.stream()
        .collect(Collectors.groupingBy(Curve::window, TreeMap::new, Collectors.toList()))
        .forEach(
            (window, some) -> {
              Scene scene = scenes.get(window);
              results.addAll(
                  job.map(
                      some.size(),
                      i -> {
                        job.report(step, done.getAndIncrement() / (double) curves.size());
                        return function.apply(scene, some.get(i));
                      }));
            });
    return results;
  }

  private boolean significant(double q) {
    return q <= alpha * (1 + 1e-12);
  }

  /** The significant curves that pass time reversal. */
  private Set<Key> robust() {
    List<Curve> candidates =
        spectra.curves().stream()
            .filter(
                curve ->
                    reversible(curve)
                        && Arrays.stream(
                                Objects.requireNonNull(verdicts.get(Key.of(curve))).qValues)
                            .anyMatch(this::significant))
            .toList();
    List<Boolean> passes =
        byWindow(
            candidates,
            "Reversing time",
            (scene, curve) ->
                scene.memo().get(TimeReversal.class, () -> new TimeReversal(scene)).passes(curve));
    return IntStream.range(0, candidates.size())
        .filter(passes::get)
        .mapToObj(i -> Key.of(candidates.get(i)))
        .collect(Collectors.toSet());
  }

  private boolean reversible(Curve curve) {
    return spectra.model().ridge() == 0
        && TimeReversal.appliesTo(curve.measure())
        && verdicts.containsKey(Key.of(curve));
  }

  private Edges edges(List<Table> details) {
    Set<Key> robust = robust();
    OptionalDouble level = values.get(TestOptions.CONFIDENCE);
    List<Confidence.Bounds> bounds =
        level.isPresent()
            ? Confidence.of(
                spectra, scenes, level.getAsDouble(), values.get(TestOptions.RESAMPLES), job)
            : List.of();
    List<Edge> edges = new ArrayList<>();
    List<Edges.Limits> limits = new ArrayList<>();
    for (Curve curve : spectra.curves()) {
      Verdict verdict = verdicts.get(Key.of(curve));
      Confidence.Bounds interval = bounds.isEmpty() ? null : bounds.get(limits.size());
      int points = curve.values().length;
      List<Band> bands = spectra.bandsOf(curve);
      for (int b = 0; b < bands.size(); b++) {
        double low = interval == null ? Double.NaN : interval.low()[points + b];
        double high = interval == null ? Double.NaN : interval.high()[points + b];
        if (verdict == null) {
          edges.add(Edge.untested(curve, bands.get(b), low, high));
        } else {
          Outcome outcome = verdict.outcome;
          boolean significant = significant(verdict.qValues[b]);
          edges.add(
              new Edge(
                  curve,
                  bands.get(b),
                  outcome.thresholds()[b],
                  outcome.pValues()[b],
                  verdict.qValues[b],
                  significant,
                  reversible(curve) ? significant && robust.contains(Key.of(curve)) : null,
                  outcome.nullName(),
                  outcome.draws(),
                  low,
                  high));
        }
      }
      Edges.Limits tested = verdict == null ? Edges.Limits.NONE : verdict.outcome.limits();
      int frequencies = curve.spectrum().length;
      limits.add(
          interval == null
              ? tested
              : new Edges.Limits(
                  tested.thresholds(),
                  tested.pValues(),
                  Arrays.copyOf(interval.low(), frequencies),
                  Arrays.copyOf(interval.high(), frequencies)));
    }
    return new Edges(spectra, List.copyOf(edges), List.copyOf(limits), details);
  }
}
