package org.blockgc.internal.study;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.option.Words;

/**
 * What recordings have in common. Links are matched by their names alone.
 *
 * @param epoch its name, or ""
 * @param time of the window, or NaN
 * @param band its name, or "" for a measure without frequencies
 */
public record LinkName(
    String epoch, double time, String measure, String source, String target, String band) {
  private static final Set<String> UNDIRECTED =
      Stream.concat(
              Stream.of("zero-lag"),
              Measures.names().stream()
                  .filter(name -> !Measures.named(name).description().hypothesis().directed()))
          .collect(Collectors.toUnmodifiableSet());

  static LinkName of(Table edges, int row, double time) {
    return new LinkName(
        edges.indexOf("epoch") < 0 ? "" : edges.text(row, "epoch"),
        time,
        edges.text(row, "measure"),
        edges.text(row, "source"),
        edges.text(row, "target"),
        edges.text(row, "band"));
  }

  LinkName reversed() {
    return new LinkName(epoch, time, measure, target, source, band);
  }

  LinkName timeless() {
    return new LinkName(epoch, Double.NaN, measure, source, target, band);
  }

  /** Whether it is a channel's power, or its share in itself. */
  boolean ofOneNode() {
    return source.equals(target);
  }

  /** Whether source and target can be told apart. They can for a measure that is not known. */
  boolean directed() {
    return !UNDIRECTED.contains(measure);
  }

  /** Such as "A → B". */
  String ends() {
    return ofOneNode() ? source : source + (directed() ? " → " : " – ") + target;
  }

  /** The ends, with the band, the epoch and the time where there are several. */
  String name() {
    return ends()
        + (band.isEmpty() || band.equals("all") ? "" : " in " + band)
        + (epoch.isEmpty() ? "" : " (" + epoch + ")")
        + (Double.isNaN(time) ? "" : " at time " + Words.rounded(time, 6));
  }
}
