package org.blockgc.data;

public final class BlockGcException extends RuntimeException {
  public BlockGcException(String p0) {
    throw null;
  }

  public BlockGcException(String p0, Throwable p1) {
    throw null;
  }
}
