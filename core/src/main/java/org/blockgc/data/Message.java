package org.blockgc.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The words of a notice, an error or a help text, with the options that they mention. Each front
 * end names an option its own way: the command line by its flag, a dialog by its field.
 */
// It has no toString, so that the type checks refuse to join it to a String and lose its options.
public final class Message {
  /** No words. */
  public static final Message EMPTY = of();

  /** Strings and mentions. No string is empty or next to another, so equal words compare equal. */
  private final List<Object> parts;

  /**
   * An option that a message speaks of.
   *
   * @param option its name, such as {@code max-order}
   * @param value the value that goes with it, or empty
   */
  public record Mention(String option, String value) implements Part {
    @Override
    public Mention mention() {
      return this;
    }
  }

  /** What stands for an option among the parts of a message. */
  public interface Part {
    /** The option, with any value. */
    Mention mention();
  }

  private Message(List<Object> parts) {
    this.parts = List.copyOf(parts);
  }

  /** The parts in a row: a {@link Part} or a message keeps its options, and all else is text. */
  public static Message of(Object... parts) {
    List<Object> joined = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Message message) {
        message.parts.forEach(inner -> add(joined, inner));
      } else {
        add(joined, part);
      }
    }
    return new Message(joined);
  }

  private static void add(List<Object> joined, Object part) {
    int last = joined.size() - 1;
    if (part instanceof Part option) {
      joined.add(option.mention());
    } else if (last >= 0 && joined.get(last) instanceof String before) {
      joined.set(last, before + part);
    } else if (!part.toString().isEmpty()) {
      joined.add(part.toString());
    }
  }

  /** The text, with options spelled as on the command line. */
  public String text() {
    return spelled(m -> "--" + m.option() + (m.value().isEmpty() ? "" : " " + m.value()));
  }

  /** The text, with each mention in a front end's own words. */
  public String spelled(Function<Mention, String> spelling) {
    return map(Function.identity(), spelling).stream().collect(Collectors.joining());
  }

  /** Something for each stretch of text and each mention, in order. */
  public <T> List<T> map(Function<String, T> ofText, Function<Mention, T> ofMention) {
    return parts.stream()
        .map(part -> part instanceof Mention m ? ofMention.apply(m) : ofText.apply((String) part))
        .toList();
  }

  /** The names of the options that it mentions, in order, so that a dialog can point at them. */
  public List<String> options() {
    return parts.stream()
        .filter(Mention.class::isInstance)
        .map(part -> ((Mention) part).option())
        .distinct()
        .toList();
  }

  /** Whether it has no words. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message message && parts.equals(message.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }
}
