package org.blockgc.data;

/**
 * Follows and stops long work. Its methods are called from any thread. Cancelled work throws {@link
 * java.util.concurrent.CancellationException}.
 */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = new Progress() {};

  /** A step, such as "Testing", is this far along, from 0 to 1. */
  default void report(String step, double fraction) {}

  /** Gives a notice as it arises. The result lists it too. */
  default void notice(Notice notice) {}

  /** Whether to stop. It is asked often, so it should be quick. */
  default boolean cancelled() {
    return false;
  }
}
