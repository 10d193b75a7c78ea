package org.blockgc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.options.Measure;
import org.jspecify.annotations.Nullable;

/**
 * One measure from a source to a target, by frequency: their rows of the table {@code spectra}.
 * Each array is a fresh copy, with an entry for each frequency, which is NaN where it does not
 * apply. Immutable.
 */
public final class Spectrum {
  /** That of its first frequency. The others follow. */
  private final LinkRow row;

  private final int length;

  private Spectrum(LinkRow row, int length) {
    this.row = row;
    this.length = length;
  }

  /**
   * A table can have millions of rows, so each spectrum is first tried at the last one's length.
   */
  static List<Spectrum> all(Table table) {
    List<Spectrum> spectra = new ArrayList<>();
    int length = 1;
    for (int start = 0; start < table.rows(); start += length) {
      LinkRow first = new LinkRow(table, start);
      if (!reaches(first, length - 1)) {
        length = 1;
      }
      while (reaches(first, length)) {
        length++;
      }
      spectra.add(new Spectrum(first, length));
    }
    return spectra;
  }

  private static boolean reaches(LinkRow first, int offset) {
    int last = first.row() + offset;
    return last < first.table().rows() && first.sharesCurve(new LinkRow(first.table(), last));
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

  /** The frequencies, rising: in Hz, or in cycles per sample if there is no rate. */
  public double[] frequencies() {
    return column("frequency");
  }

  /** The measure. */
  public double[] values() {
    return column("value");
  }

  /** The values that chance exceeds with the probability alpha, uncorrected. */
  public double[] thresholds() {
    return column("threshold");
  }

  /** The p-values, uncorrected. */
  public double[] pValues() {
    return column("p_value");
  }

  /** The lower ends of the confidence intervals, if they were asked for. */
  public double[] ciLow() {
    return column("ci_low");
  }

  /** The upper ends of those intervals. */
  public double[] ciHigh() {
    return column("ci_high");
  }

  private double[] column(String name) {
    return IntStream.range(0, length)
        .mapToDouble(f -> row.table().number(row.row() + f, name))
        .toArray();
  }

  LinkRow row() {
    return row;
  }

  private List<?> cells() {
    return IntStream.range(0, length)
        .mapToObj(f -> new LinkRow(row.table(), row.row() + f).cells())
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spectrum spectrum && cells().equals(spectrum.cells());
  }

  @Override
  public int hashCode() {
    return row.cells().hashCode();
  }

  @Override
  public String toString() {
    return row.name() + ", " + length + " frequencies";
  }
}
