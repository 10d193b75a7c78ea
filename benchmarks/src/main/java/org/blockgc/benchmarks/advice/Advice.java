package org.blockgc.benchmarks.advice;

import static org.blockgc.benchmarks.advice.Fault.drive;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.WiredRecording;
import org.blockgc.benchmarks.calcium.WiredRecording.Pair;
import org.blockgc.data.Table;

/**
 * The true and false links before and after each warning's advice is followed. Its arguments are
 * the recordings a fault (50) and, if it is at hand, the folder of the simulated culture.
 */
public final class Advice {
  static final List<Fault> FAULTS =
      List.of(
          new Fault(
              "Random walks", "--difference", each(x -> drive(x, x, 1, 1)), 4, "", "--difference"),
          new Fault(
              "A shared drift",
              "--detrend linear",
              added(t -> 0.005 * t),
              4,
              "",
              "--detrend linear"),
          new Fault(
              "Joined recordings",
              "--split-at 501",
              added(t -> t < 500 ? 0 : 4),
              4,
              "",
              "--split-at 501 --detrend mean"),
          new Fault(
              "A response in every trial",
              "--remove-trial-mean",
              added(t -> 3 * Math.exp(-Math.pow((t % 40 - 15) / 3.0, 2))),
              4,
              "--trial-length 40",
              "--remove-trial-mean"),
          new Fault(
              "Mains hum",
              "steady rhythm",
              Advice::hum,
              5,
              "--exclude c5",
              "--exclude '' --condition c5"),
          new Fault(
              "Shared slow noise",
              "share noise",
              Advice::sharedNoise,
              5,
              "--exclude c5",
              "--exclude '' --condition c5"),
          new Fault(
              "Bursts of noise",
              "--order bic",
              each(x -> Arrays.setAll(x, t -> x[t] * (t % 400 < 40 ? 4 : 1)))
                  .andThen(traces -> drive(traces[0], traces[1], 1, 0.25)),
              4,
              "",
              "--order bic"),
          new Fault(
              "Too low an order",
              "--order above",
              each(x -> drive(x, x, 2, 0.6)),
              4,
              "--order 1",
              "--order 2"),
          new Fault(
              "Too short a search",
              "--max-order",
              each(x -> drive(x, x, 1, 0.5)),
              4,
              "--max-order 1",
              "--max-order 20"),
          new Fault(
              "A slow link among 30 channels",
              "take longer",
              Advice::strengthen,
              30,
              "",
              "--order 2"),
          new Fault(
              "Too high an order", "a lower --order", traces -> {}, 8, "--order 20", "--order 2"),
          new Fault(
              "Large blocks",
              "--components",
              Advice::populations,
              40,
              "--blocks A=c*1,c*3,c*5,c*7,c*9;B=c*0,c*2,c*4,c*6,c*8 --order 2",
              "--components 1"),
          new Fault(
              "An artefact",
              "far from Gaussian",
              added(t -> t >= 950 && t < 953 ? 15 : 0),
              4,
              "",
              "--range 1-940"));

  private Advice() {}

  private static Consumer<double[][]> each(Consumer<double[]> change) {
    return traces -> Arrays.stream(traces).forEach(change);
  }

  private static Consumer<double[][]> added(IntToDoubleFunction signal) {
    return each(x -> Arrays.setAll(x, t -> x[t] + signal.applyAsDouble(t)));
  }

  /** The last channel records it. */
  private static void hum(double[][] traces) {
    Arrays.fill(traces[traces.length - 1], 0);
    added(t -> 2 * Math.sin(1.227 * t)).accept(traces);
  }

  private static void sharedNoise(double[][] traces) {
    double[] shared = traces[traces.length - 1];
    drive(shared, shared, 1, 0.8);
    Arrays.stream(traces, 0, traces.length - 1).forEach(x -> drive(shared, x, 0, 0.7));
  }

  private static void strengthen(double[][] traces) {
    drive(traces[0], traces[1], 2, 0.3);
  }

  /** The first two channels' signals run through the odd and the even channels. */
  private static void populations(double[][] traces) {
    for (int c = 2; c < traces.length; c++) {
      drive(traces[c % 2], traces[c], 0, 0.5);
    }
  }

  public static void main(String[] arguments) {
    int recordings = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
    System.out.println("| Fault | Warned | Advice | Found | False |\n|---|--:|---|--:|--:|");
    for (Fault fault : FAULTS) {
      Fault.Outcome before = fault.ignored(recordings);
      Fault.Outcome after = fault.followed(recordings);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f%% | `%s` | %.0f%% → %.0f%% | %.1f%% → %.1f%% |%n",
          fault.name(),
          100 * before.warned(),
          fault.remedy().replace("--exclude '' ", ""),
          100 * before.found(),
          100 * after.found(),
          100 * before.invented(),
          100 * after.invented());
    }
    if (arguments.length > 1) {
      culture(Path.of(arguments[1]));
    }
  }

  /** The warning there sends the reader from the directed links to those at lag zero. */
  private static void culture(Path folder) {
    WiredRecording wired = WiredRecording.readSet(folder).get(0);
    Analysis analysis =
        new BlockGC().with("preset", "calcium").with("measures", "bpdc").analyze(wired.recording());
    analysis.warnings().forEach(warning -> System.out.println("\n" + warning.text()));
    System.out.println("\n| Links | Listed | Of them wired either way |\n|---|--:|--:|");
    Table edges = analysis.table("edges");
    Table zeroLag = analysis.table("zero-lag");
    print("Any pair", zeroLag, row -> true, wired);
    print("Significant", edges, row -> edges.flag(row, "significant"), wired);
    print("Robust", edges, row -> edges.flag(row, "robust"), wired);
    print("Zero-lag", zeroLag, row -> zeroLag.flag(row, "significant"), wired);
  }

  private static void print(String name, Table links, IntPredicate listed, WiredRecording wired) {
    int[] rows = IntStream.range(0, links.rows()).filter(listed).toArray();
    long right = Arrays.stream(rows).filter(row -> wired.joins(Pair.of(links, row))).count();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f%% |%n",
        name,
        rows.length,
        100.0 * right / Math.max(1, rows.length));
  }
}
