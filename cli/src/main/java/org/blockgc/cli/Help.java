package org.blockgc.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.BlockGC;
import org.blockgc.cli.Command.Operand;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** The text of {@code --help}, from the commands and the core's declarations. */
final class Help {
  private static final int WIDTH = 79;
  private static final int TERM_WIDTH = 24;

  private final StringBuilder text = new StringBuilder();

  private Help() {}

  static String overview() {
    Help help = new Help();
    help.paragraph("Usage: blockgc COMMAND [ARGUMENTS] [OPTIONS]");
    help.paragraph(
        "BlockGC finds which groups of signals drive which, at what frequencies, and how sure that"
            + " is: Granger causality between blocks of time series.");
    help.heading("Commands");
    Commands.ALL.forEach(command -> help.entry(command.name(), command.summary(), 13));
    help.heading("Try");
    help.example("demo");
    help.example("analyze traces.csv --rate 4 --blocks 'V1=V1*;M2=M2*' --out results");
    help.paragraph(
        "'blockgc COMMAND -h' lists a command's main options and '--help' all of them;"
            + " 'blockgc --version' names the release. The exit status is 0 when done, 1 for bad"
            + " input and 2 for bad usage.");
    return help.toString();
  }

  /** A command's help, with all its options or with the basic ones. */
  static String of(Command command, boolean all) {
    Help help = new Help();
    StringBuilder usage = new StringBuilder("Usage: blockgc " + command.name());
    command.operands().forEach(operand -> usage.append(' ').append(operand.label()));
    help.paragraph(usage + " [OPTIONS]");
    help.paragraph(command.summary() + ". " + command.description());
    if (!command.operands().isEmpty()) {
      help.heading("Arguments");
      for (Operand operand : command.operands()) {
        help.entry(operand.label(), operand.help(), TERM_WIDTH);
      }
    }
    if (command.steps().equals(List.of(Step.SIMULATE))) {
      help.heading("Systems");
      BlockGC.systems().forEach((name, about) -> help.entry(name, about, TERM_WIDTH));
    }
    help.options(command, all);
    help.heading("Examples");
    command.examples().forEach(example -> help.example((command.name() + " " + example).strip()));
    if (!all) {
      help.paragraph("'blockgc " + command.name() + " --help' lists all the options.");
    }
    return help.toString();
  }

  private void options(Command command, boolean all) {
    List<Option> shown =
        command.options().stream()
            .filter(option -> all || !option.advanced() || option.name().equals("seed"))
            .toList();
    Map<String, List<Option>> groups = groups(shown, command.steps());
    groups.forEach(
        (heading, options) -> {
          if (!options.isEmpty() || heading.equals(HelpSections.RUNNING)) {
            heading(heading);
          }
          for (Option option : options) {
            entry(term(option), described(option, command.start().get(option.name())), TERM_WIDTH);
          }
        });
    HelpSections.OWN.forEach(own -> entry(own.getKey(), own.getValue(), TERM_WIDTH));
  }

  /** The options under their headings, each with the first of the steps that reads it. */
  static Map<String, List<Option>> groups(List<Option> options, List<Step> steps) {
    Map<String, List<Option>> groups = new LinkedHashMap<>();
    for (Step step : steps) {
      groups.put(
          HelpSections.heading(step),
          options.stream()
              .filter(option -> !Arguments.EVERYWHERE.contains(option.name()))
              .filter(
                  o -> steps.stream().filter(o.steps()::contains).limit(1).anyMatch(step::equals))
              .toList());
    }
    groups.put(
        HelpSections.RUNNING,
        options.stream().filter(option -> Arguments.EVERYWHERE.contains(option.name())).toList());
    return groups;
  }

  /** An option with a word for its value, such as "--order TEXT". */
  static String term(Option option) {
    return "--"
        + option.name()
        + switch (option.kind()) {
          case FLAG -> "";
          case INTEGER -> " N";
          case NUMBER -> " NUMBER";
          case CHOICE -> " NAME";
          case CHOICES -> " NAMES";
          case TEXT -> " TEXT";
          case FILE -> " FILE";
        };
  }

  /** The choices of an option that allows nothing else. */
  static List<String> choices(Option option) {
    boolean closed = option.kind() == Option.Kind.CHOICE || option.kind() == Option.Kind.CHOICES;
    return closed ? option.choices() : List.of();
  }

  private static String described(Option option, String start) {
    List<String> choices = choices(option);
    return option.help()
        + (choices.isEmpty() ? "" : " Choices: " + String.join(", ", choices) + ".")
        + (start.isEmpty() || option.kind() == Option.Kind.FLAG ? "" : " Default: " + start + ".");
  }

  private void heading(String heading) {
    text.append('\n').append(heading).append(":\n");
  }

  private void paragraph(String words) {
    text.append('\n').append(wrapped(words, 0)).append('\n');
  }

  private void example(String arguments) {
    text.append("  blockgc ").append(arguments).append('\n');
  }

  private void entry(String term, String words, int indent) {
    String start = "  " + term;
    text.append(start)
        .append(
            start.length() + 2 > indent
                ? "\n" + " ".repeat(indent)
                : " ".repeat(indent - start.length()))
        .append(wrapped(words, indent))
        .append('\n');
  }

  /** Words that start at a column, and go on there on further lines. */
  static String wrapped(String words, int indent) {
    StringBuilder lines = new StringBuilder();
    int column = indent;
    for (String word : words.split(" ", -1)) {
      if (column > indent && column + 1 + word.length() > WIDTH) {
        lines.append('\n').append(" ".repeat(indent));
        column = indent;
      } else if (column > indent) {
        lines.append(' ');
        column++;
      }
      lines.append(word);
      column += word.length();
    }
    return lines.toString();
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}
