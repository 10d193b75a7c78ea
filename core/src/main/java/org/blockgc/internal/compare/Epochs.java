package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.diagnose.Diagnostics;
import org.blockgc.internal.fit.Capacity;
import org.blockgc.internal.fit.FitOptions;
import org.blockgc.internal.fit.Fitting;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.measure.Spectra;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.run.Seeds;
import org.blockgc.internal.significance.Significance;
import org.blockgc.internal.significance.TestedLinks;

/** Analyses each epoch with the whole recording's preparation, blocks and order. */
public final class Epochs {
  private static final String STEP = "Resampling";

  /** More would give the variances more degrees of freedom, at the cost of a refit each. */
  private static final int STRETCHES = 24;

  private Epochs() {}

  /** Refuses what can be refused without data. */
  public static void checkChoices(Values values) {
    String ranges = values.get(CompareOptions.EPOCHS);
    if (!ranges.isEmpty()) {
      EpochRanges.check(ranges);
      refuseWindows(values);
    }
  }

  private static void refuseWindows(Values values) {
    if (values.get(FitOptions.WINDOW).isPresent()) {
      throw new BlockGcException(
          Message.of(
              "Epochs and ",
              OptionName.WINDOW,
              " both cut the recording in time. Use epochs to test a change, or ",
              OptionName.WINDOW,
              " to follow the links through time."));
    }
  }

  /**
   * Fits, checks, measures and tests each epoch.
   *
   * @param samples as {@link EpochSamples} gives them
   * @param whole the model of all the samples
   */
  public static List<Epoch> run(
      Map<String, int[]> samples, Prepared prepared, VarModel whole, Values values, Job job) {
    refuseWindows(values);
    List<String> names = List.copyOf(samples.keySet());
    List<int[]> places = List.copyOf(samples.values());
    int order = order(whole, places.stream().map(prepared::only), values, job);
    Values same =
        values
            .with(FitOptions.ORDER, Integer.toString(order))
            .with(FitOptions.MAX_ORDER, Integer.toString(order))
            .with(FitOptions.RIDGE, Words.exact(whole.ridge()));
    Set<Notice> said = ConcurrentHashMap.newKeySet();
    List<Epoch> epochs = new ArrayList<>();
    for (int e = 0; e < names.size(); e++) {
      String name = names.get(e);
      long seed = Seeds.derive(values.get(RunOptions.SEED), e);
      Values seeded = same.with(RunOptions.SEED, Integer.toString((int) seed));
      try (Job within =
          new Job(new EpochProgress(name, e, names.size(), job, said), job.threads())) {
        epochs.add(analyze(name, places.get(e), prepared, whole, seeded, within));
      } catch (BlockGcException fault) {
        throw new BlockGcException(Epoch.named(name, fault.message()), fault);
      }
    }
    job.inform(
        "Compared the epochs %s, each fitted at order %s."
            .formatted(
                Words.list(
                    epochs.stream()
                        .map(e -> e.name() + " (" + Words.count(e.samples().length, "sample") + ")")
                        .toList()),
                order));
    return List.copyOf(epochs);
  }

  private static Epoch analyze(
      String name, int[] samples, Prepared prepared, VarModel whole, Values values, Job job) {
    Prepared part = cut(prepared, samples, job);
    VarModel model = Fitting.run(part, values, job).regrouped(whole.blocks(), whole.rate());
    List<Diagnostic> checks = Diagnostics.run(model, part, values, job);
    Spectra spectra = Measuring.run(model, values, job);
    Series series = Series.centered(part.traces());
    TestedLinks edges = Significance.run(spectra, series, values, job);
    List<Estimate> estimates =
        new Jackknife(spectra, series, values, job)
            .estimates(spectra.curves(), STRETCHES, share -> job.report(STEP, share));
    job.report(STEP, 1);
    if (estimates.stream().allMatch(estimate -> Double.isNaN(estimate.variance()))) {
      throw new BlockGcException(
          Message.of(
              "Its ",
              Words.count(samples.length, "sample"),
              " barely determine the model, so they cannot tell how sure it is. Use a longer epoch,"
                  + " a lower ",
              OptionName.ORDER,
              ", or fewer channels with ",
              OptionName.BLOCKS,
              " and ",
              OptionName.COMPONENTS,
              "."));
    }
    return new Epoch(name, part, samples, checks, Excess.of(edges, estimates), estimates);
  }

  private static Prepared cut(Prepared prepared, int[] samples, Job job) {
    Prepared part = prepared.only(samples);
    int[] silent = Silence.channels(Series.centered(part.traces()));
    for (int channel : silent) {
      part =
          part.withTrace(
              channel, Silence.noise(prepared.traces().trace(channel), samples.length, channel));
    }
    if (silent.length > 0) {
      job.warn(
          "There is no activity in %s. Faint noise stands in, so any link that shows there is chance."
              .formatted(Words.list(prepared.blocks().names(silent))));
    }
    return part;
  }

  /** An order that a criterion chose is lowered to what every epoch can carry. */
  private static int order(VarModel whole, Stream<Prepared> parts, Values values, Job job) {
    int chosen = whole.process().order();
    if (FitOptions.criterion(values).isEmpty()) {
      return chosen;
    }
    int carried =
        parts
            .mapToInt(part -> Capacity.highestOrder(Series.centered(part.traces()), chosen))
            .min()
            .orElseThrow();
    if (carried < chosen) {
      job.inform(
          "The shortest epoch cannot carry order %s, so all are fitted at order %s."
              .formatted(chosen, carried));
    }
    return carried;
  }
}
