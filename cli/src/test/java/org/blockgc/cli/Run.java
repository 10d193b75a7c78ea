package org.blockgc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A command that ran in this process, with what it printed. */
record Run(int status, String out, String err) {
  /** The words may be paths, numbers, or lists of words. */
  static Run of(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(flat(words), new Terminal(out, err, UTF_8, false, () -> 0));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Run done(Object... words) {
    Run run = of(words);
    assertThat(run.status()).as("%s%n%s", flat(words), run.err()).isZero();
    return run;
  }

  static List<String> flat(Object... words) {
    return Stream.of(words)
        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }

  /** Every file under a folder, hidden ones too, with a character for each byte. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString().replace('\\', '/'),
            Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }

  /** Names the files that differ, where a comparison of the maps would print them whole. */
  static void assertSameFiles(Map<String, String> actual, Map<String, String> expected) {
    assertThat(actual.keySet()).isNotEmpty().isEqualTo(expected.keySet());
    assertThat(actual.keySet().stream().filter(n -> !actual.get(n).equals(expected.get(n))))
        .as("files that differ")
        .isEmpty();
  }
}
