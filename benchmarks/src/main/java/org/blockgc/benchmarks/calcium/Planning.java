package org.blockgc.benchmarks.calcium;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.benchmarks.calcium.Score.Call;

/**
 * The rate, length and number of cells that it takes to find a link with the calcium preset.
 *
 * <p>Usage: {@code calcium.Planning [FOLDER [TABLE...]]}. The tables on real cells need the folder
 * of {@link KnownWiring}; without it, only the simulated ones are printed.
 */
public final class Planning {
  /** The tables of the study. */
  enum Question {
    RATE,
    CELLS,
    BLOCK,
    STRENGTH,
    DELAY;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean simulated() {
      return this == STRENGTH || this == DELAY;
    }
  }

  private static final BlockGC PRODUCT =
      new BlockGC().with("preset", "calcium").with("measures", "bpdc");
  private static final List<Integer> SECONDS = List.of(50, 100, 200, 400);
  private static final int SIMULATED_RECORDINGS = 12;

  /** The preset was tuned on seeds below 100. */
  private static final int FIRST_SEED = 1000;

  /** The noise of a frame at 10 Hz, in spikes. A shorter frame has fewer photons, and more. */
  private static final double NOISE_AT_10_HZ = 0.15;

  private Planning() {}

  /** Every recording cut into pieces of this length. */
  static Score score(Stream<WiredRecording> recordings, int seconds) {
    return Score.of(PRODUCT, recordings.flatMap(each -> each.pieces(seconds)).toList());
  }

  /** The recordings joined, so many at a time. */
  static Stream<WiredRecording> fields(List<WiredRecording> recordings, int joined) {
    return IntStream.range(0, recordings.size() / joined)
        .mapToObj(n -> WiredRecording.sideBySide(recordings.subList(n * joined, (n + 1) * joined)));
  }

  /**
   * Ten lifelike cells with ten links.
   *
   * @param coupling the spikes that one spike begets in a target
   * @param delay they come after one to two times this many milliseconds
   */
  static Score simulated(int rate, int seconds, double coupling, int delay, int recordings) {
    String parameters =
        String.format(
            Locale.ROOT,
            "%s,links=10,coupling=%s,delay=%s,noise=%s",
            Links.LIFELIKE_CELLS,
            coupling,
            delay * rate / 1000.0,
            NOISE_AT_10_HZ * Math.sqrt(rate / 10.0));
    BlockGC product = PRODUCT.with("rate", rate).with("samples", rate * seconds);
    return new Links.Condition("", parameters, product).score(FIRST_SEED, recordings);
  }

  private static void print(Question question, Path folder) {
    switch (question) {
      case RATE -> {
        List<WiredRecording> cells = WiredRecording.readSet(folder.resolve("cells"));
        byLength(
            "Rate (Hz)",
            List.of(10.0, 5.0, 2.0),
            rate -> cells.stream().map(each -> each.slowed((int) (10 / rate))));
      }
      case CELLS -> {
        List<WiredRecording> cells = WiredRecording.readSet(folder.resolve("cells"));
        byLength("Cells", List.of(10, 40, 160), count -> fields(cells, count / 10));
      }
      case BLOCK -> {
        List<WiredRecording> crowds = WiredRecording.readSet(folder.resolve("crowd"));
        byLength(
            "Cells a block",
            List.of(1, 3, 6, 12, 25),
            count -> crowds.stream().flatMap(each -> each.thinned(count)));
      }
      case STRENGTH ->
          table(
              "Coupling, by seconds",
              List.of(0.35, 0.2, 0.1, 0.05),
              List.of(100, 400, 1600),
              (coupling, seconds) ->
                  direct(simulated(10, seconds, coupling, 100, SIMULATED_RECORDINGS)));
      case DELAY ->
          table(
              "Least delay (ms), by Hz; then the same-frame links",
              List.of(100, 25, 5),
              List.of(5, 10, 30, 60),
              (delay, rate) -> {
                Score score = simulated(rate, 400, 0.35, delay, SIMULATED_RECORDINGS);
                return direct(score)
                    + "; "
                    + score.only("zero-lag").foundAndFalse(Call::significant, 1);
              });
    }
  }

  private static <R> void byLength(
      String title, List<R> rows, Function<R, Stream<WiredRecording>> recordings) {
    table(
        title + ", by seconds",
        rows,
        SECONDS,
        (row, seconds) -> direct(score(recordings.apply(row), seconds)));
  }

  private static String direct(Score score) {
    return score.only("bpdc").foundAndFalse(Call::robust, 2);
  }

  private static <R> void table(
      String title, List<R> rows, List<Integer> columns, BiFunction<R, Integer, String> cell) {
    System.out.println(line(title, columns.stream().map(String::valueOf)));
    System.out.println("|---|" + "--:|".repeat(columns.size()));
    for (R row : rows) {
      System.out.println(
          line(String.valueOf(row), columns.stream().map(column -> cell.apply(row, column))));
    }
    System.out.println();
  }

  private static String line(String first, Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| " + first + " | ", " |"));
  }

  public static void main(String[] arguments) {
    List<String> tables = Arrays.stream(Question.values()).map(Question::word).toList();
    List<String> chosen = Arrays.stream(arguments).skip(1).toList();
    if (!tables.containsAll(chosen)) {
      System.err.println(
          "usage: calcium.Planning [FOLDER [TABLE...]], where the tables are " + tables);
      System.exit(2);
    }
    System.out.println("The robust direct links: found / false.\n");
    Arrays.stream(Question.values())
        .filter(question -> arguments.length > 0 || question.simulated())
        .filter(question -> chosen.isEmpty() || chosen.contains(question.word()))
        .forEach(question -> print(question, Path.of(arguments.length > 0 ? arguments[0] : "")));
  }
}
