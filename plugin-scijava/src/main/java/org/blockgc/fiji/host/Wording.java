package org.blockgc.fiji.host;

import java.util.Map;
import java.util.Optional;
import org.blockgc.Options;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.options.Option;

/** How a message names an option: as a dialog does, or as a macro does. */
@FunctionalInterface
public interface Wording {
  /** By a macro's keys. */
  Wording KEYS =
      mention ->
          mention.value().isEmpty()
              ? "'" + mention.option() + "'"
              : mention.option() + "=" + MacroOptions.quote(mention.value());

  /** By the fields' labels, apart from any dialog. */
  Wording FIELDS = ofFields(Map.of());

  /**
   * By the fields of a dialog. An option that it lacks goes by its label.
   *
   * @param places where to find each field, by its name, such as "Fit › Highest order"
   */
  static Wording ofFields(Map<String, String> places) {
    return mention -> {
      String name = mention.option();
      String place = Optional.ofNullable(places.get(name)).orElseGet(() -> label(name));
      return "'" + place + (mention.value().isEmpty() ? "" : ": " + mention.value()) + "'";
    };
  }

  String spell(Message.Mention mention);

  default String of(Message message) {
    return message.spelled(this::spell);
  }

  default String of(Notice notice) {
    return (notice.warning() ? "Warning: " : "") + of(notice.message());
  }

  /** A results folder of a later release may mention an option that this one lacks. */
  private static String label(String name) {
    return Options.all().stream()
        .filter(option -> option.name().equals(name))
        .map(Option::label)
        .findFirst()
        .orElse(name);
  }
}
