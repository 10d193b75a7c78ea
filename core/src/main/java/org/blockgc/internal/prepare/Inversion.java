package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.options.Preset;

/** Indicators that dim with activity. Deconvolution would take their recoveries for events. */
final class Inversion {
  private static final String NONE = "none";
  private static final int FEWEST_FRAMES = 100;
  private static final int RISE_FRAMES = 3;
  private static final int BASELINE_WINDOW = 600;
  private static final double CLEAR_SKEW = 0.2;
  private static final double CLEAR_ERRORS = 3;

  /** More than this share of the cells, and it is the indicator, not the cells. */
  private static final double MOST = 0.6;

  private Inversion() {}

  /**
   * Negates the channels that the option names, or that clearly need it, and returns their names.
   */
  static Set<String> run(Draft draft, Values values, boolean preset, Job job) {
    String option = values.get(PrepareOptions.INVERT);
    List<String> names = Draft.names(draft.channels());
    if (option.equalsIgnoreCase(NONE) && !names.contains(option)) {
      return Set.of();
    }
    if (option.isEmpty()) {
      return draft.samples() < FEWEST_FRAMES ? Set.of() : notice(draft, values, preset, job);
    }
    // A stimulus does not dim with the indicator, and a linear model does not mind its sign.
    Set<String> chosen = Selector.select(option, names, OptionName.INVERT);
    List<Channel> cells = draft.members().stream().filter(c -> chosen.contains(c.name())).toList();
    job.inform(
        "Inverted %s: %s."
            .formatted(Words.count(cells.size(), "trace"), Words.list(Draft.names(cells))));
    return invert(draft, cells);
  }

  private static Set<String> notice(Draft draft, Values values, boolean preset, Job job) {
    boolean events = PrepareOptions.deconvolves(values);
    List<Channel> cells = events ? draft.members() : draft.someMembers();
    List<Channel> dimming = Draft.which(cells, trace -> dims(trace, draft), job);
    boolean most = dimming.size() > MOST * cells.size();
    if (most && preset && !draft.firstVersion()) {
      job.warn(
          "These traces fall quickly and recover slowly, as an indicator that dims with activity"
              + " does, so they were inverted. If that is right, say so with ",
          OptionName.INVERT.with("'*'"),
          "; if not, give ",
          OptionName.INVERT.with("none"),
          ".");
      return invert(draft, cells);
    }
    if (most) {
      job.add(
          new Notice(
              true,
              Message.of(
                  "These traces look inverted: they fall quickly and recover slowly. If they are"
                      + " from an indicator that dims with activity, give ",
                  OptionName.INVERT.with("'*'"),
                  events
                      ? Message.of(", or links will be lost and reversed.")
                      : Message.of(" with ", OptionName.PRESET.with(Preset.CALCIUM), ".")),
              events ? Notice.Gravity.GRAVE : Notice.Gravity.USUAL));
    } else if (events && !dimming.isEmpty()) {
      job.warn(
          "Some traces look inverted, falling quickly and recovering slowly: ",
          Words.list(Draft.names(dimming)),
          ". If their indicator dims with activity, name them in ",
          OptionName.INVERT,
          "; if too much neuropil or background was subtracted, in ",
          OptionName.EXCLUDE,
          ".");
    }
    return Set.of();
  }

  private static Set<String> invert(Draft draft, List<Channel> cells) {
    cells.forEach(cell -> cell.arrays().forEach(x -> Arrays.setAll(x, t -> -x[t])));
    draft.did(
        Words.count(cells.size(), "trace")
            + " of an indicator that dims with activity changed sign");
    return Set.copyOf(Draft.names(cells));
  }

  /** Whether the quick changes are falls, and the excursions from the baseline are dips. */
  private static boolean dims(double[] trace, Draft draft) {
    double clear = Math.max(CLEAR_SKEW, CLEAR_ERRORS * Math.sqrt(6.0 / trace.length));
    if (!(Samples.skewness(Samples.steps(trace, draft.trials(), RISE_FRAMES, 1)) < -clear)) {
      return false;
    }
    double[] baseline = draft.byTrial(trace, trial -> Trend.BASELINE.of(trial, BASELINE_WINDOW));
    return Samples.skewness(Samples.difference(trace, baseline)) < -clear;
  }
}
