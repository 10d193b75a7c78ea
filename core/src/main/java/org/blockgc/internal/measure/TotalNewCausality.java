package org.blockgc.internal.measure;

import static org.blockgc.internal.measure.MeasureDescription.Trait.CHANNELS;
import static org.blockgc.internal.measure.MeasureDescription.Trait.SPECTRAL;
import static org.blockgc.internal.measure.MeasureDescription.Trait.TIME_DOMAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Job;

/**
 * The sum, over the routes that visit no channel twice, of the product of new causality along the
 * route (Hu et al. 2011, equations 27 and 31).
 */
final class TotalNewCausality implements Formula {
  static final MeasureDescription DESCRIPTION =
      new MeasureDescription(
              "new-causality-total",
              "total new causality",
              Hypothesis.NO_PATH,
              CHANNELS,
              SPECTRAL,
              TIME_DOMAIN)
          .definedIn(Reference.HU)
          .labelled("total new causality");

  /** Is given a route's channels and its product. Neither may be kept. */
  @FunctionalInterface
  interface Visitor {
    void visit(List<Integer> route, double[] product);
  }

  @Override
  public MeasureDescription description() {
    return DESCRIPTION;
  }

  @Override
  public double[] spectrum(Evaluation evaluation, Pair pair) {
    return total(evaluation, pair, true);
  }

  @Override
  public double timeDomain(Evaluation evaluation, Pair pair) {
    return total(evaluation, pair, false)[0];
  }

  @Override
  public double pairCost(Evaluation evaluation, Pair pair) {
    return 4
        * routeCount(evaluation.process().size(), evaluation.setup().routeLength())
        * evaluation.grid().count();
  }

  private static double[] total(Evaluation evaluation, Pair pair, boolean spectral) {
    double[] total = new double[spectral ? evaluation.grid().count() : 1];
    eachRoute(
        evaluation,
        pair,
        spectral,
        (route, product) -> Dense.addScaled(total, 1, product, 0, total.length));
    return total;
  }

  /** The routes of a pair among this many channels. */
  static double routeCount(int channels, int longest) {
    double count = 0;
    double ofLength = 1;
    for (int links = 1; links <= Math.min(longest, channels - 1); links++) {
      count += ofLength;
      ofLength *= channels - 1 - links;
    }
    return count;
  }

  static void eachRoute(Evaluation evaluation, Pair pair, boolean spectral, Visitor visitor) {
    double[][][] direct = new double[evaluation.process().size()][][];
    Arrays.setAll(
        direct,
        target ->
            spectral
                ? NewCausality.byFrequency(evaluation, target)
                : NewCausality.inTime(evaluation, target));
    double[][] products =
        Dense.zeros(
            Math.min(evaluation.setup().routeLength(), direct.length - 1) + 1, direct[0][0].length);
    Arrays.fill(products[0], 1);
    new Walk(direct, pair.target().channel(), products, visitor, evaluation.job())
        .onward(new ArrayList<>(List.of(pair.source().channel())));
  }

  /** A depth-first walk; {@code products} has a row for each number of links. */
  private record Walk(
      double[][][] direct, int target, double[][] products, Visitor visitor, Job job) {
    void onward(List<Integer> route) {
      job.check();
      int links = route.size();
      for (int next = 0; next < direct.length; next++) {
        if (next != target && (links == products.length - 1 || route.contains(next))) {
          continue;
        }
        double[] step = direct[next][route.get(links - 1)];
        double[] before = products[links - 1];
        double[] after = products[links];
        for (int f = 0; f < after.length; f++) {
          after[f] = before[f] * step[f];
        }
        route.add(next);
        if (next == target) {
          visitor.visit(route, after);
        } else {
          onward(route);
        }
        route.remove(links);
      }
    }
  }
}
