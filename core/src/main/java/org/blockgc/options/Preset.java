package org.blockgc.options;

/** A way to prepare traces. Each of its steps is also an option. */
public enum Preset {
  /** The traces as they are. */
  NONE,
  /** For fluorescence, raw or ΔF/F: cleans the traces and deconvolves them. */
  CALCIUM;

  /** As options and tables spell it. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
