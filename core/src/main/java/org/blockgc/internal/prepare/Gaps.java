package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/** Missing samples: NaN, infinite or empty. */
final class Gaps {
  private static final int SHORTEST_PIECE = 10;
  private static final double HARMLESS_SHARE = 0.02;

  private Gaps() {}

  /** Interpolates gaps up to the longest given and splits at the others; without one, refuses. */
  static void handle(Draft draft, OptionalInt longest, Job job) {
    BitSet lost = new BitSet();
    List<String> mended = new ArrayList<>();
    int most = 0;
    for (Channel channel : draft.channels()) {
      job.check();
      int filled = 0;
      for (double[] trace : channel.arrays()) {
        List<Span> gaps = gaps(trace, draft.trials());
        if (longest.isEmpty() && !gaps.isEmpty()) {
          throw refusal(draft, channel, gaps.get(0).from());
        }
        filled = Math.max(filled, fill(trace, gaps, longest.orElse(0), draft.trials(), lost));
      }
      if (filled > 0) {
        mended.add(channel.name() + " (" + filled + ")");
        most = Math.max(most, filled);
      }
    }
    if (!mended.isEmpty()) {
      job.inform("Interpolated missing samples in " + Words.list(mended) + ".");
      draft.did(
          "gaps of up to %s were filled by linear interpolation"
              .formatted(Words.count(longest.orElse(0), "sample")));
    }
    if (most > HARMLESS_SHARE * draft.samples()) {
      job.warn(
          "Up to ",
          Words.rounded(100.0 * most / draft.samples(), 2),
          "% of a channel is interpolated. That draws on later samples and can invent links:"
              + " compare with ",
          OptionName.MAX_GAP.with(0),
          ", which only splits.");
    }
    if (!lost.isEmpty()) {
      split(draft, lost, job);
    }
  }

  private static List<Span> gaps(double[] trace, List<Span> trials) {
    if (Double.isFinite(Dense.total(trace, 0, trace.length))) {
      return List.of();
    }
    List<Span> gaps = new ArrayList<>();
    for (Span trial : trials) {
      for (int t = trial.from(); t < trial.to(); t++) {
        int from = t;
        while (t < trial.to() && !Double.isFinite(trace[t])) {
          t++;
        }
        if (t > from) {
          gaps.add(new Span(from, t));
        }
      }
    }
    return gaps;
  }

  /** Returns how many samples were filled, and marks the others as lost. */
  private static int fill(
      double[] trace, List<Span> gaps, int longest, List<Span> trials, BitSet lost) {
    BitSet edges = new BitSet();
    edges.set(0);
    trials.forEach(trial -> edges.set(trial.to()));
    int filled = 0;
    for (Span gap : gaps) {
      if (gap.length() > longest || edges.get(gap.from()) || edges.get(gap.to())) {
        lost.set(gap.from(), gap.to());
        continue;
      }
      for (int t = gap.from(); t < gap.to(); t++) {
        double along = (t - gap.from() + 1.0) / (gap.length() + 1);
        trace[t] = (1 - along) * trace[gap.from() - 1] + along * trace[gap.to()];
      }
      filled += gap.length();
    }
    return filled;
  }

  private static void split(Draft draft, BitSet lost, Job job) {
    List<Span> pieces = new ArrayList<>();
    for (Span trial : draft.trials()) {
      for (int from = lost.nextClearBit(trial.from()); from < trial.to(); ) {
        int next = lost.nextSetBit(from);
        Span piece = new Span(from, next < 0 ? trial.to() : Math.min(next, trial.to()));
        if (piece.length() >= Math.min(SHORTEST_PIECE, trial.length())) {
          pieces.add(piece);
        }
        from = lost.nextClearBit(piece.to());
      }
    }
    if (pieces.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              "No ",
              SHORTEST_PIECE,
              " samples in a row are free of gaps. Raise ",
              OptionName.MAX_GAP,
              ", or leave out ",
              emptiest(draft),
              ", which has the most missing, with ",
              OptionName.EXCLUDE,
              "."));
    }
    int all = draft.samples();
    int firstRow = draft.row(lost.nextSetBit(0));
    String emptiest = emptiest(draft);
    draft.keep(pieces);
    job.inform(
        "Cut out %s at gaps, the first at row %s, which leaves %s."
            .formatted(
                Words.count(all - draft.samples(), "sample"),
                firstRow,
                Words.count(pieces.size(), "piece")));
    if (draft.samples() < all / 2) {
      job.warn(
          "Gaps cost more than half the samples. ",
          emptiest,
          " has the most missing: consider ",
          OptionName.EXCLUDE,
          ".");
    }
    draft.did("the recording was split at gaps that were not filled");
  }

  private static String emptiest(Draft draft) {
    return draft.channels().stream()
        .max(Comparator.comparingLong(Gaps::missing))
        .orElseThrow()
        .name();
  }

  private static long missing(Channel channel) {
    return channel.arrays().stream()
        .flatMapToDouble(Arrays::stream)
        .filter(value -> !Double.isFinite(value))
        .count();
  }

  private static BlockGcException refusal(Draft draft, Channel channel, int sample) {
    long all = draft.channels().stream().mapToLong(Gaps::missing).sum();
    return new BlockGcException(
        Message.of(
            Double.isFinite(channel.values()[sample]) ? "The neuropil of" : "Channel",
            " '",
            channel.name(),
            "' has no number in row ",
            draft.row(sample),
            " of the data",
            all == 1 ? "" : " (" + Words.count(all, "value") + " are missing in all)",
            ". ",
            OptionName.MAX_GAP.with(3),
            " interpolates gaps of up to 3 samples and splits the recording at longer ones; ",
            OptionName.EXCLUDE,
            " leaves a channel out."));
  }
}
