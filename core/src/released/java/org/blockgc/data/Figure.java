package org.blockgc.data;

public interface Figure {
  public abstract String caption();

  public abstract String name();

  public abstract String svg();

  public abstract String title();

  public abstract byte[] png();
}
