package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;

/**
 * The bias and variance of links' values, from fits that each leave out one stretch of the rows. It
 * assumes nothing of the innovations, so it holds for sparse events, and it serves all measures and
 * pairs at once.
 *
 * @param spectra of a model without windows
 * @param series that the model was fitted to
 */
record Jackknife(Spectra spectra, Series series, Values values, Job job) {
  private static final int FEWEST_STEPS = 8;

  /** A grid serves if it gives the values to this share of their size. */
  private static final double TOLERANCE = 0.1;

  /** Above this, refits side by side would take more memory than they save time. */
  private static final int MOST_CHANNELS_ABREAST = 64;

  /** With fewer regressors a row, the bias is a straight line in the errors' variance. */
  private static final double CROWDED = 0.05;

  private static final int FEW_STRETCHES = 3;
  private static final double MOST_BEND = 0.6;

  /**
   * What one round of refits gave for each value.
   *
   * @param growth by what share of itself the errors' variance is larger in a refit
   * @param slopes the values' mean change, over the growth
   * @param variances their variance, over the growth
   */
  private record Round(double growth, double[] slopes, double[] variances, int refits) {}

  /**
   * An estimate for each of these curves in each band, curve by curve. Where too few refits can be
   * made, their bias and variance are NaN.
   */
  List<Estimate> estimates(List<Curve> curves, int stretches, DoubleConsumer progress) {
    double[] full = inBands(spectra, curves);
    Spectra coarse = coarse(curves, full);
    boolean bent = crowding() > CROWDED && stretches > 2 * FEW_STRETCHES;
    double total = stretches + (bent ? FEW_STRETCHES : 0);
    Round near = round(coarse, stretches, done -> progress.accept(done / total));
    Round far =
        bent
            ? round(coarse, FEW_STRETCHES, done -> progress.accept((stretches + done) / total))
            : near;
    List<MeasureDescription> measures =
        coarse.curves().stream()
            .flatMap(curve -> coarse.bandsOf(curve).stream().map(band -> curve.measure()))
            .toList();
    Map<MeasureDescription, Double> bends = new HashMap<>();
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < full.length; i++) {
      double bend =
          bends.computeIfAbsent(
              measures.get(i), own -> bend(near, far, place -> measures.get(place).equals(own)));
      double gain = 1 / (1 - bend);
      double value = gain * full[i];
      double bias = value - full[i] + gain * (1 + bend * near.growth) * near.slopes[i];
      // What is left is a mean square. Below 0 it is slight, or the noise of a few events.
      double least =
          measures.get(i).is(MeasureDescription.Trait.SIGNED) ? Double.NEGATIVE_INFINITY : 0;
      estimates.add(
          new Estimate(
              value, Math.max(least, bias), gain * gain * near.variances[i], near.refits - 1));
    }
    return estimates;
  }

  /** The regressors a row. */
  private double crowding() {
    int order = spectra.model().process().order();
    return spectra.model().ridge() > 0 ? 0 : order * series.size() / (double) series.rows(order);
  }

  private Round round(Spectra coarse, int stretches, IntConsumer progress) {
    double[] centre = inBands(coarse, coarse.curves());
    double[] sums = new double[centre.length];
    double[] squares = new double[centre.length];
    int count = Math.min(series.rows(spectra.model().process().order()), stretches);
    int abreast = series.size() > MOST_CHANNELS_ABREAST ? 1 : job.threads();
    int made = 0;
    for (int from = 0; from < count; from += abreast) {
      progress.accept(from);
      int first = from;
      for (double[] refit :
          job.map(Math.min(abreast, count - from), i -> refit(coarse, first + i, count))) {
        made += refit.length > 0 ? 1 : 0;
        for (int i = 0; i < refit.length; i++) {
          sums[i] += refit[i] - centre[i];
          squares[i] += (refit[i] - centre[i]) * (refit[i] - centre[i]);
        }
      }
    }
    // Errors go as 1 / (rows − regressors). With few regressors this is the usual 1 / (count − 1).
    double growth = 2 * made > count ? 1 / ((1 - crowding()) * count - 1) : Double.NaN;
    for (int i = 0; i < centre.length; i++) {
      squares[i] = Math.max(0, squares[i] - sums[i] * sums[i] / made) / made / growth;
      sums[i] /= made * growth;
    }
    return new Round(growth, sums, squares, made);
  }

  /**
   * With many channels, errors swell a share's denominator as well as its numerator, so a value
   * changes by slope × growth / (1 + bend × growth). The two rounds give the bend that a measure's
   * links have in common, and with it the way back to no errors, at a growth of −1.
   */
  private double bend(Round near, Round far, IntPredicate ofMeasure) {
    double ofFar = 0;
    double ofNear = 0;
    for (int i = 0; i < near.slopes.length; i++) {
      if (ofMeasure.test(i) && Double.isFinite(near.slopes[i] + far.slopes[i])) {
        // A few links with wild slopes must not decide.
        ofFar += Math.signum(near.slopes[i]) * far.slopes[i];
        ofNear += Math.abs(near.slopes[i]);
      }
    }
    double ratio = ofFar / ofNear;
    double most = Math.min(MOST_BEND, 2 * crowding());
    double bend = (1 - ratio) / Math.max(0, ratio * far.growth - near.growth);
    return Double.isNaN(bend) ? 0 : Math.max(-most, Math.min(most, bend));
  }

  /** The values without one stretch; none if the rest cannot be fitted. */
  private double[] refit(Spectra like, int stretch, int count) {
    VarModel model = spectra.model();
    int order = model.process().order();
    long rows = series.rows(order);
    Series rest =
        without(
            series, order, (int) (rows * stretch / count), (int) (rows * (stretch + 1) / count));
    // All of a cell's events may lie in the stretch.
    for (int channel : Silence.channels(rest)) {
      rest.values()[channel] = Silence.noise(series.values()[channel], rest.samples(), channel);
    }
    if (model.ridge() == 0 && rest.rows(order) <= (order + 1) * rest.size()) {
      return new double[0];
    }
    Regression fit = Regression.of(rest.center(), order, model.ridge(), job);
    return fit.solution().regular()
        ? inBands(like, Measuring.again(like, fit.process(), values, job))
        : new double[0];
  }

  /** A copy without the rows from {@code from} up to {@code to}. Other rows keep their lags. */
  static Series without(Series series, int order, int from, int to) {
    int[] samples = series.rowSamples(order);
    int end = from == 0 ? 0 : samples[from - 1] + 1;
    int start = to == samples.length ? series.samples() : samples[to] - order;
    double[][] joined = new double[series.size()][];
    for (int c = 0; c < joined.length; c++) {
      joined[c] = Arrays.copyOf(series.values()[c], end + series.samples() - start);
      System.arraycopy(series.values()[c], start, joined[c], end, series.samples() - start);
    }
    // One channel is enough to tell how the trials are cut.
    Series one = series.select(new int[] {0});
    return new Series(
        joined,
        Indices.concat(one.slice(0, end).trials(), one.slice(start, one.samples()).trials()));
  }

  /** The curves on the coarsest grid that serves: the refits need only their changes. */
  private Spectra coarse(List<Curve> curves, double[] full) {
    int last = spectra.frequencies().length - 1;
    int order = spectra.model().process().order();
    for (int steps = FEWEST_STEPS; 2 * steps <= last; steps *= 2) {
      int needed = 2 * last / steps;
      if (steps >= 2 * order
          && spectra.bands().stream().allMatch(b -> b.to() - b.from() > needed)) {
        Spectra coarse = Measuring.coarser(spectra, curves, steps + 1, values, job);
        if (agree(inBands(coarse, coarse.curves()), full)) {
          return coarse;
        }
      }
    }
    return new Spectra(
        spectra.model(),
        spectra.frequencies(),
        spectra.bands(),
        spectra.measures(),
        curves,
        List.of(),
        List.of(),
        spectra.rows());
  }

  /** Judged on the whole, since among thousands of links some small value is always off. */
  private static boolean agree(double[] coarse, double[] full) {
    double typical =
        Arrays.stream(full).map(Math::abs).filter(Double::isFinite).average().orElse(0);
    long off =
        IntStream.range(0, full.length)
            .filter(i -> Math.abs(coarse[i] - full[i]) > TOLERANCE * (Math.abs(full[i]) + typical))
            .count();
    return 100 * off <= full.length;
  }

  private static double[] inBands(Spectra spectra, List<Curve> curves) {
    DoubleStream.Builder values = DoubleStream.builder();
    curves.forEach(curve -> spectra.bandsOf(curve).forEach(band -> values.add(curve.value(band))));
    return values.build().toArray();
  }
}
