package org.blockgc.data;

/**
 * A column of a {@link Table}.
 *
 * @param name its header
 * @param type what its cells hold
 */
public record Column(String name, Type type) {
  /** What cells hold. They are null where nothing applies. */
  public enum Type {
    /** {@link String}. */
    TEXT,
    /** {@link Double}. */
    NUMBER,
    /** {@link Integer}. */
    INTEGER,
    /** {@link Boolean}. */
    BOOLEAN
  }

  /** A column of strings. */
  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  /** A column of doubles. */
  public static Column number(String name) {
    return new Column(name, Type.NUMBER);
  }

  /** A column of whole numbers. */
  public static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }

  /** A column of true and false. */
  public static Column bool(String name) {
    return new Column(name, Type.BOOLEAN);
  }
}
