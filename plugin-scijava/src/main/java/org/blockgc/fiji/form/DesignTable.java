package org.blockgc.fiji.form;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.fiji.host.Amounts;
import org.blockgc.fiji.host.Widgets;
import org.jspecify.annotations.Nullable;

/** A row for each recording, in which the user types its group and animal. */
public final class DesignTable implements SidePanel {
  private static final List<String> COLUMNS = List.of("recording", "group", "animal");

  private final DefaultTableModel rows =
      new DefaultTableModel(COLUMNS.toArray(), 0) {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean isCellEditable(int row, int column) {
          return column > 0;
        }
      };
  private final JTable table = new JTable(rows);

  /**
   * Lists the recordings.
   *
   * @param earlier a design to take the entries from
   */
  public DesignTable(List<String> recordings, Optional<Table> earlier) {
    Map<String, List<String>> known = new HashMap<>();
    earlier.ifPresent(
        design -> {
          for (int row = 0; row < design.rows(); row++) {
            int at = row;
            List<String> cells =
                COLUMNS.stream()
                    .map(c -> design.indexOf(c) < 0 ? "" : cell(design, at, c))
                    .toList();
            known.put(cells.get(0), cells);
          }
        });
    recordings.forEach(
        name -> rows.addRow(known.getOrDefault(name, List.of(name, "", "")).toArray()));
    table.setName("design");
    table.setShowGrid(true);
    table.setCellSelectionEnabled(true);
    table.setDefaultRenderer(Object.class, Widgets.literal(new DefaultTableCellRenderer()));
    table.setPreferredScrollableViewportSize(new Dimension(420, 280));
  }

  @Override
  public JComponent panel(FieldForm form) {
    JScrollPane pane = new JScrollPane(table);
    pane.setBorder(BorderFactory.createEmptyBorder(10, 4, 4, 10));
    return pane;
  }

  /** Empty if no recording has a group. A recording with no animal is an animal of its own. */
  public Optional<Table> design() {
    if (table.isEditing()) {
      table.getCellEditor().stopCellEditing();
    }
    List<@Nullable Object[]> typed = new ArrayList<>();
    List<String> ungrouped = new ArrayList<>();
    for (int row = 0; row < rows.getRowCount(); row++) {
      String animal = typed(row, 2);
      typed.add(
          new Object[] {typed(row, 0), typed(row, 1), animal.isEmpty() ? typed(row, 0) : animal});
      if (typed(row, 1).isEmpty()) {
        ungrouped.add(typed(row, 0));
      }
    }
    if (ungrouped.size() == typed.size()) {
      return Optional.empty();
    }
    if (!ungrouped.isEmpty()) {
      throw new BlockGcException("'" + ungrouped.get(0) + "' has no group. Type one beside it.");
    }
    return Optional.of(Table.of("design", COLUMNS.stream().map(Column::text).toList(), typed));
  }

  private String typed(int row, int column) {
    return Objects.toString(rows.getValueAt(row, column), "").strip();
  }

  private static String cell(Table design, int row, String column) {
    return design.get(row, column) instanceof Double number
        ? Amounts.rounded(number, 15)
        : design.text(row, column);
  }
}
