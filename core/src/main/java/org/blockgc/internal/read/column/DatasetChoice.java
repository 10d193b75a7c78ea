package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.internal.option.OptionName;

/**
 * The names that {@code --dataset} asks for. One file may offer several choices in turn, such as a
 * sheet, a table in it and a column, and each takes the names that are its own.
 */
public final class DatasetChoice {
  private final String option;
  private final Input input;
  private final Set<String> unmatched;
  private final Set<String> nouns = new LinkedHashSet<>();
  private final List<String> offered = new ArrayList<>();

  DatasetChoice(String option, Input input) {
    this.option = option;
    this.input = input;
    unmatched = new LinkedHashSet<>(items());
  }

  private List<String> items() {
    return Stream.of(option.split(",", -1))
        .map(item -> item.strip().replaceFirst("^/", ""))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  public boolean isGiven() {
    return !items().isEmpty();
  }

  /** Those that are asked for, in the option's order. A name may leave out what holds it. */
  public List<String> matches(List<String> names) {
    if (names.stream().anyMatch(option::equalsIgnoreCase)) {
      unmatched.clear();
      return names.contains(option)
          ? List.of(option)
          : names.stream().filter(option::equalsIgnoreCase).toList();
    }
    Set<String> chosen = new LinkedHashSet<>();
    for (String wanted : items()) {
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
      if (!matches.isEmpty()) {
        unmatched.remove(wanted);
      }
      chosen.addAll(matches);
    }
    return List.copyOf(chosen);
  }

  /** The same, where a later choice may take the names that match none. */
  public List<String> offer(List<String> names, String noun) {
    nouns.add(noun);
    offered.addAll(names);
    return matches(names);
  }

  /** The same, for a file's last choice: a name that nothing has matched is refused. */
  public List<String> among(List<String> names, String noun) {
    List<String> chosen = offer(names, noun);
    check();
    return chosen;
  }

  /** Refuses a name that matched nothing, if there was anything to choose. */
  public void check() {
    if (!unmatched.isEmpty() && !offered.isEmpty()) {
      throw input.error(
          "There is no "
              + String.join(" or ", nouns)
              + " "
              + Input.quote(unmatched.iterator().next())
              + " for ",
          OptionName.DATASET,
          ". Choose from " + Input.quote(offered) + ".");
    }
  }
}
