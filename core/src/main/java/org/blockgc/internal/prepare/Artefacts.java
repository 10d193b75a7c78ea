package org.blockgc.internal.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.run.Job;

/** Single frames in which the specimen moved: most cells jump, and are back in the next frame. */
final class Artefacts {
  private static final int FEWEST_CELLS = 3;
  private static final double CLEAR_JUMP = 4;
  private static final double MOST_FRAMES = 0.02;
  private static final int LISTED = 50;

  /** A synchronous spike also jumps up, but falls back by less than this share in one frame. */
  private static final double RETURN = 0.7;

  private Artefacts() {}

  static void mend(Draft draft, Job job) {
    List<Channel> cells = draft.members();
    if (cells.size() < FEWEST_CELLS) {
      return;
    }
    int[] votes = new int[draft.samples()];
    job.map(cells.size(), c -> excursions(cells.get(c).values(), draft.trials()))
        .forEach(frames -> frames.stream().forEach(t -> votes[t]++));
    int[] frames =
        IntStream.range(0, votes.length).filter(t -> 2 * votes[t] > cells.size()).toArray();
    if (frames.length == 0) {
      return;
    }
    if (frames.length > Math.max(2, MOST_FRAMES * votes.length)) {
      job.warn(
          "Most cells jump for one frame %s. That is too often to mend, and creates false links:"
                  .formatted(Words.count(frames.length, "time"))
              + " correct the movie for motion first.");
      return;
    }
    for (Channel cell : cells) {
      for (double[] x : cell.arrays()) {
        for (int t : frames) {
          x[t] = (x[t - 1] + x[t + 1]) / 2;
        }
      }
    }
    job.inform(
        "Mended %s, where most cells jump and return: %s %s%s (counted from 1)."
            .formatted(
                Words.count(frames.length, "motion artefact"),
                frames.length == 1 ? "frame" : "frames",
                Arrays.stream(frames)
                    .limit(LISTED)
                    .mapToObj(t -> Integer.toString(draft.row(t)))
                    .collect(Collectors.joining(", ")),
                frames.length > LISTED ? " and more" : ""));
    draft.did(
        "frames with a motion artefact (%s) were replaced by the mean of their neighbours"
            .formatted(frames.length));
  }

  private static BitSet excursions(double[] x, List<Span> trials) {
    double[] bends = new double[Math.max(0, x.length - 2)];
    for (int t = 0; t < bends.length; t++) {
      bends[t] = x[t + 1] - (x[t] + x[t + 2]) / 2;
    }
    // Counts of a few photons are mostly equal, which leaves no median deviation.
    double usual = Samples.robustDeviation(bends);
    double limit = CLEAR_JUMP * (usual > 0 ? usual : Samples.deviation(bends));
    BitSet frames = new BitSet();
    for (Span trial : trials) {
      for (int t = trial.from() + 1; t < trial.to() - 1; t++) {
        double out = x[t] - x[t - 1];
        double back = x[t] - x[t + 1];
        if (Math.abs(out) > limit) {
          frames.set(t, out < 0 ? back < -limit : back > limit && back > RETURN * out);
        }
      }
    }
    return frames;
  }
}
