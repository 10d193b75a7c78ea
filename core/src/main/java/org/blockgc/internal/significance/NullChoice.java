package org.blockgc.internal.significance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.analytic.LinkNulls;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.FirstOrder;
import org.blockgc.internal.measure.Formula;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Samples;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.internal.surrogate.NullModel;
import org.blockgc.internal.surrogate.Nulls;
import org.blockgc.internal.surrogate.PlacedLink;
import org.blockgc.options.Noise;
import org.blockgc.options.Null;

/**
 * Which null tests each measure. {@code auto} draws surrogates while that is quick, and takes the
 * closed form where it is not, or where the traces are sparse events, on which flipped signs fail.
 */
final class NullChoice {
  /** Operations: a few seconds of one core. */
  private static final double QUICK = 3e10;

  /** Half a minute. */
  private static final double BEARABLE = 5e11;

  /** A few minutes. */
  private static final double SLOW = 3e12;

  /** The skewness of a sum of products of two channels, past which it is far from symmetric. */
  private static final double LOPSIDED = 0.05;

  private final FittedWindows fits;
  private final Values values;
  private final Job job;
  private final Null chosen;
  private final Supplier<Boolean> sparse;

  NullChoice(FittedWindows fits, Values values, Job job) {
    this.fits = fits;
    this.values = values;
    this.job = job;
    chosen = values.get(TestOptions.NULL);
    sparse = Memo.once(() -> PrepareOptions.deconvolves(values) || lopsided(fits.whole()));
  }

  /** Refuses options that cannot go together. It needs no data, so it can come before the fit. */
  static void check(Values values) {
    Null chosen = values.get(TestOptions.NULL);
    boolean ridge = !values.get(FitOptions.RIDGE).equals(FitOptions.RIDGE.defaultValue());
    Message biased = Message.of(OptionName.RIDGE, " biases the coefficients, so ");
    if (ridge
        && (values.get(TestOptions.CONFIDENCE).isPresent() || TestOptions.testsMediation(values))) {
      throw new BlockGcException(
          Message.of(
              biased,
              "confidence intervals and the mediation test would be wrong. Use ",
              OptionName.COMPONENTS,
              " in its place."));
    }
    boolean phases = false;
    for (String measure :
        chosen == Null.NONE ? List.<String>of() : values.get(MeasureOptions.MEASURES)) {
      MeasureDescription description = Measures.named(measure).description();
      if (description.hypothesis() != Hypothesis.NONE) {
        NullModel model = Nulls.choose(chosen, description, values.get(MeasureOptions.NOISE));
        if (ridge
            && (chosen == Null.ANALYTIC
                || model.modelBased()
                || description.hypothesis().givenOthers())) {
          throw new BlockGcException(
              Message.of(
                  biased,
                  OptionName.NULL.with(chosen),
                  " would give wrong p-values for ",
                  measure,
                  ". Use ",
                  OptionName.COMPONENTS,
                  " in its place; or ",
                  OptionName.NULL.with(Null.NONE),
                  "; or ",
                  OptionName.NULL.with(Null.SHIFT),
                  ", which tests only whether the source is independent of the rest."));
        }
        phases |= model.changesPhases();
      }
    }
    if (values.get(TestOptions.AMPLITUDE_ADJUST) && !phases) {
      throw new BlockGcException(
          Message.of(
              OptionName.AMPLITUDE_ADJUST,
              " changes Fourier surrogates, and ",
              OptionName.NULL.with(chosen),
              " draws none here. Use ",
              OptionName.NULL.with(Null.CFT),
              " or ft, or leave it out."));
    }
  }

  /** Whether the traces are rare events. */
  boolean sparse() {
    return sparse.get();
  }

  private static boolean lopsided(FittedWindow fit) {
    double[][] residuals = fit.residuals();
    double[] skews =
        Arrays.stream(Node.channelsOf(fit.blocks().nodes()))
            .mapToDouble(c -> Math.abs(Samples.skewness(residuals[c])))
            .sorted()
            .toArray();
    return skews.length > 1
        && skews[skews.length - 2] > 1
        && skews[skews.length - 1] * skews[skews.length - 2]
            > LOPSIDED * Math.sqrt(residuals[0].length);
  }

  /** How these curves of one measure are tested. */
  Family family(List<Curve> curves, List<Band> bands) {
    MeasureDescription description = curves.get(0).measure();
    FittedWindow fit = fits.get(0);
    Noise noise = values.get(MeasureOptions.NOISE);
    boolean auto = chosen == Null.AUTO;
    Formula measure = Measures.named(description.name());
    Formula tested =
        auto
                && fit.nodes(description).size() == 2
                && !(description.is(MeasureDescription.Trait.NOISE) && noise == Noise.EXTENDED)
            ? FirstOrder.ofTwoNodes(measure)
            : measure;
    Family undrawn =
        new Family(
            description,
            tested,
            curves,
            bands,
            Optional.empty(),
            fits.count() * LinkNulls.cost(fit));
    if (chosen == Null.ANALYTIC || chosen == Null.WALD) {
      return undrawn;
    }
    NullModel model = Nulls.choose(chosen, tested.description(), noise);
    Stopping stopping = Stopping.of(values);
    double cost = cost(model, tested, curves, stopping);
    boolean closed = auto && prefersClosedForm(tested.description(), cost);
    if (values.get(TestOptions.AMPLITUDE_ADJUST)
        && model.changesPhases()
        && (closed || description.hypothesis().givenOthers())) {
      job.inform(
          OptionName.AMPLITUDE_ADJUST,
          " does not apply to ",
          description.name(),
          description.hypothesis().givenOthers()
              ? Message.of(", whose test must keep what the other channels explain.")
              : Message.of(
                  ", which was tested in closed form. ",
                  OptionName.NULL.with(model.name()),
                  " draws surrogates for it."));
    }
    if (closed) {
      if (!stopping.fitsTail()) {
        job.inform(
            description.name(),
            " was tested in closed form, so ",
            OptionName.SURROGATES,
            " does not apply to it. ",
            OptionName.NULL.with(model.name()),
            " draws them.");
      }
      return undrawn;
    }
    Family family = new Family(description, tested, curves, bands, Optional.of(model), cost);
    warn(family, model, stopping);
    return family;
  }

  /** About how many operations it takes to make and score the draws. */
  private double cost(NullModel model, Formula tested, List<Curve> curves, Stopping stopping) {
    FittedWindow fit = fits.get(0);
    Link first = new Link(tested, curves.get(0).pair());
    if (model.modelBased() || first.hypothesis().givenOthers()) {
      PlacedLink placed =
          model.modelBased() ? PlacedLink.of(fit, first) : new PlacedLink(fit, first);
      return curves.size() * stopping.expected() * model.cost(placed.fit(), placed.link());
    }
    // Shared surrogates are drawn for as long as any of their links needs them.
    double sets =
        (double)
                curves.stream()
                    .map(curve -> model.surrogates(fit, new Link(tested, curve.pair())))
                    .distinct()
                    .count()
            * fits.count();
    return Math.min(sets * stopping.most(), curves.size() * stopping.expected())
            * model.cost(fit, first)
        + (curves.size() - sets)
            * stopping.expected()
            * tested.pairCost(fit.observed(), first.pair());
  }

  private boolean prefersClosedForm(MeasureDescription measure, double cost) {
    if (Nulls.objectionToAnalytic(measure, values.get(MeasureOptions.NOISE)).isPresent()) {
      return false;
    }
    // Its power for a plain coupling is well below that of surrogates, which alone allow a ridge.
    if (measure.hypothesis() == Hypothesis.INDEPENDENT) {
      return cost > SLOW && fits.unbiased();
    }
    // For these it only saves time: it gives no thresholds, or is no safer on sparse events.
    if (measure.is(MeasureDescription.Trait.LEAKY)
        || measure.hypothesis() == Hypothesis.INDEPENDENT_GIVEN_OTHERS) {
      return cost > BEARABLE;
    }
    return cost > QUICK || sparse();
  }

  /**
   * Whether the closed form must give a family its biases. Wald's test has none, and the draws of
   * the nulls that do not refit without the link lie well above the true one.
   */
  boolean misjudgesBias(Family family) {
    return family.measure().hypothesis().directed()
        && !family.measure().is(MeasureDescription.Trait.LEAKY)
        && !family.drawn().map(NullModel::flipsSigns).orElse(false)
        && fits.unbiased()
        && Nulls.objectionToAnalytic(family.measure(), values.get(MeasureOptions.NOISE)).isEmpty();
  }

  private void warn(Family family, NullModel model, Stopping stopping) {
    MeasureDescription measure = family.measure();
    long needed = Stopping.needed(values, family.tests());
    if (!stopping.fitsTail() && stopping.most() < needed) {
      job.warn(
          "With ",
          Words.count(stopping.most(), "surrogate"),
          ", one lone link among the ",
          Words.count(family.tests(), "test"),
          " of ",
          measure.name(),
          " cannot be significant. Leave ",
          OptionName.SURROGATES,
          " out, or give at least ",
          needed,
          ".");
    }
    if (!model.modelBased()
        && measure.hypothesis().directed()
        && fits.get(0).nodes(measure).size() > 2) {
      job.warn(
          OptionName.NULL.with(model.name()),
          " cuts the source loose from all the other channels, so it does not test one link of ",
          measure.name(),
          ": it can miss real links and pass false ones. ",
          OptionName.NULL.with(Null.AUTO),
          " tests the link itself.");
    }
    if (model.flipsSigns() && measure.hypothesis().directed() && sparse()) {
      job.warn(
          "These traces are sparse events, in which the null ",
          model.name(),
          " takes cells that never fired together for linked. ",
          chosen == Null.AUTO
              ? Message.of("Trust only the robust links.")
              : Message.of(OptionName.NULL.with(Null.AUTO), " does not."));
    }
  }
}
