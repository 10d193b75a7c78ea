package org.blockgc.data;

public record Column(String name, org.blockgc.data.Column.Type type) {
  public String name() {
    throw null;
  }

  public final String toString() {
    throw null;
  }

  public final boolean equals(Object p0) {
    throw null;
  }

  public final int hashCode() {
    throw null;
  }

  public org.blockgc.data.Column.Type type() {
    throw null;
  }

  public static org.blockgc.data.Column bool(String p0) {
    throw null;
  }

  public static org.blockgc.data.Column integer(String p0) {
    throw null;
  }

  public static org.blockgc.data.Column number(String p0) {
    throw null;
  }

  public static org.blockgc.data.Column text(String p0) {
    throw null;
  }

  public enum Type {
    TEXT,
    NUMBER,
    INTEGER,
    BOOLEAN;
  }
}
