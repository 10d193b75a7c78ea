package org.blockgc;

public final class Options {
  Options() {
    throw null;
  }

  public static java.util.List<org.blockgc.options.Option> all() {
    throw null;
  }

  public static java.util.List<org.blockgc.options.Option> of(org.blockgc.options.Step... p0) {
    throw null;
  }

  public static org.blockgc.options.Option named(String p0) {
    throw null;
  }
}
