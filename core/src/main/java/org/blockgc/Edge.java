package org.blockgc;

import org.blockgc.internal.option.Words;
import org.blockgc.options.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One measure from a source to a target in one band, and how sure it is: a row of the table {@code
 * edges}. Where a cell does not apply, a number is NaN, a text is "" and a verdict is false.
 * Immutable.
 */
public final class Edge {
  private final LinkRow row;

  Edge(LinkRow row) {
    this.row = row;
  }

  /** What was measured. */
  public Measure measure() {
    return row.measure();
  }

  /** The block or channel that drives. */
  public String source() {
    return row.text("source");
  }

  /** The block or channel that is driven. */
  public String target() {
    return row.text("target");
  }

  /** The name of its band, or "" for a measure without frequencies. */
  public String band() {
    return row.text("band");
  }

  /** The band's lowest frequency: in Hz, or in cycles per sample if there is no rate. */
  public double low() {
    return row.number("low");
  }

  /** The band's highest frequency. */
  public double high() {
    return row.number("high");
  }

  /** Its recording in a study, and else "". */
  public String recording() {
    return row.text("recording");
  }

  /** Its epoch, or "" without epochs. */
  public String epoch() {
    return row.text("epoch");
  }

  /**
   * The middle of its window: in seconds, or in samples if there is no rate. NaN without windows.
   */
  public double time() {
    return row.number("time");
  }

  /** The measure's mean over the band. */
  public double value() {
    return row.number("value");
  }

  /**
   * The value less the bias of a finite recording, and so the strength to rank and compare by. It
   * is near 0 for an absent link, and may be negative.
   */
  public double excess() {
    return row.number("excess");
  }

  /** The highest value in the band. */
  public double peak() {
    return row.number("peak");
  }

  /** The frequency of the {@link #peak}. */
  public double peakFrequency() {
    return row.number("peak_frequency");
  }

  /** The lower end of the value's confidence interval, if one was asked for. */
  public double ciLow() {
    return row.number("ci_low");
  }

  /** The upper end of that interval. */
  public double ciHigh() {
    return row.number("ci_high");
  }

  /** Whether the link was tested. */
  public boolean tested() {
    return row.has("significant");
  }

  /** The value that chance exceeds with the probability alpha, uncorrected. */
  public double threshold() {
    return row.number("threshold");
  }

  /** The p-value, uncorrected. */
  public double pValue() {
    return row.number("p_value");
  }

  /** The p-value, corrected for the many links. */
  public double qValue() {
    return row.number("q_value");
  }

  /** Whether the {@link #qValue} is at most alpha. */
  public boolean significant() {
    return row.flag("significant");
  }

  /** Whether it is significant and its direction passes the test of time reversal. */
  public boolean robust() {
    return row.flag("robust");
  }

  /** Whether {@link #robust} applies. It does not to a measure without a direction. */
  public boolean reversalTested() {
    return row.has("robust");
  }

  /**
   * The null that it was tested against, such as "wild"; or "wild (bpdc)" if the verdict rests on
   * the test of another measure.
   */
  public String nullName() {
    return row.text("null");
  }

  /** How many surrogates were drawn; 0 if none were. */
  public int surrogates() {
    return row.count("surrogates");
  }

  LinkRow row() {
    return row;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edge edge && row.cells().equals(edge.row.cells());
  }

  @Override
  public int hashCode() {
    return row.cells().hashCode();
  }

  @Override
  public String toString() {
    return row.name()
        + ": "
        + Words.rounded(value())
        + (robust() ? ", robust" : significant() ? ", significant" : "");
  }
}
