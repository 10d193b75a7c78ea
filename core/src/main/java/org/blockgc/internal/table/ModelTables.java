package org.blockgc.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockgc.data.Table;
import org.blockgc.internal.compare.Epoch;
import org.blockgc.internal.diagnose.Diagnostic;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.fit.Window;
import org.blockgc.internal.prepare.Groups;
import org.blockgc.internal.schema.Schema;
import org.jspecify.annotations.Nullable;

/** The tables of a model. */
public final class ModelTables {
  private ModelTables() {}

  public static Table coefficients(VarModel model) {
    List<Window> parts = model.parts();
    List<String> channels = model.blocks().channels();
    int q = channels.size();
    int perWindow = model.process().order() * q * q;
    return Schema.byWindow(
        "coefficients",
        model,
        parts.size() * perWindow,
        row -> row / perWindow,
        (row, column) -> {
          int lag = row % perWindow / (q * q);
          int source = row / q % q;
          int target = row % q;
          return switch (column) {
            case 0 -> lag + 1;
            case 1 -> channels.get(source);
            case 2 -> channels.get(target);
            default -> parts.get(row / perWindow).process().coefficients()[lag][target][source];
          };
        });
  }

  public static Table orders(VarModel model) {
    return Schema.table(
        "orders",
        model.criteria().stream()
            .<@Nullable Object[]>map(c -> new Object[] {c.order(), c.aic(), c.bic(), c.hq()})
            .toList());
  }

  public static Table diagnostics(List<Diagnostic> diagnostics) {
    return Schema.table(
        "diagnostics", diagnostics.stream().<@Nullable Object[]>map(ModelTables::cells).toList());
  }

  /** Each epoch's own checks, after a first column with its name. */
  public static Table diagnosticsByEpoch(List<Epoch> epochs) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (Epoch epoch : epochs) {
      for (Diagnostic check : epoch.diagnostics()) {
        rows.add(Stream.concat(Stream.of(epoch.name()), Arrays.stream(cells(check))).toArray());
      }
    }
    return Table.of("diagnostics", Schema.columns("diagnostics", false, true), rows);
  }

  private static @Nullable Object[] cells(Diagnostic d) {
    return new @Nullable Object[] {
      d.check(),
      d.subject(),
      d.statistic(),
      d.pValue(),
      d.passed(),
      d.advice().isEmpty() ? null : d.advice()
    };
  }

  public static Table blocks(Map<String, List<String>> blocks) {
    return blocks(blocks, List.of());
  }

  /** A cell that belongs nowhere has an empty block. */
  public static Table blocks(Groups groups) {
    return blocks(groups.blocks(), groups.ungrouped());
  }

  private static Table blocks(Map<String, List<String>> blocks, List<String> ungrouped) {
    List<@Nullable Object[]> rows = new ArrayList<>();
    blocks.forEach(
        (block, channels) -> channels.forEach(channel -> rows.add(new Object[] {channel, block})));
    ungrouped.forEach(channel -> rows.add(new @Nullable Object[] {channel, null}));
    return Schema.table("blocks", rows);
  }
}
