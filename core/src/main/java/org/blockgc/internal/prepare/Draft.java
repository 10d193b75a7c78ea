package org.blockgc.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.run.Job;

/** The private copy of a recording that the steps of preparation change in turn. */
final class Draft {
  /** The samples from {@code from} up to, but without, {@code to}. */
  record Span(int from, int to) {
    int length() {
      return to - from;
    }

    double[] cut(double[] values) {
      return Arrays.copyOfRange(values, from, to);
    }
  }

  private static final int ENOUGH_TO_JUDGE = 32;
  private static final double USUAL_RATE = 10;

  private final List<Channel> channels;
  private final Map<String, Integer> ranks = new HashMap<>();
  private List<String> blockOrder = List.of();
  private final List<Clause> steps = new ArrayList<>();
  private final boolean firstVersion;
  private List<Span> trials;
  private Timeline timeline;
  private OptionalDouble rate;

  /** Takes over the channels' arrays. The blocks give only the order of blocks and members. */
  Draft(
      List<Channel> channels,
      Map<String, List<String>> blocks,
      int[] lengths,
      Timeline timeline,
      OptionalDouble rate,
      boolean firstVersion) {
    this.firstVersion = firstVersion;
    this.channels = new ArrayList<>(channels);
    this.rate = rate;
    this.timeline = timeline;
    trials = consecutive(lengths);
    order(blocks);
  }

  private void order(Map<String, List<String>> blocks) {
    blockOrder = List.copyOf(blocks.keySet());
    ranks.clear();
    blocks.values().forEach(members -> members.forEach(name -> ranks.put(name, ranks.size())));
  }

  /** Puts the members into these blocks, and drops those that are in none. */
  void regroup(Map<String, List<String>> blocks) {
    Map<String, String> owners = new HashMap<>();
    blocks.forEach((block, members) -> members.forEach(member -> owners.put(member, block)));
    channels.removeIf(c -> !c.conditions() && !owners.containsKey(c.name()));
    channels.replaceAll(c -> new Channel(c.name(), owners.get(c.name()), c.values(), c.neuropil()));
    order(blocks);
  }

  private static List<Span> consecutive(int[] lengths) {
    List<Span> spans = new ArrayList<>();
    int start = 0;
    for (int length : lengths) {
      spans.add(new Span(start, start + length));
      start += length;
    }
    return List.copyOf(spans);
  }

  List<Channel> channels() {
    return List.copyOf(channels);
  }

  /** The channels that are in a block. */
  List<Channel> members() {
    return channels.stream().filter(channel -> !channel.conditions()).toList();
  }

  /** The channels for which a test holds, which is made on all threads. */
  static List<Channel> which(List<Channel> channels, Predicate<double[]> test, Job job) {
    List<Boolean> holds = job.map(channels.size(), c -> test.test(channels.get(c).values()));
    return IntStream.range(0, holds.size()).filter(holds::get).mapToObj(channels::get).toList();
  }

  /** Evenly spaced members: enough to judge what most of them are like. */
  List<Channel> someMembers() {
    List<Channel> members = members();
    int count = Math.min(ENOUGH_TO_JUDGE, members.size());
    return IntStream.range(0, count)
        .mapToObj(i -> members.get(i * members.size() / count))
        .toList();
  }

  List<Span> trials() {
    return trials;
  }

  int samples() {
    return timeline.rows().length;
  }

  /** The number, from 1, that a sample had in the input. */
  int row(int sample) {
    return timeline.rows()[sample] + 1;
  }

  Timeline timeline() {
    return timeline;
  }

  /** The samples of each repeat: one or more trials in a row. */
  List<Span> repeats() {
    List<Span> repeats = new ArrayList<>();
    int from = 0;
    for (Span trial : trials) {
      if (trial.to() == samples() || timeline.repeats()[trial.to()] != timeline.repeats()[from]) {
        repeats.add(new Span(from, trial.to()));
        from = trial.to();
      }
    }
    return repeats;
  }

  /** Makes each trial a repeat, with a clock of its own. */
  void restartClocks() {
    timeline = timeline.restarted(lengths());
  }

  private int[] lengths() {
    return trials.stream().mapToInt(Span::length).toArray();
  }

  OptionalDouble rate() {
    return rate;
  }

  /** The rate, or that of most calcium imaging if it is not known. */
  double likelyRate() {
    return rate.orElse(USUAL_RATE);
  }

  /** See {@link PrepareOptions#firstVersion}. */
  boolean firstVersion() {
    return firstVersion;
  }

  int longestTrial() {
    return trials.stream().mapToInt(Span::length).max().orElseThrow();
  }

  /** Records a step that changed the traces, as a clause for a methods section. */
  void did(String step) {
    did(cite -> step);
  }

  void did(Clause step) {
    steps.add(step);
  }

  List<Clause> steps() {
    return List.copyOf(steps);
  }

  void forgetNeuropil() {
    channels.replaceAll(c -> new Channel(c.name(), c.block(), c.values(), null));
  }

  void add(Channel channel) {
    channels.add(channel);
  }

  void remove(Collection<Channel> dropped) {
    Set<String> names = dropped.stream().map(Channel::name).collect(Collectors.toSet());
    channels.removeIf(channel -> names.contains(channel.name()));
  }

  /** The name, with underscores after it if a channel has it. */
  String unusedName(String wanted) {
    return channels.stream().anyMatch(channel -> channel.name().equals(wanted))
        ? unusedName(wanted + "_")
        : wanted;
  }

  /** Keeps these stretches, each as a trial. */
  void keep(List<Span> spans) {
    keep(spans, 1);
  }

  /** Keeps every {@code stride}-th sample of these stretches, each as a trial. */
  void keep(List<Span> spans, int stride) {
    int[] lengths = spans.stream().mapToInt(span -> (span.length() - 1) / stride + 1).toArray();
    int[] kept = new int[Arrays.stream(lengths).sum()];
    int at = 0;
    for (Span span : spans) {
      for (int t = span.from(); t < span.to(); t += stride) {
        kept[at++] = t;
      }
    }
    channels.replaceAll(
        channel -> {
          double[] neuropil = channel.neuropil();
          return new Channel(
              channel.name(),
              channel.block(),
              pick(channel.values(), kept),
              neuropil == null ? null : pick(neuropil, kept));
        });
    timeline = timeline.only(kept, stride);
    trials = consecutive(lengths);
    if (rate.isPresent()) {
      rate = OptionalDouble.of(rate.getAsDouble() / stride);
    }
  }

  private static double[] pick(double[] values, int[] places) {
    double[] picked = new double[places.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[places[i]];
    }
    return picked;
  }

  /** The result of a step that sees one trial at a time and keeps its length. */
  double[] byTrial(double[] values, UnaryOperator<double[]> step) {
    double[] result = new double[values.length];
    for (Span trial : trials) {
      System.arraycopy(step.apply(trial.cut(values)), 0, result, trial.from(), trial.length());
    }
    return result;
  }

  /** The channels of each block that still has any. */
  Map<String, List<Channel>> blocks() {
    Map<String, List<Channel>> blocks = new LinkedHashMap<>();
    blockOrder.forEach(block -> blocks.put(block, new ArrayList<>()));
    for (Channel channel : channels) {
      List<Channel> members = blocks.get(channel.block());
      if (members != null) {
        members.add(channel);
      }
    }
    blocks.values().removeIf(List::isEmpty);
    blocks.values().forEach(members -> members.sort((a, b) -> rank(a) - rank(b)));
    return blocks;
  }

  private int rank(Channel channel) {
    return ranks.getOrDefault(channel.name(), ranks.size());
  }

  /** The names of the channels of each block that still has any. */
  Map<String, List<String>> blockNames() {
    Map<String, List<String>> members = new LinkedHashMap<>();
    blocks().forEach((block, own) -> members.put(block, names(own)));
    return members;
  }

  /**
   * The final state, with what else is known of the recording that it came from. It shares the
   * samples, so no step may follow.
   */
  Recording finished(Recording source) {
    return described(Recording.view(names(channels), arrays()), source);
  }

  private double[][] arrays() {
    return channels.stream().map(Channel::values).toArray(double[][]::new);
  }

  /** The state before any step has run. It shares the source's samples where it can. */
  Recording unchanged(Recording source) {
    boolean within =
        samples() == source.samples() && Set.copyOf(source.channels()).containsAll(names(channels));
    return described(
        within ? source.only(names(channels)) : Recording.of(names(channels), arrays()), source);
  }

  private Recording described(Recording samples, Recording source) {
    List<String> epochs = source.epochs();
    Recording recording =
        samples
            .withName(source.name())
            .withHash(source.hash())
            .withTrials(lengths())
            .withOrigins(timeline.rows())
            .withTicks(
                Arrays.stream(timeline.ticks()).map(tick -> tick / timeline.stride()).toArray())
            .withBlocks(blockNames())
            .withCondition(names(channels.stream().filter(Channel::conditions).toList()))
            .withPositions(source.positions())
            .withEpochs(
                epochs.isEmpty()
                    ? epochs
                    : Arrays.stream(timeline.rows()).mapToObj(epochs::get).toList());
    Recording shown = source.backdrop().map(recording::withBackdrop).orElse(recording);
    return rate.isPresent() ? shown.withRate(rate.getAsDouble()) : shown;
  }

  static List<String> names(List<Channel> channels) {
    return channels.stream().map(Channel::name).toList();
  }
}
