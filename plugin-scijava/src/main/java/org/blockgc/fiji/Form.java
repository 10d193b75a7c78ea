package org.blockgc.fiji;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.blockgc.options.Step;

/**
 * The contents of a command's dialog: the basic fields on one page and the rest on tabs. SciJava's
 * own dialog is one column, which the core's options would run off any screen.
 */
final class Form {
  /** With the tabs, help and buttons, this fits a screen 768 pixels high. */
  private static final int TALLEST_PAGE = 340;

  private final JPanel panel = new JPanel(new BorderLayout(0, 6));
  private final JTabbedPane tabs = new JTabbedPane();
  private final JTextArea help = new JTextArea(4, 1);
  private final Map<String, List<Editor>> pages = new LinkedHashMap<>();

  Form(List<Field> fields) {
    pages.put(Field.MAIN, new ArrayList<>());
    fields.stream()
        .sorted(Comparator.comparingInt(field -> rank(field.page())))
        .forEach(
            field ->
                pages.computeIfAbsent(field.page(), page -> new ArrayList<>()).add(editor(field)));
    pages.forEach((title, editors) -> tabs.addTab(title, page(editors)));
    help.setEditable(false);
    help.setFocusable(false);
    help.setLineWrap(true);
    help.setWrapStyleWord(true);
    help.setOpaque(false);
    help.setFont(UIManager.getFont("Label.font").deriveFont(Font.PLAIN));
    JScrollPane helpPane = new JScrollPane(help);
    helpPane.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    panel.add(pages.size() == 1 ? tabs.getComponentAt(0) : tabs);
    panel.add(helpPane, BorderLayout.SOUTH);
  }

  JPanel panel() {
    return panel;
  }

  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    pages
        .values()
        .forEach(
            editors -> editors.forEach(editor -> values.put(editor.field().name(), editor.get())));
    return values;
  }

  /** Shows these values, and the default in every other field. */
  void fill(Map<String, String> values) {
    pages
        .values()
        .forEach(
            editors ->
                editors.forEach(
                    editor ->
                        editor.set(
                            values.getOrDefault(editor.field().name(), editor.field().initial()))));
    markChangedPages();
  }

  void focusFirstField() {
    pages.values().stream().flatMap(List::stream).findFirst().ifPresent(Editor::focus);
  }

  void explain(String text, boolean error) {
    help.setForeground(error ? new Color(0xD03020) : UIManager.getColor("Label.foreground"));
    help.setText(text);
    help.setCaretPosition(0);
  }

  /** Tabs follow the order of the work. */
  private static int rank(String page) {
    List<String> steps = Arrays.stream(Step.values()).map(Step::name).toList();
    return page.equals(Field.OUTPUT) ? steps.size() : steps.indexOf(page.toUpperCase(Locale.ROOT));
  }

  private Editor editor(Field field) {
    Editor editor = new Editor(field);
    editor.onFocus(
        gained -> {
          if (gained) {
            explain(field.help(), false);
          }
          markChangedPages();
        });
    return editor;
  }

  /** A value kept from the last run must not hide behind a tab. */
  private void markChangedPages() {
    int index = 0;
    for (Map.Entry<String, List<Editor>> page : pages.entrySet()) {
      long changed =
          page.getValue().stream()
              .filter(editor -> !editor.get().equals(editor.field().initial()))
              .count();
      if (index > 0) {
        tabs.setTitleAt(index, changed == 0 ? page.getKey() : page.getKey() + " (" + changed + ")");
        tabs.setToolTipTextAt(index, changed == 0 ? null : "Changed from the default: " + changed);
      }
      index++;
    }
  }

  private static JComponent page(List<Editor> editors) {
    JPanel grid = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = new Insets(2, 4, 2, 4);
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.gridy = 0;
    for (Editor editor : editors) {
      cell.weightx = 0;
      grid.add(editor.label(), cell);
      cell.weightx = 1;
      grid.add(editor.row(), cell);
      cell.gridy++;
    }
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(8, 4, 2, 4));
    top.add(grid, BorderLayout.NORTH);
    JScrollPane scroll = new JScrollPane(top);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.getVerticalScrollBar().setUnitIncrement(16);
    Dimension size = top.getPreferredSize();
    scroll.setPreferredSize(
        new Dimension(Math.max(size.width + 20, 580), Math.min(size.height, TALLEST_PAGE)));
    return scroll;
  }
}
