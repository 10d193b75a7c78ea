package org.blockgc.internal.surrogate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockgc.internal.fit.Capacity;
import org.blockgc.internal.fit.Criteria;
import org.blockgc.internal.fit.Design;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.options.Criterion;
import org.blockgc.options.Noise;

/** The traces and the fit of one window, and what the nulls derive from them once. */
public final class FittedWindow {
  private static final int RADIUS_STEPS = 1024;
  private static final int HIGHEST_PAIR_ORDER = 20;

  private final Series series;
  private final Evaluation observed;
  private final double ridge;
  private final boolean amplitudeAdjust;
  private final Job job;
  private final Memo memo = new Memo();
  private final Supplier<Regression> regression;
  private final Supplier<Design> design;
  private final Supplier<double[][]> residuals;
  private final Supplier<double[]> leverage;
  private final Supplier<Double> radius;
  private final Supplier<List<Node>> blockNodes;
  private final Supplier<List<Node>> channelNodes;
  private volatile boolean damped;

  /** From centred series and the evaluation of their fit. */
  public FittedWindow(
      Series series, Evaluation observed, double ridge, boolean amplitudeAdjust, Job job) {
    this.series = series;
    this.observed = observed;
    this.ridge = ridge;
    this.amplitudeAdjust = amplitudeAdjust;
    this.job = job;
    regression = Memo.once(() -> Regression.of(series, order(), ridge, job));
    design = Memo.once(() -> new Design(series, order()));
    residuals = Memo.once(() -> Design.residuals(series, observed.natural(), job));
    leverage =
        Memo.once(
            () ->
                design()
                    .leverage(
                        regression().solution(), Indices.range(0, order() * series.size()), job));
    radius = Memo.once(() -> radius(observed.natural()));
    blockNodes = Memo.once(() -> blocks().withCondition());
    channelNodes = Memo.once(() -> blocks().byChannel().withCondition());
  }

  public Series series() {
    return series;
  }

  public Evaluation observed() {
    return observed;
  }

  public Blocks blocks() {
    return observed.setup().blocks();
  }

  public int order() {
    return observed.natural().order();
  }

  public Job job() {
    return job;
  }

  /** For what one null or test derives. */
  public Memo memo() {
    return memo;
  }

  /** Whether some null model was unstable, and had to be damped. */
  public boolean damped() {
    return damped;
  }

  void markDamped() {
    damped = true;
  }

  boolean amplitudeAdjust() {
    return amplitudeAdjust;
  }

  public Regression regression() {
    return regression.get();
  }

  public Design design() {
    return design.get();
  }

  /** The fit's residuals, {@code [channel][row]}. */
  public double[][] residuals() {
    return residuals.get();
  }

  /** Each row's leverage in the fit. */
  public double[] leverage() {
    return leverage.get();
  }

  /** The fit's spectral radius, roughly. */
  double radius() {
    return radius.get();
  }

  static double radius(Var process) {
    return Stability.estimate(process, RADIUS_STEPS);
  }

  /** The nodes that a measure is between, after the conditioning channels as one. */
  public List<Node> nodes(MeasureDescription measure) {
    return (measure.is(MeasureDescription.Trait.CHANNELS) ? channelNodes : blockNodes).get();
  }

  /** Whether a measure counts zero-lag effects as links. */
  boolean extended(MeasureDescription measure) {
    return measure.is(MeasureDescription.Trait.NOISE) && observed.setup().noise() == Noise.EXTENDED;
  }

  /** Fits other data as the recording was fitted. Empty if they allow no fit. */
  Optional<Evaluation> refit(Frames other) {
    Regression fit = Regression.of(other, order(), ridge, Job.serial());
    return fit.solution().regular() ? Optional.of(observed.of(fit.process())) : Optional.empty();
  }

  /**
   * The order that a pair needs when it is alone. What the others passed between them now takes
   * more lags, and a lag that the target's own past lacks would be credited to the source. So it is
   * the highest of the full model's order, and AIC's choices for the pair and for the target by
   * itself.
   */
  int orderAlone(Pair pair) {
    Series two = series.select(pair.channels());
    int highest = Math.max(order(), Capacity.highestOrder(two, HIGHEST_PAIR_ORDER));
    return Math.max(
        aicOrder(two, highest), aicOrder(series.select(pair.target().channels()), highest));
  }

  /** The two blocks alone: the source, then the target. */
  FittedWindow alone(Pair pair, int order) {
    Series two = series.select(pair.channels());
    int split = pair.source().size();
    Blocks blocks =
        Blocks.of(
            blocks().names(pair.channels()),
            List.of(
                new Node(pair.source().name(), Indices.range(0, split)),
                new Node(pair.target().name(), Indices.range(split, two.size()))));
    Evaluation.Setup full = observed.setup();
    Evaluation.Setup setup =
        new Evaluation.Setup(
            blocks,
            FrequencyGrid.toNyquist(full.grid().count(), order),
            Noise.DIAGONAL,
            full.routeLength(),
            full.rate());
    return new FittedWindow(
        two,
        new Evaluation(Regression.of(two, order, 0, job).process(), setup, job),
        0,
        amplitudeAdjust,
        job);
  }

  private int aicOrder(Series part, int highest) {
    Regression search = Regression.of(part, highest, 0, job);
    return search.solution().regular()
        ? Math.max(order(), Criteria.best(search.criteria(), Criterion.AIC))
        : order();
  }
}
