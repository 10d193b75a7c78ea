package org.blockgc.knime.swing;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.blockgc.data.BlockGcException;
import org.blockgc.knime.form.Field;
import org.blockgc.options.Option;

/**
 * The control of one field.
 *
 * @param reader gives its text
 * @param writer sets its text
 */
public record Editor(JComponent component, Supplier<String> reader, Consumer<String> writer) {
  private static final int CHECK_BOXES_IN_A_ROW = 3;

  /** Makes the control that suits a field. A file is looked for where {@code paths} puts it. */
  public static Editor of(Field field, boolean hasInputs, Function<String, Path> paths) {
    if (!field.choices().isEmpty() && field.kind() == Option.Kind.CHOICES) {
      return checkBoxes(field);
    }
    if (!field.choices().isEmpty() || (hasInputs && field.columnsOf().isPresent())) {
      return list(field);
    }
    if (field.kind() == Option.Kind.FLAG) {
      JCheckBox box = new JCheckBox();
      return new Editor(
          box,
          () -> Boolean.toString(box.isSelected()),
          text -> box.setSelected(Boolean.parseBoolean(text)));
    }
    JTextField text = new JTextField(10);
    return new Editor(
        field.kind() == Option.Kind.FILE ? withBrowse(text, field, paths) : text,
        text::getText,
        text::setText);
  }

  /** Lists other values to pick from. */
  public void offer(List<String> values) {
    if (component instanceof Choices choices) {
      choices.setModel(new DefaultComboBoxModel<>(values.toArray(String[]::new)));
    }
  }

  public void enable(boolean enabled) {
    component.setEnabled(enabled);
    Arrays.stream(component.getComponents()).forEach(part -> part.setEnabled(enabled));
  }

  private static final class Choices extends JComboBox<String> {
    private static final long serialVersionUID = 1L;
  }

  private static Editor list(Field field) {
    Choices list = new Choices();
    list.setEditable(field.kind() != Option.Kind.CHOICE);
    list.setMaximumRowCount(16);
    // What is typed reaches the selection only when the focus leaves, which OK may not wait for.
    Editor editor =
        new Editor(
            list,
            () ->
                Objects.toString(
                    list.isEditable() ? list.getEditor().getItem() : list.getSelectedItem(), ""),
            list::setSelectedItem);
    editor.offer(field.choices());
    return editor;
  }

  private static Editor checkBoxes(Field field) {
    JPanel panel = new JPanel(new GridLayout(0, CHECK_BOXES_IN_A_ROW));
    // The order of the choices is that of the tables and figures, so it is kept as it was given.
    Set<String> chosen = new LinkedHashSet<>();
    List<JCheckBox> boxes = field.choices().stream().map(JCheckBox::new).toList();
    for (JCheckBox box : boxes) {
      box.addItemListener(
          event -> {
            if (box.isSelected()) {
              chosen.add(box.getText());
            } else {
              chosen.remove(box.getText());
            }
          });
      panel.add(box);
    }
    return new Editor(
        panel,
        () -> String.join(",", chosen),
        text -> {
          List<String> items =
              Arrays.stream(text.split(",", -1))
                  .map(item -> item.strip().toLowerCase(Locale.ROOT))
                  .toList();
          boxes.forEach(box -> box.setSelected(items.contains(box.getText())));
          chosen.clear();
          items.stream().filter(field.choices()::contains).forEach(chosen::add);
        });
  }

  private static JComponent withBrowse(JTextField text, Field field, Function<String, Path> paths) {
    JButton browse = new JButton("Browse...");
    browse.addActionListener(
        event -> {
          JFileChooser chooser = new JFileChooser();
          chooser.setDialogTitle(field.label());
          chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
          current(text.getText(), paths).ifPresent(chooser::setSelectedFile);
          if (chooser.showDialog(text, "Choose") == JFileChooser.APPROVE_OPTION) {
            text.setText(chooser.getSelectedFile().getPath());
          }
        });
    JPanel panel = new JPanel(new BorderLayout(6, 0));
    panel.add(text);
    panel.add(browse, BorderLayout.EAST);
    return panel;
  }

  private static Optional<File> current(String text, Function<String, Path> paths) {
    try {
      return text.isBlank() ? Optional.empty() : Optional.of(paths.apply(text).toFile());
    } catch (BlockGcException e) {
      return Optional.empty(); // Browsing is how a bad path is mended.
    }
  }
}
