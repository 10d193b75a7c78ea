package org.blockgc.internal.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Parsing;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;

/** The named numbers of a system, such as the weights of its links. */
record Parameters(Map<String, Double> values) {
  private static final double LARGEST = 1e12;

  /** Reads 'c=0.05,d1=0'. */
  static Parameters parse(String text) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String item : text.split("[,;]", -1)) {
      if (item.isBlank()) {
        continue;
      }
      String[] sides = item.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank()) {
        throw new BlockGcException(
            "'"
                + item.strip()
                + "' is not a name and a value. Write them as in 'c=0.05,d1=0', with decimal"
                + " points.");
      }
      values.put(
          sides[0].strip().toLowerCase(Locale.ROOT), Parsing.number(sides[1], -LARGEST, LARGEST));
    }
    return new Parameters(values);
  }

  /**
   * A system's defaults, changed by the {@code parameters} option. A name without its digits stands
   * for the whole family: c sets c1, c2 and c3. Later items override earlier ones.
   */
  static Parameters of(String system, String defaults, Values options) {
    Map<String, Double> values = new LinkedHashMap<>(parse(defaults).values);
    parse(options.get(SimulateOptions.PARAMETERS))
        .values
        .forEach(
            (name, value) -> {
              List<String> meant = meant(name, values.keySet());
              if (meant.isEmpty()) {
                throw new BlockGcException(
                    Message.of(
                        OptionName.PARAMETERS,
                        ": ",
                        system,
                        " has no parameter '",
                        name,
                        "'. ",
                        values.isEmpty()
                            ? "It has none: leave the option out."
                            : "Its parameters and their defaults are " + defaults + "."));
              }
              meant.forEach(each -> values.put(each, value));
            });
    return new Parameters(values);
  }

  private static List<String> meant(String name, Set<String> known) {
    return known.contains(name)
        ? List.of(name)
        : known.stream().filter(each -> each.replaceFirst("\\d+$", "").equals(name)).toList();
  }

  double get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** A parameter that must be above 0, such as a variance. */
  double positive(String name) {
    double value = get(name);
    if (value <= 0) {
      throw new BlockGcException(
          Message.of(
              OptionName.PARAMETERS,
              ": ",
              name,
              " is ",
              Words.exact(value),
              ". Give a value above 0."));
    }
    return value;
  }
}
