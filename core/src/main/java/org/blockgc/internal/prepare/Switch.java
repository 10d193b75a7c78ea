package org.blockgc.internal.prepare;

/** Whether a step of the preset runs. */
enum Switch {
  /** With the preset, where the traces call for it. */
  AUTO,
  ON,
  OFF;

  boolean wanted(boolean preset) {
    return this == ON || (this == AUTO && preset);
  }
}
