package org.blockgc.fiji.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.host.Widgets;
import org.blockgc.fiji.host.Wording;

/**
 * The contents of a command's dialog: the basic fields on one page and the rest on tabs. SciJava's
 * own dialog is one column, which the core's options would run off any screen.
 */
public final class FieldForm {
  /** With the tabs, help and buttons, this fits a screen 768 pixels high. */
  private static final int TALLEST_PAGE = 340;

  private final JPanel panel = new JPanel(new BorderLayout(0, 6));
  private final JTabbedPane tabs = new JTabbedPane();
  private final JTextArea help = Widgets.paragraph(4);
  private final Map<Tab, List<FieldEditor>> pages = new EnumMap<>(Tab.class);
  private final Wording wording;

  private final UnaryOperator<Map<String, String>> suggestions;
  private Map<String, String> suggested = Map.of();
  private Map<String, String> refusedValues = Map.of();
  private Optional<CommandField> lastField = Optional.empty();

  public FieldForm(List<CommandField> fields, UnaryOperator<Map<String, String>> suggestions) {
    this.suggestions = suggestions;
    wording = CommandField.wording(fields);
    pages.put(Tab.MAIN, new ArrayList<>());
    fields.forEach(
        field -> pages.computeIfAbsent(field.tab(), tab -> new ArrayList<>()).add(editor(field)));
    pages.forEach((tab, editors) -> tabs.addTab(tab.title(), page(editors)));
    help.setName("help");
    JScrollPane helpPane = new JScrollPane(help);
    helpPane.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 8));
    panel.add(pages.size() == 1 ? tabs.getComponentAt(0) : tabs);
    panel.add(helpPane, BorderLayout.SOUTH);
  }

  public JPanel panel() {
    return panel;
  }

  public Wording wording() {
    return wording;
  }

  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    editors().forEach(editor -> values.put(editor.field().name(), editor.get()));
    return values;
  }

  /** Shows these values, and in every other field what is suggested or else its default. */
  public void fill(Map<String, String> values) {
    editors().forEach(e -> e.set(values.getOrDefault(e.field().name(), e.field().initial())));
    suggested = suggestions.apply(values());
    suggested.forEach((name, value) -> set(name, values.getOrDefault(name, value)));
    markChangedPages();
  }

  public void set(String name, String value) {
    editors().filter(editor -> editor.field().name().equals(name)).forEach(e -> e.set(value));
    markChangedPages();
  }

  /** The user's choice stands until what it follows from changes. */
  public void takeSuggestions() {
    Map<String, String> now = suggestions.apply(values());
    if (!now.equals(suggested)) {
      suggested = now;
      now.forEach(this::set);
    }
  }

  /** Takes an error away once a value has changed. */
  void dropStaleError() {
    if (!refusedValues.isEmpty() && !refusedValues.equals(values())) {
      refusedValues = Map.of();
      editors().forEach(editor -> editor.outline(false));
      showHelp();
    }
  }

  /** Shows an error, and the field that it is about. */
  void refuse(BlockGcException error) {
    dropStaleError();
    refusedValues = values();
    Optional<String> about = error.message().options().stream().findFirst();
    editors()
        .filter(editor -> about.equals(Optional.of(editor.field().name())))
        .forEach(
            editor -> {
              if (pages.size() > 1) {
                tabs.setSelectedIndex(List.copyOf(pages.keySet()).indexOf(editor.field().tab()));
              }
              editor.outline(true);
            });
    explain(wording.of(error.message()), true);
  }

  private Stream<FieldEditor> editors() {
    return pages.values().stream().flatMap(List::stream);
  }

  /** Of the field that the keyboard was in last. */
  String lastLabel() {
    return lastField.map(CommandField::label).orElse("");
  }

  void focusFirstField() {
    editors().findFirst().ifPresent(FieldEditor::focus);
  }

  private void showHelp() {
    explain(lastField.map(field -> wording.of(field.help())).orElse(""), false);
  }

  private void explain(String text, boolean error) {
    help.setForeground(error ? Widgets.ERROR : UIManager.getColor("Label.foreground"));
    help.setText(text);
    help.setCaretPosition(0);
  }

  private FieldEditor editor(CommandField field) {
    FieldEditor editor = new FieldEditor(field, wording);
    editor.onFocus(
        gained -> {
          lastField = Optional.of(field);
          // A change of tab moves the focus, which must not wipe out the error that caused it.
          if (gained && refusedValues.isEmpty()) {
            showHelp();
          }

          markChangedPages();
        });
    return editor;
  }

  /** A value kept from the last run must not hide behind a tab. */
  private void markChangedPages() {
    int index = 0;
    for (Map.Entry<Tab, List<FieldEditor>> page : pages.entrySet()) {
      long changed =
          page.getValue().stream()
              .filter(editor -> !editor.get().equals(editor.field().initial()))
              .count();
      if (index > 0) {
        tabs.setTitleAt(index, page.getKey().title() + (changed == 0 ? "" : " (" + changed + ")"));
        tabs.setToolTipTextAt(index, changed == 0 ? null : "Changed from the default: " + changed);
      }
      index++;
    }
  }

  private static JComponent page(List<FieldEditor> editors) {
    JPanel grid = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = new Insets(2, 4, 2, 4);
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.gridy = 0;
    for (FieldEditor editor : editors) {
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
