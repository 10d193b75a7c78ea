package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockgc.options.Measure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs the manual's Java. A page's examples are one program, in a folder that has
 * {@code traces.csv}, recordings in {@code data/}, their {@code design.csv} and their results in
 * {@code study/}.
 */
class JavaExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("^ *```java\\R(.*?)^ *```", Pattern.DOTALL | Pattern.MULTILINE);

  /** For a page that shows no imports of its own. */
  private static final List<String> IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.util",
              "org.blockgc",
              "org.blockgc.data",
              "org.blockgc.options")
          .map(name -> "import " + name + ".*;")
          .toList();

  @TempDir static Path folder;

  @BeforeAll
  static void writeTheFiles() throws IOException {
    BlockGC core = BlockGC.create();
    BlockGC.writeTable(
        core.with("samples", 3000).simulate("calcium").table("traces"),
        folder.resolve("traces.csv"));
    Path data = Files.createDirectory(folder.resolve("data"));
    List<String> design = new ArrayList<>(List.of("recording,group"));
    for (int r = 0; r < 4; r++) {
      Planted cells = new Planted(r, 600, "V1a", "V1b", "M2a", "M2b").link("V1a", "M2a", 1, 0.5, 0);
      BlockGC.writeTable(cells.recording().table(), data.resolve("fish" + r + ".csv"));
      design.add("fish" + r + (r < 2 ? ",control" : ",drug"));
    }
    Files.write(folder.resolve("design.csv"), design);
    core.measures(Measure.BPDC).batch(List.of(data), folder.resolve("study"));
  }

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("..", "docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("..", "README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && !code(page).isEmpty()) {
          pages.add(page);
        }
      }
    }
    assertThat(pages).contains(Path.of("..", "docs", "java.md"));
    return pages;
  }

  private static List<String> code(Path page) throws IOException {
    return EXAMPLE
        .matcher(Files.readString(page))
        .results()
        .flatMap(block -> block.group(1).lines())
        .map(String::strip)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesRun(Path page) throws IOException, InterruptedException {
    List<String> code = code(page);
    List<String> imports = code.stream().filter(line -> line.startsWith("import ")).toList();
    List<String> source = new ArrayList<>(imports.isEmpty() ? IMPORTS : imports);
    source.add("class Example { public static void main(String[] arguments) throws Exception {");
    code.stream().filter(line -> !imports.contains(line)).forEach(source::add);
    source.add("}}");
    Files.write(folder.resolve("Example.java"), source);
    // A process of its own, since the examples name files in the working folder.
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    List<String> printed = java.inputReader().lines().toList();
    assertThat(java.waitFor()).as(String.join("\n", printed)).isZero();
    if (page.endsWith("java.md")) {
      assertThat(printed.get(0))
          .as("the first example finds links")
          .matches("G\\d -> G\\d 0\\.\\d+");
    }
  }
}
