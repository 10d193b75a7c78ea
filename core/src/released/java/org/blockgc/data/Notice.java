package org.blockgc.data;

public record Notice(boolean warning, String text) {
  public String text() {
    throw null;
  }

  public boolean warning() {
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
}
