package org.blockgc.internal.model;

import java.util.Arrays;

/**
 * A source or a target: a block, or one channel. Two nodes are equal if their names and channels
 * are.
 */
public record Node(String name, int[] channels) {
  public int size() {
    return channels.length;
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
