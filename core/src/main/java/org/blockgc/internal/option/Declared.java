package org.blockgc.internal.option;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.options.Option;
import org.blockgc.options.Step;

/** An option with its parser. The factories start one; the other methods return a changed copy. */
public record Declared<T>(
    OptionName id,
    String label,
    Message helpMessage,
    Option.Kind kind,
    String defaultValue,
    List<String> choices,
    Set<Step> steps,
    boolean advanced,
    Function<String, T> parser)
    implements Option {

  private static <T> Declared<T> start(
      OptionName name,
      Kind kind,
      String defaultValue,
      List<String> choices,
      Function<String, T> parser) {
    return new Declared<>(
        name, name.spelled(), Message.EMPTY, kind, defaultValue, choices, Set.of(), true, parser);
  }

  public static Declared<Boolean> flag(OptionName name) {
    return start(
        name,
        Kind.FLAG,
        "false",
        List.of(),
        text -> Parsing.choice(text, List.of("true", "false")).equals("true"));
  }

  public static Declared<Integer> integer(OptionName name, int defaultValue, int min, int max) {
    return start(
        name,
        Kind.INTEGER,
        Integer.toString(defaultValue),
        List.of(),
        text -> Parsing.integer(text, min, max));
  }

  public static Declared<OptionalInt> optionalInteger(OptionName name, int min, int max) {
    return start(
        name,
        Kind.INTEGER,
        "",
        List.of(),
        text ->
            text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Parsing.integer(text, min, max)));
  }

  /** A number from {@code min} to {@code max}, both included. */
  public static Declared<Double> number(
      OptionName name, double defaultValue, double min, double max) {
    return start(
        name,
        Kind.NUMBER,
        Words.exact(defaultValue),
        List.of(),
        text -> Parsing.number(text, min, max));
  }

  public static Declared<OptionalDouble> optionalNumber(OptionName name, double min, double max) {
    return start(
        name,
        Kind.NUMBER,
        "",
        List.of(),
        text ->
            text.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Parsing.number(text, min, max)));
  }

  /** One of the choices; the first is the default. */
  public static Declared<String> choice(OptionName name, String... choices) {
    return start(
        name,
        Kind.CHOICE,
        choices[0],
        List.of(choices),
        text -> Parsing.choice(text, List.of(choices)));
  }

  /** One of the constants, in lower case with dashes; the first is the default. */
  public static <E extends Enum<E>> Declared<E> choice(OptionName name, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(Words::spelled).toList();
    return start(
        name,
        Kind.CHOICE,
        names.get(0),
        names,
        text -> constants.get(names.indexOf(Parsing.choice(text, names))));
  }

  public static Declared<List<String>> choices(
      OptionName name, String defaultValue, List<String> choices) {
    return start(
        name,
        Kind.CHOICES,
        defaultValue,
        choices,
        text ->
            Arrays.stream(text.split(",", -1))
                .map(item -> Parsing.choice(item.strip(), choices))
                .distinct()
                .toList());
  }

  public static Declared<String> text(OptionName name) {
    return text(name, "", text -> text);
  }

  /**
   * Text with a syntax of its own. The parser throws a BlockGcException that says what it expects.
   */
  public static <T> Declared<T> text(
      OptionName name, String defaultValue, Function<String, T> parser, String... suggestions) {
    return start(name, Kind.TEXT, defaultValue, List.of(suggestions), parser);
  }

  public static Declared<Optional<Path>> file(OptionName name) {
    return start(
        name,
        Kind.FILE,
        "",
        List.of(),
        text -> text.isEmpty() ? Optional.empty() : Optional.of(Parsing.path(text)));
  }

  @Override
  public String name() {
    return id.spelled();
  }

  /** Gives it a label, and a help text from the parts of {@link Message#of}. */
  public Declared<T> describe(String newLabel, Object... help) {
    return new Declared<>(
        id, newLabel, Message.of(help), kind, defaultValue, choices, steps, advanced, parser);
  }

  public Declared<T> in(Step first, Step... others) {
    Set<Step> all = Collections.unmodifiableSet(EnumSet.of(first, others));
    return new Declared<>(
        id, label, helpMessage, kind, defaultValue, choices, all, advanced, parser);
  }

  /** Puts the option in the short dialogs. */
  public Declared<T> basic() {
    return new Declared<>(
        id, label, helpMessage, kind, defaultValue, choices, steps, false, parser);
  }

  /** The value of a text, or an error that names the option. */
  public T parse(String text) {
    try {
      return parser.apply(text);
    } catch (BlockGcException e) {
      throw new BlockGcException(Message.of(id, ": ", e.message()), e);
    }
  }
}
