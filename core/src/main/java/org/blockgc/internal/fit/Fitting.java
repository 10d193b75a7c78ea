package org.blockgc.internal.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memo;
import org.blockgc.internal.run.Memory;
import org.blockgc.options.Criterion;
import org.jspecify.annotations.Nullable;

/** The way into the fit: the order, the ridge, the model and its windows. */
public final class Fitting {
  private static final String STEP = "Fitting";

  private final Prepared prepared;
  private final Values values;
  private final Job job;
  private final List<String> channels;
  private final Series series;
  private final List<WindowSpan> spans;

  /** The window with the fewest rows, or else the whole. */
  private final Series smallest;

  private final boolean searchRidge;

  /** The ridge under which the order is chosen. */
  private final double pilot;

  private final Supplier<Frames> frames;

  private @Nullable Regression latest;

  private Fitting(Prepared prepared, Values values, Job job) {
    this.prepared = prepared;
    this.values = values;
    this.job = job;
    channels = prepared.blocks().channels();
    series = Series.centered(prepared.traces());
    frames = Memo.once(() -> Frames.of(series));
    spans = WindowSpan.all(series.trials(), prepared.timeline(), values, job);
    smallest =
        spans.stream()
            .min(Comparator.comparingInt(span -> span.rows(series.trials(), 1)))
            .map(span -> span.cut(series))
            .orElse(series);
    searchRidge = FitOptions.penalty(values).isEmpty();
    pilot = FitOptions.penalty(values).orElse(RidgeSearch.PILOT);
  }

  public static VarModel run(Prepared prepared, Values values, Job job) {
    Capacity.checkChannels(prepared);
    job.report(STEP, 0);
    Fitting fitting = new Fitting(prepared, values, job);
    Optional<Criterion> criterion = FitOptions.criterion(values);
    int least = criterion.isPresent() ? 1 : Integer.parseInt(values.get(FitOptions.ORDER));
    List<Criteria> criteria = fitting.search(least);
    job.report(STEP, 0.6);
    VarModel model =
        fitting.fit(criterion.map(asked -> Criteria.best(criteria, asked)).orElse(least), criteria);
    fitting.tell(model);
    return model;
  }

  private void tell(VarModel model) {
    int tried = model.criteria().size();
    String choice =
        model
            .chosenBy(values)
            .map(
                criterion ->
                    tried == 1
                        ? ", the highest that could be tried"
                        : ", chosen by %s from 1 to %s".formatted(criterion.name(), tried))
            .orElse("");
    String ridge =
        ", with a ridge of "
            + Words.exact(model.ridge())
            + (searchRidge ? " from cross-validation" : "");
    job.inform(
        "Fitted a model of order ",
        model.process().order(),
        choice,
        model.ridge() > 0 ? ridge : "",
        ".");
  }

  /** The model at another order, which the data must carry, with the criteria of its search. */
  public static VarModel atOrder(
      VarModel model, int order, Prepared prepared, Values values, Job job) {
    return new Fitting(prepared, values, job).fit(order, model.criteria());
  }

  private List<Criteria> search(int least) {
    int highest =
        Math.max(least, Capacity.highestOrder(smallest, values.get(FitOptions.MAX_ORDER)));
    Capacity.check(smallest, least, pilot > 0, !spans.isEmpty());
    Capacity.check(series, highest, pilot > 0, false);
    if (pilot == 0) {
      Dependence.checkChannels(frames.get(), channels, job);
    }
    // Links between events are short, so a costly search goes on only while it pays.
    int tried =
        PrepareOptions.takesAdvice(values)
            ? Math.max(least, Capacity.cheapOrder(series, highest))
            : highest;
    List<Criteria> criteria = criteria(tried, least);
    while (tried < highest
        && criteria.size() == tried
        && least == 1
        && Criteria.best(criteria, Criterion.AIC) >= tried - 1) {
      tried = Math.min(highest, 2 * tried);
      criteria = criteria(tried, least);
    }
    return criteria;
  }

  /** The highest order of the search is often the chosen one, and is not fitted twice. */
  private Regression regression(int order, double ridge) {
    if (latest == null || latest.order() != order || latest.ridge() != ridge) {
      latest = null; // Both might not fit in memory.
      latest = Regression.of(frames.get(), order, ridge, job);
    }
    return latest;
  }

  private VarModel fit(int order, List<Criteria> criteria) {
    double ridge = searchRidge ? RidgeSearch.best(smallest, order, job) : pilot;
    Regression fit = regression(order, ridge);
    Dependence.checkFit(fit, channels, job);
    Memory.require(
        40.0 * spans.size() * (order + 1) * series.size() * series.size(),
        "Keeping " + Words.count(spans.size(), "window"),
        "Raise ",
        OptionName.STEP);
    List<Window> windows = job.map(spans.size(), w -> window(spans.get(w), order, ridge));
    job.report(STEP, 1);
    return new VarModel(
        fit.process(),
        prepared.blocks(),
        prepared.traces().rate(),
        windows,
        criteria,
        ridge,
        fit.solution().rows());
  }

  /** Where a higher order fits perfectly and a lower does not, the search stops short of it. */
  private List<Criteria> criteria(int highest, int least) {
    Regression fit = regression(highest, pilot);
    if (fit.solution().regular()) {
      return fit.criteria();
    }
    if (highest == least) {
      Dependence.checkFit(fit, channels, job);
    }
    int lower =
        Math.max(
            least, Math.min(highest - 1, fit.solution().factor().rank() / channels.size() - 1));
    List<Criteria> criteria = criteria(lower, least);
    job.warn(
        "Above order ",
        criteria.size(),
        " some channel follows exactly from the past, as lone spikes and delayed copies do, so no"
            + " higher order was tried. Look for such a channel and leave it out with ",
        OptionName.EXCLUDE,
        ".");
    return criteria;
  }

  private Window window(WindowSpan span, int order, double ridge) {
    Regression fit = Regression.of(span.cut(series), order, ridge, Job.serial());
    if (!fit.solution().regular()) {
      throw new BlockGcException(
          Message.of(
              "In the window of ",
              span.samples(),
              ", channel '",
              channels.get(fit.solution().factor().rank() % channels.size()),
              "' is flat or follows exactly from the others. Widen ",
              OptionName.WINDOW,
              ", or leave the channel out with ",
              OptionName.EXCLUDE,
              "."));
    }
    return new Window(span.start(), span.length(), fit.process(), span.placement());
  }

  /** Refuses traces that would not give this model. */
  public static void checkFittedTo(VarModel model, Prepared prepared, Job job) {
    String remedy = " Give the recording that the model was fitted to, or fit a model to this one.";
    List<String> channels = prepared.blocks().channels();
    if (!channels.equals(model.blocks().channels())) {
      throw new BlockGcException(
          "The model's channels are "
              + Words.list(model.blocks().channels())
              + ", but the traces give "
              + Words.list(channels)
              + "."
              + remedy);
    }
    Series series = Series.centered(prepared.traces());
    int order = model.process().order();
    if (series.rows(order) != model.rows()) {
      throw new BlockGcException(
          "The model was fitted to "
              + Words.count(model.rows(), "row")
              + ", but the traces give "
              + series.rows(order)
              + "."
              + remedy);
    }
    Regression fit = Regression.of(series, order, model.ridge(), job);
    if (!fit.solution().regular() || !agree(fit.process(), model.process())) {
      throw new BlockGcException(
          "These traces give other coefficients than the model has." + remedy);
    }
  }

  private static boolean agree(Var one, Var other) {
    double[][][] a = one.standardized().coefficients();
    double[][][] b = other.standardized().coefficients();
    return IntStream.range(0, a.length)
        .allMatch(
            k -> Dense.largest(Dense.sum(a[k], -1, b[k])) <= 1e-5 * (1 + Dense.largest(a[k])));
  }
}
