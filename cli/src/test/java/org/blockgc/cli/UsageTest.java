package org.blockgc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "traces.csv | not a command",
        "analyze | needs INPUT",
        "test model.json | test needs INPUT",
        "analyze a.csv b.csv | Use batch",
        "analyze a.csv --oder 3 | nearest is '--order'",
        "analyze a.csv -rate 3 | Write --rate",
        "analyze a.csv --rate | --rate needs a value",
        "analyze a.csv --rate --order 2 | --rate needs a value",
        "analyze a.csv --rate 4,5 | decimal point",
        "analyze a.csv --rate 1 --rate 2 | given twice",
        "analyze a.csv --alpha 5 | out of range",
        "analyze a.csv --null wlid | nearest is 'wild'",
        "analyze a.csv --bands slow | --bands",
        "measure model.json --order 3 | belongs to demo, analyze, fit"
      })
  void badUsageGetsOneLineAndStatusTwo(String words, String message) {
    Run run = Run.of(List.of(words.split(" ")));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("Error: ").contains(message).hasLineCount(1);
  }

  @Test
  void badInputGetsOneLineAndStatusOne() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.txt"), "no numbers here\n");
    Path absent = folder.resolve("absent.csv");
    Path out = folder.resolve("out");
    for (List<Object> words :
        List.<List<Object>>of(
            List.of("analyze", absent, "--out", out),
            List.of("fit", text, "--out", out),
            List.of("measure", text, "--out", out),
            List.of("simulate", "faes2031", "--out", out),
            List.of("summarize", folder, "--out", out),
            List.of("demo", "--settings", text, "--out", out),
            List.of("demo", "--out", text))) {
      Run run = Run.of(words);

      assertThat(run.status()).as(words.toString()).isEqualTo(1);
      assertThat(run.err()).startsWith("Error: ").hasLineCount(1).doesNotContain("Exception");
    }
    assertThat(out).doesNotExist();
  }

  @Test
  void noArgumentsIsBadUsageWithTheOverview() {
    Run run = Run.of();

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).isEqualTo(Run.done("--help").out());
  }

  @Test
  void tellsItsVersion() {
    assertThat(Run.done("--version").out().strip()).isEqualTo("BlockGC " + BlockGC.version());
  }

  @Test
  void helpShowsEveryOptionWithItsWordsAndDefault() {
    for (Option option : Options.all()) {
      assertThat(Commands.taking(option)).isNotEmpty();
    }
    for (Command command : Commands.ALL) {
      String help = Run.done(command.name(), "--help").out();
      String flowing = help.replaceAll("\\s+", " ");

      assertThat(help.lines()).allMatch(line -> line.length() < 80);
      for (Option option : command.options()) {
        assertThat(flowing).contains(Help.term(option) + " " + option.help());
      }
    }
    assertThat(Run.done("analyze", "--help").out().replaceAll("\\s+", " "))
        .contains("Default: bpdc,bdc.");
    assertThat(Run.done("analyze", "-h").out()).contains("--blocks").doesNotContain("--max-order");
  }
}
