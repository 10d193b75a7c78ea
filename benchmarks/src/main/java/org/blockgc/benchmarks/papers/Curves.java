package org.blockgc.benchmarks.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Result;
import org.blockgc.data.Table;

/** A result's table of spectra, as arrays by measure and link. A link is written "Y1>Y2". */
final class Curves {
  /** Below this an exact spectrum is zero but for rounding. */
  static final double ZERO = 1e-9;

  private final Table table;
  private final Map<String, List<Integer>> rows = new LinkedHashMap<>();

  Curves(Result result) {
    this(result.table("spectra"));
  }

  /**
   * From any table with a source, a target and a frequency. Without measures, the measure is "".
   */
  Curves(Table table) {
    this.table = table;
    boolean measures = table.indexOf("measure") >= 0;
    for (int row = 0; row < table.rows(); row++) {
      String key =
          (measures ? table.text(row, "measure") : "")
              + " "
              + table.text(row, "source")
              + ">"
              + table.text(row, "target");
      rows.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
  }

  static Curves exact(BlockGC product, String system, String parameters) {
    return new Curves(product.measure(Models.exact(system, parameters)));
  }

  static Curves estimated(BlockGC product, String system) {
    return new Curves(product.measure(product.fit(product.simulate(system).recording())));
  }

  double[] column(String measure, String link, String column) {
    return Objects.requireNonNull(rows.get(measure + " " + link), measure + " " + link).stream()
        .mapToDouble(row -> table.number(row, column))
        .toArray();
  }

  double[] of(String measure, String link) {
    return column(measure, link, "value");
  }

  double[] frequencies() {
    return rows.values().iterator().next().stream()
        .mapToDouble(row -> table.number(row, "frequency"))
        .toArray();
  }

  /** The place of the nearest frequency. */
  int indexOf(double frequency) {
    double[] all = frequencies();
    return (int) Math.round(frequency / all[all.length - 1] * (all.length - 1));
  }

  double at(String measure, String link, double frequency) {
    return of(measure, link)[indexOf(frequency)];
  }

  double peakFrequency(double[] curve) {
    return frequencies()[
        IntStream.range(0, curve.length)
            .filter(f -> curve[f] == largest(curve))
            .findFirst()
            .orElseThrow()];
  }

  /** The links between different nodes whose spectrum is not zero. */
  Set<String> present(String measure) {
    return rows.keySet().stream()
        .filter(key -> key.startsWith(measure + " "))
        .map(key -> key.substring(measure.length() + 1))
        .filter(link -> !Charts.isOwn(link) && largest(of(measure, link)) > ZERO)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The largest value that exists. */
  static double largest(double[] curve) {
    return Arrays.stream(curve).filter(Double::isFinite).max().orElse(0);
  }

  /** The largest difference, where both exist. */
  static double distance(double[] one, double[] other) {
    return largest(
        IntStream.range(0, one.length).mapToDouble(f -> Math.abs(one[f] - other[f])).toArray());
  }
}
