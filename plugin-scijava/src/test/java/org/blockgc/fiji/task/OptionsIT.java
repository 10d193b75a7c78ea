package org.blockgc.fiji.task;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.form.CommandField;
import org.blockgc.fiji.form.FieldForm;
import org.blockgc.fiji.form.Tab;
import org.blockgc.fiji.host.MacroOptions;
import org.blockgc.fiji.host.Wording;
import org.blockgc.fiji.movie.Movies;
import org.blockgc.options.Option;
import org.blockgc.options.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.module.ModuleItem;

/** One product: Fiji has each of the core's options, and needs no edit for a new one. */
class OptionsIT {
  static Stream<Object[]> stepsOfCommands() {
    return Stream.of(
        new Object[] {
          "Analyze", List.of(Step.READ, Step.PREPARE, Step.FIT, Step.MEASURE, Step.TEST)
        },
        new Object[] {"Fit VAR", List.of(Step.READ, Step.PREPARE, Step.FIT)},
        new Object[] {"Block Measures", List.of(Step.MEASURE)},
        new Object[] {"Surrogate Test", List.of(Step.TEST)},
        new Object[] {"Simulate Traces", List.of(Step.SIMULATE)});
  }

  static Set<String> commands() {
    return MacroHost.commands().keySet().stream()
        .map(name -> name.substring(Task.PREFIX.length()))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @MethodSource("stepsOfCommands")
  void eachOptionHasTheCoresNameDefaultAndHelp(String command, List<Step> steps) {
    Task task = MacroHost.task(command);
    Map<String, String> dialog = freshForm(task).values();
    for (Option option : Options.of(steps.toArray(Step[]::new))) {
      String expected =
          command.equals("Analyze") && option.name().equals("preset")
              ? "calcium"
              : option.defaultValue();
      ModuleItem<?> input = task.getInfo().getInput(option.name());
      assertThat(input.getLabel()).isEqualTo(option.label());
      assertThat(input.getDescription()).isEqualTo(Wording.KEYS.of(option.helpMessage()));
      assertThat(input.getDefaultValue()).isEqualTo(expected);
      assertThat(dialog).containsEntry(option.name(), expected);
      assertThat(replayed(task, "").get(option.name())).isEqualTo(expected);
    }
  }

  @Test
  void everyOptionIsInSomeCommand() {
    Set<String> offered =
        commands().stream()
            .flatMap(command -> MacroHost.task(command).fields().stream())
            .map(CommandField::name)
            .collect(Collectors.toSet());
    assertThat(Options.all()).extracting(Option::name).isSubsetOf(offered);
  }

  @ParameterizedTest
  @MethodSource("stepsOfCommands")
  void eachOptionGoesFromTheDialogThroughTheRecorderAndBack(String command, List<Step> steps) {
    Task task = MacroHost.task(command);
    FieldForm form = new FieldForm(task.fields(), values -> Map.of());
    for (Option option : Options.of(steps.toArray(Step[]::new))) {
      String value = anotherValue(option);
      form.fill(Map.of(option.name(), value));
      Request clicked = Request.ofDialog(task.fields(), form.values(), task.circumstances(true));
      // The interpreter undoes the recorder's escapes.
      String call = clicked.macroCall();
      String options =
          MacroHost.macro(
              "return " + call.substring(call.indexOf(", ") + 2, call.length() - 2) + ";");
      assertThat(clicked.settings().get(option.name())).isEqualTo(value);
      assertThat(replayed(task, options)).as(options).isEqualTo(clicked.settings());
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void dialogsAreShortFitALaptopAndExplainEveryField(String command) {
    Task task = MacroHost.task(command);
    List<CommandField> fields = task.fields();
    assertThat(fields).extracting(CommandField::name).doesNotHaveDuplicates();
    assertThat(fields).filteredOn(field -> field.tab() == Tab.MAIN).hasSizeLessThanOrEqualTo(13);
    JPanel panel = freshForm(task).panel();
    assertThat(panel.getPreferredSize().height).isLessThan(600);
    assertThat(panel.getPreferredSize().width).isLessThan(900);
    Map<String, String> tooltips = new HashMap<>();
    collectTooltips(panel, tooltips);
    for (CommandField field : fields) {
      assertThat(field.help().text()).isNotBlank();
      assertThat(tooltips.get(field.name()))
          .as(field.name())
          .contains(
              CommandField.wording(fields)
                  .of(field.help())
                  .replace("&", "&amp;")
                  .replace("<", "&lt;"));
    }
  }

  @Test
  void fitVarsDialogStartsOnCalciumForTracesOfAMovieButAMacroDoesNot() throws Exception {
    MacroHost.restart();
    MacroHost.script("Simulate Traces", "system", "faes2013");
    ImagePlus movie = Movies.noise(8, 8, 8, 50);
    movie.setOverlay(new Overlay(new Roi(0, 0, 4, 4)));
    MacroHost.script("Extract Traces", "input", movie);
    Task task = MacroHost.task("Fit VAR");
    FieldForm form =
        new FieldForm(task.fields(), values -> task.suggestions(task.desktop(), values));
    form.fill(Map.of());
    assertThat(form.values()).containsEntry("preset", "calcium");
    assertThat(Request.ofDialog(task.fields(), form.values(), task.circumstances(true)).macroCall())
        .startsWith("run(\"BlockGC Fit VAR\"")
        .contains("preset=calcium")
        .doesNotContain("input=");
    assertThat(replayed(task, "order=1").get("preset")).isEqualTo("none");
    form.set("input", "faes2013 traces");
    form.takeSuggestions();
    assertThat(form.values()).containsEntry("preset", "none");
  }

  private static FieldForm freshForm(Task task) {
    FieldForm form = new FieldForm(task.fields(), values -> Map.of());
    form.fill(Map.of());
    return form;
  }

  private static Settings replayed(Task task, String options) {
    return new Request(task.fields(), MacroOptions.parse(options), task.circumstances(true))
        .settings();
  }

  /** The first of some likely values that the core accepts and that is not the default. */
  private static String anotherValue(Option option) {
    List<String> candidates = new ArrayList<>(option.choices());
    candidates.addAll(
        List.of(
            "C:\\my data\\\"é\".csv",
            "true",
            "7",
            "1",
            "0.3",
            "0.9",
            "101",
            "a=0-0.1",
            "2-50",
            "A>B",
            "c=0.1",
            "a=1-50;b=51-90"));
    for (String candidate : candidates) {
      if (changes(option, candidate)) {
        return candidate;
      }
    }
    throw new AssertionError("Add a candidate that suits " + option.name());
  }

  private static boolean changes(Option option, String value) {
    try {
      return !Settings.defaults().with(option.name(), value).changed().isEmpty();
    } catch (BlockGcException refused) {
      return false;
    }
  }

  private static void collectTooltips(Component component, Map<String, String> tooltips) {
    if (component instanceof JComponent control && control.getName() != null) {
      tooltips.put(control.getName(), control.getToolTipText());
    }
    if (component instanceof Container container) {
      Arrays.stream(container.getComponents()).forEach(child -> collectTooltips(child, tooltips));
    }
  }
}
