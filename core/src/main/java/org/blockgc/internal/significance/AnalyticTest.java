package org.blockgc.internal.significance;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blockgc.internal.analytic.CouplingNulls;
import org.blockgc.internal.analytic.LinkNulls;
import org.blockgc.internal.analytic.PartialCorrelations;
import org.blockgc.internal.analytic.QuadraticForm;
import org.blockgc.internal.analytic.Quantiles;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.internal.surrogate.NullDescription;
import org.blockgc.internal.surrogate.PlacedLink;
import org.blockgc.options.Null;

/**
 * Tests by null distributions in closed form. Those are of a link's size, to which a measure is
 * proportional near its null, so thresholds and biases are scaled by value over size.
 */
final class AnalyticTest {
  static final NullUsed NULL = new NullUsed(new Description());

  private record Description() implements NullDescription {
    @Override
    public String name() {
      return Null.ANALYTIC.toString();
    }

    @Override
    public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
      if (measure.hypothesis() == Hypothesis.UNCORRELATED_GIVEN_OTHERS) {
        return "against a normal null, with the larger of Bartlett's and the sandwich variance";
      }
      return "against the null distribution of "
          + (measure.is(MeasureDescription.Trait.LEAKY) ? "the direct link's" : "their")
          + " first-order expansion in the coefficients, a weighted sum of chi-squared variables"
          + " evaluated by the saddlepoint method"
          + (measure.hypothesis().directed()
              ? ", with the larger of the ordinary and the sandwich variance"
              : "");
    }
  }

  private final Family family;
  private final double alpha;
  private final Quantiles quantiles;
  private final boolean bounded;
  private final boolean spectral;
  private final boolean leaky;
  private final BooleanSupplier sparse;

  AnalyticTest(Family family, double alpha, BooleanSupplier sparse) {
    this.alpha = alpha;
    bounded = family.measure().is(MeasureDescription.Trait.BOUNDED);
    spectral = family.measure().is(MeasureDescription.Trait.SPECTRAL);
    leaky = family.measure().is(MeasureDescription.Trait.LEAKY);
    this.sparse = sparse;
    this.family = family;
    quantiles = new Quantiles(alpha);
  }

  /** The outcomes of the family's curves in one window. */
  List<Outcome> answer(FittedWindow fit, List<Curve> curves, DoubleConsumer progress) {
    List<Pair> pairs = curves.stream().map(Curve::pair).toList();
    Hypothesis hypothesis = family.measure().hypothesis();
    if (hypothesis == Hypothesis.UNCORRELATED_GIVEN_OTHERS) {
      List<PartialCorrelations.Estimate> estimates =
          PartialCorrelations.ofTraces(
                  fit.series(), fit.nodes(family.measure()), sparse.getAsBoolean(), fit.job())
              .of(pairs, fit.job());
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
                progress.accept(1.0 / curves.size());
                return alone(PlacedLink.of(fit, family.link(curves.get(i))));
              });
    }
    DoubleConsumer preparing = share -> progress.accept(0.9 * share);
    Function<Curve, LinkNulls.OfLink> nulls =
        hypothesis.directed() ? ofLinks(fit, pairs, preparing) : ofCouplings(fit, pairs, preparing);
    List<Outcome> outcomes =
        fit.job()
            .map(curves.size(), i -> outcome(nulls.apply(curves.get(i)), curves.get(i).values()));
    progress.accept(0.1);
    return outcomes;
  }

  private Outcome alone(PlacedLink placed) {
    Pair pair = placed.link().pair();
    double[] values = placed.observed();
    return outcome(
        new LinkNulls(
                placed.fit(), placed.link().measure(), List.of(pair), family.bands(), share -> {})
            .of(pair, values),
        values);
  }

  private Function<Curve, LinkNulls.OfLink> ofLinks(
      FittedWindow fit, List<Pair> pairs, DoubleConsumer progress) {
    LinkNulls nulls = new LinkNulls(fit, family.tested(), pairs, family.bands(), progress);
    return curve -> nulls.of(curve.pair(), curve.spectrum());
  }

  /** A coupling without frequencies is a mean over all of them. */
  private Function<Curve, LinkNulls.OfLink> ofCouplings(
      FittedWindow fit, List<Pair> pairs, DoubleConsumer progress) {
    List<Band> bands =
        spectral ? family.bands() : List.of(Band.ofAll(fit.observed().setup().grid().count()));
    CouplingNulls nulls =
        new CouplingNulls(fit, family.measure().hypothesis(), pairs, bands, progress);
    return curve -> nulls.of(curve.pair());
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
            .mapToObj(b -> test(link.bands().get(b), bands.get(b).mean(values), quantiles::of))
            .toList(),
        () -> {
          if (!spectral) {
            return TestedLinks.Limits.NONE;
          }
          TestedLinks.Limits limits =
              TestedLinks.Limits.of(new double[values.length], new double[values.length]);
          ToDoubleFunction<QuadraticForm> quantile = quantiles.ofMany();
          for (int f = 0; f < values.length; f++) {
            Outcome.InBand tested = test(byFrequency.apply(f), values[f], quantile);
            limits.thresholds()[f] = tested.threshold();
            limits.pValues()[f] = tested.pValue();
          }
          return limits;
        });
  }

  private Outcome.InBand test(
      LinkNulls.Statistic statistic, double value, ToDoubleFunction<QuadraticForm> quantile) {
    if (leaky) {
      // Its value is not proportional to the size, so only the link itself is judged.
      return new Outcome.InBand(
          NULL, statistic.form().tail(statistic.size()), Double.NaN, Double.NaN);
    }
    double unit = statistic.size() > 0 && value > 0 ? value / statistic.size() : 1;
    double threshold = unit * quantile.applyAsDouble(statistic.form());
    return new Outcome.InBand(
        NULL,
        value > 0 ? statistic.form().tail(statistic.size()) : 1,
        bounded ? Math.min(1, threshold) : threshold,
        unit * statistic.form().mean());
  }
}
