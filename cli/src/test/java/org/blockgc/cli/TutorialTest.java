package org.blockgc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives the manual's two studies to a shell as they are printed, and checks what it says of them.
 */
@DisabledOnOs(OS.WINDOWS)
class TutorialTest {
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^```sh\\n(.*?)^```");
  private static final String LAUNCHER =
      """
      #!/bin/sh
      exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %s "$@"
      """
          .formatted(Main.class.getName());

  @TempDir Path folder;

  @Test
  void theReadmeLeadsToAComparisonOfTwoGroups() throws IOException, InterruptedException {
    assertThat(follow("README.md", "## Two groups of animals")).contains("bdc equals bpdc");
    assertThat(weakerInMutants()).containsExactlyInAnyOrder("A>B", "B>A");
  }

  @Test
  void theTutorialLeadsToAFigureAndAMethodsParagraph() throws IOException, InterruptedException {
    assertThat(follow("docs/tutorials.md", "## From a study's files to a figure"))
        .doesNotContain("bdc equals bpdc");
    assertThat(weakerInMutants()).containsExactlyInAnyOrder("A>B", "B>C");
    assertThat(folder.resolve("study/figures/animals-bpdc.svg")).isNotEmptyFile();
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains(
            "deconvolved by OASIS", "of order 2–4 was fitted", "The study had ", "Friedrich J");
  }

  /** Gives what was printed. */
  private String follow(String page, String heading) throws IOException, InterruptedException {
    String section =
        Files.readString(Path.of("..", page)).split(heading + "\n", -1)[1].split("\n## ", -1)[0];
    String script =
        SHELL_BLOCK
            .matcher(section)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    assertThat(Files.writeString(folder.resolve("blockgc"), LAUNCHER).toFile().setExecutable(true))
        .isTrue();
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "CLASSPATH", System.getProperty("java.class.path"),
                "PATH", folder + File.pathSeparator + System.getenv("PATH")));
    Process process = shell.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  /** The direct links that differ, none of which may be stronger. */
  private List<String> weakerInMutants() {
    Table changes = BlockGC.readTable(folder.resolve("study/comparison.csv"));
    List<Integer> rows =
        IntStream.range(0, changes.rows())
            .filter(row -> changes.text(row, "measure").equals("bpdc"))
            .filter(row -> changes.text(row, "quantity").equals("excess"))
            .filter(row -> Boolean.parseBoolean(changes.text(row, "significant")))
            .boxed()
            .toList();
    assertThat(rows).allMatch(row -> changes.text(row, "second").equals("mutant"));
    assertThat(rows).allMatch(row -> changes.text(row, "difference").startsWith("-"));
    return rows.stream()
        .map(row -> changes.text(row, "source") + ">" + changes.text(row, "target"))
        .toList();
  }
}
