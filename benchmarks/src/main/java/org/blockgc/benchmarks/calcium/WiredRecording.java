package org.blockgc.benchmarks.calcium;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Simulation;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;

/**
 * A recording whose links are known.
 *
 * @param recording with its rate, and its blocks if it has any
 * @param direct the pairs with a direct link
 * @param total the pairs with a path
 */
public record WiredRecording(Recording recording, Set<Pair> direct, Set<Pair> total) {
  /** The sets that were not imaged at 10 Hz. */
  private static final Map<String, Integer> RATES =
      Map.of("same-frame", 30, "culture-simulated", 50);

  /** Two blocks, by name. */
  public record Pair(String source, String target) {
    /** That of a row of edges, or of the truth. */
    public static Pair of(Table table, int row) {
      return new Pair(table.text(row, "source"), table.text(row, "target"));
    }

    public Pair reversed() {
      return new Pair(target, source);
    }
  }

  static WiredRecording of(Simulation simulation) {
    return of(simulation.recording(), simulation.table("truth"), row -> true);
  }

  private static WiredRecording of(Recording recording, Table truth, IntPredicate own) {
    return new WiredRecording(recording, pairs(truth, own, "direct"), pairs(truth, own, "total"));
  }

  private static Set<Pair> pairs(Table truth, IntPredicate own, String column) {
    return IntStream.range(0, truth.rows())
        .filter(row -> own.test(row) && Boolean.parseBoolean(truth.text(row, column)))
        .mapToObj(row -> Pair.of(truth, row))
        .collect(Collectors.toSet());
  }

  /**
   * A set is a folder of {@code NAME.npy} with a {@code truth.csv} of columns recording, source,
   * target, direct and total, and perhaps a {@code blocks.csv} or a {@code NAME.blocks.csv} for
   * each.
   */
  public static List<WiredRecording> readSet(Path set) {
    Table truth = BlockGC.readTable(set.resolve("truth.csv"));
    return IntStream.range(0, truth.rows())
        .mapToObj(row -> truth.text(row, "recording"))
        .distinct()
        .map(name -> of(read(set, name), truth, row -> truth.text(row, "recording").equals(name)))
        .toList();
  }

  private static Recording read(Path set, String name) {
    Recording cells =
        new BlockGC()
            .read(set.resolve(name + ".npy"))
            .withRate(RATES.getOrDefault(set.getFileName().toString(), 10));
    return Stream.of(name + ".blocks.csv", "blocks.csv")
        .map(set::resolve)
        .filter(Files::exists)
        .findFirst()
        .map(file -> cells.withBlocks(blocks(BlockGC.readTable(file))))
        .orElse(cells);
  }

  private static Map<String, List<String>> blocks(Table table) {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      blocks
          .computeIfAbsent(table.text(row, "block"), block -> new ArrayList<>())
          .add(table.text(row, "channel"));
    }
    return blocks;
  }

  /** Whether a direct link runs either way. */
  public boolean joins(Pair pair) {
    return direct.contains(pair) || direct.contains(pair.reversed());
  }

  WiredRecording with(Recording other) {
    return new WiredRecording(other, direct, total);
  }

  /** As many shorter recordings as it holds. */
  Stream<WiredRecording> pieces(int seconds) {
    int frames = (int) Math.round(seconds * rate());
    return IntStream.range(0, recording.samples() / frames)
        .mapToObj(n -> changed(rate(), x -> Arrays.copyOfRange(x, n * frames, (n + 1) * frames)));
  }

  /** As a slower camera would see it: each frame is the mean of this many. */
  WiredRecording slowed(int factor) {
    return changed(
        rate() / factor,
        x ->
            IntStream.range(0, x.length / factor)
                .mapToDouble(t -> Arrays.stream(x, t * factor, (t + 1) * factor).sum() / factor)
                .toArray());
  }

  /** As many recordings with this many cells a block as it holds, with no cell in two. */
  Stream<WiredRecording> thinned(int cells) {
    int smallest = recording.blocks().values().stream().mapToInt(List::size).min().orElseThrow();
    return IntStream.range(0, smallest / cells)
        .mapToObj(
            n ->
                recording.blocks().values().stream()
                    .flatMap(block -> block.subList(n * cells, (n + 1) * cells).stream())
                    .toList())
        .map(kept -> with(recording.only(kept)));
  }

  /** Recordings of single cells, of one length and rate, as if they were one field of view. */
  static WiredRecording sideBySide(List<WiredRecording> parts) {
    List<String> cells = new ArrayList<>();
    List<double[]> traces = new ArrayList<>();
    Set<Pair> direct = new HashSet<>();
    Set<Pair> total = new HashSet<>();
    for (int n = 0; n < parts.size(); n++) {
      WiredRecording part = parts.get(n);
      String prefix = "part" + n + "-";
      UnaryOperator<Pair> renamed = pair -> new Pair(prefix + pair.source, prefix + pair.target);
      part.recording.channels().forEach(cell -> cells.add(prefix + cell));
      part.traces().forEach(traces::add);
      part.direct.stream().map(renamed).forEach(direct::add);
      part.total.stream().map(renamed).forEach(total::add);
    }
    return new WiredRecording(
        Recording.view(cells, traces.toArray(double[][]::new)).withRate(parts.get(0).rate()),
        direct,
        total);
  }

  private WiredRecording changed(double rate, UnaryOperator<double[]> change) {
    return with(
        Recording.view(recording.channels(), traces().map(change).toArray(double[][]::new))
            .withRate(rate)
            .withBlocks(recording.blocks()));
  }

  private Stream<double[]> traces() {
    return IntStream.range(0, recording.channels().size()).mapToObj(recording::trace);
  }

  private double rate() {
    return recording.rate().orElseThrow();
  }
}
