package org.blockgc.internal.prepare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.prepare.Draft.Span;
import org.blockgc.internal.read.Readers;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;

/** Chooses the channels and samples, and gives them their blocks and rate. */
final class Selection {
  private Selection() {}

  static Draft of(Recording recording, Values values, Job job) {
    List<Channel> added =
        values
            .get(PrepareOptions.CONDITION_FILE)
            .map(file -> conditionFile(file, recording, job))
            .orElse(List.of());
    List<String> names = new ArrayList<>(recording.channels());
    names.addAll(Draft.names(added));
    Set<String> excluded =
        Selector.select(values.get(PrepareOptions.EXCLUDE), names, OptionName.EXCLUDE);
    Set<String> condition =
        Selector.select(values.get(PrepareOptions.CONDITION), names, OptionName.CONDITION);
    recording
        .condition()
        .forEach(
            name -> condition.addAll(Selector.exact(name).select(names, OptionName.CONDITION)));
    Set<String> aside = new HashSet<>(excluded);
    aside.addAll(condition);
    Map<String, List<String>> blocks =
        BlockChoice.choose(
            values.get(PrepareOptions.BLOCKS),
            recording.blocks(),
            recording.channels(),
            aside,
            job);
    if (blocks.isEmpty()) {
      throw new BlockGcException(
          Message.of(
              "Every channel is excluded or conditioned on. Name fewer in ",
              OptionName.EXCLUDE,
              " and ",
              OptionName.CONDITION,
              "."));
    }
    Map<String, String> owners = new HashMap<>();
    blocks.forEach((block, members) -> members.forEach(member -> owners.put(member, block)));

    List<Channel> channels = new ArrayList<>();
    List<String> unplaced = new ArrayList<>();
    for (int c = 0; c < recording.channels().size(); c++) {
      job.check();
      String name = names.get(c);
      if (owners.containsKey(name)) {
        double[] neuropil =
            recording.neuropil().isPresent() ? recording.neuropil().get().trace(c) : null;
        channels.add(new Channel(name, owners.get(name), recording.trace(c), neuropil));
      } else if (!aside.contains(name)) {
        unplaced.add(name);
      } else if (!excluded.contains(name)) {
        channels.add(Channel.conditioning(name, recording.trace(c)));
      }
    }
    added.stream().filter(channel -> !excluded.contains(channel.name())).forEach(channels::add);
    tellLeftOut(List.copyOf(excluded), Message.of("named in ", OptionName.EXCLUDE), job);
    tellLeftOut(unplaced, Message.of("in no block"), job);

    Draft draft =
        new Draft(
            channels,
            blocks,
            recording.trialLengths(),
            timeline(recording, values),
            rate(recording, values, job),
            PrepareOptions.firstVersion(values));
    cut(draft, values.get(PrepareOptions.RANGE), job);
    return draft;
  }

  private static Timeline timeline(Recording recording, Values values) {
    int[] lengths = recording.trialLengths();
    return lengths.length > 1 && PrepareOptions.joinsRepeats(values)
        ? Timeline.ofTrials(lengths)
        : Timeline.of(lengths, recording.ticks());
  }

  private static void tellLeftOut(List<String> names, Message why, Job job) {
    if (!names.isEmpty()) {
      job.inform(
          "Left out ",
          Words.count(names.size(), "channel"),
          " ",
          why,
          ": ",
          Words.list(names),
          ".");
    }
  }

  private static List<Channel> conditionFile(Path file, Recording recording, Job job) {
    Recording extra;
    try {
      extra = Readers.read(file, Values.DEFAULTS, Job.serial());
    } catch (BlockGcException e) {
      throw new BlockGcException(Message.of(OptionName.CONDITION_FILE, ": ", e.message()), e);
    }
    if (extra.samples() != recording.samples()) {
      throw new BlockGcException(
          Message.of(
              OptionName.CONDITION_FILE,
              ": '",
              file,
              "' has ",
              Words.count(extra.samples(), "sample"),
              " but the traces have ",
              Words.count(recording.samples(), "sample"),
              ". Give it one row for each of theirs."));
    }
    Set<String> taken = new HashSet<>(recording.channels());
    List<Channel> channels = new ArrayList<>();
    for (int c = 0; c < extra.channels().size(); c++) {
      String name = extra.channels().get(c);
      // Two files without headers both number their columns from 1.
      while (!taken.add(name)) {
        name = extra.name() + " " + name;
      }
      channels.add(Channel.conditioning(name, extra.trace(c)));
    }
    job.inform(
        "Conditioned on %s from %s."
            .formatted(Words.list(Draft.names(channels)), file.getFileName()));
    return channels;
  }

  private static OptionalDouble rate(Recording recording, Values values, Job job) {
    OptionalDouble given = values.get(RunOptions.RATE);
    OptionalDouble own = recording.rate();
    if (given.isPresent()
        && own.isPresent()
        && Math.abs(given.getAsDouble() / own.getAsDouble() - 1) > 0.01) {
      job.warn(
          "The recording's own rate is ",
          Words.rounded(own.getAsDouble(), 4),
          " Hz, but ",
          OptionName.RATE,
          " says ",
          Words.exact(given.getAsDouble()),
          " Hz, which is used.");
    }
    return given.isPresent() ? given : own;
  }

  private static void cut(Draft draft, SampleRange range, Job job) {
    if (range.equals(SampleRange.ALL)) {
      return;
    }
    List<Span> repeats = draft.repeats();
    boolean several = repeats.size() > 1;
    int longest = repeats.stream().mapToInt(Span::length).max().orElseThrow();
    int last = range.last() == SampleRange.END ? longest : range.last();
    if (last > longest || range.first() >= longest) {
      throw new BlockGcException(
          Message.of(
              OptionName.RANGE,
              ": The ",
              several ? "range counts within each trial, and the longest" : "recording",
              " has ",
              Words.count(longest, "sample"),
              ". Give a range within 1-",
              longest,
              "."));
    }
    List<Span> kept = new ArrayList<>();
    int repeat = 0;
    for (Span trial : draft.trials()) {
      repeat += trial.from() < repeats.get(repeat).to() ? 0 : 1;
      int start = repeats.get(repeat).from();
      Span part =
          new Span(
              Math.max(trial.from(), start + range.first() - 1),
              Math.min(trial.to(), start + last));
      if (part.length() > 0) {
        kept.add(part);
      }
    }
    draft.keep(kept);
    job.inform(
        "Kept samples %s to %s%s.".formatted(range.first(), last, several ? " of each trial" : ""));
  }
}
