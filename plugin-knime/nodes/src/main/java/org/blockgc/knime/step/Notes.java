package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blockgc.Result;
import org.blockgc.data.Column;
import org.blockgc.data.Notice;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The table of what a node has to say. Its columns never change, so that a Loop End collects the
 * warnings that would otherwise go with each round's warning sign.
 */
final class Notes {
  static final Operation.Columns COLUMNS =
      new Operation.Columns(
          List.of(
              Column.bool("warning"),
              Column.text("note"),
              Column.text("recording"),
              Column.text("check")));

  private Notes() {}

  static Table of(Recording recording) {
    return of(recording.name(), recording.notices(), Optional.empty());
  }

  static Table of(String recording, Result result) {
    return of(
        recording,
        result.notices(),
        Optional.of("diagnostics").filter(result::hasTable).map(result::table));
  }

  /** The warnings, the gravest first; the checks that failed; then the other notices. */
  private static Table of(String recording, List<Notice> notices, Optional<Table> diagnostics) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Notice warning : Notice.ranked(notices)) {
      rows.add(new @Nullable Object[] {true, Terms.anywhere(warning.message()), recording, null});
    }
    diagnostics.ifPresent(checks -> addFailures(checks, recording, rows));
    notices.stream()
        .filter(notice -> !notice.warning())
        .map(
            notice ->
                new @Nullable Object[] {false, Terms.anywhere(notice.message()), recording, null})
        .forEach(rows::add);
    return Table.of("notes", COLUMNS.list(), rows);
  }

  /** A failed check lends its name to the warning that gives its advice, or else gets a row. */
  private static void addFailures(Table checks, String recording, List<@Nullable Object[]> rows) {
    for (int row = 0; row < checks.rows(); row++) {
      if (Objects.equals(checks.get(row, "passed"), false)) {
        String advice = Terms.anywhere(checks.message(row, "advice"));
        String check = checks.text(row, "check");
        List<@Nullable Object[]> warnings =
            rows.stream().filter(cells -> String.valueOf(cells[1]).contains(advice)).toList();
        if (warnings.isEmpty() || advice.isEmpty()) {
          String note = "Failed for " + checks.text(row, "subject") + ". " + advice;
          rows.add(new Object[] {true, note.strip(), recording, check});
        } else {
          warnings.forEach(cells -> cells[3] = check);
        }
      }
    }
  }
}
