package org.blockgc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.kernel.Dense;

/** The reference models and values among the test resources. */
public final class Reference {
  private Reference() {}

  public static Path file(String name) {
    try {
      return Path.of(Reference.class.getResource("/reference/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The cells of a plain CSV file, after its header. */
  public static List<String[]> rows(String name) {
    try {
      return Files.readAllLines(file(name)).stream().skip(1).map(line -> line.split(",")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The simulated recording behind {@code fit.expected.json}. */
  public static Recording traces() {
    double[][] rows =
        rows("fit.traces.csv").stream()
            .map(cells -> Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return Recording.of(
        IntStream.rangeClosed(1, 8).mapToObj(c -> "y" + c).toList(), Dense.transpose(rows));
  }
}
