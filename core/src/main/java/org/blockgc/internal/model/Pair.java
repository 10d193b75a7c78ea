package org.blockgc.internal.model;

/** A direction between two nodes. */
public record Pair(Node source, Node target) {
  public Pair reversed() {
    return new Pair(target, source);
  }

  /** The same for this pair and its reverse. */
  public Pair unordered() {
    return source.channels()[0] <= target.channels()[0] ? this : reversed();
  }

  /** The source's channels, then the target's. */
  public int[] channels() {
    return Indices.concat(source.channels(), target.channels());
  }

  @Override
  public String toString() {
    return source.name() + " → " + target.name();
  }
}
