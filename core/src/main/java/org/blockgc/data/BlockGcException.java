package org.blockgc.data;

/**
 * A mistake in the input or the settings. The message says what is wrong, where, and what to do.
 */
public final class BlockGcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BlockGcException(String message) {
    super(message);
  }

  public BlockGcException(String message, Throwable cause) {
    super(message, cause);
  }
}
