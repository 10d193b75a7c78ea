package org.blockgc.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.option.OptionName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  private static final String ADVICE = "Use --order bic, or lower --max-order.";

  private static StoredModel with(String fields) {
    return ModelFile.parse(
        """
        {"format": "blockgc-model", "version": 1, "channels": ["a"],
         "coefficients": [[[0.5]]], "covariance": [[1]],
         %s}
        """
            .formatted(fields));
  }

  @Test
  void noticesAndAdviceKeepTheirOptionsBesideTheirPlainText() {
    Message advice =
        Message.of("Use ", OptionName.ORDER.with("bic"), ", or lower ", OptionName.MAX_ORDER, ".");
    List<Diagnostic> diagnostics = List.of(new Diagnostic("order", "all", 1, 0.5, false, advice));
    List<Notice> notices =
        List.of(Notice.grave(advice), new Notice(false, "A cell is called --rate."));
    StoredModel bare = with("\"rate\": 2");
    String text =
        ModelFile.text(
            new StoredModel(bare.model(), diagnostics, notices, bare.options(), bare.origin()));

    assertThat(text).contains("\"text\": \"" + ADVICE, "\"advice\": \"" + ADVICE);
    assertThat(ModelFile.parse(text).notices()).isEqualTo(notices);
    assertThat(ModelFile.parse(text).diagnostics()).isEqualTo(diagnostics);
  }

  @Test
  void aTextWithoutPartsStaysPlain() {
    StoredModel stored = with("\"notices\": [{\"warning\": true, \"text\": \"" + ADVICE + "\"}]");
    assertThat(stored.notices()).containsExactly(new Notice(true, ADVICE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "notices": [{"warning": true, "parts": ["a", {}]}] | "notices[0].parts[1].option" is missing
          "rate": "fast"                                     | "rate" is wrong
          "rate": 1e999                                      | "rate" is wrong
          "rate": 1, "rate": 2                               | line 3, column
          "rate": [1                                         | line 3, column
          """)
  void anErrorNamesThePlace(String fields, String place) {
    assertThatThrownBy(() -> with(fields))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContaining(place);
  }
}
