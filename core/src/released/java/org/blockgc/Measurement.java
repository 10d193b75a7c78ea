package org.blockgc;

public final class Measurement extends org.blockgc.Result {
  Measurement() {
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

  public java.util.Map<String, java.util.List<String>> blocks() {
    throw null;
  }

  public org.blockgc.Model model() {
    throw null;
  }

  public org.blockgc.Settings settings() {
    throw null;
  }
}
