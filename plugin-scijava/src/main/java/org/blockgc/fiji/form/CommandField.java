package org.blockgc.fiji.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.blockgc.Options;
import org.blockgc.data.Message;
import org.blockgc.fiji.host.Wording;
import org.blockgc.options.Option;
import org.blockgc.options.Option.Kind;
import org.blockgc.options.Step;

/**
 * One input of a command: a row of its dialog, a key of its macro call and a SciJava parameter.
 *
 * @param current the window or result that an empty value stands for at present
 */
public record CommandField(
    String name,
    String label,
    Message help,
    Kind kind,
    String defaultValue,
    List<String> choices,
    Tab tab,
    Browse browse,
    String current) {

  /** What the field's Browse button picks. */
  public enum Browse {
    NOTHING,
    FILE,
    NEW_FILE,
    FOLDER
  }

  /** The core's options for these steps, basic ones on the main tab and the rest by step. */
  public static List<CommandField> ofSteps(Step... steps) {
    List<CommandField> fields = new ArrayList<>();
    for (Option option : Options.all()) {
      Arrays.stream(steps)
          .filter(option.steps()::contains)
          .findFirst()
          .ifPresent(step -> fields.add(of(option, step)));
    }
    return fields;
  }

  /** These of the core's options, on the main tab. */
  public static List<CommandField> named(String... names) {
    return ofSteps(Step.values()).stream()
        .filter(field -> List.of(names).contains(field.name()))
        .map(field -> field.on(Tab.MAIN))
        .toList();
  }

  private static CommandField of(Option option, Step step) {

    return new CommandField(
        option.name(),
        option.label(),
        option.helpMessage(),
        option.kind(),
        option.defaultValue(),
        option.choices(),
        option.advanced() ? Tab.of(step) : Tab.MAIN,
        option.kind() == Kind.FILE ? Browse.FILE : Browse.NOTHING,
        "");
  }

  /** Names these fields by their labels, after their tabs if those are not the first. */
  public static Wording wording(List<CommandField> fields) {
    return Wording.ofFields(
        fields.stream()
            .collect(
                Collectors.toMap(
                    CommandField::name,
                    field ->
                        field.tab == Tab.MAIN
                            ? field.label
                            : field.tab.title() + " › " + field.label)));
  }

  /** A text field of the plugin's own, on the main tab and empty by default. */
  public static CommandField text(String name, String label, String help) {
    return new CommandField(
        name, label, Message.of(help), Kind.TEXT, "", List.of(), Tab.MAIN, Browse.NOTHING, "");
  }

  public CommandField as(Kind other) {
    return new CommandField(name, label, help, other, defaultValue, choices, tab, browse, current);
  }

  public CommandField byDefault(String value) {
    return new CommandField(name, label, help, kind, value, choices, tab, browse, current);
  }

  public CommandField offering(List<String> values) {
    return new CommandField(name, label, help, kind, defaultValue, values, tab, browse, current);
  }

  public CommandField startingOn(String title) {
    return new CommandField(name, label, help, kind, defaultValue, choices, tab, browse, title);
  }

  /** What the dialog shows at first. */
  String initial() {
    return current.isEmpty() ? defaultValue : current;
  }

  public CommandField on(Tab other) {
    return new CommandField(name, label, help, kind, defaultValue, choices, other, browse, current);
  }

  public CommandField browsing(Browse what) {
    return new CommandField(name, label, help, kind, defaultValue, choices, tab, what, current);
  }
}
