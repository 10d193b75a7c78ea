package org.blockgc.internal.prepare;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/**
 * A channel's name, or a pattern in which * stands for any text.
 *
 * @param text without quotes
 * @param literal whether a * is only a character
 */
public record Selector(String text, boolean literal) {
  static Selector exact(String name) {
    return new Selector(name, true);
  }

  /** Parses a list such as {@code c1, L*, "a,b"}. */
  static List<Selector> list(String text) {
    return Quoted.split(text, ',').stream()
        .map(part -> new Selector(Quoted.unquote(part), Quoted.isQuoted(part)))
        .toList();
  }

  /** All the channels that an option's list selects. */
  public static Set<String> select(String list, Collection<String> channels, OptionName option) {
    Set<String> selected = new LinkedHashSet<>();
    list(list).forEach(selector -> selected.addAll(selector.select(channels, option)));
    return selected;
  }

  /** The channels selected, in their own order; at least one. */
  List<String> select(Collection<String> channels, OptionName option) {
    if (channels.contains(text)) {
      return List.of(text);
    }
    // A no-break space, or an accent as macOS stores it, looks the same and is meant the same.
    String wanted = normal(text);
    List<String> alike = channels.stream().filter(name -> normal(name).equals(wanted)).toList();
    if (alike.size() == 1) {
      return alike;
    }
    boolean pattern = !literal && text.contains("*");
    List<String> found = pattern ? channels.stream().filter(this::matches).toList() : List.of();
    if (found.isEmpty()) {
      String kind = option == OptionName.PAIRS ? "block or channel" : "channel";
      throw new BlockGcException(
          Message.of(
              option,
              pattern ? ": No " + kind + " matches '" : ": There is no " + kind + " '",
              text.replaceAll("\\p{C}", "?"),
              "'. The nearest is '",
              Words.nearest(text, channels),
              pattern ? "', and case matters." : "'.",
              !literal && text.contains("=") ? " Put a semicolon between blocks." : ""));
    }
    return found;
  }

  boolean selectsAny(Collection<String> channels) {
    return channels.stream()
        .anyMatch(
            name ->
                normal(name).equals(normal(text))
                    || (!literal && text.contains("*") && matches(name)));
  }

  private static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  private boolean matches(String channel) {
    String name = normal(channel);
    String[] pieces = normal(text).split("\\*", -1);
    String last = pieces[pieces.length - 1];
    if (!name.startsWith(pieces[0])) {
      return false;
    }
    int at = pieces[0].length();
    for (int i = 1; i < pieces.length - 1; i++) {
      int found = name.indexOf(pieces[i], at);
      if (found < 0) {
        return false;
      }
      at = found + pieces[i].length();
    }
    return name.length() - last.length() >= at && name.endsWith(last);
  }
}
