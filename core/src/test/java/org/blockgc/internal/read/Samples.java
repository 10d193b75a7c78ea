package org.blockgc.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;

/** The sample files that write.py made, and short ways to read and compare. */
final class Samples {
  static final int SAMPLES = 24;

  private Samples() {}

  static Path file(String name) {
    try {
      return Path.of(Samples.class.getResource("/inputs").toURI()).resolve(name);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static double value(int channel, int sample, int trial) {
    return 10 * channel + 100 * trial + (7 * sample * sample + 3 * sample + channel) % 31 / 4.0;
  }

  /** Three channels, in trials of these lengths. */
  static double[][] traces(int... lengths) {
    double[][] traces = new double[3][];
    Arrays.setAll(
        traces,
        c ->
            IntStream.range(0, lengths.length)
                .boxed()
                .flatMapToDouble(
                    t -> IntStream.range(0, lengths[t]).mapToDouble(s -> value(c, s, t)))
                .toArray());
    return traces;
  }

  static double[][] traces(Recording recording) {
    return IntStream.range(0, recording.channels().size())
        .mapToObj(recording::trace)
        .toArray(double[][]::new);
  }

  /**
   * The three channels as lines of text. In {@code row}, {s} is the sample and {a}, {b}, {c} its
   * values.
   */
  static String rows(String row) {
    return IntStream.range(0, SAMPLES)
        .mapToObj(
            s ->
                row.replace("{s}", "" + s)
                        .replace("{n}", "" + (s + 1))
                        .replace("{t}", "" + s / 20.0)
                        .replace("{a}", "" + value(0, s, 0))
                        .replace("{b}", "" + value(1, s, 0))
                        .replace("{c}", "" + value(2, s, 0))
                    + "\n")
        .collect(Collectors.joining());
  }

  /** Options are given as "name=value". */
  static BlockGC with(String... options) {
    BlockGC blockGC = new BlockGC().with("threads", 1);
    for (String option : options) {
      blockGC = blockGC.with(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    return blockGC;
  }

  static Path write(Path file, byte[] content) {
    try {
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Recording read(Path folder, String text, String... options) {
    return with(options)
        .read(write(folder.resolve("traces.csv"), text.getBytes(StandardCharsets.UTF_8)));
  }

  static String notices(Recording recording) {
    return recording.notices().stream().map(Notice::text).collect(Collectors.joining("\n"));
  }

  static String warnings(Recording recording) {
    return recording.notices().stream()
        .filter(Notice::warning)
        .map(Notice::text)
        .collect(Collectors.joining("\n"));
  }

  static void assertTraces(Recording recording, String... names) {
    assertThat(recording.channels()).containsExactly(names);
    assertThat(traces(recording)).isDeepEqualTo(traces(SAMPLES));
  }

  static void assertRefused(Runnable reading, String... phrases) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(BlockGcException.class)
        .hasMessageContainingAll(phrases);
  }
}
