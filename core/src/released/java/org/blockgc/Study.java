package org.blockgc;

public final class Study extends org.blockgc.Result {
  Study() {
    throw null;
  }

  public String report() {
    throw null;
  }

  public String summary() {
    throw null;
  }

  public java.util.List<org.blockgc.data.Figure> figures() {
    throw null;
  }

  public java.util.List<org.blockgc.data.Notice> notices() {
    throw null;
  }

  public java.util.List<org.blockgc.data.Table> tables() {
    throw null;
  }

  public java.util.Map<String, String> failures() {
    throw null;
  }

  public org.blockgc.Settings settings() {
    throw null;
  }

  public void saveReport(java.nio.file.Path p0) {
    throw null;
  }
}
