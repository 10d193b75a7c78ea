package org.blockgc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.Options;
import org.blockgc.Settings;
import org.blockgc.cli.Command.Operand;
import org.blockgc.data.BlockGcException;
import org.blockgc.options.Option;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns the words of a command line into a {@link Invocation}, or into help. */
final class Arguments {
  static final String DEFAULT_OUT = "blockgc-results";

  /** Every command takes these, so that a script can pass them to each step alike. */
  static final List<String> EVERYWHERE = List.of("seed", "threads");

  private Arguments() {}

  static int run(List<String> words, Terminal terminal) {
    if (words.isEmpty()) {
      terminal.explain(Help.overview());
      return Main.BAD_USAGE;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    switch (first) {
      case "--version", "-V" -> terminal.print(version());
      case "--help", "-h", "help" ->
          terminal.print(rest.isEmpty() ? Help.overview() : Help.of(command(rest.get(0)), true));
      default -> {
        return run(command(first), rest, terminal);
      }
    }
    return Main.DONE;
  }

  private static int run(Command command, List<String> words, Terminal terminal) {
    if (words.contains("--help") || words.contains("-h")) {
      terminal.print(Help.of(command, words.contains("--help")));
      return Main.DONE;
    }
    if (words.contains("--version")) {
      terminal.print(version());
      return Main.DONE;
    }
    Invocation call = call(command, words, terminal);
    checkFolder(call.out());
    return command.action().applyAsInt(call);
  }

  static Invocation call(Command command, List<String> words, Terminal terminal) {
    ParseResult parsed = parse(command, words);
    List<String> operands = parsed.matchedPositionalValue(0, List.<String>of());
    checkCount(command, operands);
    Settings settings = settings(command, parsed);
    Path out = Invocation.path(parsed.matchedOptionValue("out", DEFAULT_OUT));
    terminal.quiet(parsed.matchedOptionValue("quiet", false));
    return new Invocation(operands, settings, out, terminal);
  }

  private static String version() {
    return "BlockGC " + BlockGC.version();
  }

  static Command command(String name) {
    List<String> names = Commands.ALL.stream().map(Command::name).toList();
    // As much of the world spells them.
    int index = names.indexOf(name.replace("yse", "yze").replace("ise", "ize"));
    if (index < 0) {
      throw new UsageException(
          "'" + name + "' is not a command. Start with one of " + String.join(", ", names) + ".");
    }
    return Commands.ALL.get(index);
  }

  /** The options of the core that a command takes. */
  static List<Option> options(Command command) {
    return Options.all().stream()
        .filter(option -> EVERYWHERE.contains(option.name()) || command.options().contains(option))
        .toList();
  }

  private static ParseResult parse(Command command, List<String> words) {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    spec.addOption(OptionSpec.builder("--out", "-o").type(String.class).build());
    spec.addOption(OptionSpec.builder("--settings").type(String.class).build());
    spec.addOption(OptionSpec.builder("--quiet", "-q").type(Boolean.class).build());
    for (Option option : options(command)) {
      Class<?> type = option.kind() == Option.Kind.FLAG ? Boolean.class : String.class;
      spec.addOption(OptionSpec.builder("--" + option.name()).type(type).build());
    }
    CommandLine line =
        new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    try {
      return line.parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new UsageException(explained(command, e) + seeHelp(command), e);
    }
  }

  private static String explained(Command command, ParameterException e) {
    if (e instanceof UnmatchedArgumentException unmatched) {
      return unknown(command, unmatched.getUnmatched().get(0).replaceFirst("=.*", ""));
    }
    if (e instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return option.longestName() + " needs a value.";
    }
    if (e instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice. Give it once.";
    }
    return e.getMessage() + ".";
  }

  private static String unknown(Command command, String word) {
    String name = word.replaceFirst("^-+", "");
    boolean own = Stream.of("out", "output", "settings", "quiet").anyMatch(name::equals);
    if (own) {
      return "There is no option " + word + ". Write --" + name.replace("output", "out") + ".";
    }
    Option meant = Options.nearest(name);
    if (!meant.name().equals(name)) {
      return "There is no option '--" + name + "'. The nearest is '--" + meant.name() + "'.";
    }
    List<String> commands = Commands.taking(meant);
    return commands.contains(command.name()) || EVERYWHERE.contains(name)
        ? "There is no option " + word + ". Write --" + name + "."
        : command.name()
            + " does not take "
            + word
            + ", which belongs to "
            + String.join(", ", commands)
            + ".";
  }

  private static String seeHelp(Command command) {
    return " See 'blockgc " + command.name() + " --help'.";
  }

  private static void checkCount(Command command, List<String> given) {
    List<Operand> wanted = command.operands();
    if (given.size() < wanted.size()) {
      List<String> missing = wanted.stream().skip(given.size()).map(Operand::name).toList();
      throw new UsageException(
          command.name()
              + " needs "
              + String.join(" and ", missing)
              + ", as in 'blockgc "
              + command.name()
              + " "
              + String.join(
                  " ", List.of(command.examples().get(0).split(" ", -1)).subList(0, wanted.size()))
              + "'."
              + seeHelp(command));
    }
    if (given.size() > wanted.size() && wanted.stream().noneMatch(Operand::repeats)) {
      String hint =
          command.name().equals("analyze")
              ? " Use batch for several recordings, and put quotes round a value with spaces or *."
              : " Put quotes round a value with spaces or *.";
      throw new UsageException(
          "'" + given.get(wanted.size()) + "' is one argument too many." + hint + seeHelp(command));
    }
  }

  private static Settings settings(Command command, ParseResult parsed) {
    Settings settings =
        parsed.hasMatchedOption("settings")
            ? Settings.open(Invocation.path(parsed.matchedOptionValue("settings", "")))
            : command.start();
    try {
      for (Option option : options(command)) {
        OptionSpec given = parsed.matchedOption("--" + option.name());
        if (given != null) {
          settings = settings.with(option.name(), given.<Object>getValue());
        }
      }
    } catch (BlockGcException e) {
      throw new UsageException(String.valueOf(e.getMessage()), e);
    }
    return settings;
  }

  /** Finds out before the work, not after it, that its results cannot be kept. */
  private static void checkFolder(Path out) {
    Path existing = out.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    boolean folder = Files.isDirectory(existing);
    if (!folder || !Files.isWritable(existing)) {
      throw new BlockGcException(
          "Cannot write into "
              + out
              + ": "
              + existing
              + (folder ? " is read-only" : " is a file, not a folder")
              + ". Choose another place with --out.");
    }
  }
}
