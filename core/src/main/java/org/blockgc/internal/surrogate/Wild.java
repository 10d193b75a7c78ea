package org.blockgc.internal.surrogate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blockgc.data.Message;
import org.blockgc.internal.cite.Citations;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.fit.Design;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.SignedSums;
import org.blockgc.internal.measure.Hypothesis;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.run.Memo;
import org.blockgc.options.Noise;

/**
 * The wild bootstrap with fixed regressors. The target is refitted without the source, its
 * residuals are divided by √(1 − leverage) and each row's sign is flipped at random. By Frisch and
 * Waugh, the link's coefficients in such data are one fixed linear map of those residuals, so
 * nothing is simulated and nothing is factored again.
 */
final class Wild implements NullModel {
  private static final int FIRST_BATCH = 99;
  private static final int MOST_VALUES = 1 << 20;

  @Override
  public String name() {
    return "wild";
  }

  @Override
  public String method(MeasureDescription measure, boolean adjusted, Citations cite) {
    return "by a fixed-design wild bootstrap"
        + cite.of(Reference.GONCALVES)
        + " of the target's residuals in "
        + (measure.hypothesis() == Hypothesis.NO_PAIRWISE_LINK
            ? "a model of the pair alone"
            : "the model")
        + " without the link";
  }

  @Override
  public Optional<Message> objection(MeasureDescription measure, Noise noise) {
    return Nulls.needsDirectLink(measure)
        .or(() -> Nulls.needsLagsAlone(measure, noise))
        .or(() -> Nulls.needsNoLeak(measure));
  }

  @Override
  public boolean flipsSigns() {
    return true;
  }

  @Override
  public String surrogates(FittedWindow fitted, Link link) {
    return Arrays.toString(link.pair().source().channels())
        + Arrays.toString(link.pair().target().channels());
  }

  @Override
  public double cost(FittedWindow fitted, Link link) {
    double coefficients =
        (double) fitted.order() * link.pair().source().size() * link.pair().target().size();
    double frequencies = fitted.observed().setup().grid().count();
    return 2 * coefficients * fitted.series().samples()
        + 30 * frequencies
        + link.measure().linkCost(fitted.observed(), link.pair());
  }

  @Override
  public Draws open(FittedWindow fitted, Link link) {
    Pair pair = link.pair();
    Projection projection =
        fitted.memo().get(new OfFit(), () -> new Projections(fitted)).of(pair.source());
    double[][] residuals = restrictedResiduals(fitted, pair, projection);
    return new Flips(fitted, pair, projection.estimator, residuals);
  }

  private record OfFit() implements Memo.Key<Projections> {}

  private record OfSource(Node source) implements Memo.Key<Projection> {}

  private record Flips(FittedWindow fitted, Pair pair, double[][] estimator, double[][] residuals)
      implements Draws {
    /** A batch shares its tables of sums, so they grow as a link proves worth more draws. */
    @Override
    public int batch(int drawn) {
      int most = Math.min(2048, MOST_VALUES / (estimator.length * residuals.length));
      return Math.max(FIRST_BATCH, Math.min(most, 3 * drawn));
    }

    @Override
    public <T> List<T> score(long seed, int from, int to, Function<Draw, T> scorer) {
      double[][][] sums =
          SignedSums.draw(estimator, residuals, seed, from, to - from, fitted.job());
      double[][][] link = Dense.zeros(fitted.order(), pair.target().size(), pair.source().size());
      List<T> scores = new ArrayList<>();
      for (int d = 0; d < to - from; d++) {
        fitted.job().check();
        unpack(sums, d, link);
        scores.add(scorer.apply(new Draw.Coefficients(link)));
      }
      return scores;
    }
  }

  private static void unpack(double[][][] sums, int draw, double[][][] coefficients) {
    for (int k = 0; k < coefficients.length; k++) {
      for (int i = 0; i < coefficients[k].length; i++) {
        double[] row = coefficients[k][i];
        for (int j = 0; j < row.length; j++) {
          row[j] = sums[k * row.length + j][i][draw];
        }
      }
    }
  }

  private static double[][] restrictedResiduals(
      FittedWindow fitted, Pair pair, Projection projection) {
    Regression fit = fitted.regression();
    double[][] all = fitted.residuals();
    int[] targets = pair.target().channels();
    double[][] link =
        Dense.select(fit.solution().coefficients(), fit.lags(pair.source().channels()), targets);
    double[][] residuals =
        Dense.multiply(Dense.transpose(projection.precision.solve(link)), projection.estimator);
    for (int i = 0; i < targets.length; i++) {
      double[] row = residuals[i];
      double[] full = all[targets[i]];
      for (int t = 0; t < row.length; t++) {
        row[t] = (row[t] + full[t]) * projection.inflation[t];
      }
    }
    return residuals;
  }

  /**
   * What all of one source's targets share.
   *
   * @param estimator the source's rows of (ZᵀZ)⁻¹Zᵀ
   * @param precision the factor of the source's block of (ZᵀZ)⁻¹
   * @param inflation 1 / √(1 − leverage), in the regression without the source
   */
  private record Projection(double[][] estimator, Cholesky precision, double[] inflation) {
    static Projection of(FittedWindow fitted, Node source) {
      LeastSquares solution = fitted.regression().solution();
      int[] lags = fitted.regression().lags(source.channels());
      double[][] inverse = solution.inverseGram();
      double[][] estimator =
          fitted
              .design()
              .combine(Dense.select(inverse, lags, Indices.range(0, inverse.length)), fitted.job());
      Cholesky precision = Cholesky.of(Dense.select(inverse, lags, lags));
      double[] leverage = fitted.leverage();
      double[] inflation = Dense.columnSquares(precision.forward(Dense.copy(estimator)));
      Arrays.setAll(inflation, t -> Design.inflation(leverage[t] - inflation[t]));
      return new Projection(estimator, precision, inflation);
    }
  }

  /**
   * The latest sources' projections. Pairs come source by source, and all together would be as
   * large as Z.
   */
  private static final class Projections {
    private final FittedWindow fitted;
    private final Memo memo = new Memo();
    private final Deque<Node> recent = new ArrayDeque<>();

    Projections(FittedWindow fitted) {
      this.fitted = fitted;
    }

    Projection of(Node source) {
      synchronized (recent) {
        if (!recent.contains(source)) {
          recent.addLast(source);
        }
        if (recent.size() > fitted.job().threads() + 1) {
          memo.forget(new OfSource(recent.removeFirst()));
        }
      }
      return memo.get(new OfSource(source), () -> Projection.of(fitted, source));
    }
  }
}
