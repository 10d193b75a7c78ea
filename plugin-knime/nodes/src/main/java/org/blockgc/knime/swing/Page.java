package org.blockgc.knime.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.blockgc.knime.form.Field;

/** Lays out one tab: for each field its label, control and button, and its help beneath. */
public final class Page {
  private static final int HELP_WIDTH = 470;
  private static final int TALLEST = 620;

  private final JPanel rows = new JPanel(new GridBagLayout());
  private int row;

  public void addWide(JComponent component) {
    GridBagConstraints at = cell(0, new Insets(0, 0, 10, 0));
    at.gridwidth = 3;
    rows.add(component, at);
    row++;
  }

  public void add(Field field, Editor editor, JComponent button) {
    JLabel label = new JLabel(field.label());
    label.setLabelFor(editor.component());
    GridBagConstraints left = cell(0, new Insets(4, 0, 0, 10));
    left.anchor = GridBagConstraints.NORTHWEST;
    rows.add(label, left);
    GridBagConstraints middle = cell(1, new Insets(0, 0, 0, 6));
    middle.weightx = 1;
    rows.add(editor.component(), middle);
    rows.add(button, cell(2, new Insets(0, 0, 0, 0)));
    row++;
    JLabel help = new JLabel(html(field.help()));
    help.setFont(help.getFont().deriveFont(Font.PLAIN, help.getFont().getSize2D() - 1));
    help.setForeground(new Color(0x505050));
    rows.add(help, cell(1, new Insets(2, 2, 10, 6)));
    row++;
  }

  /** The rows at the top of a pane that scrolls if they are many. */
  public JComponent component() {
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(12, 12, 2, 12));
    top.add(rows, BorderLayout.NORTH);
    JScrollPane pane = new JScrollPane(top);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(16);
    Dimension size = top.getPreferredSize();
    pane.setPreferredSize(new Dimension(size.width + 24, Math.min(size.height + 4, TALLEST)));
    return pane;
  }

  private GridBagConstraints cell(int column, Insets insets) {
    return new GridBagConstraints(
        column,
        row,
        1,
        1,
        0,
        0,
        GridBagConstraints.NORTH,
        GridBagConstraints.HORIZONTAL,
        insets,
        0,
        0);
  }

  /** A line after the first is a choice's name, a colon and what it means. */
  private static String html(String text) {
    return "<html><body style='width:"
        + HELP_WIDTH
        + "px'>"
        + text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replaceAll("\n([^:]+):", "<br><b>$1</b>:");
  }
}
