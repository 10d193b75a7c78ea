package org.blockgc.internal.study;

import org.blockgc.data.Table;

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
}
