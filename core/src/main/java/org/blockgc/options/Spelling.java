package org.blockgc.options;

import java.util.Locale;

/** TRIAL_SHUFFLE is "trial-shuffle". */
final class Spelling {
  private Spelling() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
