package org.blockgc.data;

public final class Recording {
  Recording() {
    throw null;
  }

  public String hash() {
    throw null;
  }

  public String name() {
    throw null;
  }

  public double value(int p0, int p1) {
    throw null;
  }

  public double[] trace(int p0) {
    throw null;
  }

  public int samples() {
    throw null;
  }

  public int[] trialLengths() {
    throw null;
  }

  public java.util.List<String> channels() {
    throw null;
  }

  public java.util.List<String> condition() {
    throw null;
  }

  public java.util.List<org.blockgc.data.Notice> notices() {
    throw null;
  }

  public java.util.Map<String, java.util.List<String>> blocks() {
    throw null;
  }

  public java.util.Optional<org.blockgc.data.Recording> neuropil() {
    throw null;
  }

  public java.util.OptionalDouble rate() {
    throw null;
  }

  public org.blockgc.data.Recording withBlocks(java.util.Map<String, java.util.List<String>> p0) {
    throw null;
  }

  public org.blockgc.data.Recording withCondition(java.util.List<String> p0) {
    throw null;
  }

  public org.blockgc.data.Recording withHash(String p0) {
    throw null;
  }

  public org.blockgc.data.Recording withName(String p0) {
    throw null;
  }

  public org.blockgc.data.Recording withNeuropil(double[][] p0) {
    throw null;
  }

  public org.blockgc.data.Recording withNotices(java.util.List<org.blockgc.data.Notice> p0) {
    throw null;
  }

  public org.blockgc.data.Recording withRate(double p0) {
    throw null;
  }

  public org.blockgc.data.Recording withTrials(int... p0) {
    throw null;
  }

  public org.blockgc.data.Table table() {
    throw null;
  }

  public static org.blockgc.data.Recording of(java.util.List<String> p0, double[][] p1) {
    throw null;
  }
}
