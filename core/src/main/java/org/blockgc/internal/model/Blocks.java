package org.blockgc.internal.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a model's channels are grouped. Each channel is in one block or is a conditioning channel.
 *
 * @param channels the names of all the modelled channels
 * @param nodes the blocks
 * @param condition the channels that are modelled but are neither source nor target
 */
public record Blocks(List<String> channels, List<Node> nodes, int[] condition) {
  /** The blocks given; the remaining channels condition. */
  public static Blocks of(List<String> channels, List<Node> nodes) {
    int[] inBlocks = Node.channelsOf(nodes);
    return new Blocks(
        List.copyOf(channels), List.copyOf(nodes), Indices.others(channels.size(), inBlocks));
  }

  public static Blocks eachAlone(List<String> channels) {
    return of(
        channels,
        IntStream.range(0, channels.size())
            .mapToObj(c -> new Node(channels.get(c), new int[] {c}))
            .toList());
  }

  /** The same, with each channel of a block as a block of its own. */
  public Blocks byChannel() {
    return of(
        channels,
        Arrays.stream(Node.channelsOf(nodes))
            .mapToObj(c -> new Node(channels.get(c), new int[] {c}))
            .toList());
  }

  /** The conditioning channels as one block, if there are any, and then the blocks. */
  public List<Node> withCondition() {
    return condition.length == 0
        ? nodes
        : Stream.concat(Stream.of(new Node("", condition)), nodes.stream()).toList();
  }

  /** The names of each block's channels, in order. */
  public Map<String, List<String>> members() {
    Map<String, List<String>> members = new LinkedHashMap<>();
    nodes.forEach(node -> members.put(node.name(), names(node.channels())));
    return members;
  }

  public List<String> names(int[] indices) {
    return Arrays.stream(indices).mapToObj(channels::get).toList();
  }
}
