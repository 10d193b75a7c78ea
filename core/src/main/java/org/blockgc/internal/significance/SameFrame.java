package org.blockgc.internal.significance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.internal.analytic.PartialCorrelations;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.Curve;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.PairChoice;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.surrogate.FittedWindow;
import org.blockgc.options.Noise;

/**
 * Finds the links that are quicker than a frame: positive partial correlations of the residuals. It
 * also weighs all the dependence at lag zero against all that the lags hold, as in Geweke's
 * decomposition. It takes the windows one by one.
 */
final class SameFrame {
  private static final MeasureDescription ZERO_LAG =
      new MeasureDescription(
              "zero-lag",
              "partial correlation within one frame",
              Hypothesis.UNCORRELATED_GIVEN_OTHERS,
              MeasureDescription.Trait.TIME_DOMAIN,
              MeasureDescription.Trait.BOUNDED,
              MeasureDescription.Trait.SIGNED,
              MeasureDescription.Trait.ZERO_LAG)
          .labelled("zero-lag");

  /** In standard errors: less dependence at lag zero may be chance. */
  private static final double CLEAR = 6;

  /** Whether the links get their table. */
  enum Listing {
    AUTO,
    ON,
    OFF
  }

  private final Values values;
  private final Job job;
  private final boolean listed;
  private final List<Curve> curves = new ArrayList<>();
  private final List<PartialCorrelations.Estimate> estimates = new ArrayList<>();

  /** Likelihood ratios less their degrees of freedom, and the degrees at lag zero. */
  private double instant;

  private double lagged;
  private double instantDegrees;

  SameFrame(Values values, Job job) {
    this.values = values;
    this.job = job;
    Listing choice = values.get(TestOptions.ZERO_LAG);
    listed = choice == Listing.ON || (choice == Listing.AUTO && PrepareOptions.calcium(values));
  }

  void add(FittedWindow fit, int window) {
    List<Node> nodes = fit.blocks().nodes();
    if (nodes.size() < 2) {
      return;
    }
    weigh(fit);
    if (!listed) {
      return;
    }
    List<Pair> pairs =
        new PairChoice(values.get(MeasureOptions.PAIRS), fit.blocks())
            .of(ZERO_LAG, false).stream().map(Pair::unordered).distinct().toList();
    PartialCorrelations correlations =
        PartialCorrelations.ofResiduals(
            fit.residuals(), fit.order() * fit.series().size(), nodes, job);
    List<PartialCorrelations.Estimate> found = correlations.of(pairs, job);
    estimates.addAll(found);
    for (int i = 0; i < pairs.size(); i++) {
      curves.add(new Curve(ZERO_LAG, window, pairs.get(i), new double[0], found.get(i).value()));
    }
  }

  private void weigh(FittedWindow fit) {
    List<Node> nodes = fit.blocks().nodes();
    int[] given = fit.blocks().condition();
    double[][] covariance = fit.observed().natural().covariance();
    int rows = fit.series().rows(fit.order());
    double free = rows - fit.order() * fit.series().size();
    double apart = 0;
    double pairs = 0;
    int before = 0;
    for (Node node : nodes) {
      apart +=
          logVolume(covariance, Indices.concat(given, node.channels()))
              - logVolume(covariance, given);
      pairs += (double) before * node.size();
      before += node.size();
    }
    double together = Cholesky.of(covariance, job).logDeterminant() - logVolume(covariance, given);
    // Bartlett's factor, which matters where the channels are many for the samples.
    double chance = 0;
    for (int c = 0, own = 0, n = 0; c < before; c++, own++) {
      if (own == nodes.get(n).size()) {
        own = 0;
        n++;
      }
      chance += Math.log((free - given.length - own) / Math.max(0.5, free - given.length - c));
    }
    instant += rows * (apart - together - chance);
    instantDegrees += pairs * Math.pow(rows / Math.max(1, free - before / 2.0), 2);
    lagged +=
        rows
            * job.map(nodes.size(), n -> gainFromOthers(fit, nodes.get(n))).stream()
                .mapToDouble(gain -> gain)
                .sum();
  }

  /** The fall in ln|Σ| of a node that the other nodes' past gives, beyond chance. */
  private static double gainFromOthers(FittedWindow fit, Node node) {
    int[] channels = Indices.concat(node.channels(), fit.blocks().condition());
    Regression alone = Regression.of(fit.series().select(channels), fit.order(), 0, Job.serial());
    if (!alone.solution().regular()) {
      return 0;
    }
    double rows = alone.solution().rows();
    double unbiased = rows / Math.max(1, rows - fit.order() * fit.series().size());
    return Cholesky.of(alone.solution().noise(Indices.range(0, node.size()))).logDeterminant()
        - logVolume(fit.observed().natural().covariance(), node.channels())
        - node.size() * Math.log(unbiased);
  }

  private static double logVolume(double[][] covariance, int[] channels) {
    return Cholesky.of(Dense.select(covariance, channels, channels)).logDeterminant();
  }

  /** Empty if the links were not asked for and lag zero does not dominate. */
  Optional<ZeroLag> finish() {
    boolean dominates =
        values.get(MeasureOptions.NOISE) != Noise.EXTENDED
            && instant > lagged
            && instant > CLEAR * Math.sqrt(2 * instantDegrees);
    double alpha = values.get(TestOptions.ALPHA);
    double[] p =
        estimates.stream().mapToDouble(estimate -> estimate.tail(estimate.value())).toArray();
    double[] q = QValues.of(values.get(TestOptions.CORRECTION), p);
    List<TestedLink> edges =
        IntStream.range(0, p.length)
            .mapToObj(
                i ->
                    new TestedLink(
                        curves.get(i),
                        Band.TIME_DOMAIN,
                        estimates.get(i).quantile(alpha),
                        p[i],
                        q[i],
                        q[i] <= alpha,
                        q[i] <= alpha,
                        Optional.of(AnalyticTest.NULL),
                        0,
                        Double.NaN,
                        Double.NaN,
                        estimates.get(i).value()))
            .toList();
    return dominates || !edges.isEmpty()
        ? Optional.of(new ZeroLag(edges, dominates))
        : Optional.empty();
  }
}
