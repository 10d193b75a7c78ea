package org.blockgc.knime.step;

import java.util.ArrayList;
import java.util.List;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.knime.form.ListSyntax;

/** A table of epochs, as the option that says the same. */
final class EpochsInput {
  private static final List<String> COLUMNS = List.of("epoch", "start", "end");

  private EpochsInput() {}

  static void check(List<Column> columns) {
    COLUMNS.forEach(name -> InputColumns.require(name, "epochs", columns));
  }

  static String option(Table table) {
    List<ListSyntax.Piece> pieces = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      int at = row;
      List<String> cells =
          COLUMNS.stream().map(name -> InputColumns.label(table, at, name)).toList();
      if (cells.get(0).isEmpty()
          || !cells.get(1).matches("\\d+")
          || !cells.get(2).matches("\\d*")) {
        throw new BlockGcException(
            "Row %d of the epochs table is '%s'. Give a name, and the first and last sample as"
                    .formatted(row + 1, String.join(", ", cells))
                + " whole numbers from 1.");
      }
      pieces.add(new ListSyntax.Piece(cells.get(0), cells.get(1), cells.get(2)));
    }
    if (pieces.isEmpty()) {
      throw new BlockGcException("The epochs table is empty. Give it rows, or disconnect it.");
    }
    return ListSyntax.epochs(pieces);
  }
}
