package org.blockgc.options;

public enum Step {
  READ,
  PREPARE,
  FIT,
  MEASURE,
  TEST,
  SIMULATE;
}
