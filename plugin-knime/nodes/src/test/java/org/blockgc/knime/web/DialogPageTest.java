package org.blockgc.knime.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.Options;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.SavedTree;
import org.blockgc.knime.stored.Preview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value survives the trip through the dialog's controls, and a wrong one is flagged there. */
class DialogPageTest {
  private static final Form FORM =
      Form.EMPTY.tab(
          "All", Options.all().stream(), Field.file("input_path", "File", "", "The file."));
  private static final DialogPage PAGE = page(FORM);

  private static DialogPage page(Form form) {
    List<Inputs.Offer> columns =
        Stream.of("L1", "L2", "a,b").map(name -> new Inputs.Offer(name, "", "")).toList();
    return new DialogPage(form, new Inputs(true, Map.of(0, columns)), Optional.empty());
  }

  private static Map<String, Object> saved(String key, String text) {
    return SavedTree.of(new Config(FORM, Map.of(key, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blocks       | Left=L1,L2;"x;y"="a,b",R*
          blocks       | auto
          blocks       | auto:4
          blocks       | none
          blocks       | ../groups.csv
          epochs       | on=1-50,101-;off=51-100
          epochs       | data/epochs.csv
          bands        | slow=1e-3-0.5,0.5-2,line=3
          pairs        | A>B,"C>">*
          parameters   | c=0.05,d1=-1
          condition    | L2,stim*
          invert       | *
          order        | 7
          order        | bic
          measures     | gc,bpdc
          difference   | true
          trial-column | L1
          rate         | 29.97
          input_path   | C:\\lab\\a.csv
          input_path   | knime://knime.mountpoint/a.csv
          input_path   | knime://knime.space/a.csv
          """)
  void aValueComesBackFromItsControls(String key, String text) {
    Map<String, Object> saved = saved(key, text);
    SavedTree.config(FORM, saved).check();
    assertThat(PAGE.saved(Json.parse(PAGE.open(saved)), Map.of())).isEqualTo(saved);
  }

  @Test
  void aControlThatThePageEmptiedHasItsDefault() {
    String sent =
        "{'data': {'model': {'measures': ['gc'], 'rate': null, 'exclude': [null], 'bands-rows':"
            + " [{'name': null}]}}}";
    assertThat(PAGE.saved(Json.parse(sent.replace('\'', '"')), Map.of()))
        .isEqualTo(saved("measures", "gc"));
  }

  @Test
  void blocksAreRowsOfPickedColumns() {
    assertThat(PAGE.data(saved("blocks", "Left = L1, R*")))
        .containsEntry("blocks", "rows")
        .containsEntry(
            "blocks-rows",
            List.of(Map.of("name", "Left", "channels", List.of("L1"), "patterns", "R*")));
  }

  @Test
  void aFieldThatWasNotEditedKeepsItsSpelling() {
    Map<String, Object> saved = saved("bands", "slow = 0 - 1; fast = 1 - 2");
    assertThat(PAGE.saved(Json.parse(PAGE.open(saved)), saved)).isEqualTo(saved);
  }

  @Test
  void aWrongValueIsExplainedInTheCoresWords() {
    assertThat(PAGE.mistake("rate", () -> "4,5").orElseThrow()).contains("decimal point");
    assertThat(PAGE.mistake("rate", () -> "auto")).isEmpty();
    Object rows = List.of(Map.of("name", "slow", "from", "2", "to", "1"));
    assertThat(PAGE.updates(Map.of(Control.scope("bands-rows"), List.of(Map.of("value", rows)))))
        .singleElement()
        .asString()
        .contains("ERROR", "slow");
  }

  private static Object element(Map<String, Object> saved, String name) {
    return Json.listAt(
            Json.listAt(Json.parse(PAGE.open(saved)), "ui_schema", "elements").get(0), "elements")
        .stream()
        .filter(element -> Json.textAt(element, "scope").equals(Control.scope(name)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aValueThatHasItsEffectIsNeitherHiddenNorFoldedAway() {
    Object idle = element(Map.of(), "step");
    assertThat(Json.textAt(idle, "rule", "condition", "scope")).endsWith("window");
    assertThat(Json.textAt(idle, "options", "isAdvanced")).isEqualTo("true");
    Object set = element(saved("step", "5"), "step");
    assertThat(Json.objectAt(set, "rule")).isEmpty();
    assertThat(Json.textAt(set, "options", "isAdvanced")).isEqualTo("false");
  }

  @Test
  void aViewKeepsNamesAsText() {
    Table blocks =
        Table.of("Blocks", List.of(Column.text("block")), List.<Object[]>of(new Object[] {"<b>"}));
    assertThat(Html.of(new Preview("<i>", List.of(), List.of(blocks), List.of())))
        .contains("&lt;b&gt;", "&lt;i&gt;")
        .doesNotContain("<b>", "<i>");
  }
}
