package org.blockgc.data;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in the input or the settings. The message says what is wrong, where, and what to do.
 */
public final class BlockGcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Message message;

  /** A mistake whose words mention no option. */
  public BlockGcException(String message) {
    this(Message.of(message));
  }

  /** The same, with the failure that revealed it. */
  public BlockGcException(String message, Throwable cause) {
    this(Message.of(message), cause);
  }

  /** A mistake whose words may mention options. */
  public BlockGcException(Message message) {
    super(message.text());
    this.message = message;
  }

  /** The same, with the failure that revealed it. */
  public BlockGcException(Message message, Throwable cause) {
    super(message.text(), cause);
    this.message = message;
  }

  /** The words of {@link #getMessage}, with the options that they mention. */
  public Message message() {
    return message != null ? message : Message.of(String.valueOf(getMessage()));
  }
}
