package org.blockgc.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.PrepareOptions;
import org.blockgc.internal.prepare.Timeline;
import org.blockgc.internal.run.Job;

/** A {@link Window} before it is fitted. */
record WindowSpan(int start, int length, Placement placement) {
  /** The spans that the options ask for, in order of time; none without a window. */
  static List<WindowSpan> all(int[] pieces, Timeline timeline, Values values, Job job) {
    if (values.get(FitOptions.WINDOW).isEmpty()) {
      if (values.get(FitOptions.STEP).isPresent()) {
        throw new BlockGcException(
            Message.of(
                OptionName.STEP,
                " moves a window, and there is none. Give ",
                OptionName.WINDOW,
                " too."));
      }
      return List.of();
    }
    int length = values.get(FitOptions.WINDOW).getAsInt();
    int step = values.get(FitOptions.STEP).orElse(length / 2);
    Runs runs = Runs.of(pieces, timeline);
    if (runs.abreast()) {
      return inEveryTrial(pieces, timeline, length, step);
    }
    if (PrepareOptions.firstVersion(values)) {
      job.add(
          Notice.grave(
              "Preparation version 1 takes the pieces between gaps for repeated trials, so the"
                  + " windows' times are wrong. Give ",
              OptionName.PREPARATION_VERSION.with(2),
              "."));
      return inEveryTrial(pieces, timeline, length, step);
    }
    return aroundGaps(runs, timeline, length, step, job);
  }

  private static List<WindowSpan> inEveryTrial(
      int[] trials, Timeline timeline, int length, int step) {
    int shortest = Arrays.stream(trials).min().orElseThrow();
    Placement placement =
        new Placement(timeline.firstTick(), timeline.stride(), new int[0], new int[0]);
    return starts(
            length, step, shortest, trials.length > 1 ? "the shortest trial" : "the recording")
        .mapToObj(start -> new WindowSpan(start, length, placement))
        .toList();
  }

  private static IntStream starts(int length, int step, int extent, String whole) {
    if (length > extent) {
      throw new BlockGcException(
          Message.of(
              "The window of ",
              length,
              " samples is longer than ",
              whole,
              ". Make ",
              OptionName.WINDOW,
              " ",
              extent,
              " or less."));
    }
    return IntStream.rangeClosed(0, (extent - length) / step).map(w -> w * step);
  }

  /** The windows keep their pace. One that has lost half its samples to gaps is left out. */
  private static List<WindowSpan> aroundGaps(
      Runs runs, Timeline timeline, int length, int step, Job job) {
    int repeats = timeline.repeatCount();
    int firstTick = timeline.firstTick();
    List<WindowSpan> all =
        starts(length, step, runs.end(), repeats > 1 ? "the longest trial" : "the recording")
            .mapToObj(
                start ->
                    new WindowSpan(
                        start,
                        length,
                        runs.within(start, start + length, firstTick, timeline.stride())))
            .toList();
    List<WindowSpan> kept =
        all.stream()
            .filter(s -> 2L * Arrays.stream(s.placement.lengths()).sum() >= (long) length * repeats)
            .toList();
    if (kept.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              "Gaps take more than half of every window of ",
              length,
              " samples. Narrow ",
              OptionName.WINDOW,
              ", or fill short gaps with a larger ",
              OptionName.MAX_GAP,
              "."));
    }
    if (kept.size() < all.size()) {
      job.inform(
          "Left out %s of %s, which lie mostly in gaps."
              .formatted(all.size() - kept.size(), Words.count(all.size(), "window")));
    }
    return kept;
  }

  /** A centred copy of its samples. */
  Series cut(Series series) {
    return placement.starts().length == 0
        ? series.window(start, length)
        : series.parts(placement.starts(), placement.lengths());
  }

  /** The rows that its fit would have. */
  int rows(int[] trials, int order) {
    return placement.starts().length == 0
        ? trials.length * Math.max(0, length - order)
        : Arrays.stream(placement.lengths()).map(n -> Math.max(0, n - order)).sum();
  }

  String samples() {
    int first = placement.firstTick() + start * placement.stride();
    return "samples " + (first + 1) + " to " + (first + length * placement.stride());
  }

  /**
   * The unbroken runs of the prepared traces.
   *
   * @param starts the first sample of each, and then the number of samples
   * @param slots every sample's time
   * @param abreast whether all begin at the first time and skip none
   */
  private record Runs(int[] starts, int[] slots, boolean abreast) {
    static Runs of(int[] pieces, Timeline timeline) {
      int[] slots = timeline.slots();
      int[] starts = new int[pieces.length + 1];
      boolean abreast = true;
      for (int piece = 0; piece < pieces.length; piece++) {
        starts[piece + 1] = starts[piece] + pieces[piece];
        abreast &= slots[starts[piece]] == 0 && slots[starts[piece + 1] - 1] == pieces[piece] - 1;
      }
      return new Runs(starts, slots, abreast);
    }

    int end() {
      return Arrays.stream(slots).max().orElseThrow() + 1;
    }

    Placement within(int from, int to, int firstTick, int stride) {
      List<int[]> parts = new ArrayList<>();
      for (int run = 0; run + 1 < starts.length; run++) {
        int first = firstFrom(run, from);
        int count = firstFrom(run, to) - first;
        if (count > 0) {
          parts.add(new int[] {first, count});
        }
      }
      return new Placement(
          firstTick,
          stride,
          parts.stream().mapToInt(part -> part[0]).toArray(),
          parts.stream().mapToInt(part -> part[1]).toArray());
    }

    private int firstFrom(int run, int slot) {
      int found = Arrays.binarySearch(slots, starts[run], starts[run + 1], slot);
      return found < 0 ? -found - 1 : found;
    }
  }
}
