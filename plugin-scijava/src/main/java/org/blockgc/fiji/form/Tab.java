package org.blockgc.fiji.form;

import java.util.Locale;
import org.blockgc.options.Step;

/** The tabs of a dialog, in the order of the work. */
public enum Tab {
  MAIN,
  READ,
  PREPARE,
  FIT,
  MEASURE,
  TEST,
  STUDY,
  SIMULATE,
  OUTPUT;

  public static Tab of(Step step) {
    return switch (step) {
      case READ -> READ;
      case PREPARE -> PREPARE;
      case FIT -> FIT;
      case MEASURE -> MEASURE;
      case TEST -> TEST;
      case STUDY -> STUDY;
      case SIMULATE -> SIMULATE;
    };
  }

  String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
