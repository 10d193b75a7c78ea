package org.blockgc.internal.read.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/** What a file of named arrays holds. */
public final class Catalog {
  /** No list of channel names is longer, in characters. */
  public static final int LONGEST_TEXT = 1 << 20;

  /** What lies deeper in structs, cells or groups is not listed. */
  public static final int DEEPEST = 8;

  /** The items of a longer cell array or array of structs are not listed. */
  public static final int MOST_ITEMS = 100_000;

  private static final int MOST_ENTRIES = 1_000_000;
  private static final Pattern ITEM_NUMBER = Pattern.compile("^[({]\\d+[)}]");

  /** MATLAB's classes that hold no traces. */
  private static final Pattern NO_TRACES =
      Pattern.compile("string|datetime|duration|categorical|function_handle|matlab\\..*");

  private final Map<String, List<Variable>> arrays = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private final Map<String, Sparse> sparse = new HashMap<>();
  private final Map<String, String> objects = new LinkedHashMap<>();
  private final Map<String, String> units = new HashMap<>();
  private final Set<String> unreadable = new LinkedHashSet<>();

  /** A matrix stored by columns, as MATLAB and SciPy store sparse ones. */
  public record Sparse(Variable rowOfEach, Variable columnStarts, Variable values) {}

  /** Refuses a file in which this many entries have been met, if that is past the limit. */
  public static void checkEntries(long entries, Input input) {
    input.checkCancelled();
    if (entries > MOST_ENTRIES) {
      throw input.error(
          "It has more than "
              + Words.count(MOST_ENTRIES, "variable")
              + " and items, which is the limit. Save the traces in a file of their own.");
    }
  }

  /** The structs or groups that hold a variable, as its name starts: "data." of "data.trial". */
  public static String parent(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1);
  }

  /** The name without the structs or groups that hold it. */
  public static String leaf(String name) {
    return name.substring(parent(name).length());
  }

  public void add(Variable variable) {
    if (variable.size() > 0) {
      arrays.put(variable.name(), List.of(variable));
    }
  }

  public void addUnit(String name, String unit) {
    units.put(name, unit);
  }

  /** What the file says of an array's unit, or "". */
  public String unit(String name) {
    return units.getOrDefault(name, "");
  }

  public void addTexts(String name, List<String> lines) {
    texts.put(name, lines);
  }

  /** MATLAB's character matrix, stored column after column, as its rows. */
  public void addCharacters(String name, String characters, int rows) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < Math.min(rows, characters.length()); row++) {
      StringBuilder line = new StringBuilder();
      for (long at = row; at < characters.length(); at += rows) {
        line.append(characters.charAt((int) at));
      }
      lines.add(line.toString().strip());
    }
    addTexts(name, lines);
  }

  /**
   * Adds what one item of a cell array, or of an array of structs, holds. The arrays {@code
   * cells(1).dff} and {@code cells(2).dff} are then listed together as {@code cells.dff}. So are
   * texts, with "" for the items before that have none.
   */
  public void addItem(String name, int index, Catalog item) {
    UnaryOperator<String> shared =
        own -> name + ITEM_NUMBER.matcher(own.substring(name.length())).replaceFirst("");
    item.arrays.forEach(
        (own, variables) -> {
          if (variables.size() == 1) {
            arrays.compute(shared.apply(own), (key, old) -> growable(old)).add(variables.get(0));
          } else {
            unreadable.add(shared.apply(own));
          }
        });
    item.texts.forEach(
        (own, lines) -> {
          List<String> all = texts.compute(shared.apply(own), (key, old) -> growable(old));
          all.addAll(Collections.nCopies(Math.max(0, index - all.size()), ""));
          all.add(lines.size() == 1 ? lines.get(0) : "");
        });
    item.unreadable.forEach(own -> unreadable.add(shared.apply(own)));
    item.objects.forEach((own, type) -> objects.put(shared.apply(own), type));
  }

  private static <T> List<T> growable(@Nullable List<T> list) {
    return list instanceof ArrayList ? list : new ArrayList<>();
  }

  public void addSparse(String name, Sparse matrix) {
    sparse.put(name, matrix);
    unreadable.add(name);
  }

  /** An instance of one of MATLAB's classes, such as a table. */
  public void addObject(String name, String type) {
    unreadable.add(name);
    if (!NO_TRACES.matcher(type).matches()) {
      objects.put(name, type);
    }
  }

  public void addUnreadable(String name) {
    unreadable.add(name);
  }

  /** Forgets the arrays and texts whose names pass. */
  public void remove(Predicate<String> name) {
    arrays.keySet().removeIf(name);
    texts.keySet().removeIf(name);
  }

  /** The names of the arrays, and of the lists of arrays. */
  public List<String> names() {
    return List.copyOf(arrays.keySet());
  }

  /** The array of this name, or the items of a list of arrays. */
  public List<Variable> items(String name) {
    return arrays.getOrDefault(name, List.of());
  }

  public Optional<Variable> variable(String name) {
    return items(name).size() == 1 ? Optional.of(items(name).get(0)) : Optional.empty();
  }

  /** The structs or groups that hold arrays of all these names; "" is the file itself. */
  public List<String> parentsOf(String... leaves) {
    return arrays.keySet().stream()
        .map(Catalog::parent)
        .distinct()
        .filter(parent -> Stream.of(leaves).allMatch(leaf -> arrays.containsKey(parent + leaf)))
        .toList();
  }

  public Map<String, List<String>> texts() {
    return texts;
  }

  public Optional<Sparse> sparse(String name) {
    return Optional.ofNullable(sparse.get(name));
  }

  /** The class of each object that could hold traces. */
  public Map<String, String> objects() {
    return objects;
  }

  /** The variables in a form that is not read as traces, such as complex numbers and objects. */
  public List<String> unreadable() {
    return List.copyOf(unreadable);
  }

  /** The single number of this name, or NaN. */
  public double number(String name, Input input) throws IOException {
    Optional<Variable> number = variable(name).filter(variable -> variable.size() == 1);
    return number.isPresent() ? plain(number.get().number(input)) : Double.NaN;
  }

  /** Offers the number of this name, if there is one, as the rate. */
  public void offerRate(String name, Input input) throws IOException {
    input.rate(number(name, input), "the variable " + Input.quote(name));
  }

  /** A number that was stored in single precision, as it was typed: 29.97, not 29.969999. */
  public static double plain(double value) {
    return (float) value == value ? Double.parseDouble(Float.toString((float) value)) : value;
  }
}
