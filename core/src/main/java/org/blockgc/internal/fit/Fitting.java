package org.blockgc.internal.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Memory;

/** The way into the fit: the order, the ridge, the model and its windows. */
public final class Fitting {
  private static final String STEP = "Fitting";

  private Fitting() {}

  public static VarModel run(Prepared prepared, Values values, Job job) {
    List<String> channels = prepared.blocks().channels();
    if (channels.size() > Capacity.MOST_CHANNELS) {
      throw new BlockGcException(
          "There are "
              + Words.count(channels.size(), "channel")
              + ", and a model takes at most "
              + Capacity.MOST_CHANNELS
              + ". Choose some with --blocks or --exclude, or reduce each block with"
              + " --components.");
    }
    job.report(STEP, 0);
    Series series = Series.centered(prepared.traces());
    List<Integer> starts = windowStarts(series, values);
    int length = values.get(FitOptions.WINDOW).orElse(0);
    Series smallest = starts.isEmpty() ? series : series.window(0, length);

    String asked = values.get(FitOptions.ORDER);
    String penalty = values.get(FitOptions.RIDGE);
    boolean searchRidge = penalty.equals(FitOptions.CROSS_VALIDATED);
    double pilot =
        penalty.equals("off") ? 0 : searchRidge ? RidgeSearch.PILOT : Double.parseDouble(penalty);
    boolean searchOrder = FitOptions.CRITERIA.contains(asked);
    int least = searchOrder ? 1 : Integer.parseInt(asked);
    int highest =
        Math.max(least, Capacity.highestOrder(smallest, values.get(FitOptions.MAX_ORDER)));
    Capacity.check(smallest, least, pilot > 0, !starts.isEmpty());
    Capacity.check(series, highest, pilot > 0, false);

    Frames frames = Frames.of(series);
    if (pilot == 0) {
      Dependence.checkChannels(frames, channels, job);
    }
    List<Criteria> criteria = criteria(frames, highest, least, pilot, channels, job);
    int order = searchOrder ? best(criteria, asked) : least;
    job.report(STEP, 0.6);
    double ridge = searchRidge ? RidgeSearch.best(smallest, order, job) : pilot;
    Regression fit = Regression.of(frames, order, ridge, job);
    Dependence.checkFit(fit, channels, job);
    job.inform(
        "Fitted a model of order "
            + order
            + (searchOrder && criteria.size() == 1
                ? ", the highest that could be tried"
                : searchOrder
                    ? ", chosen by "
                        + asked.toUpperCase(Locale.ROOT)
                        + " from 1 to "
                        + criteria.size()
                    : "")
            + (ridge > 0
                ? ", with a ridge of "
                    + Words.exact(ridge)
                    + (searchRidge ? " from cross-validation" : "")
                : "")
            + ".");

    Memory.require(
        40.0 * starts.size() * (order + 1) * series.size() * series.size(),
        "Keeping " + Words.count(starts.size(), "window"),
        "Raise --step");
    List<Window> windows =
        job.map(starts.size(), w -> window(series, starts.get(w), length, order, ridge, channels));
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
  private static List<Criteria> criteria(
      Frames frames, int highest, int least, double ridge, List<String> channels, Job job) {
    Regression fit = Regression.of(frames, highest, ridge, job);
    if (fit.solution().regular()) {
      return fit.criteria();
    }
    if (highest == least) {
      Dependence.checkFit(fit, channels, job);
    }
    int lower =
        Math.max(
            least, Math.min(highest - 1, fit.solution().factor().rank() / channels.size() - 1));
    List<Criteria> criteria = criteria(frames, lower, least, ridge, channels, job);
    job.warn(
        "Above order "
            + criteria.size()
            + " some channel follows exactly from the past, as lone spikes and delayed copies do,"
            + " so no higher order was tried. Look for such a channel and leave it out with"
            + " --exclude.");
    return criteria;
  }

  /** The order with the lowest value of aic, bic or hq. */
  public static int best(List<Criteria> criteria, String criterion) {
    ToDoubleFunction<Criteria> value =
        switch (criterion) {
          case "aic" -> Criteria::aic;
          case "bic" -> Criteria::bic;
          default -> Criteria::hq;
        };
    return Collections.min(criteria, Comparator.comparingDouble(value)).order();
  }

  private static List<Integer> windowStarts(Series series, Values values) {
    if (values.get(FitOptions.WINDOW).isEmpty()) {
      if (values.get(FitOptions.STEP).isPresent()) {
        throw new BlockGcException("--step moves a window, and there is none. Give --window too.");
      }
      return List.of();
    }
    int length = values.get(FitOptions.WINDOW).getAsInt();
    int shortest = Arrays.stream(series.trials()).min().orElseThrow();
    if (length > shortest) {
      throw new BlockGcException(
          "The window of "
              + length
              + " samples is longer than "
              + (series.trials().length > 1 ? "the shortest trial" : "the recording")
              + ". Make --window "
              + shortest
              + " or less.");
    }
    int step = values.get(FitOptions.STEP).orElse(length / 2);
    return IntStream.rangeClosed(0, (shortest - length) / step).mapToObj(w -> w * step).toList();
  }

  private static Window window(
      Series series, int start, int length, int order, double ridge, List<String> channels) {
    Regression fit = Regression.of(series.window(start, length), order, ridge, Job.serial());
    if (!fit.solution().regular()) {
      throw new BlockGcException(
          "In the window of samples "
              + (start + 1)
              + " to "
              + (start + length)
              + ", channel '"
              + channels.get(fit.solution().factor().rank() % channels.size())
              + "' is flat or follows exactly from the others. Widen --window, or leave the channel"
              + " out with --exclude.");
    }
    return new Window(start, length, fit.process());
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
