package org.blockgc.internal.read.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockgc.data.Message;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;

/** The columns of a table, from which each role takes its own. What is left are the traces. */
final class FieldPool {
  private final List<InputField> given;
  private final List<InputField> left;
  private final IntFunction<String> place;
  private final Input input;

  FieldPool(List<InputField> fields, IntFunction<String> place, Input input) {
    given = fields;
    left = new ArrayList<>(fields);
    this.place = place;
    this.input = input;
  }

  List<InputField> all() {
    return given;
  }

  /** Those that no role has taken yet. */
  List<InputField> left() {
    return Collections.unmodifiableList(left);
  }

  void keepOnly(List<InputField> fields) {
    List<InputField> kept = List.copyOf(fields);
    left.clear();
    left.addAll(kept);
  }

  /** Where a row is in the input, such as "row 17". */
  String place(int row) {
    return place.apply(row);
  }

  void take(InputField field) {
    left.removeIf(other -> other.values() == field.values());
  }

  String title(InputField field) {
    int number =
        1
            + IntStream.range(0, given.size())
                .filter(i -> given.get(i).values() == field.values())
                .findFirst()
                .orElse(0);
    return field.name().isBlank() ? "column " + number : "column " + Input.quote(field.name());
  }

  /** The column that an option gives by name or by number. */
  Optional<InputField> chosen(String wanted, OptionName option) {
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    Optional<InputField> named =
        given.stream()
            .filter(field -> field.name().equals(wanted))
            .findFirst()
            .or(
                () ->
                    given.stream()
                        .filter(field -> field.name().strip().equalsIgnoreCase(wanted))
                        .findFirst());
    if (named.isPresent()) {
      return named;
    }
    if (wanted.matches("[1-9][0-9]{0,8}") && Integer.parseInt(wanted) <= given.size()) {
      return Optional.of(given.get(Integer.parseInt(wanted) - 1));
    }
    List<String> names =
        given.stream().map(InputField::name).filter(name -> !name.isBlank()).toList();
    throw input.error(
        "There is no column " + Input.quote(wanted) + " for ",
        option,
        ". "
            + (names.isEmpty()
                ? "The columns have no names, so give a number from 1 to " + given.size() + "."
                : "The nearest is " + Input.quote(Words.nearest(wanted, names)) + "."));
  }

  void requireNumbers(InputField field) {
    int row = field.firstWord();
    if (row < 0) {
      return;
    }
    String word = Objects.requireNonNull(field.word(row));
    throw input.error(
        "In "
            + place.apply(row)
            + ", the "
            + title(field)
            + " holds "
            + Input.quote(word)
            + ", which is not a number. ",
        remedy(field, row, word));
  }

  private static Message remedy(InputField field, int row, String word) {
    if (word.equals(field.name())) {
      return Message.of(
          "If tables were joined here, delete the repeated header and tell them apart in a"
              + " column named trial.");
    }
    if (word.matches("[+-]?[\\d.,]+([eE][+-]?\\d+)?")) {
      return Message.of("Correct the cell, or set ", OptionName.DECIMAL_MARK, ".");
    }
    return row == 0 && field.name().isEmpty()
        ? Message.of(
            "Write a plain number there, or give ",
            OptionName.HEADER.with("yes"),
            " if that row holds names.")
        : Message.of("Write a plain number there, or empty the cell to mark it as missing.");
  }
}
