package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Meter;
import org.blockgc.internal.surrogate.Draw;
import org.blockgc.internal.surrogate.Draws;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.internal.surrogate.Nulls;
import org.blockgc.internal.surrogate.PlacedLink;

/** Confidence intervals of curves, from resamples of the whole fitted model. */
final class Confidence {
  private static final int MOST_AT_ONCE = 1024;

  static final Message QUICKER =
      Message.of("Fewer ", OptionName.RESAMPLES, " or ", OptionName.PAIRS, " are quicker.");

  /** The ends of a curve's intervals: at each frequency, and then in each band. */
  record Bounds(double[] low, double[] high) {}

  private Confidence() {}

  /** The bounds of each of the spectra's curves. */
  static List<Bounds> of(
      Spectra spectra, FittedWindows fittedWindows, double level, int resamples, Job job) {
    List<Curve> curves = spectra.curves();
    List<Bounds> bounds = new ArrayList<>();
    Meter meter = new Meter(job, "Confidence intervals", curves.size(), QUICKER);
    while (bounds.size() < curves.size()) {
      int window = curves.get(bounds.size()).window();
      List<Resampled> some =
          curves.subList(bounds.size(), curves.size()).stream()
              .takeWhile(curve -> curve.window() == window)
              .limit(MOST_AT_ONCE)
              .map(curve -> Resampled.of(curve, spectra.bandsOf(curve), level, resamples))
              .toList();
      resample(
          fittedWindows,
          window,
          some.stream().map(Resampled::link).toList(),
          resamples,
          scores -> IntStream.range(0, scores.length).forEach(i -> some.get(i).add(scores[i])),
          meter.part(some.size()));
      some.forEach(curve -> bounds.add(curve.bounds()));
    }
    return bounds;
  }

  /**
   * Hands on the links' values in each of a window's resamples, in order, and tells further shares
   * of the work as they are done.
   */
  static void resample(
      FittedWindows fittedWindows,
      int window,
      List<Link> links,
      int resamples,
      Consumer<double[][]> each,
      DoubleConsumer progress) {
    FittedWindow fit = fittedWindows.get(window);
    Draws draws = Nulls.resampling(fit);
    List<Function<Draw, double[]>> scorers =
        links.stream().map(link -> new PlacedLink(fit, link).scorer()).toList();
    for (int from = 0; from < resamples; from += draws.batch(from)) {
      draws
          .score(
              fittedWindows.seed(window, "resamples"),
              from,
              Math.min(resamples, from + draws.batch(from)),
              draw -> {
                progress.accept(1.0 / resamples);
                return scorers.stream().map(scorer -> scorer.apply(draw)).toArray(double[][]::new);
              })
          .forEach(each);
    }
  }

  private record Resampled(Link link, int points, List<Band> bands, Interval interval) {
    static Resampled of(Curve curve, List<Band> bands, double level, int resamples) {
      double[] values = curve.values();
      return new Resampled(
          new Link(Measures.named(curve.measure().name()), curve.pair()),
          values.length,
          bands,
          new Interval(withBands(values, values.length, bands), level, resamples));
    }

    private static double[] withBands(double[] values, int points, List<Band> bands) {
      return DoubleStream.concat(
              Arrays.stream(values, 0, points),
              bands.stream().mapToDouble(band -> band.mean(values)))
          .toArray();
    }

    void add(double[] values) {
      interval.add(withBands(values, points, bands));
    }

    Bounds bounds() {
      return new Bounds(inRange(interval::low), inRange(interval::high));
    }

    private double[] inRange(IntToDoubleFunction end) {
      MeasureDescription description = link.description();
      double most = description.is(MeasureDescription.Trait.BOUNDED) ? 1 : Double.POSITIVE_INFINITY;
      double least = description.is(MeasureDescription.Trait.SIGNED) ? -most : 0;
      return IntStream.range(0, points + bands.size())
          .mapToDouble(i -> Math.max(least, Math.min(most, end.applyAsDouble(i))))
          .toArray();
    }
  }
}
