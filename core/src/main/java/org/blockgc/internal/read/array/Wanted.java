package org.blockgc.internal.read.array;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockgc.internal.read.column.Source;

/** The names that {@code --dataset} asks for. */
final class Wanted {
  private Wanted() {}

  /** In the option's order; empty if it is not given. A name may leave out what holds it. */
  static List<String> among(List<String> names, String noun, Source source) {
    String option = source.choices().dataset();
    Set<String> chosen = new LinkedHashSet<>();
    for (String item : names.contains(option) ? List.of(option) : List.of(option.split(",", -1))) {
      String wanted = item.strip().replaceFirst("^/", "");
      if (wanted.isEmpty()) {
        continue;
      }
      Pattern pattern =
          Pattern.compile(
              Arrays.stream(wanted.split("\\*", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*", "(.*[./])?", "")),
              Pattern.CASE_INSENSITIVE);
      List<String> matches =
          names.contains(wanted)
              ? List.of(wanted)
              : names.stream().filter(name -> pattern.matcher(name).matches()).toList();
      if (matches.isEmpty()) {
        throw source.error(
            "There is no "
                + noun
                + " "
                + Source.quote(wanted)
                + " for --dataset. Choose from "
                + Source.quote(names)
                + ".");
      }
      chosen.addAll(matches);
    }
    return List.copyOf(chosen);
  }
}
