package org.blockgc.benchmarks.speed;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Measurement;
import org.blockgc.Settings;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;

/**
 * Times the fixed workloads.
 *
 * <p>Usage: {@code speed.Workloads PATTERN [BASELINE...]}. The pattern chooses among paper, lab,
 * process, measures, cores, epochs, samples and memory. The first three run beside the baseline, a
 * command that takes TRACES.csv BLOCK_SIZE ORDER SURROGATES PAIRS and prints its surrogates per
 * second first.
 */
public final class Workloads {
  private static final Workload LAB = Workload.LAB;

  private final List<String> baseline;

  private Workloads(List<String> baseline) {
    this.baseline = baseline;
  }

  public static void main(String[] arguments) throws IOException {
    Workloads workloads = new Workloads(Arrays.stream(arguments).skip(1).toList());
    Map<String, Consumer<Path>> parts = new LinkedHashMap<>();
    parts.put("paper", folder -> workloads.causalSurrogates(Workload.PAPER, 2000, 12, folder));
    parts.put("lab", folder -> workloads.causalSurrogates(LAB, 200, 4, folder));
    parts.put("process", workloads::wholeProcess);
    parts.put("measures", Workloads::measures);
    parts.put("cores", unused -> cores());
    parts.put("epochs", unused -> epochs());
    parts.put("samples", unused -> samples());
    parts.put("memory", unused -> memory());
    Race.run(parts, arguments.length > 0 ? arguments[0] : ".*");
  }

  private void causalSurrogates(Workload workload, int surrogates, int pairs, Path folder) {
    Runnable test = cft(workload, surrogates, pairs, new BlockGC());
    Path traces = workload.save(folder);
    Race.warm(test);
    Race.of(
            () -> surrogates * pairs / Race.seconds(test),
            () -> baselineRate(traces, workload, surrogates, pairs))
        .print(workload.name() + ", cft, BlockGC and the baseline", "surrogates/s");
  }

  private double baselineRate(Path traces, Workload workload, int surrogates, int pairs) {
    return Race.printedBy(
        baseline, traces, workload.blockSize(), workload.order(), surrogates, pairs);
  }

  private static Runnable cft(Workload workload, int surrogates, int pairs, BlockGC base) {
    int blocks = workload.channels() / workload.blockSize();
    // The pairs in the baseline's order: by target, then source.
    String chosen =
        IntStream.range(0, blocks * blocks)
            .filter(i -> i / blocks != i % blocks)
            .limit(pairs)
            .mapToObj(i -> "B" + (i % blocks + 1) + ">B" + (i / blocks + 1))
            .collect(Collectors.joining(","));
    BlockGC gc =
        base.with("order", workload.order())
            .with("measures", "bpdc")
            .with("pairs", chosen)
            .with("null", "cft")
            .with("no-early-stop", true)
            .with("surrogates", surrogates);
    Measurement measured = gc.measure(gc.fit(workload.recording()));
    return () -> gc.test(measured);
  }

  private void wholeProcess(Path folder) {
    Path traces = LAB.save(folder);
    Race.of(
            () -> 999.0 * LAB.pairs() / baselineRate(traces, LAB, 200, 4),
            () -> analyzeLab(traces, "bpdc"))
        .print("lab, 999 surrogates a pair in the baseline, and the whole command", "s");
  }

  private static double analyzeLab(Path traces, String measure) {
    List<String> words =
        List.of(traces.toString(), "--blocks", LAB.blocks(), "--measures", measure);
    return Race.analyze("", words, "--out", traces.resolveSibling(measure));
  }

  private static void measures(Path folder) {
    Path traces = LAB.save(folder);
    for (String measure : List.of("conditional-gc", "new-causality")) {
      Race.of(() -> analyzeLab(traces, measure), () -> analyzeLab(traces, "bpdc"))
          .print("lab, the whole command, " + measure + " and bpdc", "s");
    }
  }

  private static void cores() {
    BlockGC one = new BlockGC().with("threads", 1);
    BlockGC two = new BlockGC().with("threads", 2);
    Race.ofWarm(cft(LAB, 200, 4, one), cft(LAB, 200, 4, two))
        .print("lab, cft, on one thread and on two", "s");
    Recording lab = LAB.recording();
    Race.ofWarm(() -> one.analyze(lab), () -> two.analyze(lab))
        .print("lab, the default analysis, on one thread and on two", "s");
  }

  private static void epochs() {
    Recording lab = LAB.recording();
    BlockGC whole = new BlockGC();
    BlockGC halves = whole.with("epochs", "first=1-3000;second=3001-");
    Race.ofWarm(() -> halves.analyze(lab).report(), () -> whole.analyze(lab).report())
        .print("lab, two epochs and one analysis", "s");
  }

  private static void samples() {
    BlockGC gc = new BlockGC().with("measures", "bpdc");
    for (int samples : new int[] {6007, 60_000}) {
      Race.ofWarm(cft(LAB.withSamples(samples), 72, 2, gc), cft(LAB, 72, 2, gc))
          .print("lab, cft, at " + samples + " samples and at 6000", "s");
    }
    Recording longer = LAB.withSamples(60_000).recording();
    Recording usual = LAB.recording();
    Race.ofWarm(() -> gc.analyze(longer), () -> gc.analyze(usual))
        .print("lab, bpdc with its default test, at 60000 samples and at 6000", "s");
  }

  private static void memory() {
    for (int surrogates : new int[] {99, 999}) {
      LiveHeap heap = new LiveHeap();
      cft(LAB.withSamples(60_000), surrogates, 2, new BlockGC(Settings.defaults(), heap)).run();
      System.out.printf(
          Locale.ROOT,
          "lab, cft at 60000 samples, %d surrogates: at most %d MB live%n",
          surrogates,
          heap.most.get() >> 20);
    }
  }

  /** Collects the garbage at each report, and keeps the largest heap that was left. */
  private static final class LiveHeap implements Progress {
    private final AtomicLong most = new AtomicLong();

    @Override
    public void report(String step, double fraction) {
      ManagementFactory.getMemoryMXBean().gc();
      most.accumulateAndGet(
          ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
    }
  }
}
