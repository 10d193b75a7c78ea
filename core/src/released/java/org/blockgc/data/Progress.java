package org.blockgc.data;

public interface Progress {
  public static final org.blockgc.data.Progress NONE = null;

  public default boolean cancelled() {
    throw null;
  }

  public default void notice(org.blockgc.data.Notice p0) {
    throw null;
  }

  public default void report(String p0, double p1) {
    throw null;
  }
}
