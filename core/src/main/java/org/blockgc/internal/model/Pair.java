package org.blockgc.internal.model;

/** A direction between two nodes. */
public record Pair(Node source, Node target) {
  public Pair reversed() {
    return new Pair(target, source);
  }

  @Override
  public String toString() {
    return source.name() + " → " + target.name();
  }
}
