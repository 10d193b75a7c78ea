package org.blockgc.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.blockgc.data.Table;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.schema.Schema;
import org.jspecify.annotations.Nullable;

/** Which blocks are linked directly, and which by any path (Faes and Nollo 2013, section 2.1). */
final class Truth {
  private Truth() {}

  /** The links of any of these processes. */
  static Table of(Blocks blocks, Var... processes) {
    int size = blocks.channels().size();
    boolean[][] links = new boolean[size][size];
    for (Var process : processes) {
      for (double[][] lag : process.coefficients()) {
        for (int target = 0; target < size; target++) {
          for (int source = 0; source < size; source++) {
            links[target][source] |= lag[target][source] != 0;
          }
        }
      }
    }
    return of(blocks, links);
  }

  /**
   * From the links between channels, as {@code [target][source]}. A path runs from channel to
   * channel, so one that enters a block does not go on from the block's other channels.
   */
  static Table of(Blocks blocks, boolean[][] links) {
    BitSet[] direct = new BitSet[links.length];
    BitSet[] total = new BitSet[links.length];
    for (int source = 0; source < links.length; source++) {
      direct[source] = new BitSet();
      for (int target = 0; target < links.length; target++) {
        direct[source].set(target, links[target][source]);
      }
      total[source] = (BitSet) direct[source].clone();
    }
    for (int via = 0; via < links.length; via++) {
      for (BitSet reached : total) {
        if (reached.get(via)) {
          reached.or(total[via]);
        }
      }
    }
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Node source : blocks.nodes()) {
      for (Node target : blocks.nodes()) {
        if (!source.equals(target)) {
          rows.add(
              new Object[] {
                source.name(),
                target.name(),
                reaches(direct, source, target),
                reaches(total, source, target)
              });
        }
      }
    }
    return Table.of("truth", Schema.columns("truth", false), rows);
  }

  private static boolean reaches(BitSet[] reached, Node source, Node target) {
    return Arrays.stream(source.channels())
        .anyMatch(from -> Arrays.stream(target.channels()).anyMatch(reached[from]::get));
  }
}
