package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.List;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/** Differencing and downsampling, trial by trial. */
final class Filters {
  private static final int LOBES = 10;

  private Filters() {}

  static void difference(Draft draft, Job job) {
    List<Span> later =
        draft.trials().stream()
            .filter(trial -> trial.length() > 1)
            .map(trial -> new Span(trial.from() + 1, trial.to()))
            .toList();
    if (later.isEmpty()) {
      throw new BlockGcException(
          Message.of(OptionName.DIFFERENCE, " needs trials of at least two samples."));
    }
    for (Channel channel : draft.channels()) {
      Samples.replace(channel.values(), draft.byTrial(channel.values(), Filters::differences));
    }
    draft.keep(later);
    job.inform("Differenced the traces, so the links are between their changes.");
    List<String> overdone =
        Draft.names(draft.members().stream().filter(Filters::isOverdifferenced).toList());
    if (!overdone.isEmpty()) {
      job.warn(
          "Differencing does not suit ",
          Words.list(overdone),
          ", which did not wander: it amplifies noise, needs a high order and can invent links. Try"
              + " ",
          OptionName.DETREND.with("baseline"),
          " instead.");
    }
    draft.did("each trace was replaced by its first differences");
  }

  /** The changes of a trace that returns to its level undo one another. */
  private static boolean isOverdifferenced(Channel channel) {
    double[] unit = Samples.unit(channel.values());
    return Dense.dot(unit, 0, unit, 1, unit.length - 1) < -0.1 - 2 / Math.sqrt(unit.length);
  }

  private static double[] differences(double[] x) {
    double[] differences = new double[x.length];
    for (int t = 1; t < x.length; t++) {
      differences[t] = x[t] - x[t - 1];
    }
    // The first is dropped later. A copy of the second lets a ramp be seen as constant.
    differences[0] = differences[Math.min(1, x.length - 1)];
    return differences;
  }

  static void downsample(Draft draft, int factor, Job job) {
    if (draft.longestTrial() <= 2 * factor) {
      throw new BlockGcException(
          Message.of(
              OptionName.DOWNSAMPLE.with(factor),
              " leaves almost nothing of ",
              Words.count(draft.longestTrial(), "sample"),
              ". Give a smaller factor."));
    }
    if (!draft.firstVersion() && draft.repeats().size() > 1) {
      align(draft, factor);
    }
    double[] taps = lowPass(factor);
    List<Channel> channels = draft.channels();
    job.forEach(
        channels.size(),
        c -> {
          double[] x = channels.get(c).values();
          double[] smooth = draft.byTrial(x, trial -> filterEvery(factor, trial, taps));
          System.arraycopy(smooth, 0, x, 0, x.length);
        });
    draft.keep(draft.trials(), factor);
    job.add(
        Notice.minor(
            "The traces were downsampled by %s%s. Links quicker than the new interval look"
                    .formatted(
                        factor,
                        draft.rate().isPresent()
                            ? ", to " + Words.rounded(draft.rate().getAsDouble(), 4) + " Hz"
                            : ", and frequencies are in cycles per new sample")
                + " instantaneous, and may vanish or point the wrong way."));
    draft.did(
        "the traces were low-pass filtered (zero-phase, Hamming-windowed sinc) and downsampled by "
            + factor);
  }

  /** Starts each piece at a time that is kept, so that repeats stay in step after a gap. */
  private static void align(Draft draft, int factor) {
    int[] slots = draft.timeline().slots();
    draft.keep(
        draft.trials().stream()
            .map(
                piece ->
                    new Span(
                        piece.from() + Math.floorMod(-slots[piece.from()], factor), piece.to()))
            .filter(piece -> piece.length() > 0)
            .toList());
  }

  /** The cut-off is the new Nyquist frequency: a lower one leaves a dead band that no VAR fits. */
  private static double[] lowPass(int factor) {
    int half = LOBES * factor;
    double[] taps = new double[2 * half + 1];
    for (int k = -half; k <= half; k++) {
      double phase = Math.PI * k / factor;
      double sinc = k == 0 ? 1 : StrictMath.sin(phase) / phase;
      taps[k + half] = sinc * (0.54 + 0.46 * StrictMath.cos(Math.PI * k / half));
    }
    double sum = Arrays.stream(taps).sum();
    Arrays.setAll(taps, k -> taps[k] / sum);
    return taps;
  }

  /** Filters only the samples that will be kept, with the trial mirrored at its ends. */
  private static double[] filterEvery(int stride, double[] x, double[] taps) {
    double[] padded = new double[x.length + taps.length - 1];
    int period = Math.max(1, 2 * (x.length - 1));
    for (int i = 0; i < padded.length; i++) {
      int t = Math.floorMod(i - taps.length / 2, period);
      padded[i] = x[Math.min(t, period - t)];
    }
    double[] filtered = new double[x.length];
    for (int t = 0; t < x.length; t += stride) {
      filtered[t] = Dense.dot(padded, t, taps, 0, taps.length);
    }
    return filtered;
  }
}
