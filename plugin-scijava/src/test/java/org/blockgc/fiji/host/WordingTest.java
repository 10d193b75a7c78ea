package org.blockgc.fiji.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockgc.data.Message;
import org.blockgc.data.Message.Mention;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.options.Step;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static final Message ADVICE =
      Message.of(
          "Try ",
          new Mention("detrend", "linear"),
          ", or use ",
          new Mention("max-order", ""),
          " to limit it.");

  @Test
  void aMacroIsToldKeysAndAPersonFields() {
    assertThat(Wording.KEYS.of(ADVICE))
        .isEqualTo("Try detrend=linear, or use 'max-order' to limit it.");
    assertThat(Wording.FIELDS.of(ADVICE))
        .isEqualTo("Try 'Detrend: linear', or use 'Highest order' to limit it.");
  }

  @Test
  void aDialogSaysWhichTabHoldsTheField() {
    assertThat(CommandField.wording(CommandField.ofSteps(Step.FIT)).of(ADVICE))
        .isEqualTo("Try 'Detrend: linear', or use 'Fit › Highest order' to limit it.");
  }

  @Test
  void aValueIsSpelledAsAMacroMustWriteIt() {
    assertThat(Wording.KEYS.of(Message.of(new Mention("exclude", "cell 1"))))
        .isEqualTo("exclude=[cell 1]");
  }

  @Test
  void textThatLooksLikeAFlagStaysAndAnUnknownOptionKeepsItsName() {
    assertThat(Wording.FIELDS.of(Message.of("The cell --order needs ", new Mention("novelty", ""))))
        .isEqualTo("The cell --order needs 'novelty'");
  }
}
