package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Acceptance;
import org.blockgc.internal.read.column.Input;

/** A few numbers about each cell, such as a flag or a position. */
final class CellValues {
  private static final int MOST_EACH = 3;

  private CellValues() {}

  /**
   * The cells that are accepted by the flags that lie beside a matrix, or in the same structs as a
   * list of traces.
   */
  static BitSet accepted(Catalog catalog, String parent, int cells, Input input)
      throws IOException {
    Map<String, double[]> flags = new LinkedHashMap<>();
    for (String name : catalog.names()) {
      String leaf = Catalog.leaf(name);
      if (Acceptance.isFlag(leaf) && parent.startsWith(Catalog.parent(name))) {
        double[][] columns = columns(catalog.items(name), cells, input);
        if (columns.length > 0
            && Arrays.stream(columns[0]).allMatch(flag -> flag == 0 || flag == 1)) {
          flags.put(leaf, columns[0]);
        } else {
          input.warn(
              Input.quote(name)
                  + " may choose the cells, but it is not a 0 or 1 for each of the "
                  + cells
                  + ", so it was ignored. Leave rejected cells out with ",
              OptionName.BLOCKS,
              ".");
        }
      }
    }
    return Acceptance.of(flags, cells);
  }

  /**
   * As columns with a row a cell, from a vector, a matrix either way round, or a list with an item
   * a cell. There are none if the shape does not fit.
   */
  static double[][] columns(List<Variable> items, int cells, Input input) throws IOException {
    double each = items.stream().mapToDouble(Variable::size).sum() / cells;
    if (items.isEmpty() || each < 1 || each > MOST_EACH || each % 1 != 0) {
      return new double[0][];
    }
    if (items.size() == cells && items.stream().allMatch(item -> item.size() == each)) {
      double[][] columns = new double[(int) each][cells];
      for (int cell = 0; cell < cells; cell++) {
        double[] values = items.get(cell).values(input);
        for (int i = 0; i < values.length; i++) {
          columns[i][cell] = values[i];
        }
      }
      return columns;
    }
    Variable matrix = items.get(0).squeezed();
    if (items.size() > 1 || matrix.rank() > 2) {
      return new double[0][];
    }
    return matrix.length(0) == cells
        ? matrix.columns(input)
        : matrix.rank() == 2 && matrix.length(1) == cells
            ? matrix.traces(1, 0, -1, input)
            : new double[0][];
  }
}
