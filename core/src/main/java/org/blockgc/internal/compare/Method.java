package org.blockgc.internal.compare;

/** How two sides are compared. */
public enum Method {
  EPOCHS(
      "jackknife",
      "Each epoch's bias and variance were estimated by a block jackknife, and the values less"
          + " their bias were compared as scaled noncentral chi-squared variables."),
  GROUPS(
      "permutation",
      "Groups were compared by permuting the animals between them, with Welch's statistic, on each"
          + " animal's mean over its recordings. Intervals are Welch's."),
  PAIRED(
      "paired-permutation",
      "Conditions were compared within animals, by permuting the signs of the animals'"
          + " differences. Intervals are paired t intervals."),
  CHANGES(
      "permutation-of-changes",
      "Groups were compared on each animal's change between epochs, by permuting the animals, with"
          + " Welch's statistic and intervals.");

  private final String test;
  private final String description;

  Method(String test, String description) {
    this.test = test;
    this.description = description;
  }

  /** As the column {@code test} has it. */
  public String test() {
    return test;
  }

  /** A sentence for a paper's methods. */
  public String description() {
    return description;
  }
}
