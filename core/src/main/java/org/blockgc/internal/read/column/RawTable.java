package org.blockgc.internal.read.column;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.blockgc.internal.option.OptionName;

/**
 * Columns of one length, before they have their roles.
 *
 * @param place says where a row is in the input, such as "row 17"
 * @param chosen those among the fields to which an option gives a role
 */
record RawTable(List<InputField> fields, IntFunction<String> place, Map<Role, InputField> chosen) {
  /** What an option can make of a column. */
  enum Role {
    TIME,
    TRIAL,
    EPOCH
  }

  static RawTable of(List<InputField> fields, IntFunction<String> place, Input input) {
    FieldPool pool = new FieldPool(fields, place, input);
    Choices choices = input.choices();
    Map<Role, InputField> chosen = new EnumMap<>(Role.class);
    pool.chosen(choices.timeColumn(), OptionName.TIME_COLUMN)
        .ifPresent(field -> chosen.put(Role.TIME, field));
    pool.chosen(choices.trialColumn(), OptionName.TRIAL_COLUMN)
        .ifPresent(field -> chosen.put(Role.TRIAL, field));
    pool.chosen(choices.epochColumn(), OptionName.EPOCH_COLUMN)
        .ifPresent(field -> chosen.put(Role.EPOCH, field));
    return new RawTable(fields, place, chosen);
  }

  int rows() {
    return fields.get(0).values().length;
  }

  Optional<InputField> chosen(Role role) {
    return Optional.ofNullable(chosen.get(role));
  }

  /** The column that is chosen for the trials, or is named so. */
  Optional<InputField> trials() {
    return chosen(Role.TRIAL)
        .or(
            () ->
                free().stream()
                    .filter(
                        field ->
                            Headings.isTrial(field.name()) && field.isWhole() && !field.isEmpty())
                    .findFirst());
  }

  /** Those to which no option gives a role. */
  List<InputField> free() {
    return fields.stream().filter(field -> !chosen.containsValue(field)).toList();
  }

  List<InputField> named(Pattern name) {
    return free().stream().filter(field -> name.matcher(field.name()).matches()).toList();
  }

  RawTable with(List<InputField> others) {
    return new RawTable(others, place, chosen);
  }

  /** Leaves columns out, and says why. */
  RawTable without(List<InputField> unwanted, String reason, Input input) {
    input.leftOut("column", unwanted.stream().map(InputField::name).toList(), reason);
    Set<InputField> gone = new HashSet<>(unwanted);
    return with(fields.stream().filter(field -> !gone.contains(field)).toList());
  }

  /** Just these rows, in this order. */
  RawTable only(int[] rows) {
    List<InputField> kept = fields.stream().map(field -> field.only(rows)).toList();
    Map<Role, InputField> roles = new EnumMap<>(Role.class);
    chosen.forEach((role, field) -> roles.put(role, kept.get(fields.indexOf(field))));
    IntFunction<String> before = place;
    return new RawTable(kept, row -> before.apply(rows[row]), roles);
  }
}
