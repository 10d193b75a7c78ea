package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Table;
import org.blockgc.internal.option.OptionName;
import org.blockgc.options.Measure;
import org.blockgc.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option reaches a front end as a mention, since a dialog has no flags to show. */
class MentionsTest {
  private static final Pattern FLAG =
      Pattern.compile(
          Options.all().stream()
              .map(Option::name)
              .collect(Collectors.joining("|", "(?<!var\\()--(", ")(?![\\w-])")));

  private final BlockGC core = BlockGC.create().measures(Measure.BPDC).order(1).surrogates(99);

  @TempDir Path folder;

  @Test
  void noConstantOfTheCoreSpellsAFlag() throws IOException, URISyntaxException {
    List<String> constants = new ArrayList<>();
    Path classes =
        Path.of(BlockGC.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        constants(file).forEach(text -> constants.add(file.getFileName() + ": " + text));
      }
    }
    assertThat(constants).contains("Links.class: Nothing was compared. Give ");
    assertThat(constants).filteredOn(FLAG.asPredicate()).isEmpty();
  }

  /** The texts of a class file's constant pool (JVM specification, section 4.4). */
  private static List<String> constants(Path file) throws IOException {
    List<String> texts = new ArrayList<>();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(8);
      for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
        switch (in.readUnsignedByte()) {
          case 1 -> texts.add(in.readUTF());
          case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> {
            in.skipNBytes(8);
            left--;
          }
          default -> in.skipNBytes(4);
        }
      }
    }
    return texts;
  }

  @Test
  void everyNameThatCanBeMentionedIsAnOption() {
    assertThat(OptionName.values())
        .extracting(OptionName::spelled)
        .containsExactlyInAnyOrderElementsOf(Options.all().stream().map(Option::name).toList());
  }

  private static void holdMentions(List<Message> messages) {
    assertThat(messages).anyMatch(message -> !message.options().isEmpty());
    assertThat(messages)
        .map(message -> message.spelled(mention -> ""))
        .noneMatch(FLAG.asPredicate());
  }

  private static List<Message> messages(Table table, String column) {
    return IntStream.range(0, table.rows()).mapToObj(row -> table.message(row, column)).toList();
  }

  /** Order 1 cannot hold its memory, which the checks say. */
  private static Planted underfitted() {
    return new Planted(1, 1200, "a", "b").link("a", "a", 3, 0.7, 0).link("a", "b", 3, 0.7, 0);
  }

  @Test
  void adviceKeepsItsOptionsThroughEpochsAndTheModelFile() {
    Analysis analysis =
        core.epoch("x", 1, 600).epoch("y", 601, 1200).analyze(underfitted().recording());
    for (Result result :
        List.of(analysis, analysis.model(), Model.fromJson(analysis.model().json()))) {
      holdMentions(messages(result.table("diagnostics"), "advice"));
      holdMentions(result.notices().stream().map(Notice::message).toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "bands | fast=1-9 | --bands: The band 'fast' reaches 9 Hz, above half the rate",
        "bands | thin=0.011-0.012 | --bands: The band 'thin' holds none of",
        "pairs | a>z | --pairs: There is no block or channel 'z'",
        "order | 900 | there are 1,200. Use a longer recording or fewer channels, a lower --order"
      })
  void aValueThatDoesNotSuitTheRecordingIsNamed(String option, String value, String message) {
    assertThatThrownBy(() -> core.rate(10).with(option, value).analyze(underfitted().recording()))
        .hasMessageContaining(message);
  }

  @Test
  void aBatchPassesOnOptionsAndFollowsEachTest() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    BlockGC.writeTable(underfitted().recording().table(), data.resolve("doubted.csv"));
    BlockGC.writeTable(
        new Planted(2, 300, "a", "c").recording().table(), data.resolve("failed.csv"));
    List<Message> heard = new ArrayList<>();
    List<Double> fractions = new ArrayList<>();
    Progress follower =
        new Progress() {
          @Override
          public synchronized void notice(Notice notice) {
            heard.add(notice.message());
          }

          @Override
          public synchronized void report(String step, double fraction) {
            if (step.equals("Analyzing recordings")) {
              fractions.add(fraction);
            }
          }
        };
    Study study =
        core.block("A", "a")
            .block("B", "b")
            .progress(follower)
            .batch(List.of(data), folder.resolve("study"));
    holdMentions(heard.stream().filter(message -> message.text().startsWith("doubted: ")).toList());
    holdMentions(study.notices().stream().map(Notice::message).toList());
    holdMentions(messages(study.table("recordings"), "error"));
    assertThat(fractions)
        .isSorted()
        .startsWith(0.0)
        .anyMatch(f -> f > 0.4 && f < 0.5)
        .endsWith(1.0);
  }
}
