package org.blockgc.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Traces of equal length, one a channel, cut into one or more trials. Immutable. A missing sample
 * is NaN.
 */
public final class Recording {
  private final List<String> channels;
  private final double[][] traces;
  // Set only on a fresh copy, by the "with" method that made it.
  private String name = "recording";
  private int[] trialLengths;
  private OptionalDouble rate = OptionalDouble.empty();
  private Map<String, List<String>> blocks = Map.of();
  private List<String> condition = List.of();
  private Optional<Recording> neuropil = Optional.empty();
  private Map<String, Position> positions = Map.of();
  private List<String> epochs = List.of();
  private Optional<Backdrop> backdrop = Optional.empty();
  private int[] ticks = {};
  private int[] origins = {};
  private List<Notice> notices = List.of();
  private String hash = "";

  private Recording(List<String> channels, double[][] traces) {
    this.channels = channels;
    this.traces = traces;
    trialLengths = new int[] {traces[0].length};
  }

  /** One trial of {@code traces[channel][sample]}, which is copied. */
  public static Recording of(List<String> channels, double[][] traces) {
    return view(channels, Arrays.stream(traces).map(double[]::clone).toArray(double[][]::new));
  }

  /** The same without a copy, to save memory. The traces must not change afterwards. */
  public static Recording view(List<String> channels, double[][] traces) {
    if (traces.length == 0 || traces[0].length == 0) {
      throw new BlockGcException("There are no traces. Give at least two channels of numbers.");
    }
    if (channels.size() != traces.length) {
      throw new BlockGcException(
          "There are %s names for %s traces. Give one name a trace, and the traces as [channel][sample]."
              .formatted(channels.size(), traces.length));
    }
    Set<String> seen = new HashSet<>();
    for (int c = 0; c < traces.length; c++) {
      if (!seen.add(channels.get(c))) {
        throw new BlockGcException("Two channels are named '" + channels.get(c) + "'. Rename one.");
      }
      if (traces[c].length != traces[0].length) {
        throw new BlockGcException(
            "Channel '%s' has %s samples but '%s' has %s. Cut them to one length."
                .formatted(channels.get(c), traces[c].length, channels.get(0), traces[0].length));
      }
    }
    return new Recording(List.copyOf(channels), traces.clone());
  }

  private Recording changed(Consumer<Recording> change) {
    Recording copy = copy(channels, traces);
    change.accept(copy);
    return copy;
  }

  private Recording copy(List<String> newChannels, double[][] newTraces) {
    Recording copy = new Recording(newChannels, newTraces);
    copy.name = name;
    copy.trialLengths = trialLengths;
    copy.rate = rate;
    copy.blocks = blocks;
    copy.condition = condition;
    copy.neuropil = neuropil;
    copy.positions = positions;
    copy.epochs = epochs;
    copy.backdrop = backdrop;
    copy.ticks = ticks;
    copy.origins = origins;
    copy.notices = notices;
    copy.hash = hash;
    return copy;
  }

  /**
   * Just these channels, in this order, with their neuropil and positions. The samples are shared,
   * not copied. The blocks and the conditioning channels lose the other channels.
   */
  public Recording only(List<String> names) {
    Map<String, double[]> byName = new HashMap<>();
    for (int c = 0; c < traces.length; c++) {
      byName.put(channels.get(c), traces[c]);
    }
    for (String wanted : names) {
      if (!byName.containsKey(wanted)) {
        throw new BlockGcException("There is no channel '" + wanted + "'. Give its exact name.");
      }
    }
    Recording kept = view(names, names.stream().map(byName::get).toArray(double[][]::new));
    Set<String> left = Set.copyOf(names);
    Map<String, List<String>> narrowed = new LinkedHashMap<>();
    blocks.forEach(
        (block, members) -> narrowed.put(block, members.stream().filter(left::contains).toList()));
    narrowed.values().removeIf(List::isEmpty);
    Recording copy = copy(kept.channels, kept.traces);
    copy.neuropil = neuropil.map(surround -> surround.only(names));
    return copy.withPositions(positions)
        .withBlocks(narrowed)
        .withCondition(condition.stream().filter(left::contains).toList());
  }

  /** Sets the name by which reports and tables of epochs know it. */
  public Recording withName(String name) {
    return changed(copy -> copy.name = name);
  }

  /** Sets the samples per second. */
  public Recording withRate(double hertz) {
    if (!(hertz > 0 && Double.isFinite(hertz))) {
      throw new BlockGcException(
          "The rate is " + hertz + ". Give the samples per second, above 0.");
    }
    return changed(copy -> copy.rate = OptionalDouble.of(hertz));
  }

  /** Cuts the samples into consecutive trials of these lengths. */
  public Recording withTrials(int... lengths) {
    if (Arrays.stream(lengths).asLongStream().sum() != samples()
        || Arrays.stream(lengths).anyMatch(n -> n < 1)) {
      throw new BlockGcException(
          "The trials' lengths must be positive and add up to the " + samples() + " samples.");
    }
    return changed(copy -> copy.trialLengths = lengths.clone());
  }

  /** Sets each sample's place on the recording's clock; see {@link #ticks}. */
  public Recording withTicks(int[] tickOfEachSample) {
    requireOneEach(tickOfEachSample.length, "ticks", "tick");
    return changed(copy -> copy.ticks = tickOfEachSample.clone());
  }

  private void requireOneEach(int given, String things, String thing) {
    if (given != samples()) {
      throw new BlockGcException(
          "There are %s %s for %s samples. Give one %s a sample."
              .formatted(given, things, samples(), thing));
    }
  }

  /** Sets where each sample was before some were left out; see {@link #origins}. */
  public Recording withOrigins(int[] placeOfEachSample) {
    if (placeOfEachSample.length != samples()
        || IntStream.range(1, samples())
            .anyMatch(s -> placeOfEachSample[s] <= placeOfEachSample[s - 1])) {
      throw new BlockGcException(
          "The origins must rise, and be one for each of the " + samples() + " samples.");
    }
    return changed(copy -> copy.origins = placeOfEachSample.clone());
  }

  /** Sets the channels of each block, by exact name. The {@code blocks} option overrides them. */
  public Recording withBlocks(Map<String, List<String>> channelsByBlock) {
    Map<String, List<String>> ordered = new LinkedHashMap<>();
    channelsByBlock.forEach((block, members) -> ordered.put(block, List.copyOf(members)));
    return changed(copy -> copy.blocks = Collections.unmodifiableMap(ordered));
  }

  /** Marks channels that are modelled but are neither source nor target, beside the option's. */
  public Recording withCondition(List<String> names) {
    return changed(copy -> copy.condition = List.copyOf(names));
  }

  /** Adds the fluorescence that surrounds each channel's ROI, as {@code [channel][sample]}. */
  public Recording withNeuropil(double[][] surround) {
    return withNeuropil(of(channels, surround));
  }

  /** The same, from a recording with this one's channels, whose samples are shared. */
  public Recording withNeuropil(Recording surround) {
    Recording other = surround.only(channels);
    if (other.samples() != samples()) {
      throw new BlockGcException(
          "The neuropil has %s samples but the traces have %s. Take both from one run of the extraction."
              .formatted(other.samples(), samples()));
    }
    return changed(copy -> copy.neuropil = Optional.of(other));
  }

  /**
   * Sets where the channels lie, by exact name. A channel may lack a position, and a name that is
   * no channel is ignored, so a recording of fewer channels can take another's positions whole.
   */
  public Recording withPositions(Map<String, Position> positionByChannel) {
    Map<String, Position> ordered = new LinkedHashMap<>();
    for (String channel : channels) {
      Position position = positionByChannel.get(channel);
      if (position != null) {
        ordered.put(channel, position);
      }
    }
    return changed(copy -> copy.positions = Collections.unmodifiableMap(ordered));
  }

  /** Sets the image in which the positions lie, for figures to draw the cells on. */
  public Recording withBackdrop(Backdrop image) {
    return changed(copy -> copy.backdrop = Optional.of(image));
  }

  /** Gives each sample the name of its epoch, or "" if it is in none. An empty list clears them. */
  public Recording withEpochs(List<String> labelOfEachSample) {
    if (!labelOfEachSample.isEmpty()) {
      requireOneEach(labelOfEachSample.size(), "epoch labels", "label");
    }
    return changed(copy -> copy.epochs = List.copyOf(labelOfEachSample));
  }

  /** Replaces what is said of how the recording was read or prepared. */
  public Recording withNotices(List<Notice> notices) {
    return changed(copy -> copy.notices = List.copyOf(notices));
  }

  /** Sets the SHA-256, in hex, of the file that the recording came from. */
  public Recording withHash(String hash) {
    return changed(copy -> copy.hash = hash);
  }

  /** Its name: by default, its file's. */
  public String name() {
    return name;
  }

  /** The names of the traces, in order. */
  public List<String> channels() {
    return channels;
  }

  /** The samples of a channel, over all trials. */
  public int samples() {
    return traces[0].length;
  }

  /** The samples of each trial, in order. */
  public int[] trialLengths() {
    return trialLengths.clone();
  }

  /**
   * Each sample's place on the clock, in sample intervals, so that lost frames count. Unless they
   * were set, they run 0, 1, 2 and so on through each trial. A trial whose first tick is above 0
   * goes on from the one before it, and is no repeat.
   */
  public int[] ticks() {
    return ticks.length > 0 ? ticks.clone() : stepsWithinTrials();
  }

  private int[] stepsWithinTrials() {
    return Arrays.stream(trialLengths).flatMap(length -> IntStream.range(0, length)).toArray();
  }

  /** Each sample's place, from 0, in the recording as it was read. */
  public int[] origins() {
    return origins.length > 0 ? origins.clone() : IntStream.range(0, samples()).toArray();
  }

  /** A copy of a channel's samples, trial after trial. */
  public double[] trace(int channel) {
    return traces[channel].clone();
  }

  /** One sample of a channel, both counted from 0. */
  public double value(int channel, int sample) {
    return traces[channel][sample];
  }

  /** The samples per second, if known. */
  public OptionalDouble rate() {
    return rate;
  }

  /** The blocks that came with the recording; empty if none did. */
  public Map<String, List<String>> blocks() {
    return blocks;
  }

  /** The conditioning channels that came with the recording. */
  public List<String> condition() {
    return condition;
  }

  /** The neuropil's traces, under the same channel names. */
  public Optional<Recording> neuropil() {
    return neuropil;
  }

  /** The positions that are known, by channel and in the channels' order; often none. */
  public Map<String, Position> positions() {
    return positions;
  }

  /** The image in which the positions lie, if there is one. */
  public Optional<Backdrop> backdrop() {
    return backdrop;
  }

  /** The epoch of each sample, "" where it is in none; empty if none came with the recording. */
  public List<String> epochs() {
    return epochs;
  }

  /** What is said of how it was read or prepared. */
  public List<Notice> notices() {
    return notices;
  }

  /** The SHA-256 of the file, or "" if the recording came from none. */
  public String hash() {
    return hash;
  }

  /**
   * The table {@code traces}: a column {@code trial} if there are several, {@code time} in seconds
   * by the {@link #ticks} if the rate is known, {@code tick} if the clock jumps, {@code epoch} if
   * there are any, and then the channels.
   */
  public Table table() {
    return TraceTable.of(this, !Arrays.equals(ticks(), stepsWithinTrials()));
  }
}
