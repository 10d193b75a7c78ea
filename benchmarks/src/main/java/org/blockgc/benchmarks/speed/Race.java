package org.blockgc.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/**
 * Two figures that were measured in turns, since a shared machine's speed drifts. Each, and their
 * ratio, is the median of five turns, or of as many as the system property {@code turns} gives.
 */
record Race(double first, double second, double ratio) {
  private static final int TURNS = Integer.getInteger("turns", 5);

  static Race of(DoubleSupplier first, DoubleSupplier second) {
    double[][] turns = new double[3][TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      turns[0][turn] = first.getAsDouble();
      turns[1][turn] = second.getAsDouble();
      turns[2][turn] = turns[0][turn] / turns[1][turn];
    }
    return new Race(median(turns[0]), median(turns[1]), median(turns[2]));
  }

  /** Of the seconds that two pieces of work take, once the JIT has seen them. */
  static Race ofWarm(Runnable first, Runnable second) {
    warm(first);
    warm(second);
    return of(() -> seconds(first), () -> seconds(second));
  }

  static void warm(Runnable work) {
    for (double spent = 0; spent < 4; ) {
      spent += seconds(work);
    }
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  void print(String what, String unit) {
    System.out.printf(
        Locale.ROOT, "%s: %.4g against %.4g %s; ratio %.3g%n", what, first, second, unit, ratio);
  }

  /** The number that a command prints first, or NaN if there is no command. */
  static double printedBy(List<String> command, Object... arguments) {
    return command.isEmpty()
        ? Double.NaN
        : Double.parseDouble(output(joined(command, arguments), "").strip().split("\\s", 2)[0]);
  }

  /** The seconds of a whole {@code blockgc analyze}. */
  static double analyze(String javaOptions, List<String> words, Object... more) {
    List<String> launcher = List.of(System.getProperty("blockgc.launcher", "./blockgc"), "analyze");
    return seconds(() -> output(joined(joined(launcher, words.toArray()), more), javaOptions));
  }

  private static List<String> joined(List<String> words, Object... more) {
    return Stream.concat(words.stream(), Stream.of(more).map(Object::toString)).toList();
  }

  private static String output(List<String> command, String javaOptions) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().merge("JAVA_OPTS", javaOptions, (given, ours) -> given + " " + ours);
      Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("This failed: " + String.join(" ", command));
      }
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the parts whose names match, with a folder that is deleted afterwards. */
  static void run(Map<String, Consumer<Path>> parts, String pattern) throws IOException {
    List<String> chosen = parts.keySet().stream().filter(name -> name.matches(pattern)).toList();
    if (chosen.isEmpty()) {
      System.err.println("Give a pattern that matches some of " + parts.keySet() + ".");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("blockgc-speed");
    try {
      chosen.forEach(name -> parts.getOrDefault(name, unused -> {}).accept(folder));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
