package org.blockgc.internal.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Meter;

/** The way into measuring. */
public final class Measuring {
  private static final Message QUICKER =
      Message.of(
          "bpdc and bdc are the quickest measures; fewer ",
          OptionName.PAIRS,
          ", or ",
          OptionName.BLOCKS.with("auto"),
          ", help too.");

  /** A unit root, which a hand-written model may have, is found only to about this. */
  private static final double UNSTABLE = 1 + 1e-7;

  private Measuring() {}

  public static Spectra run(VarModel model, Values values, Job job) {
    int count = values.get(MeasureOptions.FREQUENCIES);
    List<Band> bands = place(model.rate(), count, values);
    Workload workload = Workload.checked(model.blocks(), model.parts().size(), values);
    double radius = checkStable(model, job);
    if (model.rate().isEmpty()) {
      job.inform(
          "The rate is not known, so frequencies are in cycles per sample. ",
          OptionName.RATE,
          " gives them in Hz.");
    }
    Spectra spectra =
        refined(onGrid(model, count, bands, workload, values, job), radius, workload, values, job);
    if (spectra.rows() != values.get(MeasureOptions.SPECTRA) && spectra.rows() != SpectraRows.ALL) {
      job.inform(
          "The spectra of all links would pass 50 million rows, so only those of the significant"
              + " ones are listed.");
    }
    if (spectra.curves().stream().anyMatch(Measuring::hasGaps)) {
      job.warn(
          "The model has a unit root, so some values do not exist and are left empty. For a fitted"
              + " model, use ",
          OptionName.DETREND.with("linear"),
          " or ",
          OptionName.DIFFERENCE,
          ".");
    }
    return spectra;
  }

  /** The spectra on a grid that is fine enough for their bands. */
  private static Spectra refined(
      Spectra asked, double radius, Workload workload, Values values, Job job) {
    int steps = asked.frequencies().length - 1;
    double nyquist = asked.frequencies()[steps];
    // Whoever chose the frequencies gets the mean over just those for the whole spectrum.
    boolean chosen = values.given().containsKey(MeasureOptions.FREQUENCIES.name());
    List<Boolean> eligible =
        asked.bands().stream()
            .map(band -> band.high() > band.low() && !(chosen && band.to() - band.from() > steps))
            .toList();
    Refinement refinement =
        Refinement.of(
            asked,
            eligible,
            radius,
            workload.mostProbed(),
            workload.mostFrequencies(),
            (some, count) -> curves(asked.model(), some, count, values, job));
    List<Band> bands = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (int b = 0; b < asked.bands().size(); b++) {
      Band band = asked.bands().get(b);
      boolean finer = refinement.refined().get(b) || band.from() >= band.to();
      bands.add(
          finer
              ? Bands.onGrid(band, steps * refinement.factor(), nyquist)
              : band.onFinerGrid(refinement.factor()));
      if (bands.get(b).from() >= bands.get(b).to()) {
        throw new BlockGcException(
            Message.of(
                "The band '",
                band.name(),
                "' lies between two of the ",
                steps + 1,
                " frequencies. Widen it, or raise ",
                OptionName.FREQUENCIES,
                "."));
      }
      if (finer) {
        changed.add("'" + band.name() + "'");
      }
    }
    String which = (changed.size() > 1 ? "the bands " : "the band ") + Words.list(changed);
    if (!refinement.reached()) {
      job.warn(
          "The frequencies are too far apart for ",
          which,
          ", whose values may be off, and there are too many links for more. Use ",
          OptionName.DOWNSAMPLE,
          ", or fewer ",
          OptionName.PAIRS,
          ".");
    }
    if (refinement.factor() == 1) {
      return asked;
    }
    int count = steps * refinement.factor() + 1;
    job.inform(
        "%d frequencies do not resolve %s, so %s were taken."
            .formatted(steps + 1, which, Words.number(count)));
    return onGrid(asked.model(), count, bands, workload, values, job);
  }

  private static Spectra onGrid(
      VarModel model, int count, List<Band> bands, Workload workload, Values values, Job job) {
    List<Formula> measures =
        values.get(MeasureOptions.MEASURES).stream().map(Measures::named).toList();
    List<MeasureDescription> descriptions = measures.stream().map(Formula::description).toList();
    List<List<Pair>> pairs =
        descriptions.stream()
            .map(description -> workload.choice().of(description, values.get(MeasureOptions.SELF)))
            .toList();
    Details details = new Details(model, values, workload.choice(), bands, job);
    Evaluation.Setup setup = setup(model, count, values);
    List<Curve> curves = new ArrayList<>();
    List<Spectra.PowerPart> powerParts = new ArrayList<>();
    Meter meter =
        new Meter(
            job,
            "Measuring",
            model.parts().size() * pairs.stream().mapToDouble(List::size).sum(),
            QUICKER);
    for (int w = 0; w < model.parts().size(); w++) {
      int window = w;
      Evaluation evaluation = new Evaluation(model.parts().get(w).process(), setup, job);
      for (int m = 0; m < measures.size(); m++) {
        Formula measure = measures.get(m);
        curves.addAll(
            firstThenRest(
                pairs.get(m),
                job,
                pair -> {
                  Curve curve = curve(measure, evaluation, window, pair);
                  meter.add(1);
                  return curve;
                }));
      }
      if (descriptions.contains(Power.DESCRIPTION)) {
        powerParts.addAll(
            firstThenRest(
                everyPair(model.blocks()),
                job,
                pair -> new Power().part(evaluation, window, pair)));
      }
      details.add(evaluation, window);
    }
    return new Spectra(
        model,
        frequencies(model.rate(), count),
        bands,
        descriptions,
        List.copyOf(curves),
        List.copyOf(powerParts),
        details.tables(model),
        workload.rows(count));
  }

  /**
   * Some of the curves, which are in the order of their windows, at so many frequencies. The bands
   * are placed as they fall, and nothing is checked or said.
   */
  public static Spectra coarser(Spectra like, List<Curve> some, int count, Values values, Job job) {
    double[] frequencies = frequencies(like.model().rate(), count);
    return new Spectra(
        like.model(),
        frequencies,
        like.bands().stream()
            .map(band -> Bands.onGrid(band, count - 1, frequencies[count - 1]))
            .toList(),
        like.measures(),
        curves(like.model(), some, count, values, job),
        List.of(),
        List.of(),
        like.rows());
  }

  private static List<Curve> curves(
      VarModel model, List<Curve> like, int count, Values values, Job job) {
    Evaluation.Setup setup = setup(model, count, values);
    List<Curve> curves = new ArrayList<>();
    like.stream()
        .collect(Collectors.groupingBy(Curve::window, TreeMap::new, Collectors.toList()))
        .forEach(
            (window, some) ->
                curves.addAll(
                    curves(some, new Evaluation(model.parts().get(window).process(), setup, job))));
    return curves;
  }

  private static List<Curve> curves(List<Curve> like, Evaluation evaluation) {
    return firstThenRest(
        like,
        evaluation.job(),
        curve ->
            curve(
                Measures.named(curve.measure().name()), evaluation, curve.window(), curve.pair()));
  }

  /** The curves of spectra without windows, of another process of the same channels. */
  public static List<Curve> again(Spectra like, Var process, Values values, Job job) {
    return curves(like.curves(), new Evaluation(process, setup(like, values), job));
  }

  private static Curve curve(Formula measure, Evaluation evaluation, int window, Pair pair) {
    return new Curve(
        measure.description(),
        window,
        pair,
        measure.spectrum(evaluation, pair),
        measure.timeDomain(evaluation, pair));
  }

  /**
   * Refuses what {@link #run} would refuse of any model of these blocks, so that no time goes into
   * fitting one.
   */
  public static void checkBeforeFit(Blocks blocks, OptionalDouble rate, Values values) {
    place(rate, values.get(MeasureOptions.FREQUENCIES), values);
    PairChoice choice = Workload.checked(blocks, 1, values).choice();
    values
        .get(MeasureOptions.MEASURES)
        .forEach(
            name -> choice.of(Measures.named(name).description(), values.get(MeasureOptions.SELF)));
  }

  private static List<Band> place(OptionalDouble rate, int count, Values values) {
    return Bands.place(
        values.get(MeasureOptions.BANDS), frequencies(rate, count), rate.isPresent());
  }

  private static double[] frequencies(OptionalDouble rate, int count) {
    return IntStream.range(0, count)
        .mapToDouble(f -> rate.orElse(1) * f / (2.0 * (count - 1)))
        .toArray();
  }

  /** What these spectra were measured with. Their grid may be finer than the options asked for. */
  public static Evaluation.Setup setup(Spectra spectra, Values values) {
    return setup(spectra.model(), spectra.frequencies().length, values);
  }

  private static Evaluation.Setup setup(VarModel model, int frequencies, Values values) {
    return new Evaluation.Setup(
        model.blocks(),
        FrequencyGrid.toNyquist(frequencies, model.process().order()),
        values.get(MeasureOptions.NOISE),
        values.get(MeasureOptions.ROUTE_LENGTH),
        model.rate().orElse(1));
  }

  /**
   * The first pair computes what all share, such as the inverse, while every thread is free to
   * help.
   */
  private static <P, T> List<T> firstThenRest(List<P> pairs, Job job, Function<P, T> function) {
    List<T> results = new ArrayList<>(List.of(function.apply(pairs.get(0))));
    results.addAll(job.map(pairs.size() - 1, i -> function.apply(pairs.get(i + 1))));
    return results;
  }

  /** Conditioning channels are sources here, so that a channel's parts add up to its power. */
  private static List<Pair> everyPair(Blocks blocks) {
    List<Node> targets = blocks.byChannel().nodes();
    return Blocks.eachAlone(blocks.channels()).nodes().stream()
        .flatMap(source -> targets.stream().map(target -> new Pair(source, target)))
        .toList();
  }

  private static boolean hasGaps(Curve curve) {
    return !Double.isFinite(Dense.dot(curve.spectrum(), curve.spectrum()))
        || (curve.measure().is(MeasureDescription.Trait.TIME_DOMAIN)
            && !Double.isFinite(curve.timeDomain()));
  }

  /**
   * Gives the largest spectral radius. Where only some windows are unstable, the diagnostics have
   * said so.
   */
  private static double checkStable(VarModel model, Job job) {
    List<Double> radii =
        job.map(model.parts().size(), w -> Stability.radius(model.parts().get(w).process()));
    if (radii.stream().noneMatch(radius -> radius <= UNSTABLE)) {
      throw new BlockGcException(
          Message.of(
              "The model is unstable (spectral radius ",
              Words.rounded(Collections.min(radii), 5),
              ", where it must be below 1), so it has no spectrum. ",
              model.rows() == 0
                  ? Message.of("Check its coefficients.")
                  : Message.of(
                      "The traces grow or drift: use ",
                      OptionName.DETREND.with("linear"),
                      " or ",
                      OptionName.DIFFERENCE,
                      ", or a lower ",
                      OptionName.ORDER,
                      ".")));
    }
    return Collections.max(radii);
  }
}
