package org.blockgc;

public final class BlockGC {
  public BlockGC() {
    throw null;
  }

  public BlockGC(org.blockgc.Settings p0, org.blockgc.data.Progress p1) {
    throw null;
  }

  public java.util.List<org.blockgc.data.Column> columns(String p0) {
    throw null;
  }

  public org.blockgc.Analysis analyze(java.nio.file.Path p0) {
    throw null;
  }

  public org.blockgc.Analysis analyze(org.blockgc.data.Recording p0) {
    throw null;
  }

  public org.blockgc.Analysis test(org.blockgc.Measurement p0) {
    throw null;
  }

  public org.blockgc.BlockGC with(String p0, Object p1) {
    throw null;
  }

  public org.blockgc.Measurement measure(org.blockgc.Model p0) {
    throw null;
  }

  public org.blockgc.Model attach(org.blockgc.Model p0, java.nio.file.Path p1) {
    throw null;
  }

  public org.blockgc.Model attach(org.blockgc.Model p0, org.blockgc.data.Recording p1) {
    throw null;
  }

  public org.blockgc.Model fit(org.blockgc.data.Recording p0) {
    throw null;
  }

  public org.blockgc.Settings settings() {
    throw null;
  }

  public org.blockgc.Simulation simulate(String p0) {
    throw null;
  }

  public org.blockgc.Simulation simulate(org.blockgc.Model p0) {
    throw null;
  }

  public org.blockgc.Study batch(java.util.List<java.nio.file.Path> p0, java.nio.file.Path p1) {
    throw null;
  }

  public org.blockgc.Study summarize(org.blockgc.data.Table p0) {
    throw null;
  }

  public org.blockgc.Study summarizeFiles(java.util.List<java.nio.file.Path> p0) {
    throw null;
  }

  public org.blockgc.data.Recording prepare(org.blockgc.data.Recording p0) {
    throw null;
  }

  public org.blockgc.data.Recording read(java.nio.file.Path p0) {
    throw null;
  }

  public org.blockgc.data.Recording read(org.blockgc.data.Table p0) {
    throw null;
  }

  public static String version() {
    throw null;
  }

  public static boolean directed(String p0) {
    throw null;
  }

  public static java.util.Map<String, String> systems() {
    throw null;
  }

  public static org.blockgc.data.Table readTable(java.nio.file.Path p0) {
    throw null;
  }

  public static void writeTable(org.blockgc.data.Table p0, java.nio.file.Path p1) {
    throw null;
  }

  public void save(org.blockgc.Result p0, java.nio.file.Path p1) {
    throw null;
  }
}
