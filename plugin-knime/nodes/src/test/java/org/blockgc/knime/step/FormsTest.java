package org.blockgc.knime.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.data.Message.Mention;
import org.blockgc.knime.form.Config;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.knime.form.SavedTree;
import org.blockgc.knime.form.Terms;
import org.blockgc.knime.swing.Editor;
import org.blockgc.knime.web.DialogPage;
import org.blockgc.knime.web.Inputs;
import org.blockgc.knime.web.Json;
import org.blockgc.options.Option;
import org.blockgc.options.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Holds the dialogs, the saved settings and the descriptions to the core's declarations. */
class FormsTest {
  private static final Map<Step, Operation> NODE_OF_STEP =
      Map.of(
          Step.READ,
          new ReadTraces(),
          Step.PREPARE,
          new PrepareTraces(),
          Step.FIT,
          new FitVar(),
          Step.MEASURE,
          new BlockMeasures(),
          Step.TEST,
          new SurrogateTest(),
          Step.STUDY,
          new CompareGroups(),
          Step.SIMULATE,
          new Simulate());

  static List<Operation> operations() {
    return Bench.OPERATIONS;
  }

  @Test
  void everyOptionIsOnTheNodeOfEachOfItsSteps() throws Exception {
    assertThat(NODE_OF_STEP).containsOnlyKeys(Step.values());
    for (Option option : Options.all()) {
      assertThat(option.steps()).as(option.name()).isNotEmpty();
      for (Step step : option.steps()) {
        assertOffers(NODE_OF_STEP.get(step), option);
      }
    }
  }

  @Test
  void fitVarOffersThePreparationToo() throws Exception {
    for (Option option : Options.of(Step.PREPARE)) {
      assertOffers(new FitVar(), option);
    }
  }

  private static void assertOffers(Operation operation, Option option) throws Exception {
    Form form = operation.form();
    assertThat(form.fields())
        .as(option.name())
        .filteredOn(field -> field.key().equals(option.name()))
        .singleElement()
        .extracting(Field::isOption, Field::label, Field::defaultValue, Field::choices)
        .containsExactly(true, option.label(), option.defaultValue(), option.choices());
    assertThat(new Config(form, Map.of()).saved())
        .as("keys for flow variables")
        .containsKey(option.name());
    assertThat(Description.of(operation).getDocumentElement().getTextContent())
        .contains(
            option
                .helpMessage()
                .map(text -> text, mention -> Options.named(mention.option()).label()))
        .doesNotContain("--");
  }

  @ParameterizedTest
  @MethodSource("operations")
  void keysAreDistinctAndDefaultsValid(Operation operation) {
    Form form = operation.form();
    assertThat(form.fields()).extracting(Field::key).doesNotHaveDuplicates();
    Config config = new Config(form, Map.of());
    config.check();
    assertThat(config.settings(Path::of)).isEqualTo(Settings.defaults());
  }

  @ParameterizedTest
  @MethodSource("operations")
  void editorsGiveBackWhatTheyAreGiven(Operation operation) {
    for (Field field : operation.form().fields()) {
      Editor editor = Editor.of(field, true, Path::of);
      List<String> values = new ArrayList<>(field.choices());
      values.add(field.defaultValue());
      if (field.kind() == Option.Kind.CHOICES) {
        values.add(field.choices().get(1) + "," + field.choices().get(0));
      }
      for (String value : values) {
        editor.writer().accept(value);
        assertThat(editor.reader().get()).as(field.key()).isEqualTo(value);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("operations")
  void descriptionCoversThePortsAndHasAnIcon(Operation operation) throws Exception {
    Document description = Description.of(operation);
    assertThat(description.getElementsByTagName("inPort").getLength())
        .isEqualTo(operation.inputs().size());
    assertThat(description.getElementsByTagName("outPort").getLength())
        .isEqualTo(operation.outputs().size() - operation.laterOutputs().size());
    assertThat(description.getElementsByTagName("dynOutPort").getLength())
        .isEqualTo(operation.laterOutputs().size());
    URL icon =
        getClass()
            .getResource(
                "/org/blockgc/knime/" + description.getDocumentElement().getAttribute("icon"));
    assertThat(ImageIO.read(icon).getWidth()).isEqualTo(16);
  }

  @Test
  void aDescriptionEndsWithTheTermsThatItUses() throws Exception {
    NodeList tabs = Description.of(new SurrogateTest()).getElementsByTagName("tab");
    Element last = (Element) tabs.item(tabs.getLength() - 1);
    assertThat(last.getAttribute("name")).isEqualTo("Glossary");
    assertThat(last.getTextContent()).contains(Glossary.of("robust").get("Robust"));
    assertThat(Glossary.of("Surrogates of a blockade, and q-values."))
        .containsOnlyKeys("Surrogate", "q-value", "Value");
  }

  @Test
  void aKeyThatAnOldWorkflowLacksHasItsDefault() {
    Config config = new Config(new SurrogateTest().form(), Map.of("alpha", "0.01"));
    assertThat(config.settings(Path::of)).isEqualTo(Settings.defaults().with("alpha", 0.01));
  }

  @Test
  void aKeyOfANewerReleaseIsKeptAndRefusedOnlyIfItWasSet() {
    Form form = new SurrogateTest().form();
    assertThat(new Config(form, Map.of("novelty", "", "other", "auto")).settings(Path::of))
        .isEqualTo(Settings.defaults());
    Config set = new Config(form, Map.of("novelty", "3"));
    assertThat(set.saved()).containsEntry("novelty", "3");
    assertThatThrownBy(() -> set.settings(Path::of))
        .hasMessageContainingAll("newer BlockGC", "novelty");
  }

  @Test
  void badValuesAreRefusedInTheDialogsWords() {
    assertThatThrownBy(new Config(new FitVar().form(), Map.of("max-order", "many"))::check)
        .isInstanceOfSatisfying(
            BlockGcException.class,
            e ->
                assertThat(Terms.anywhere(e.message()))
                    .contains(Options.named("max-order").label(), "many")
                    .doesNotContain("--"));
    assertThatThrownBy(new Config(new Simulate().form(), Map.of("system_name", "none"))::check)
        .hasMessageContaining("faes2013");
    assertThat(Terms.anywhere(Message.of("channel --order and ", new Mention("unheard-of", ""))))
        .isEqualTo("channel --order and \"unheard-of\"");
  }

  @ParameterizedTest
  @MethodSource("operations")
  void everySettingIsSavedAsAWordThatMeansItsDefault(Operation operation) {
    Form form = operation.form();
    Map<String, String> saved = new Config(form, Map.of()).saved();
    assertThat(saved.values()).noneMatch(String::isEmpty);
    assertThat(new Config(form, saved).settings(Path::of)).isEqualTo(Settings.defaults());
    assertThat(form.fields())
        .as("a word for no value must not be a value of the core's")
        .filteredOn(field -> field.defaultValue().isEmpty())
        .noneMatch(field -> field.choices().contains(field.shownDefault()));
  }

  @Test
  void aSettingOfAnotherNodeComesWithThatNodesName() {
    Message advice =
        Message.of(
            "Give ",
            new Mention("order", "bic"),
            ", ",
            new Mention("null", "shift"),
            " or ",
            Terms.mention("dataset"),
            ".");
    assertThat(Terms.within(new SurrogateTest().form(), advice))
        .isEqualTo(
            "Give \"Model order\" = bic in Fit VAR, \"Null\" = shift or \"%s\" in Read Traces.",
            Options.named("dataset").label());
    assertThat(Terms.within(new FitVar().form(), advice))
        .contains("= bic, ", "= shift in Surrogate Test");
  }

  @ParameterizedTest
  @CsvSource({
    "LOCAL, , /lab/a.csv, /lab/a.csv",
    "RELATIVE, knime.workflow, ../a.csv, ../a.csv",
    "RELATIVE, knime.workflow.data, day 1/a.csv, data/day 1/a.csv",
    "RELATIVE, knime.mountpoint, a.csv, knime://knime.mountpoint/a.csv",
    "MOUNTPOINT, LOCAL, /a.csv, knime://LOCAL/a.csv",
    "CONNECTED, ssh, /a.csv, remote://ssh/a.csv"
  })
  void aPathVariableReplacesAFile(String system, String specifier, String path, String text) {
    Form form = new FitVar().form();
    Map<String, Object> saved = SavedTree.of(new Config(form, Map.of("blocks", "A=a;B=b")));
    Map<String, Object> location = new HashMap<>(Map.of("file_system_type", system, "path", path));
    location.put("file_system_specifier", specifier);
    saved.put("blocks_location", location);
    assertThat(SavedTree.config(form, saved).saved()).containsEntry("blocks", text);
    saved.put("blocks", "auto");
    assertThat(SavedTree.config(form, saved).saved()).containsEntry("blocks", "auto");
  }

  @ParameterizedTest
  @MethodSource("operations")
  void aDialogGivesBackWhatItWasGiven(Operation operation) {
    Map<String, Object> saved = SavedTree.of(new Config(operation.form(), Map.of()));
    DialogPage page =
        new DialogPage(operation.form(), new Inputs(true, Map.of()), Optional.empty());
    String opened = page.open(saved);
    assertThat(page.saved(Json.parse(opened), Map.of())).containsAllEntriesOf(saved);
    for (Field field : operation.form().fields()) {
      assertThat(Json.parse(opened).toString()).contains(field.label());
    }
  }
}
