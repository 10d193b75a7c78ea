package org.blockgc.internal.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Recording;
import org.blockgc.internal.compare.EpochRanges.EpochRange;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Prepared;
import org.blockgc.internal.prepare.Timeline;
import org.blockgc.internal.run.Job;

/** Which of the prepared samples each epoch has. */
public final class EpochSamples {
  /** More labels than this are the values of a channel, or the numbers of trials. */
  private static final int MOST_EPOCHS = 24;

  private EpochSamples() {}

  /** The places in the prepared traces, epoch by epoch; none if no epochs were asked for. */
  public static Map<String, int[]> of(Recording read, Prepared prepared, Values values, Job job) {
    String ranges = values.get(CompareOptions.EPOCHS);
    if (ranges.isEmpty() && read.epochs().isEmpty()) {
      return Map.of();
    }
    Map<String, int[]> epochs =
        ranges.isEmpty()
            ? labelled(read.epochs(), prepared)
            : inRanges(EpochRanges.parse(ranges, read.name()), read, prepared, job);
    if (!ranges.isEmpty() && !read.epochs().isEmpty()) {
      job.inform(
          "The recording has labels of epochs, but ",
          OptionName.EPOCHS,
          " is used in their place.");
    }
    epochs.forEach(
        (name, samples) -> {
          if (samples.length == 0) {
            throw new BlockGcException(
                Message.of(
                    "The epoch '",
                    name,
                    "' has none of the samples that are used. Epochs count the samples of the"
                        + " input, so widen ",
                    OptionName.RANGE,
                    ", or leave the epoch out."));
          }
        });
    return epochs;
  }

  private static Map<String, int[]> labelled(List<String> labels, Prepared prepared) {
    int[] rows = prepared.timeline().rows();
    List<String> names =
        Arrays.stream(rows).mapToObj(labels::get).filter(n -> !n.isEmpty()).distinct().toList();
    if (names.size() < 2 || names.size() > MOST_EPOCHS) {
      throw new BlockGcException(
          Message.of(
              OptionName.EPOCH_COLUMN,
              ": The samples that are used have ",
              Words.count(names.size(), "label"),
              names.isEmpty() ? "" : " (" + Words.list(names) + ")",
              ". A comparison takes 2 to ",
              MOST_EPOCHS,
              ", each the name of a condition."));
    }
    Map<String, int[]> epochs = new LinkedHashMap<>();
    for (String name : names) {
      epochs.put(
          name,
          IntStream.range(0, rows.length).filter(s -> labels.get(rows[s]).equals(name)).toArray());
    }
    return epochs;
  }

  private static Map<String, int[]> inRanges(
      List<EpochRange> pieces, Recording read, Prepared prepared, Job job) {
    int reach =
        pieces.stream()
            .mapToInt(piece -> piece.last() == EpochRanges.END ? piece.first() : piece.last())
            .max()
            .orElseThrow();
    if (reach > read.samples()) {
      throw new BlockGcException(
          Message.of(
              OptionName.EPOCHS,
              ": The recording has ",
              Words.count(read.samples(), "sample"),
              ", but an epoch reaches sample ",
              reach,
              ". Give ranges within 1-",
              read.samples(),
              ", or leave the last one open, as in 501-."));
    }
    Timeline timeline = prepared.timeline();
    int longest = Arrays.stream(timeline.ticks()).max().orElse(0) + timeline.stride();
    int asRead = Arrays.stream(read.trialLengths()).max().orElse(0);
    int trials = timeline.repeatCount();
    // A range or a difference may have shortened the trials since they were read.
    boolean inTrials =
        trials > 1 && reach <= (trials <= read.trialLengths().length ? asRead : longest);
    if (trials > 1) {
      job.inform(
          inTrials
              ? "The epochs are taken from each of the " + trials + " trials."
              : "The epochs reach past the end of a trial, so they count the samples of all trials"
                  + " in turn.");
    }
    int[] places = inTrials ? timeline.ticks() : timeline.rows();
    Map<String, int[]> epochs = new LinkedHashMap<>();
    for (String name : pieces.stream().map(EpochRange::epoch).distinct().toList()) {
      boolean[] own = new boolean[Math.max(read.samples(), longest)];
      pieces.stream()
          .filter(piece -> piece.epoch().equals(name))
          .forEach(p -> Arrays.fill(own, p.first() - 1, Math.min(p.last(), own.length), true));
      epochs.put(name, IntStream.range(0, places.length).filter(s -> own[places[s]]).toArray());
    }
    return epochs;
  }
}
