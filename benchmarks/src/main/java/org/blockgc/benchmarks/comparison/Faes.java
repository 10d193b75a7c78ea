package org.blockgc.benchmarks.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.simulate.Systems;

/** The system faes2013, whose parameter c sets the link from Y2 to Y3. */
final class Faes {
  static final BiPredicate<Table, Integer> SET_BY_C =
      Rate.is("source", "Y2").and(Rate.is("target", "Y3"));

  private Faes() {}

  static Recording recording(String parameters, int samples, int seed) {
    return new BlockGC()
        .with("threads", 1)
        .with("parameters", parameters)
        .with("samples", samples)
        .with("seed", seed)
        .simulate("faes2013")
        .recording();
  }

  /** The exact change of each link of the default measures. */
  record Truth(Map<List<String>, Double> changes) {
    static Truth between(String before, String after) {
      Map<List<String>, Double> changes = new HashMap<>();
      exact(after).forEach(edge -> changes.put(name(edge), edge.value()));
      exact(before).forEach(edge -> changes.merge(name(edge), -edge.value(), Double::sum));
      return new Truth(changes);
    }

    double change(Table table, int row) {
      return changes.getOrDefault(
          List.of(table.text(row, "measure"), table.text(row, "source"), table.text(row, "target")),
          Double.NaN);
    }

    boolean unchanged(Table table, int row) {
      return Math.abs(change(table, row)) < 1e-9;
    }

    boolean covered(Table table, int row) {
      double change = change(table, row);
      return table.number(row, "ci_low") <= change && change <= table.number(row, "ci_high");
    }
  }

  private static List<TestedLink> exact(String parameters) {
    return TestedLinks.untested(
            Measuring.run(Systems.model("faes2013", parameters), Values.DEFAULTS, Job.serial()))
        .edges();
  }

  private static List<String> name(TestedLink edge) {
    return List.of(
        edge.curve().measure().name(),
        edge.curve().pair().source().name(),
        edge.curve().pair().target().name());
  }
}
