package org.blockgc.internal.cite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockgc.internal.cite.MethodsText.clause;

import java.util.List;
import org.junit.jupiter.api.Test;

class MethodsTextTest {
  private static final MethodsText FIRST =
      new MethodsText(
          List.of(
              "BlockGC 1.0.0 read 9 cells of L1 (1,200 samples).",
              "They were prepared as follows:",
              clause("the decay was 0.74 s"),
              clause("3 frames were mended"),
              "AIC (Akaike, 1974) chose the order 2."),
          List.of("Akaike", "Granger"));
  private static final MethodsText SECOND =
      new MethodsText(
          List.of(
              "BlockGC 1.0.0 read 12 cells of L1 (900 samples).",
              "They were prepared as follows:",
              clause("the decay was 1 s"),
              "BIC chose the order 1."),
          List.of("Friedrich", "Granger"));

  @Test
  void aStudyGivesRangesAndCountsWhatOnlySomeRecordingsHad() {
    MethodsText study = MethodsText.merged(List.of(FIRST, SECOND, FIRST));

    assertThat(study.paragraph())
        .isEqualTo(
            "BlockGC 1.0.0 read 9–12 cells of L1 (900–1,200 samples). They were prepared as"
                + " follows: the decay was 0.74–1 s; 3 frames were mended (in 2 of the 3"
                + " recordings). BIC chose the order 1 (in 1 of the 3 recordings). AIC (Akaike,"
                + " 1974) chose the order 2 (in 2 of the 3 recordings).");
    assertThat(study.references()).containsExactly("Akaike", "Friedrich", "Granger");
  }

  @Test
  void recordingsThatWereTreatedAlikeReadAsOne() {
    MethodsText twice = new MethodsText(List.of("It took 2 steps.", "It took 3 steps."), List.of());

    assertThat(MethodsText.merged(List.of(FIRST, FIRST))).isEqualTo(FIRST);
    assertThat(MethodsText.merged(List.of(twice, twice))).isEqualTo(twice);
  }

  @Test
  void theFileReadsBackWithAnyLineEnds() {
    assertThat(MethodsText.ofFile(FIRST.file().replace("\n", "\r\n"))).isEqualTo(FIRST);
  }
}
