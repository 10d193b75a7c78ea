package org.blockgc.benchmarks.calcium;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.Analysis;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.WiredRecording.Pair;
import org.blockgc.data.Table;

/** The verdicts on some recordings, beside the truth. */
record Score(List<Scored> recordings) {
  /** What joins a pair, for the measure that tested it. */
  enum Truth {
    ONE_WAY,
    TWO_WAY,
    /** No direct link, though the source reaches the target through other blocks. */
    INDIRECT,
    UNLINKED;

    boolean linked() {
      return this == ONE_WAY || this == TWO_WAY;
    }
  }

  /** A tested pair. */
  record Call(
      String measure,
      Truth truth,
      double excess,
      double pValue,
      boolean significant,
      boolean robust) {}

  /** One recording's calls, and whether it failed the check for shared noise. */
  record Scored(List<Call> calls, boolean sharedNoise) {}

  /** Analyses each on one thread; they share the cores. */
  static Score of(BlockGC product, List<WiredRecording> recordings) {
    BlockGC serial = product.with("threads", 1);
    return new Score(
        recordings.parallelStream()
            .map(wired -> scored(serial.analyze(wired.recording()), wired))
            .toList());
  }

  private static Scored scored(Analysis analysis, WiredRecording wired) {
    Table checks = analysis.model().table("diagnostics");
    return new Scored(
        Stream.of("edges", "zero-lag")
            .filter(analysis::hasTable)
            .map(analysis::table)
            .flatMap(
                edges -> IntStream.range(0, edges.rows()).mapToObj(row -> call(edges, row, wired)))
            .toList(),
        IntStream.range(0, checks.rows())
            .filter(row -> checks.text(row, "check").equals("shared-noise"))
            .anyMatch(row -> !checks.flag(row, "passed")));
  }

  private static Call call(Table edges, int row, WiredRecording wired) {
    String measure = edges.text(row, "measure");
    return new Call(
        measure,
        truth(measure, Pair.of(edges, row), wired),
        edges.number(row, "excess"),
        edges.number(row, "p_value"),
        edges.flag(row, "significant"),
        edges.flag(row, "robust"));
  }

  /** bdc is held to the total links, zero-lag to either direction, and others to direct links. */
  private static Truth truth(String measure, Pair pair, WiredRecording wired) {
    Predicate<Pair> linked =
        switch (measure) {
          case "bdc" -> wired.total()::contains;
          case "zero-lag" -> wired::joins;
          default -> wired.direct()::contains;
        };
    if (linked.test(pair)) {
      return linked.test(pair.reversed()) ? Truth.TWO_WAY : Truth.ONE_WAY;
    }
    return wired.total().contains(pair) ? Truth.INDIRECT : Truth.UNLINKED;
  }

  Score only(String measure) {
    return new Score(
        recordings.stream()
            .map(
                each ->
                    new Scored(
                        each.calls.stream().filter(call -> call.measure.equals(measure)).toList(),
                        each.sharedNoise))
            .toList());
  }

  /** The share of the true links that are called so. */
  double found(Predicate<Call> called) {
    return share(calls(Truth::linked), called);
  }

  /** The share of the absent links that are called so. */
  double invented(Predicate<Call> called) {
    return share(absent(), called);
  }

  double twoWayRobust() {
    return share(calls(Truth.TWO_WAY::equals), Call::robust);
  }

  /** The share of the recordings with a significant link that is absent. */
  double spoiled() {
    return share(
        recordings.stream(),
        each -> each.calls.stream().anyMatch(call -> call.significant && !call.truth.linked()));
  }

  /** The area under the ROC curve, with links ranked by their excess. */
  double area() {
    double[] absent = absent().mapToDouble(Call::excess).toArray();
    return calls(Truth::linked)
        .flatMapToDouble(
            call -> Arrays.stream(absent).map(other -> (1 + Math.signum(call.excess - other)) / 2))
        .average()
        .orElse(Double.NaN);
  }

  private Stream<Call> absent() {
    return calls(truth -> !truth.linked());
  }

  private Stream<Call> calls(Predicate<Truth> among) {
    return recordings.stream()
        .flatMap(each -> each.calls.stream())
        .filter(call -> among.test(call.truth));
  }

  private static <T> double share(Stream<T> all, Predicate<T> holds) {
    return all.mapToInt(each -> holds.test(each) ? 1 : 0).average().orElse(Double.NaN);
  }

  /** Such as "86% / 0.3%". */
  String foundAndFalse(Predicate<Call> called, int decimalsOfFalse) {
    return percent(found(called), 0) + " / " + percent(invented(called), decimalsOfFalse);
  }

  static String header(String first) {
    return "| "
        + first
        + " | Significant: found / false | Robust: found / false | Two-way links robust |"
        + " `shared-noise` failed | False robust links (of them indirect) |\n"
        + "|---|--:|--:|--:|--:|--:|";
  }

  String row(String name) {
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %d of %d (%d) |",
        name,
        foundAndFalse(Call::significant, 1),
        foundAndFalse(Call::robust, 1),
        percent(twoWayRobust(), 0),
        percent(share(recordings.stream(), Scored::sharedNoise), 0),
        absent().filter(Call::robust).count(),
        absent().count(),
        calls(Truth.INDIRECT::equals).filter(Call::robust).count());
  }

  static String percent(double share, int decimals) {
    String format = "%." + decimals + "f%%";
    return Double.isNaN(share) ? "–" : String.format(Locale.ROOT, format, 100 * share);
  }
}
