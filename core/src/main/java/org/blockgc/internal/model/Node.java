package org.blockgc.internal.model;

import java.util.Arrays;
import java.util.List;

/**
 * A source or a target: a block, or one channel. Two nodes are equal if their names and channels
 * are.
 */
public record Node(String name, int[] channels) {
  public int size() {
    return channels.length;
  }

  /** The channel of a node that has one. */
  public int channel() {
    return channels[0];
  }

  /** The channels of these nodes, in turn. */
  public static int[] channelsOf(List<Node> nodes) {
    return nodes.stream().flatMapToInt(node -> Arrays.stream(node.channels)).toArray();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Node node
        && name.equals(node.name)
        && Arrays.equals(channels, node.channels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(channels);
  }
}
