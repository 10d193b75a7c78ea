package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/** Warns of segments that were recorded at different levels, which a VAR takes for slow links. */
final class Offsets {
  private static final int LONGEST_WINDOW = 40;
  private static final int SHORTEST_WINDOW = 8;
  private static final double CLEAR_JUMP = 6;
  private static final double CLEAR_RATIO = 30;
  private static final double ONE_WAY = 0.8;

  private Offsets() {}

  /** Levels that differ only between trials are harmless if each trial will be detrended. */
  static void check(Draft draft, boolean detrended, Job job) {
    List<double[]> traces = draft.someMembers().stream().map(Channel::values).toList();
    List<double[]> conditions =
        draft.channels().stream().filter(Channel::conditions).map(Channel::values).toList();
    List<String> rows = new ArrayList<>();
    for (Span trial : draft.trials()) {
      job.check();
      jumps(traces, conditions, trial, job).forEach(t -> rows.add(Integer.toString(draft.row(t))));
    }
    if (!rows.isEmpty()) {
      job.add(
          Notice.grave(
              "Most channels jump to a new level at ",
              rows.size() == 1 ? "sample" : "samples",
              " ",
              Words.list(rows),
              ", as where recordings were joined. That creates false links. Keep the parts apart"
                  + " with ",
              OptionName.SPLIT_AT.with(String.join(",", rows)),
              detrended ? Message.EMPTY : Message.of(" ", OptionName.DETREND.with("mean")),
              "."));
    } else if (!detrended
        && draft.trials().size() > 1
        && most(traces, trace -> levelsDiffer(trace, draft.trials()))) {
      job.warn(
          "The trials lie at different levels, which creates false links. ",
          OptionName.DETREND.with("mean"),
          " gives each the same level.");
    }
  }

  private static boolean most(List<double[]> traces, Predicate<double[]> test) {
    return 2 * traces.stream().filter(test).count() >= traces.size();
  }

  private static List<Integer> jumps(
      List<double[]> traces, List<double[]> conditions, Span trial, Job job) {
    int window = Math.min(LONGEST_WINDOW, trial.length() / 16);
    if (window < SHORTEST_WINDOW) {
      return List.of();
    }
    int[] votes = new int[trial.length() - 2 * window + 1];
    double[] evidence = new double[votes.length];
    for (double[] sizes :
        job.map(traces.size(), c -> sizes(shifts(traces.get(c), trial, window)))) {
      for (int i = 0; i < sizes.length; i++) {
        evidence[i] += sizes[i];
        votes[i] += sizes[i] > CLEAR_JUMP ? 1 : 0;
      }
    }
    List<Integer> jumps = new ArrayList<>();
    for (int i = 0; i < votes.length; i++) {
      if (2 * votes[i] >= traces.size()) {
        int peak = i;
        for (int j = i; j < Math.min(votes.length, i + window); j++) {
          peak = evidence[j] > evidence[peak] ? j : peak;
        }
        int at = trial.from() + window + peak;
        // A burst of the whole network also moves most cells at once, but all one way and not for
        // long.
        long rising = traces.stream().filter(x -> step(x, at, window, trial) > 0).count();
        boolean oneWay = Math.max(rising, traces.size() - rising) > ONE_WAY * traces.size();
        int lasting = Math.max(4 * window, oneWay ? trial.length() / 12 : 0);
        boolean explained =
            conditions.stream()
                .anyMatch(x -> Math.abs(step(x, at, window, trial)) > Samples.deviation(x));
        if (!explained && most(traces, trace -> isLastingStep(trace, at, window, lasting, trial))) {
          jumps.add(at);
        }
        i = peak + window;
      }
    }
    return jumps;
  }

  /** Replaces shifts by their sizes, in units of the usual. */
  private static double[] sizes(double[] shifts) {
    double usual = Samples.robustDeviation(shifts);
    for (int i = 0; i < shifts.length; i++) {
      shifts[i] = usual > 0 ? Math.abs(shifts[i]) / usual : 0;
    }
    return shifts;
  }

  /** The mean of a window less that of the one before it, from the trial's second window on. */
  private static double[] shifts(double[] x, Span trial, int window) {
    double[] shifts = new double[trial.length() - 2 * window + 1];
    int start = trial.from();
    for (int t = start; t < start + window; t++) {
      shifts[0] += (x[t + window] - x[t]) / window;
    }
    for (int i = 1; i < shifts.length; i++) {
      int t = start + i - 1;
      shifts[i] = shifts[i - 1] + (x[t + 2 * window] - 2 * x[t + window] + x[t]) / window;
    }
    return shifts;
  }

  /** A ramp is not sudden, and a transient does not last. */
  private static boolean isLastingStep(double[] x, int at, int window, int lasting, Span trial) {
    double near = step(x, at, window, trial);
    double sudden = step(x, at, 3, trial) / near;
    return sudden > 0.5
        && sudden < 2
        && step(x, at, 4 * window, trial) / near > 0.7
        && step(x, at, lasting, trial) / near > 0.5;
  }

  private static double step(double[] x, int at, int reach, Span trial) {
    return level(x, at, at + reach, trial) - level(x, at - reach, at, trial);
  }

  private static double level(double[] x, int from, int to, Span trial) {
    return Samples.median(
        Arrays.copyOfRange(x, Math.max(from, trial.from()), Math.min(to, trial.to())));
  }

  /** Whether trials' means differ far more than their halves do, and by enough to matter. */
  private static boolean levelsDiffer(double[] x, List<Span> trials) {
    double overall = Samples.mean(x);
    double between = 0;
    double halves = 0;
    for (Span trial : trials) {
      if (trial.length() > 1) {
        int middle = trial.from() + trial.length() / 2;
        double first = Samples.mean(Arrays.copyOfRange(x, trial.from(), middle));
        double second = Samples.mean(Arrays.copyOfRange(x, middle, trial.to()));
        between += trial.length() * Math.pow((first + second) / 2 - overall, 2);
        halves += trial.length() * Math.pow((first - second) / 2, 2);
      }
    }
    return between > CLEAR_RATIO * halves
        && between > 0.2 * x.length * Math.pow(Samples.deviation(x), 2);
  }
}
