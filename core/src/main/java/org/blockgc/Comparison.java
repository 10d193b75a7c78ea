package org.blockgc;

import java.util.Locale;
import org.blockgc.internal.option.Words;
import org.blockgc.options.Measure;
import org.jspecify.annotations.Nullable;

/**
 * How a link or a network differs between two epochs or groups: a row of the table {@code
 * comparison}. Where a cell does not apply, a number is NaN, a text is "" and a verdict is false.
 * Immutable.
 */
public final class Comparison {
  private final LinkRow row;

  /** What is compared. Later releases may add quantities. */
  public enum Quantity {
    /** A link's {@link Edge#excess}. */
    EXCESS,
    /** A link's raw value, where results have no excess. */
    VALUE,
    /** The share of a network's pairs that have a significant link. */
    DENSITY,
    /** The mean strength over all of a network's pairs, linked or not. */
    MEAN_STRENGTH,
    /** The share of a network's significant links whose reverse is significant too. */
    TWO_WAY_SHARE
  }

  Comparison(LinkRow row) {
    this.row = row;
  }

  /** What was measured. */
  public Measure measure() {
    return row.measure();
  }

  /** What is compared. */
  public Quantity quantity() {
    return Quantity.valueOf(row.text("quantity").toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The block or channel that drives, or "" if a whole network is compared. */
  public String source() {
    return row.text("source");
  }

  /** The block or channel that is driven, or "" likewise. */
  public String target() {
    return row.text("target");
  }

  /** The name of its band, or "" for a measure without frequencies. */
  public String band() {
    return row.text("band");
  }

  /**
   * The middle of its window: in seconds, or in samples if there is no rate. NaN without windows.
   */
  public double time() {
    return row.number("time");
  }

  /** The first epoch or group. */
  public String first() {
    return row.text("first");
  }

  /** The second epoch or group. */
  public String second() {
    return row.text("second");
  }

  /**
   * The epoch in which groups are compared, the group in which epochs are, the change on which
   * groups are, or "".
   */
  public String within() {
    return row.text("within");
  }

  /** The quantity on the first side. */
  public double valueFirst() {
    return row.number("value_first");
  }

  /** The quantity on the second side. */
  public double valueSecond() {
    return row.number("value_second");
  }

  /** The second side's value less the first's. */
  public double difference() {
    return row.number("difference");
  }

  /** The lower end of the difference's confidence interval, uncorrected. */
  public double ciLow() {
    return row.number("ci_low");
  }

  /** The upper end of that interval. */
  public double ciHigh() {
    return row.number("ci_high");
  }

  /** Whether the difference was tested. */
  public boolean tested() {
    return row.has("significant");
  }

  /** The name of the test, such as "permutation". */
  public String test() {
    return row.text("test");
  }

  /** The p-value, uncorrected. */
  public double pValue() {
    return row.number("p_value");
  }

  /** The p-value, corrected for the many comparisons. */
  public double qValue() {
    return row.number("q_value");
  }

  /** Whether the {@link #qValue} is at most alpha. */
  public boolean significant() {
    return row.flag("significant");
  }

  /** How many animals the first side has; 0 for the epochs of one recording. */
  public int nFirst() {
    return row.count("n_first");
  }

  /** How many the second side has. */
  public int nSecond() {
    return row.count("n_second");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Comparison comparison && row.cells().equals(comparison.row.cells());
  }

  @Override
  public int hashCode() {
    return row.cells().hashCode();
  }

  @Override
  public String toString() {
    return "%s, %s of %s against %s%s: %s%s"
        .formatted(
            row.name(),
            row.text("quantity"),
            second(),
            first(),
            row.has("within") ? " in " + within() : "",
            Words.rounded(difference()),
            significant() ? ", significant" : "");
  }
}
