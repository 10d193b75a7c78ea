package org.blockgc;

public final class Analysis extends org.blockgc.Result {
  Analysis() {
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

  public org.blockgc.Measurement measurement() {
    throw null;
  }

  public org.blockgc.Model model() {
    throw null;
  }

  public org.blockgc.Settings settings() {
    throw null;
  }

  public void saveReport(java.nio.file.Path p0) {
    throw null;
  }
}
