package org.blockgc.internal.option;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.blockgc.options.Option;

/** The options that differ from their defaults, as text by name. */
public record Values(Map<String, String> given) {
  public static final Values DEFAULTS = new Values(Map.of());

  public Values {
    given = Map.copyOf(given);
  }

  public <T> T get(Declared<T> option) {
    return option.parse(text(option));
  }

  public String text(Option option) {
    return given.getOrDefault(option.name(), option.defaultValue());
  }

  /** Sets a value after checking it. Empty text restores the default. */
  public Values with(Declared<?> option, String text) {
    Map<String, String> changed = new HashMap<>(given);
    String stripped = text.strip();
    if (stripped.isEmpty()
        || Objects.equals(option.parse(stripped), option.parse(option.defaultValue()))) {
      changed.remove(option.name());
    } else {
      changed.put(option.name(), stripped);
    }
    return new Values(changed);
  }
}
