package org.blockgc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the usage of every blockgc command in the manual's code blocks, and runs those whose
 * inputs are there: each page starts in an empty folder, so that means demo, simulate, and whatever
 * reads what the page's earlier commands wrote. A block after {@code <!-- not run -->} is only
 * checked.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(<!-- not run -->\\s*)?^ *```[^\\n]*\\n(.*?)^ *```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern COMMAND =
      Pattern.compile("^\\s*(?:\\$ )?(?:[A-Z_]+=\\S+ )*(?:\\S*/)?blockgc +(.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

  /** StepsTest runs the plain demo. */
  private static final Set<List<String>> SKIPPED = Set.of(List.of("demo"));

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("..", "docs"))) {
      return Stream.concat(Stream.of(Path.of("..", "README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsWork(Path page) throws IOException {
    int ran = 0;
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      for (String line : block.group(2).replace("\\\n", " ").lines().toList()) {
        for (MatchResult command : COMMAND.matcher(line).results().toList()) {
          List<String> words = words(command.group(1));
          if (!SKIPPED.contains(words) && runnable(words) && block.group(1) == null) {
            Run.done(
                words,
                words.contains("--out")
                    ? List.of()
                    : List.of("--out", folder.resolve(Arguments.DEFAULT_OUT)));
            ran++;
          }
        }
      }
    }
    if (page.endsWith("command-line.md") || page.endsWith("studies.md")) {
      assertThat(ran).as("commands that ran").isGreaterThan(3);
    }
  }

  @Test
  void theExamplesInHelpAreGoodUsage() throws IOException {
    for (Command command : Commands.ALL) {
      for (String example : command.examples()) {
        List<String> words = words(command.name() + " " + example);
        assertThatCode(() -> runnable(words)).as(example).doesNotThrowAnyException();
      }
    }
  }

  /** Splits as a shell would, up to a comment or a redirection, with paths into the folder. */
  private List<String> words(String line) throws IOException {
    List<String> words = new ArrayList<>();
    for (String word : WORD.matcher(line).results().map(MatchResult::group).toList()) {
      if (word.matches("#.*|[12]?>.*|[|&;]+")) {
        break;
      }
      String bare = word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2");
      String before = words.isEmpty() ? "" : words.get(words.size() - 1);
      boolean name = words.isEmpty() || (before.equals("simulate") && !bare.endsWith(".json"));
      boolean file = !before.startsWith("--") || bare.contains(".");
      List<String> matches = name || !file ? List.of() : matches(bare);
      if (before.equals("--out") || before.equals("-o")) {
        words.set(words.size() - 1, "--out");
        words.add(folder.resolve(bare.replaceFirst("^[/~]+", "")).toString());
      } else {
        words.addAll(matches.isEmpty() ? List.of(bare) : matches);
      }
    }
    return words;
  }

  private List<String> matches(String pattern) throws IOException {
    PathMatcher glob =
        folder
            .getFileSystem()
            .getPathMatcher("glob:" + pattern.replaceAll("[\\[{\\\\]", "?").replaceFirst("/$", ""));
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(f -> glob.matches(folder.relativize(f)))
          .map(Path::toString)
          .sorted()
          .toList();
    }
  }

  /** Throws for bad usage. */
  private boolean runnable(List<String> words) {
    if (words.stream().anyMatch(List.of("--help", "-h", "help", "--version")::contains)) {
      Run.done(words);
      return false;
    }
    if (words.stream().anyMatch(word -> word.matches("COMMAND|\\.\\.\\.|….*|\\[[A-Z].*|.*\\$.*"))) {
      return false; // A synopsis, or a line of a script.
    }
    List<String> rest = new ArrayList<>(words.subList(1, words.size()));
    int settings = rest.indexOf("--settings");
    boolean absent = settings >= 0 && !rest.get(settings + 1).startsWith(folder.toString());
    if (absent) {
      rest.subList(settings, settings + 2).clear();
    }
    OutputStream nowhere = OutputStream.nullOutputStream();
    Invocation call =
        Arguments.call(
            Arguments.command(words.get(0)),
            rest,
            new Terminal(nowhere, nowhere, UTF_8, false, () -> 0));
    return !absent
        && call.operands().stream()
            .allMatch(
                operand ->
                    operand.startsWith(folder.toString())
                        || (words.get(0).equals("simulate") && !operand.endsWith(".json")));
  }
}
