package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Removes each trace's trend, and forms ΔF/F from it where the trend is a clear baseline. */
final class Detrending {
  private static final int SHORTEST_DEFAULT_WINDOW = 200;
  private static final double DEFAULT_SECONDS = 60;

  private static final int SHORT_TRIAL = 50;

  private Detrending() {}

  /**
   * Detrends every channel.
   *
   * @param inverted the channels that were negated, so that their baseline is minus their F0
   */
  static void run(Draft draft, Values values, boolean preset, Set<String> inverted, Job job) {
    Switch ratio = values.get(PrepareOptions.DFF);
    Trend trend = chosen(values, preset);
    if (trend == Trend.OFF) {
      if (ratio == Switch.ON) {
        throw new BlockGcException(
            Message.of(
                OptionName.DFF.with("on"),
                " divides by the trend that ",
                OptionName.DETREND,
                " finds, which is off. Give ",
                OptionName.DETREND.with("mean"),
                " for a constant F0."));
      }
      return;
    }
    int window = window(draft, values.get(PrepareOptions.BASELINE_WINDOW));
    List<Channel> channels = draft.channels();
    List<double[]> trends =
        job.map(
            channels.size(),
            c -> {
              job.report("Detrending", (double) c / channels.size());
              double[] x = channels.get(c).values();
              double[] found = draft.byTrial(x, trial -> trend.of(trial, window));
              Samples.replace(x, Samples.difference(x, found));
              if (inverted.contains(channels.get(c).name())) {
                Arrays.setAll(found, t -> -found[t]);
              }
              return found;
            });
    tell(draft, trend, window, job);
    if (ratio.wanted(preset)) {
      divide(draft, trends, ratio == Switch.ON, job);
    }
  }

  static Trend chosen(Values values, boolean preset) {
    Trend trend = values.get(PrepareOptions.DETREND);
    if (trend != Trend.AUTO) {
      return trend;
    }
    return preset || values.get(PrepareOptions.DFF) == Switch.ON ? Trend.BASELINE : Trend.OFF;
  }

  private static int window(Draft draft, OptionalInt given) {
    double usual = DEFAULT_SECONDS * draft.likelyRate();
    return given.orElse((int) Math.max(SHORTEST_DEFAULT_WINDOW, usual));
  }

  private static void tell(Draft draft, Trend trend, int window, Job job) {
    String what =
        switch (trend) {
          case MEAN -> "the mean";
          case LINEAR -> "the linear trend";
          default ->
              "a running baseline (20th percentile, window of %s)"
                  .formatted(Words.count(Math.min(window, draft.longestTrial()), "sample"));
        };
    String where = draft.trials().size() > 1 ? "each trial" : "each trace";
    job.inform("Removed %s from %s.".formatted(what, where));
    draft.did("%s was removed from %s".formatted(what, where));
    int stretch = draft.samples() / draft.trials().size();
    if ((trend == Trend.BASELINE ? Math.min(window, stretch) : stretch) < SHORT_TRIAL) {
      job.warn(
          "A trend from fewer than 50 samples puts later values into earlier ones, which biases the"
              + " model and can invent links. Use longer stretches, or ",
          OptionName.DETREND.with("off"),
          ".");
    }
  }

  private static void divide(Draft draft, List<double[]> baselines, boolean demanded, Job job) {
    List<Channel> channels = draft.channels();
    List<Boolean> clarity =
        job.map(channels.size(), c -> isClear(baselines.get(c), channels.get(c).values()));
    List<Integer> clear = new ArrayList<>();
    List<Channel> dim = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      if (channels.get(c).conditions()) {
        continue;
      }
      if (clarity.get(c)) {
        clear.add(c);
      } else {
        dim.add(channels.get(c));
      }
    }
    if (clear.isEmpty() || (!demanded && clear.size() < dim.size())) {
      String text =
          "Did not form ΔF/F: the baselines are near zero or negative, as when the traces are ΔF/F"
              + " already or their background was subtracted.";
      if (demanded) {
        job.warn(text);
      } else {
        job.inform(text);
      }
      return;
    }
    job.forEach(
        clear.size(),
        i -> {
          double[] x = channels.get(clear.get(i)).values();
          double[] baseline = baselines.get(clear.get(i));
          for (int t = 0; t < x.length; t++) {
            x[t] /= baseline[t];
          }
        });
    double typical =
        Samples.median(clear.stream().mapToDouble(c -> Samples.mean(baselines.get(c))).toArray());
    dim.stream().map(Channel::values).forEach(x -> Arrays.setAll(x, t -> x[t] / typical));
    job.inform(
        dim.isEmpty()
            ? "Formed ΔF/F."
            : "Formed ΔF/F. Where the baseline is near zero or negative, the median F0 of the other"
                + " cells stands in: "
                + Words.list(Draft.names(dim))
                + ".");
    draft.did("ΔF/F was formed by dividing by what was removed");
  }

  /** Whether a baseline stays far enough above zero to divide by. */
  private static boolean isClear(double[] baseline, double[] change) {
    double least = baseline[0];
    for (double value : baseline) {
      least = value < least ? value : least;
    }
    return least > 0.05 * Samples.largest(baseline)
        && least > Math.max(2 * Samples.robustDeviation(change), Samples.deviation(change) / 2);
  }
}
