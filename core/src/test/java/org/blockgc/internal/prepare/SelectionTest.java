package org.blockgc.internal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockgc.internal.prepare.Traces.named;
import static org.blockgc.internal.prepare.Traces.noise;
import static org.blockgc.internal.prepare.Traces.said;
import static org.blockgc.internal.prepare.Traces.sampled;
import static org.blockgc.internal.prepare.Traces.white;
import static org.blockgc.internal.prepare.Traces.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  private static final Recording SIDES = noise("L1", "L2", "R1", "R2", "stim");

  @Test
  void patternsMakeBlocksAndTheRestIsLeftOutWithANotice() {
    Recording prepared = with("blocks", " R = R2, R1 ; L=L*;").prepare(SIDES);
    assertThat(prepared.blocks())
        .containsExactly(Map.entry("R", List.of("R2", "R1")), Map.entry("L", List.of("L1", "L2")));
    assertThat(prepared.channels()).containsExactly("L1", "L2", "R1", "R2");
    assertThat(said(prepared)).contains("1 channel in no block: stim");
  }

  @Test
  void conditionAndExcludeWinOverPatterns() {
    Recording prepared =
        with("blocks", "L=L*;R=R*", "condition", "stim,L2", "exclude", "R*2").prepare(SIDES);
    assertThat(prepared.blocks()).isEqualTo(Map.of("L", List.of("L1"), "R", List.of("R1")));
    assertThat(prepared.condition()).containsExactly("L2", "stim");
  }

  @Test
  void quotesProtectAwkwardNames() {
    Recording awkward = noise("=1+1", "a,\"b\"", "x*", "x1", "p;q", "Mean(r.1)");
    String blocks = "A==1+1,\"a,\"\"b\"\"\";\"B=;\"=\"x*\",\"p;q\";C=Mean(r.*)";
    assertThat(with("blocks", blocks).prepare(awkward).blocks())
        .containsExactly(
            Map.entry("A", List.of("=1+1", "a,\"b\"")),
            Map.entry("B=;", List.of("x*", "p;q")),
            Map.entry("C", List.of("Mean(r.1)")));
  }

  @Test
  void namesThatOnlyUnicodeTellsApartMatch() {
    Recording accented = noise("soma left", "caf\u00e9 1", "other");
    assertThat(with("blocks", "A=soma\u00a0left;B=cafe\u0301*").prepare(accented).channels())
        .containsExactly("soma left", "caf\u00e9 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "blocks | A=L1;B=stin | no channel 'stin'. The nearest is 'stim'",
        "blocks | A=L*;B=Q* | No channel matches 'Q*'",
        "blocks | A=L*;B=*1 | 'L1' is in both 'A' and 'B'",
        "blocks | A=L1,L1;B=R1 | 'L1' is twice in the block 'A'",
        "blocks | A=L1,B=R1 | semicolon between blocks",
        "blocks | A=L1;A=R1 | Two blocks are named 'A'",
        "blocks | A=;B=R1 | 'A' has no channels",
        "blocks | A=L1;R1 | 'R1' has no name",
        "blocks | A=\"L1 | quote is not closed",
        "blocks | missing.csv | no file 'missing.csv'",
        "condition | Stim | --condition: There is no channel 'Stim'. The nearest is 'stim'",
        "exclude | * | Every channel is excluded",
        "range | 0-100 | counted from 1",
        "range | 100-50 | must end after it starts",
        "range | 50-201 | within 1-200",
        "range | start | not a range",
        "split-at | 201 | run from 1 to 200",
        "trial-length | 201 | only 200 samples",
        "remove-trial-mean | true | needs several trials",
        "downsample | 100 | smaller factor",
        "components | few | such as 90%"
      })
  void mistakesAreNamed(String option, String value, String message) {
    assertThatThrownBy(() -> with(option, value).prepare(SIDES))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContaining(message);
  }

  @Test
  void blocksComeFromATableOrWithTheRecording(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a=b.csv"), "Channel,Block\nL1,1\nL2,1\nR1,2\nR2,\n");
    Recording own = SIDES.withBlocks(Map.of("X", List.of("L1", "R2")));
    assertThat(with().prepare(own).blocks()).isEqualTo(own.blocks());
    assertThat(with("blocks", file).prepare(own).blocks())
        .isEqualTo(Map.of("1", List.of("L1", "L2"), "2", List.of("R1")));
  }

  @Test
  void conditionFileAddsChannelsOfTheSameLength(@TempDir Path folder) throws IOException {
    String rows = IntStream.range(0, 200).mapToObj(t -> t % 7 + "\n").collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("tail.csv"), "stim\n" + rows);
    Recording prepared = with("condition-file", file, "range", "3-").prepare(SIDES);
    assertThat(prepared.condition()).containsExactly("tail stim");
    assertThat(prepared.trace(5)).hasSize(198).startsWith(2, 3, 4, 5, 6, 0);
    assertThatThrownBy(() -> with("condition-file", file).prepare(named(white(2, 150))))
        .hasMessageContaining("has 200 samples but the traces have 150");
  }

  @Test
  void rangeCountsFromOneWithinEachTrial() {
    Recording trials = named(sampled(30, t -> t * t)).withTrials(10, 3, 17);
    Recording prepared = with("range", "4-6").prepare(trials);
    assertThat(prepared.trace(0)).containsExactly(9, 16, 25, 256, 289, 324);
    assertThat(prepared.trialLengths()).containsExactly(3, 3);
  }

  @Test
  void aRateThatContradictsTheRecordingsWinsWithAWarning() {
    Recording prepared = with("rate", 4).prepare(SIDES.withRate(20));
    assertThat(prepared.rate()).hasValue(4);
    assertThat(said(prepared)).contains("own rate is 20 Hz");
  }

  @Test
  void aFittedModelIsRegroupedAndKeepsItsConditioningChannels() {
    Model model = with("condition", "stim").fit(SIDES);
    assertThat(with("blocks", "A=L*;B=R1").measure(model).blocks())
        .isEqualTo(Map.of("A", List.of("L1", "L2"), "B", List.of("R1")));
    assertThat(with("condition", "R*").measure(model).blocks()).containsOnlyKeys("L1", "L2");
    assertThat(with("blocks", "A=L*;B=stim").measure(model).blocks()).containsOnlyKeys("A", "B");
  }

  @Test
  void aSavedModelPreparesItsTracesAgainInTheSameWay() {
    double[][] traces = Traces.of(with("samples", 600).simulate("calcium").recording());
    Arrays.fill(traces[2], 0);
    Recording recording = named(traces);
    BlockGC blockGC =
        with("blocks", "X=c1*;Y=c3,c2,c4,c5", "condition", "c10", "exclude", "c11", "rate", 10)
            .with("preset", "calcium")
            .with("range", "21-")
            .with("downsample", 2)
            .with("components", 2);
    Model saved = Model.fromJson(blockGC.fit(recording).json());
    assertThat(with().attach(saved, recording).channels())
        .containsExactly("c10", "X.pc1", "X.pc2", "Y.pc1", "Y.pc2");
    assertThat(saved.rate()).hasValue(5);
  }
}
