package org.blockgc.data;

/**
 * A column of a {@link Table}.
 *
 * @param name its header
 * @param type what its cells hold
 */
public record Column(String name, Type type) {
  /** Cells are String, Double, Integer or Boolean, in this order, or null where nothing applies. */
  public enum Type {
    TEXT,
    NUMBER,
    INTEGER,
    BOOLEAN
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  public static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }

  public static Column bool(String name) {
    return new Column(name, Type.BOOLEAN);
  }
}
