package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.blockgc.data.Notice;
import org.blockgc.internal.cite.Reference;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.options.Preset;

/** Neuropil subtraction and deconvolution, and whether traces look as if they need them. */
final class Fluorescence {
  private static final double USUAL_NEUROPIL = 0.7;

  /** More loses single spikes; less lets the noise through as events. */
  private static final double ERRORS = 1.25;

  /**
   * An indicator's response grows faster than the spikes in a burst, so a few bursts can hold
   * nearly all of a cell's variance. Events are compressed from this many times the noise, or from
   * the size that this share of the frames stays below: a cell whose large events are common needs
   * none.
   */
  private static final double KNEE = 2;

  private static final double COMMON = 0.95;

  private static final int RISE_FRAMES = 3;
  private static final int FEWEST_FRAMES = 100;

  private Fluorescence() {}

  /** Empty for auto. */
  static OptionalDouble parseFactor(String text) {
    if (Character.isLetter(text.charAt(0))) {
      return switch (Parsing.choice(text, List.of("auto", "on", "off"))) {
        case "on" -> OptionalDouble.of(USUAL_NEUROPIL);
        case "off" -> OptionalDouble.of(0);
        default -> OptionalDouble.empty();
      };
    }
    return OptionalDouble.of(Parsing.number(text, 0, 2));
  }

  static double neuropilFactor(Values values, boolean preset) {
    return values.get(PrepareOptions.NEUROPIL).orElse(preset ? USUAL_NEUROPIL : 0);
  }

  static void subtractNeuropil(Draft draft, double factor, boolean demanded, Job job) {
    boolean subtracted = false;
    for (Channel cell : draft.members()) {
      double[] neuropil = cell.neuropil();
      if (neuropil != null) {
        double[] rest = cell.values().clone();
        Dense.addScaled(rest, -factor, neuropil, 0, rest.length);
        Samples.replace(cell.values(), rest);
        subtracted = true;
      }
    }
    if (subtracted) {
      job.inform("Subtracted " + Words.exact(factor) + " times each cell's neuropil.");
      draft.did("neuropil was subtracted with a factor of " + Words.exact(factor));
    } else if (demanded) {
      job.warn("The input has no neuropil traces, so ", OptionName.NEUROPIL, " does nothing.");
    }
  }

  /** Replaces each cell's trace by its events, with its bursts tamed or not. */
  static void deconvolve(Draft draft, boolean tamed, Job job) {
    List<double[]> traces = draft.members().stream().map(Channel::values).toList();
    if (draft.samples() >= FEWEST_FRAMES && shareWithTransients(draft, 2, job) < 0.2) {
      job.warn(
          "Few of these traces rise quickly and decay slowly, as calcium does, so deconvolving them"
              + " may distort the links. For other signals, or those already deconvolved, give ",
          OptionName.PRESET.with(Preset.NONE),
          "; for dense or noisy calcium, compare with ",
          OptionName.DECONVOLVE.with("off"),
          ".");
    }
    List<Kinetics> estimated = Kinetics.of(traces, draft.trials(), job);
    double rate = draft.likelyRate();
    List<Kinetics> kinetics =
        tamed
            ? job.map(
                traces.size(),
                c -> estimated.get(c).noSlowerThanFalls(traces.get(c), draft.trials(), rate))
            : estimated;
    job.forEach(
        traces.size(),
        c -> {
          job.report("Deconvolving", (double) c / traces.size());
          Oasis oasis = new Oasis(draft.trials());
          Kinetics cell = kinetics.get(c);
          double[] trace = traces.get(c);
          double[] events = oasis.events(cell.calcium(trace, ERRORS, oasis), cell.decay());
          if (tamed) {
            compress(events, Math.max(KNEE * cell.noise(), Samples.quantile(events, COMMON)));
          }
          Samples.replace(trace, events);
        });
    double frames =
        -1 / Math.log(Samples.median(kinetics.stream().mapToDouble(Kinetics::decay).toArray()));
    String decay =
        draft.rate().isPresent()
            ? Words.rounded(frames / draft.rate().getAsDouble(), 2) + " s"
            : Words.rounded(frames, 2) + " frames";
    job.inform(
        "Deconvolved %s into events; the median decay time is %s."
            .formatted(Words.count(traces.size(), "trace"), decay));
    draft.did(
        cite ->
            "each trace was deconvolved by OASIS%s, with a first-order decay estimated from its autocovariance%s (median %s)"
                .formatted(
                    cite.of(Reference.FRIEDRICH),
                    tamed ? " and bounded by its steepest falls" : "",
                    decay));
    if (tamed) {
      draft.did("large events were compressed logarithmically");
    }
  }

  /** Small events keep their size, and large ones count by its logarithm. */
  private static void compress(double[] events, double knee) {
    for (int t = 0; t < events.length; t++) {
      if (events[t] > 0 && knee > 0) {
        events[t] = knee * StrictMath.log1p(events[t] / knee);
      }
    }
  }

  static void hint(Draft draft, boolean hasNeuropil, Job job) {
    if (hasNeuropil
        || (draft.samples() >= FEWEST_FRAMES && shareWithTransients(draft, 3, job) > 0.5)) {
      job.add(
          Notice.grave(
              "These traces look like calcium fluorescence, in which a plain model finds many links"
                  + " that do not exist. If they are, give ",
              OptionName.PRESET.with(Preset.CALCIUM),
              "."));
    }
  }

  private static double shareWithTransients(Draft draft, double errors, Job job) {
    List<Channel> cells = draft.someMembers();
    return (double) Draft.which(cells, trace -> hasTransients(trace, draft, errors), job).size()
        / cells.size();
  }

  /**
   * Whether a trace has peaks that rise more quickly than they fall, by this many standard errors,
   * or else tall ones that last. Events that were deconvolved are mostly exactly zero.
   */
  private static boolean hasTransients(double[] trace, Draft draft, double errors) {
    double peaks = Samples.skewness(trace);
    if (peaks <= 0 || 2 * Arrays.stream(trace).filter(value -> value == 0).count() > trace.length) {
      return false;
    }
    double rises = Samples.skewness(Samples.steps(trace, draft.trials(), RISE_FRAMES, 1));
    double[] unit = Samples.unit(trace);
    double memory = Dense.dot(unit, 0, unit, 1, unit.length - 1);
    return rises > Math.max(0.1, errors * Math.sqrt(6.0 / trace.length))
        || (peaks > 1 && memory > 0.3);
  }
}
