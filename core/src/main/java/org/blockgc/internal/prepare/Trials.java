package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/** Cuts a recording into trials, and removes what they have in common. */
final class Trials {
  private static final int ENOUGH_FOR_A_MEAN = 10;

  private Trials() {}

  /** Parses the rows at which new trials start. */
  static List<Integer> parseRows(String text) {
    return Arrays.stream(text.split("[,;\\s]+", -1))
        .filter(part -> !part.isEmpty())
        .map(part -> Parsing.integer(part, 2, Integer.MAX_VALUE))
        .sorted()
        .distinct()
        .toList();
  }

  /**
   * Starts a new piece at each row.
   *
   * @param repeats whether the pieces are repeats of one experiment
   */
  static void splitAt(Draft draft, List<Integer> rows, boolean repeats, Job job) {
    if (rows.isEmpty()) {
      return;
    }
    TreeSet<Integer> unused = new TreeSet<>(rows);
    List<Span> pieces = new ArrayList<>();
    for (Span trial : draft.trials()) {
      int from = trial.from();
      for (int t = from; t < trial.to(); t++) {
        if (unused.remove(draft.row(t)) && t > from) {
          pieces.add(new Span(from, t));
          from = t;
        }
      }
      pieces.add(new Span(from, trial.to()));
    }
    if (!unused.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              OptionName.SPLIT_AT,
              ": Sample ",
              unused.first(),
              " is not among those used, which run from ",
              draft.row(0),
              " to ",
              draft.row(draft.samples() - 1),
              "."));
    }
    draft.keep(pieces);
    if (repeats) {
      draft.restartClocks();
    }
    String parts = Words.count(pieces.size(), repeats ? "trial" : "piece");
    job.inform("Split the recording into " + parts + ".");
    draft.did("the recording was split into " + parts);
  }

  static void cut(Draft draft, int length, Job job) {
    List<Span> pieces = new ArrayList<>();
    for (Span trial : draft.trials()) {
      for (int from = trial.from(); trial.to() - from >= length; from += length) {
        pieces.add(new Span(from, from + length));
      }
    }
    if (pieces.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              OptionName.TRIAL_LENGTH,
              ": The longest stretch has only ",
              Words.count(draft.longestTrial(), "sample"),
              ". Give at most that."));
    }
    int over = draft.samples() - pieces.size() * length;
    draft.keep(pieces);
    draft.restartClocks();
    String trials = Words.count(pieces.size(), "trial") + " of " + Words.count(length, "sample");
    job.inform(
        "Cut the recording into "
            + trials
            + (over == 0 ? "." : "; " + Words.count(over, "sample") + " did not fill one."));
    draft.did("the recording was cut into " + trials);
  }

  /** Subtracts, at each time, the mean over trials: the response that is locked to their start. */
  static void removeMean(Draft draft, Job job) {
    if (draft.firstVersion()) {
      draft.restartClocks();
    }
    List<Span> trials = draft.repeats();
    if (trials.size() < 2) {
      throw new BlockGcException(
          Message.of(
              OptionName.REMOVE_TRIAL_MEAN,
              " needs several trials",
              draft.trials().size() > 1 ? ", and the pieces of one recording are none" : "",
              ". Give ",
              OptionName.TRIAL_COLUMN,
              " or ",
              OptionName.TRIAL_LENGTH,
              "."));
    }
    int[] slots = draft.timeline().slots();
    int[] counts = new int[Arrays.stream(slots).max().orElseThrow() + 1];
    Arrays.stream(slots).forEach(slot -> counts[slot]++);
    // A sample that is alone at its time would become 0. Gaps may take a few trials from the mean.
    if (Arrays.stream(counts).anyMatch(n -> n == 1 || (n > 0 && 2 * n < trials.size()))) {
      int shortest = trials.stream().mapToInt(Span::length).min().orElseThrow();
      int length = trials.stream().mapToInt(Span::length).max().orElseThrow();
      throw new BlockGcException(
          Message.of(
              OptionName.REMOVE_TRIAL_MEAN,
              " needs trials of one length, but they have ",
              shortest,
              " to ",
              length,
              " samples. If they start together, cut them with ",
              OptionName.RANGE,
              "; fill gaps with a larger ",
              OptionName.MAX_GAP,
              "."));
    }
    for (Channel channel : draft.channels()) {
      double[] x = channel.values();
      double[] mean = new double[counts.length];
      for (int t = 0; t < x.length; t++) {
        mean[slots[t]] += x[t] / counts[slots[t]];
      }
      double[] rest = new double[x.length];
      Arrays.setAll(rest, t -> x[t] - mean[slots[t]]);
      Samples.replace(x, rest);
    }
    job.inform("Removed the mean of " + Words.count(trials.size(), "trial") + " at each time.");
    if (trials.size() < ENOUGH_FOR_A_MEAN) {
      job.warn(
          "The mean of so few trials takes one trial's worth of information with it, which the"
              + " tests do not know: their p-values are too small. Use at least 10 trials.");
    }
    draft.did("the mean over trials was subtracted at each time");
  }
}
