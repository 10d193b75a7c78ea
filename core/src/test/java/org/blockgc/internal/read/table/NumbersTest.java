package org.blockgc.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Test
  void everyLengthAndPlaceOfTheMarkGivesTheBitsThatJavaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder digits = new StringBuilder();
      random.ints(1 + i % 22, 0, 10).forEach(digits::append);
      if (i % 7 > 0) {
        digits.insert(random.nextInt(digits.length() + 1), '.');
      }
      String text = (random.nextBoolean() ? "-" : "") + digits + (i % 5 == 0 ? "e-7" : "");
      Double expected = Double.valueOf(text);
      assertThat(Double.valueOf(new Numbers('.', false).parse(text))).as(text).isEqualTo(expected);
      assertThat(
              Double.valueOf(new Numbers(Numbers.UNDECIDED, false).parse(text.replace('.', ','))))
          .as(text)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "-", "-.", "1.2.3", "1,5", "1e", "e1", "1-", "1/2", "1e999"})
  void theseAreNoNumbers(String text) {
    assertThat(new Numbers('.', false).parse(text)).isNaN();
  }
}
