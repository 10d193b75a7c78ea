package org.blockgc.options;

public interface Option {
  public abstract String defaultValue();

  public abstract String help();

  public abstract String label();

  public abstract String name();

  public abstract boolean advanced();

  public abstract java.util.List<String> choices();

  public abstract java.util.Set<org.blockgc.options.Step> steps();

  public abstract org.blockgc.options.Option.Kind kind();

  public enum Kind {
    FLAG,
    INTEGER,
    NUMBER,
    CHOICE,
    CHOICES,
    TEXT,
    FILE;
  }
}
