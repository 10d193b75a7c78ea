package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.simulate.VarBuilder;

/**
 * How often the diagnostics warn of recordings that are VAR processes, and of recordings that are
 * not. Its argument is the number of recordings a case (200).
 */
public final class DiagnosticRates {
  /**
   * A kind of recording.
   *
   * @param name in words
   * @param check the start of the name of the check that should fail, or "" if none should
   * @param options for the fit, as names and values in turn
   * @param recording by seed
   */
  record Case(String name, String check, List<String> options, IntFunction<Recording> recording) {
    /** The checks that one recording fails. */
    List<String> failed(int seed) {
      BlockGC product = new BlockGC().with("threads", 1);
      for (int i = 0; i < options.size(); i += 2) {
        product = product.with(options.get(i), options.get(i + 1));
      }
      Table table = product.fit(recording.apply(seed)).table("diagnostics");
      return IntStream.range(0, table.rows())
          .filter(row -> !table.flag(row, "passed"))
          .mapToObj(row -> table.text(row, "check"))
          .toList();
    }

    /** The share of recordings that fail the check, or any check if none should fail. */
    double rate(int recordings) {
      return IntStream.range(0, recordings)
              .parallel()
              .filter(seed -> failed(seed).stream().anyMatch(name -> name.startsWith(check)))
              .count()
          / (double) recordings;
    }
  }

  /** What is done to a sample of a trace. */
  private interface Spoiler {
    double apply(double value, int sample);
  }

  static final List<Case> SOUND =
      List.of(
          new Case("faes2013, 500 samples", "", List.of(), system("faes2013", 500, 1)),
          new Case("faes2013, 5,000 samples", "", List.of(), system("faes2013", 5000, 1)),
          new Case("faes2012, 200 samples", "", List.of(), system("faes2012", 200, 1)),
          new Case(
              "faes2010a (sharp rhythms), 300 samples", "", List.of(), system("faes2010a", 300, 1)),
          new Case("faes2010a, 600 samples", "", List.of(), system("faes2010a", 600, 1)),
          new Case(
              "chen-delayed, 60 trials of 20 samples",
              "",
              List.of(),
              system("chen-delayed", 20, 60)),
          new Case("white noise, 3 channels of 100 samples", "", List.of(), decaying(3, 0, 100)),
          new Case(
              "40 slow channels (coefficient 0.9), 1,000 samples",
              "",
              List.of(),
              decaying(40, 0.9, 1000)),
          new Case(
              "faes2013, 500 samples, --ridge 0.001",
              "",
              List.of("ridge", "0.001"),
              system("faes2013", 500, 1)),
          new Case(
              "switched, --window 50", "", List.of("window", "50"), system("switched", 200, 40)));

  static final List<Case> SPOILED =
      List.of(
          new Case("random walks", "stability", List.of(), walks(1)),
          new Case("exponential growth", "stability", List.of(), walks(1.005)),
          new Case(
              "faes2013 at order 1",
              "whiteness",
              List.of("order", "1"),
              system("faes2013", 500, 1)),
          new Case(
              "faes2010b, 300 samples (a zero-lag effect)",
              "independence",
              List.of(),
              system("faes2010b", 300, 1)),
          new Case(
              "one artefact of 12 standard deviations",
              "normality",
              List.of(),
              spoiled((x, t) -> t == 300 ? x + 12 : x)),
          new Case(
              "a step of 2 standard deviations",
              "stationarity-mean",
              List.of(),
              spoiled((x, t) -> t < 500 ? x : x + 2)),
          new Case(
              "a drift of 3 standard deviations",
              "stationarity-mean",
              List.of(),
              spoiled((x, t) -> x + 0.003 * t)),
          new Case(
              "noise that doubles halfway",
              "stationarity-variance",
              List.of(),
              spoiled((x, t) -> t < 500 ? x : 2 * x)),
          new Case(
              "switched, one trial of 500 samples",
              "stationarity-coefficients",
              List.of(),
              system("switched", 500, 1)),
          new Case(
              "switched, 40 trials of 200",
              "stationarity-coefficients",
              List.of(),
              system("switched", 200, 40)),
          new Case(
              "a shared sine of amplitude 1",
              "shared-rhythm",
              List.of(),
              spoiled((x, t) -> x + Math.sin(0.7 * t))),
          new Case(
              "a response in each of 20 trials, of a tenth of the variance",
              "trial-locked",
              List.of("trial-length", "50"),
              spoiled((x, t) -> t % 50 < 5 ? x + 1.1 : x)),
          new Case(
              "smoothing by a Gaussian of 1.5 samples",
              "filtering",
              List.of(),
              changed(DiagnosticRates::smooth)),
          new Case("bursts of noise in all channels", "bursts", List.of(), bursting()),
          new Case(
              "faes2013 with --max-order 1",
              "order",
              List.of("max-order", "1"),
              system("faes2013", 500, 1)));

  private DiagnosticRates() {}

  public static void main(String[] arguments) {
    int recordings = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
    System.out.println("| A VAR process | Fails any check |\n|---|---|");
    SOUND.forEach(
        each ->
            System.out.printf(
                Locale.ROOT, "| %s | %.1f%% |%n", each.name(), 100 * each.rate(recordings)));
    System.out.println("\n| A violation | Check | Caught |\n|---|---|---|");
    SPOILED.forEach(
        each ->
            System.out.printf(
                Locale.ROOT,
                "| %s | `%s` | %.1f%% |%n",
                each.name(),
                each.check(),
                100 * each.rate(recordings)));
  }

  private static BlockGC simulator(int seed, int samples) {
    return new BlockGC().with("threads", 1).with("seed", seed).with("samples", samples);
  }

  private static IntFunction<Recording> system(String name, int samples, int trials) {
    return seed -> simulator(seed, samples).with("trials", trials).simulate(name).recording();
  }

  private static IntFunction<Recording> decaying(int channels, double coefficient, int samples) {
    VarBuilder equations = new VarBuilder(channels, 1);
    IntStream.rangeClosed(1, channels).forEach(c -> equations.drive(c, c, coefficient));
    Model model = Models.of(equations);
    return seed -> simulator(seed, samples).simulate(model).recording();
  }

  /** Three unconnected white channels of 1,000 samples, each spoiled in the same way. */
  private static IntFunction<Recording> spoiled(Spoiler spoiler) {
    return changed(trace -> Arrays.setAll(trace, t -> spoiler.apply(trace[t], t)));
  }

  /** The noise is five times as strong for 40 samples in every 400. */
  private static IntFunction<Recording> bursting() {
    return spoiled((x, t) -> t % 400 < 40 ? 5 * x : x);
  }

  private static void smooth(double[] trace) {
    double[] rough = trace.clone();
    Arrays.setAll(
        trace,
        t ->
            IntStream.rangeClosed(-8, 8)
                .mapToDouble(
                    k -> Math.exp(-k * k / 4.5) * rough[Math.floorMod(t + k, rough.length)])
                .sum());
  }

  private static IntFunction<Recording> walks(double growth) {
    return changed(
        trace -> Arrays.setAll(trace, t -> trace[t] + (t == 0 ? 0 : growth * trace[t - 1])));
  }

  private static IntFunction<Recording> changed(Consumer<double[]> change) {
    IntFunction<Recording> noise = decaying(3, 0, 1000);
    return seed -> {
      Recording white = noise.apply(seed);
      double[][] traces = IntStream.range(0, 3).mapToObj(white::trace).toArray(double[][]::new);
      Arrays.stream(traces).forEach(change);
      return Recording.of(white.channels(), traces);
    };
  }
}
