package org.blockgc.fiji;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Try --detrend linear.|Try detrend=linear.",
        "Give --max-order 5 or --ridge, then|Give max-order=5 or 'ridge', then",
        "Use --blocks to group them|Use 'blocks' to group them",
        "a--order and --unknown 3|a--order and --unknown 3"
      })
  void theCommandLinesOptionsAreSpeltAsAMacroWould(String message, String expected) {
    assertThat(Log.reword(message)).isEqualTo(expected);
  }
}
