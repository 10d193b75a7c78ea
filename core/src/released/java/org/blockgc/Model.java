package org.blockgc;

public final class Model extends org.blockgc.Result {
  Model() {
    throw null;
  }

  public String json() {
    throw null;
  }

  public int order() {
    throw null;
  }

  public java.util.List<String> channels() {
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

  public java.util.Optional<org.blockgc.data.Recording> recording() {
    throw null;
  }

  public java.util.OptionalDouble rate() {
    throw null;
  }

  public org.blockgc.Settings settings() {
    throw null;
  }

  public static org.blockgc.Model fromJson(String p0) {
    throw null;
  }

  public static org.blockgc.Model open(java.nio.file.Path p0) {
    throw null;
  }

  public void saveAs(java.nio.file.Path p0) {
    throw null;
  }
}
