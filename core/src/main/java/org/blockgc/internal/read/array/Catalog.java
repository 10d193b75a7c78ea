package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockgc.internal.read.column.Source;

/** What a file of named arrays holds. */
final class Catalog {
  /** No list of channel names is longer, in characters. */
  static final int LONGEST_TEXT = 1 << 20;

  private final Map<String, List<Variable>> arrays = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final List<String> unreadable = new ArrayList<>();

  void add(Variable variable) {
    if (variable.size() > 0) {
      arrays.put(variable.name(), List.of(variable));
    }
  }

  void addTexts(String name, List<String> lines) {
    texts.put(name, lines);
  }

  /** MATLAB's character matrix, stored column after column, as its rows. */
  void addCharacters(String name, String characters, int rows) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < Math.min(rows, characters.length()); row++) {
      StringBuilder line = new StringBuilder();
      for (int at = row; at < characters.length(); at += rows) {
        line.append(characters.charAt(at));
      }
      lines.add(line.toString().strip());
    }
    addTexts(name, lines);
  }

  /** A MATLAB cell array, if its items are all text or all arrays. */
  void addCell(String name, Catalog items, int count) {
    List<String> lines = items.texts.values().stream().flatMap(List::stream).toList();
    List<Variable> variables = items.variables();
    if (lines.size() == count) {
      addTexts(name, lines);
    } else if (count > 0 && variables.size() == count) {
      arrays.put(name, variables);
    }
  }

  void addUnreadable(String name) {
    unreadable.add(name);
  }

  /** The arrays by name. A cell array has several under one name. */
  Map<String, List<Variable>> arrays() {
    return arrays;
  }

  /** The arrays that are not in cell arrays. */
  List<Variable> variables() {
    return arrays.values().stream()
        .filter(items -> items.size() == 1)
        .map(items -> items.get(0))
        .toList();
  }

  Optional<Variable> variable(String name) {
    return Optional.ofNullable(arrays.get(name))
        .filter(items -> items.size() == 1)
        .map(items -> items.get(0));
  }

  Map<String, List<String>> texts() {
    return texts;
  }

  /** The variables that hold numbers in a form that is not read, such as complex ones. */
  List<String> unreadable() {
    return unreadable;
  }

  /** Offers the number of this name, if there is one, as the rate. */
  void offerRate(String name, Source source) throws IOException {
    Optional<Variable> rate = variable(name).filter(variable -> variable.size() == 1);
    if (rate.isPresent()) {
      source.rate(plain(rate.get().values(source)[0]), "the variable " + Source.quote(name));
    }
  }

  /** A number that was stored in single precision, as it was typed: 29.97, not 29.969999. */
  static double plain(double value) {
    return (float) value == value ? Double.parseDouble(Float.toString((float) value)) : value;
  }
}
