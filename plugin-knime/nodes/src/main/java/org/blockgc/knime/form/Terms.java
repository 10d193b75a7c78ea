package org.blockgc.knime.form;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.blockgc.Options;
import org.blockgc.data.Message;
import org.blockgc.options.Option;

/** Calls the options that a message mentions what the dialogs call them. */
public final class Terms {
  /** The options of reading that have no meaning once the data are a table. */
  public static final Set<String> OF_FILES =
      Set.of("dataset", "axes", "header", "separator", "decimal-mark", "encoding");

  private Terms() {}

  /** An option, as a part of a node's own message. */
  public static Message.Mention mention(String option) {
    return new Message.Mention(Options.named(option).name(), "");
  }

  /** For a view or a table, which is read apart from any dialog. */
  public static String anywhere(Message message) {
    return within(Form.EMPTY, message);
  }

  /** For the node of this form. A setting that it lacks comes with the node that has it. */
  public static String within(Form form, Message message) {
    return spelled(
        message,
        option -> form.fields().stream().anyMatch(field -> field.key().equals(option.name())));
  }

  /** An option's help, for any node that has the option. */
  static String help(Option option) {
    return spelled(
        option.helpMessage(),
        other ->
            !Collections.disjoint(option.steps(), other.steps())
                || nodeOf(option).equals(nodeOf(other)));
  }

  private static String spelled(Message message, Predicate<Option> atHand) {
    return message.spelled(
        mention -> {
          // A port that a later release saved may mention an option that this one lacks.
          Optional<Option> option =
              Options.all().stream()
                  .filter(known -> known.name().equals(mention.option()))
                  .findFirst();
          return '"'
              + option.map(Option::label).orElse(mention.option())
              + '"'
              + (mention.value().isEmpty() ? "" : " = " + mention.value())
              + option.filter(atHand.negate()).map(far -> " in " + nodeOf(far)).orElse("");
        });
  }

  private static String nodeOf(Option option) {
    if (OF_FILES.contains(option.name())) {
      return "Read Traces";
    }
    return switch (Collections.min(option.steps())) {
      case READ, PREPARE, FIT -> "Fit VAR";
      case MEASURE -> "Block Measures";
      case TEST -> "Surrogate Test";
      case STUDY -> "Compare Groups";
      case SIMULATE -> "Simulate";
    };
  }
}
