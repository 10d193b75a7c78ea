package org.blockgc.benchmarks.calibration;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measuring;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.significance.TestedLink;
import org.blockgc.internal.significance.TestedLinks;
import org.blockgc.internal.simulate.Systems;

/**
 * Prints how often 95% confidence intervals hold the exact value, on faes2013 with 500 samples.
 *
 * <p>Usage: {@code calibration.Coverage [REALISATIONS]}
 */
public final class Coverage {
  /** The shares of intervals that held the truth, where it is above 0 and where it is 0. */
  record Held(double present, double absent) {}

  private Coverage() {}

  public static void main(String[] arguments) {
    int realisations = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    System.out.println(
        "| Measure | Links that are present | Links that are absent |\n|---|---|---|");
    for (String measure : List.of("bpdc", "bdc", "conditional-gc", "coherence", "power")) {
      Held held = of(measure, realisations);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f%% | %s |%n",
          measure,
          100 * held.present,
          Double.isNaN(held.absent) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * held.absent));
    }
  }

  static Held of(String measure, int realisations) {
    Values values =
        Values.DEFAULTS
            .with(MeasureOptions.MEASURES, measure)
            .with(MeasureOptions.FREQUENCIES, "41")
            .with(MeasureOptions.BANDS, "all,slow=0.1,fast=0.25");
    List<TestedLink> exact =
        TestedLinks.untested(Measuring.run(Systems.model("faes2013", ""), values, Job.serial()))
            .edges();
    BlockGC shared =
        new Case(measure, "none", Wiring.DIRECT, "confidence=0.95 resamples=199").settings();
    List<Table> tables =
        Calibration.edges(shared, "faes2013", realisations, (plain, seed) -> plain);
    return new Held(share(tables, exact, true), share(tables, exact, false));
  }

  private static double share(List<Table> tables, List<TestedLink> exact, boolean present) {
    double rounding = 1e-12;
    return tables.stream()
        .flatMapToInt(
            edges ->
                IntStream.range(0, exact.size())
                    .filter(row -> (exact.get(row).value() > rounding) == present)
                    .map(
                        row ->
                            edges.number(row, "ci_low") <= exact.get(row).value() + rounding
                                    && exact.get(row).value()
                                        <= edges.number(row, "ci_high") + rounding
                                ? 1
                                : 0))
        .average()
        .orElse(Double.NaN);
  }
}
