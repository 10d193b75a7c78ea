package org.blockgc.options;

/** The steps that take options. */
public enum Step {
  /** Taking traces from a file or table. */
  READ,
  /** Choosing, grouping and cleaning the traces. */
  PREPARE,
  /** Fitting the model. */
  FIT,
  /** Computing the model's measures. */
  MEASURE,
  /** Testing links, and comparing epochs. */
  TEST,
  /** Making traces with known wiring. */
  SIMULATE,

  /** Summarising and comparing many recordings. */
  STUDY
}
