package org.blockgc.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NoticeTest {
  private static final List<Notice> NOTICES =
      List.of(
          new Notice(false, "read"),
          Notice.minor("minor"),
          new Notice(true, "first"),
          new Notice(true, "second"),
          Notice.grave("grave"),
          new Notice(true, "third"));

  @Test
  void threeWarningsAreShownTheGravestFirstAndTheRestAreCounted() {
    List<Notice> shown = Notice.gravest(NOTICES);
    assertThat(shown)
        .filteredOn(Notice::warning)
        .map(Notice::text)
        .containsExactly("grave", "first", "second");
    assertThat(shown.get(3).text()).startsWith("2 lesser doubts");
  }

  @Test
  void fewWarningsAreAllShown() {
    assertThat(Notice.gravest(NOTICES.subList(0, 4)))
        .map(Notice::text)
        .containsExactly("first", "second", "minor");
  }
}
