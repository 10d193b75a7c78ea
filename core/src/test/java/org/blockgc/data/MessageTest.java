package org.blockgc.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.blockgc.BlockGC;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.junit.jupiter.api.Test;

class MessageTest {
  private static final Message ADVICE =
      Message.of(
          "Use ", OptionName.ORDER.with("bic"), " or lower ", OptionName.MAX_ORDER, " to ", 5, ".");

  private static String inDialog(Message message) {
    return message.spelled(mention -> "<" + mention.option() + "=" + mention.value() + ">");
  }

  @Test
  void eachFrontEndSpellsTheOptionsItsOwnWay() {
    assertThat(ADVICE.text()).isEqualTo("Use --order bic or lower --max-order to 5.");
    assertThat(inDialog(ADVICE)).isEqualTo("Use <order=bic> or lower <max-order=> to 5.");
  }

  @Test
  void theUsersOwnTextIsNeverTakenForAnOption() {
    assertThatThrownBy(() -> BlockGC.create().with("preset", "x --order 3"))
        .isInstanceOfSatisfying(
            BlockGcException.class,
            e -> assertThat(inDialog(e.message())).startsWith("<preset=>: 'x --order 3' is not"));
  }

  @Test
  void aMessageInsideAnotherKeepsItsOptions() {
    assertThat(Message.of("fish1: ", ADVICE, OptionName.ORDER).options())
        .containsExactly("order", "max-order");
    assertThat(inDialog(Words.listed(List.of(OptionName.RATE, "x", OptionName.SEED))))
        .isEqualTo("<rate=>, x and <seed=>");
  }

  @Test
  void equalWordsAreEqualHoweverTheyWereJoined() {
    assertThat(Message.of("a", "", Message.of("b", 1), Message.EMPTY))
        .isEqualTo(Message.of("ab1"))
        .hasSameHashCodeAs(Message.of("ab1"));
    assertThat(Message.of(OptionName.RATE)).isNotEqualTo(Message.of("--rate"));
    assertThat(Message.of("").isEmpty()).isTrue();
  }

  @Test
  void aTableGivesTextUnlessTheMessageIsAskedFor() {
    Table table =
        Table.of(
            "advice",
            List.of(Column.text("a"), Column.text("b")),
            List.<Object[]>of(new Object[] {ADVICE, null}));
    assertThat(table.get(0, "a")).isEqualTo(ADVICE.text());
    assertThat(table.message(0, "a")).isEqualTo(ADVICE);
    assertThat(table.message(0, "b")).isEqualTo(Message.EMPTY);
  }
}
