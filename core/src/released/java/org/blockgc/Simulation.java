package org.blockgc;

public final class Simulation extends org.blockgc.Result {
  Simulation() {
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

  public org.blockgc.Settings settings() {
    throw null;
  }

  public org.blockgc.data.Recording recording() {
    throw null;
  }
}
