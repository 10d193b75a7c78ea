package org.blockgc;

public abstract class Result {
  Result() {
    throw null;
  }

  public abstract java.util.List<org.blockgc.data.Figure> figures();

  public abstract java.util.List<org.blockgc.data.Notice> notices();

  public abstract java.util.List<org.blockgc.data.Table> tables();

  public abstract org.blockgc.Settings settings();

  public final org.blockgc.data.Table table(String p0) {
    throw null;
  }

  public final void save(java.nio.file.Path p0) {
    throw null;
  }
}
