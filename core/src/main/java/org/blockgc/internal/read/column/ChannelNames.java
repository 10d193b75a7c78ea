package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives every channel a name of its own. */
final class ChannelNames {
  private ChannelNames() {}

  static List<String> of(List<InputField> traces, Input input) {
    Set<String> taken =
        traces.stream().map(InputField::name).collect(Collectors.toCollection(HashSet::new));
    Map<String, Integer> uses = new HashMap<>();
    List<String> names = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    for (InputField field : traces) {
      boolean unnamed = field.name().isBlank();
      String wanted = unnamed ? "ch" + (names.size() + 1) : field.name();
      String name = wanted;
      if (unnamed ? taken.contains(wanted) : uses.containsKey(wanted)) {
        while (taken.contains(name)) {
          name = wanted + "_" + uses.merge(wanted, 2, (count, two) -> count + 1);
        }
        renamed.add(name);
      }
      uses.putIfAbsent(wanted, 1);
      taken.add(name);
      names.add(name);
    }
    if (traces.stream().allMatch(field -> field.name().isBlank())) {
      input.inform(
          "The channels have no names, so they are called ch1"
              + (names.size() > 1 ? " to ch" + names.size() : "")
              + ".");
    }
    if (!renamed.isEmpty()) {
      input.inform("Channels that repeat a name are now called " + Input.quote(renamed) + ".");
    }
    return names;
  }
}
