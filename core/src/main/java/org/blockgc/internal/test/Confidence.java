package org.blockgc.internal.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blockgc.internal.measure.About;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.internal.surrogate.Nulls;
import org.blockgc.internal.surrogate.Sampler;
import org.blockgc.internal.surrogate.Sink;

/** Confidence intervals of curves, from resamples of the whole fitted model. */
final class Confidence {
  private static final int MOST_AT_ONCE = 1024;

  /** The ends of a curve's intervals: at each frequency, and then in each band. */
  record Bounds(double[] low, double[] high) {}

  private Confidence() {}

  /** The bounds of each of the spectra's curves. */
  static List<Bounds> of(Spectra spectra, Scenes scenes, double level, int resamples, Job job) {
    List<Curve> curves = spectra.curves();
    List<Bounds> bounds = new ArrayList<>();
    while (bounds.size() < curves.size()) {
      int done = bounds.size();
      int window = curves.get(done).window();
      List<Resampled> sinks =
          curves.subList(done, curves.size()).stream()
              .takeWhile(curve -> curve.window() == window)
              .limit(MOST_AT_ONCE)
              .map(curve -> Resampled.of(curve, spectra.bandsOf(curve), level, resamples))
              .toList();
      resample(
          scenes,
          window,
          sinks,
          resamples,
          share ->
              job.report("Confidence intervals", (done + share * sinks.size()) / curves.size()));
      sinks.forEach(sink -> bounds.add(sink.bounds()));
    }
    return bounds;
  }

  /** Gives the sinks a window's resamples, and tells the share that is done. */
  static void resample(
      Scenes scenes,
      int window,
      List<? extends Sink> sinks,
      int resamples,
      DoubleConsumer progress) {
    Sampler sampler = Nulls.resampling(scenes.get(window));
    int stride = 33;
    for (int from = 0; from < resamples; from += stride) {
      progress.accept((double) from / resamples);
      sampler.draw(
          scenes.seed(window, "resamples"), from, Math.min(resamples, from + stride), sinks);
    }
  }

  private record Resampled(Link link, int points, List<Band> bands, Interval interval)
      implements Sink {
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

    @Override
    public boolean satisfied() {
      return false;
    }

    @Override
    public void accept(double[] draw) {
      interval.add(withBands(draw, points, bands));
    }

    Bounds bounds() {
      return new Bounds(inRange(interval::low), inRange(interval::high));
    }

    private double[] inRange(IntToDoubleFunction end) {
      About about = link.about();
      double most = about.is(About.Trait.BOUNDED) ? 1 : Double.POSITIVE_INFINITY;
      double least = about.is(About.Trait.SIGNED) ? -most : 0;
      return IntStream.range(0, points + bands.size())
          .mapToDouble(i -> Math.max(least, Math.min(most, end.applyAsDouble(i))))
          .toArray();
    }
  }
}
