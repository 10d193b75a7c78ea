package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.Message;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.measure.SpectraRows;
import org.blockgc.internal.measure.TwoFits;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Meter;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.options.Null;
import org.jspecify.annotations.Nullable;

/** The way into the test: p-values, their correction, time reversal and confidence intervals. */
public final class Significance {
  private static final Message QUICKER =
      Message.of(
          OptionName.NULL.with(Null.ANALYTIC),
          " tests directed links without surrogates, and ",
          OptionName.NULL.with(Null.AUTO),
          " takes it where it can; fewer ",
          OptionName.PAIRS,
          " or ",
          OptionName.BLOCKS.with("auto"),
          " help too.");

  /** Of one core, at best. */
  private static final double OPERATIONS_A_SECOND = 2e10;

  /** With more curves than this, only those that are listed or significant get their limits. */
  private static final int ALWAYS_LIMITED = 5000;

  private final Spectra spectra;
  private final FittedWindows fittedWindows;
  private final Values values;
  private final Job job;
  private final Verdicts verdicts;

  private Significance(Spectra spectra, Series series, Values values, Job job) {
    this.spectra = spectra;
    this.values = values;
    this.job = job;
    fittedWindows = new FittedWindows(spectra, series, values, job);
    verdicts = new Verdicts(values.get(TestOptions.ALPHA), values.get(TestOptions.CORRECTION));
  }

  /** Refuses options that cannot go together. It needs no data, so it can come before the fit. */
  public static void checkChoices(Values values) {
    NullChoice.check(values);
  }

  /** Tests the spectra of a model that was fitted to these centred series. */
  public static TestedLinks run(Spectra spectra, Series series, Values values, Job job) {
    checkChoices(values);
    Significance significance = new Significance(spectra, series, values, job);
    List<Table> details = new ArrayList<>();
    if (TestOptions.testsMediation(values)) {
      details.add(Mediation.of(spectra, significance.fittedWindows, values, job));
    }
    if (values.get(TestOptions.TWO_FITS)) {
      details.add(TwoFits.of(spectra, series, values, job));
    }
    SameFrame sameFrame = new SameFrame(values, job);
    significance.test(sameFrame);
    return significance.edges(details, sameFrame.finish());
  }

  private void test(SameFrame sameFrame) {
    NullChoice choice = new NullChoice(fittedWindows, values, job);
    List<Family> families =
        values.get(TestOptions.NULL) == Null.NONE
            ? List.of()
            : spectra.measures().stream()
                .map(this::tested)
                .filter(curves -> !curves.isEmpty())
                .map(curves -> choice.family(curves, spectra.bandsOf(curves.get(0))))
                .toList();
    double cost = families.stream().mapToDouble(Family::cost).sum();
    Meter meter = Meter.ofTest(job, cost, QUICKER);
    meter.expect(cost / OPERATIONS_A_SECOND / job.threads());
    List<List<Outcome>> outcomes =
        families.stream().<List<Outcome>>map(family -> new ArrayList<>()).toList();
    for (int window = 0; window < fittedWindows.count(); window++) {
      List<List<Outcome>> some = inWindow(window, families, choice, meter);
      IntStream.range(0, some.size()).forEach(f -> outcomes.get(f).addAll(some.get(f)));
      sameFrame.add(fittedWindows.get(window), window);
    }
    IntStream.range(0, families.size())
        .forEach(f -> verdicts.add(families.get(f).curves(), outcomes.get(f)));
    if (values.get(TestOptions.NULL) == Null.AUTO) {
      agree(families);
    }
  }

  /** A measure's curves that get a test of their own. */
  private List<Curve> tested(MeasureDescription measure) {
    Stream<Curve> curves =
        spectra.curves().stream()
            .filter(
                curve ->
                    curve.measure().equals(measure)
                        && !curve.pair().source().equals(curve.pair().target()));
    return measure.hypothesis().directed()
        ? curves.toList()
        : List.copyOf(
            curves
                .collect(
                    Collectors.toMap(
                        Verdicts.Key::of,
                        curve ->
                            new Curve(
                                measure,
                                curve.window(),
                                curve.pair().unordered(),
                                curve.spectrum(),
                                curve.timeDomain()),
                        (first, reverse) -> first,
                        LinkedHashMap::new))
                .values());
  }

  /** Each family's outcomes in one window. */
  private List<List<Outcome>> inWindow(
      int window, List<Family> families, NullChoice choice, Meter meter) {
    FittedWindow fit = fittedWindows.get(window);
    List<DrawnTest.Question> questions = new ArrayList<>();
    for (Family family : families) {
      family
          .drawn()
          .ifPresent(
              model ->
                  curvesIn(window, family)
                      .forEach(
                          curve -> questions.add(new DrawnTest.Question(family, curve, model))));
    }
    Iterator<Outcome> drawn =
        new DrawnTest(fittedWindows, window, Stopping.of(values), meter)
            .answer(questions)
            .iterator();
    List<List<Outcome>> outcomes = new ArrayList<>();
    for (Family family : families) {
      List<Curve> curves = curvesIn(window, family);
      AnalyticTest analytic =
          new AnalyticTest(family, values.get(TestOptions.ALPHA), choice::sparse);
      DoubleConsumer progress =
          meter.part(family.drawn().isPresent() ? 0 : family.cost() / fittedWindows.count());
      if (family.drawn().isEmpty() && values.get(TestOptions.NULL) != Null.WALD) {
        outcomes.add(analytic.answer(fit, curves, progress));
        continue;
      }
      List<Outcome> own =
          family.drawn().isPresent()
              ? Stream.generate(drawn::next).limit(curves.size()).toList()
              : job.map(curves.size(), i -> WaldTest.of(fit, curves.get(i), family.bands()));
      outcomes.add(
          choice.misjudgesBias(family)
              ? withBiases(own, analytic.answer(fit, curves, progress))
              : own);
    }
    return outcomes;
  }

  /** Every window has the same pairs. */
  private List<Curve> curvesIn(int window, Family family) {
    int each = family.curves().size() / fittedWindows.count();
    return family.curves().subList(window * each, (window + 1) * each);
  }

  private static List<Outcome> withBiases(List<Outcome> outcomes, List<Outcome> others) {
    return IntStream.range(0, outcomes.size())
        .mapToObj(i -> outcomes.get(i).withBiasOf(others.get(i)))
        .toList();
  }

  private void agree(List<Family> families) {
    for (Family total : families) {
      for (Family direct : families) {
        if (total.measure().hypothesis() == Hypothesis.NO_PATH
            && direct.measure().hypothesis() == Hypothesis.NO_DIRECT_LINK) {
          verdicts.imply(direct, total);
          if (fittedWindows.get(fittedWindows.count() - 1).nodes(total.measure()).size() == 2) {
            verdicts.imply(total, direct);
          }
        }
      }
    }
  }

  /** The significant curves that pass time reversal, by their places. */
  private BitSet robust() {
    List<Curve> curves = spectra.curves();
    Map<Integer, List<Integer>> byWindow =
        IntStream.range(0, curves.size())
            .filter(
                c -> reversible(curves.get(c)) && verdicts.significant(verdicts.of(curves.get(c))))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    c -> curves.get(c).window(), TreeMap::new, Collectors.toList()));
    BitSet robust = new BitSet();
    if (byWindow.isEmpty()) {
      return robust;
    }
    Meter meter =
        new Meter(
            job, "Reversing time", byWindow.values().stream().mapToInt(List::size).sum(), QUICKER);
    byWindow.forEach(
        (window, some) -> {
          TimeReversal reversal =
              new TimeReversal(fittedWindows.get(window), PrepareOptions.deconvolves(values));
          List<Boolean> passes =
              job.map(
                  some.size(),
                  i -> {
                    boolean passed = reversal.passes(curves.get(some.get(i)));
                    meter.add(1);
                    return passed;
                  });
          IntStream.range(0, some.size()).forEach(i -> robust.set(some.get(i), passes.get(i)));
        });
    return robust;
  }

  private boolean reversible(Curve curve) {
    return fittedWindows.unbiased() && TimeReversal.appliesTo(curve.measure());
  }

  private TestedLinks edges(List<Table> details, Optional<ZeroLag> zeroLag) {
    BitSet robust = robust();
    OptionalDouble level = values.get(TestOptions.CONFIDENCE);
    List<Confidence.Bounds> bounds =
        level.isPresent()
            ? Confidence.of(
                spectra, fittedWindows, level.getAsDouble(), values.get(TestOptions.RESAMPLES), job)
            : List.of();
    List<Curve> curves = spectra.curves();
    List<TestedLink> edges = new ArrayList<>();
    for (int c = 0; c < curves.size(); c++) {
      Curve curve = curves.get(c);
      Verdicts.Verdict verdict = verdicts.of(curve);
      List<Band> bands = spectra.bandsOf(curve);
      for (int b = 0; b < bands.size(); b++) {
        int place = curve.values().length + b;
        double low = bounds.isEmpty() ? Double.NaN : bounds.get(c).low()[place];
        double high = bounds.isEmpty() ? Double.NaN : bounds.get(c).high()[place];
        if (verdict == null) {
          edges.add(TestedLink.untested(curve, bands.get(b), low, high));
          continue;
        }
        Outcome.InBand outcome = verdict.outcome().bands().get(b);
        boolean significant = verdicts.significant(verdict.qValues()[b]);
        edges.add(
            new TestedLink(
                curve,
                bands.get(b),
                outcome.threshold(),
                outcome.pValue(),
                verdict.qValues()[b],
                significant,
                reversible(curve) ? significant && robust.get(c) : null,
                Optional.of(outcome.nullUsed()),
                verdict.outcome().draws(),
                low,
                high,
                curve.value(bands.get(b)) - outcome.bias()));
      }
    }
    List<TestedLinks.Limits> limits =
        job.map(curves.size(), c -> limits(curves.get(c), bounds.isEmpty() ? null : bounds.get(c)));
    return new TestedLinks(spectra, List.copyOf(edges), List.copyOf(limits), details, zeroLag);
  }

  private TestedLinks.Limits limits(Curve curve, Confidence.@Nullable Bounds interval) {
    Verdicts.Verdict verdict = verdicts.of(curve);
    boolean shown =
        spectra.rows() == SpectraRows.ALL
            || spectra.curves().size() <= ALWAYS_LIMITED
            || verdicts.significant(verdict);
    TestedLinks.Limits tested =
        verdict != null && shown ? verdict.outcome().limits().get() : TestedLinks.Limits.NONE;
    int frequencies = curve.spectrum().length;
    return interval == null
        ? tested
        : new TestedLinks.Limits(
            tested.thresholds(),
            tested.pValues(),
            Arrays.copyOf(interval.low(), frequencies),
            Arrays.copyOf(interval.high(), frequencies));
  }
}
