package org.blockgc.internal.significance;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockgc.internal.analytic.LinkNulls;
import org.blockgc.internal.analytic.PartialCorrelations;
import org.blockgc.internal.analytic.QuadraticForm;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.internal.surrogate.NullDescription;
import org.blockgc.internal.surrogate.Nulls;
import org.blockgc.internal.surrogate.PlacedLink;

/**
 * Tests by null distributions in closed form. Those are of a link's size, to which every directed
 * measure is proportional near its null, so thresholds and biases are scaled by value over size.
 */
final class AnalyticTest {
  static final NullUsed NULL = new NullUsed(new Description());

  private record Description() implements NullDescription {
    @Override
    public String name() {
      return Nulls.ANALYTIC;
    }

    @Override
    public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
      return measure.hypothesis().directed()
          ? "against the null distribution of their first-order expansion in the coefficients,"
              + " a weighted sum of chi-squared variables evaluated by the saddlepoint method,"
              + " with the larger of the ordinary and the sandwich variance"
          : "against a normal null, with the larger of Bartlett's and the sandwich variance";
    }
  }

  private final Family family;
  private final double alpha;
  private final double score;
  private final boolean bounded;
  private final BooleanSupplier sparse;

  AnalyticTest(Family family, double alpha, BooleanSupplier sparse) {
    this.alpha = alpha;
    bounded = family.measure().is(MeasureDescription.Trait.BOUNDED);
    this.sparse = sparse;
    this.family = family;
    score = QuadraticForm.scoreOf(alpha);
  }

  /** The outcomes of the family's curves in one window. */
  List<Outcome> answer(FittedWindow fit, List<Curve> curves, DoubleConsumer progress) {
    Hypothesis hypothesis = family.measure().hypothesis();
    if (hypothesis == Hypothesis.UNCORRELATED_GIVEN_OTHERS) {
      PartialCorrelations correlations =
          PartialCorrelations.ofTraces(
              fit.series(), fit.nodes(family.measure()), sparse.getAsBoolean(), fit.job());
      List<PartialCorrelations.Estimate> estimates =
          correlations.of(curves.stream().map(Curve::pair).toList(), fit.job());
      progress.accept(1);
      return IntStream.range(0, curves.size())
          .mapToObj(i -> twoSided(estimates.get(i), curves.get(i).timeDomain()))
          .toList();
    }
    if (hypothesis == Hypothesis.NO_PAIRWISE_LINK) {
      return fit.job()
          .map(
              curves.size(),
              i -> {
                PlacedLink alone = PlacedLink.of(fit, family.link(curves.get(i)));
                LinkNulls nulls =
                    new LinkNulls(
                        alone.fit(),
                        alone.link().measure(),
                        List.of(alone.link().pair()),
                        family.bands(),
                        share -> {});
                progress.accept(1.0 / curves.size());
                return outcome(nulls.of(alone.link().pair(), alone.observed()), alone.observed());
              });
    }
    LinkNulls nulls =
        new LinkNulls(
            fit,
            family.tested(),
            curves.stream().map(Curve::pair).toList(),
            family.bands(),
            share -> progress.accept(0.9 * share));
    List<Outcome> outcomes =
        fit.job()
            .map(
                curves.size(),
                i ->
                    outcome(
                        nulls.of(curves.get(i).pair(), curves.get(i).spectrum()),
                        curves.get(i).spectrum()));
    progress.accept(0.1);
    return outcomes;
  }

  private Outcome twoSided(PartialCorrelations.Estimate estimate, double value) {
    return new Outcome(
        0,
        List.of(
            new Outcome.InBand(
                NULL,
                Math.min(1, 2 * estimate.tail(Math.abs(value))),
                estimate.quantile(alpha / 2),
                0)),
        () -> TestedLinks.Limits.NONE);
  }

  private Outcome outcome(LinkNulls.OfLink link, double[] values) {
    List<Band> bands = family.bands();
    IntFunction<LinkNulls.Statistic> byFrequency = link.byFrequency();
    return new Outcome(
        0,
        IntStream.range(0, bands.size())
            .mapToObj(b -> test(link.bands().get(b), bands.get(b).mean(values)))
            .toList(),
        () -> {
          TestedLinks.Limits limits =
              TestedLinks.Limits.of(new double[values.length], new double[values.length]);
          for (int f = 0; f < values.length; f++) {
            Outcome.InBand tested = test(byFrequency.apply(f), values[f]);
            limits.thresholds()[f] = tested.threshold();
            limits.pValues()[f] = tested.pValue();
          }
          return limits;
        });
  }

  private Outcome.InBand test(LinkNulls.Statistic statistic, double value) {
    double unit = statistic.size() > 0 && value > 0 ? value / statistic.size() : 1;
    double threshold = unit * statistic.form().quantile(score);
    return new Outcome.InBand(
        NULL,
        value > 0 ? statistic.form().tail(statistic.size()) : 1,
        bounded ? Math.min(1, threshold) : threshold,
        unit * statistic.form().mean());
  }
}
