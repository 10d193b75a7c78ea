package org.blockgc.internal.study;

import org.blockgc.data.Table;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.option.Words;

/**
 * What recordings have in common. Links are matched by their names alone.
 *
 * @param time of the window, or NaN
 * @param band its name, or "" for a measure without frequencies
 */
public record Link(double time, String measure, String source, String target, String band) {
  static Link of(Table edges, int row) {
    return new Link(
        edges.indexOf("time") < 0 ? Double.NaN : edges.number(row, "time"),
        edges.text(row, "measure"),
        edges.text(row, "source"),
        edges.text(row, "target"),
        edges.text(row, "band"));
  }

  Link reversed() {
    return new Link(time, measure, target, source, band);
  }

  Link timeless() {
    return new Link(Double.NaN, measure, source, target, band);
  }

  /** Whether source and target can be told apart. They can for a measure that is not known. */
  boolean directed() {
    return !Measures.names().contains(measure)
        || Measures.named(measure).about().hypothesis().directed();
  }

  /** Such as "A → B". */
  String ends() {
    return source.equals(target) ? source : source + (directed() ? " → " : " – ") + target;
  }

  /** The ends, with the band and the time where there are several. */
  String name() {
    return ends()
        + (band.isEmpty() || band.equals("all") ? "" : " in " + band)
        + (Double.isNaN(time) ? "" : " at time " + Words.rounded(time, 6));
  }
}
