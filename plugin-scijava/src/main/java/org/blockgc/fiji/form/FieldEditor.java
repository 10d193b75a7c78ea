package org.blockgc.fiji.form;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.blockgc.fiji.host.Wording;
import org.blockgc.options.Option;

/** The Swing control of one field. Whatever its look, its value is text. */
final class FieldEditor {
  private static final Map<String, String> WHEN_EMPTY =
      Map.of(
          "image-channel",
          "the one on show",
          "image-slice",
          "the one on show",
          "epochs",
          "none; drag on the traces to mark them",
          "rate",
          "from the input, or unknown",
          "blocks",
          "ROI groups, or each cell alone");

  private final CommandField field;
  private final Wording wording;
  private final JComponent control;
  private final JPanel row = new JPanel(new BorderLayout(4, 0));

  FieldEditor(CommandField field, Wording wording) {
    this.field = field;
    this.wording = wording;
    control =
        switch (field.kind()) {
          case FLAG -> new JCheckBox();
          case CHOICE -> dropdown(false);
          case CHOICES -> new JTextField(24);
          default -> field.choices().isEmpty() ? new JTextField(24) : dropdown(true);
        };
    control.setName(field.name());
    control.setToolTipText(tooltip());
    control.getAccessibleContext().setAccessibleName(field.label());
    // Fiji's look and feel shows this in grey while the field is empty.
    control.putClientProperty("JTextField.placeholderText", WHEN_EMPTY.get(field.name()));
    row.setOpaque(false);
    row.add(control);
    if (field.kind() == Option.Kind.CHOICES) {
      addButton("Choose…", this::tickChoices);
    } else if (field.browse() != CommandField.Browse.NOTHING) {
      addButton("Browse…", this::browse);
    }
  }

  CommandField field() {
    return field;
  }

  JComponent row() {
    return row;
  }

  JLabel label() {
    JLabel label = new JLabel(field.label());
    label.setToolTipText(tooltip());
    label.setLabelFor(control);
    return label;
  }

  String get() {
    if (control instanceof JCheckBox box) {
      return Boolean.toString(box.isSelected());
    }
    if (control instanceof JComboBox<?> list) {
      // An editable list has not yet taken in what is being typed when Enter is pressed.
      return Objects.toString(
              list.isEditable() ? list.getEditor().getItem() : list.getSelectedItem(), "")
          .strip();
    }
    return ((JTextField) control).getText().strip();
  }

  void set(String value) {
    if (control instanceof JCheckBox box) {
      box.setSelected(Boolean.parseBoolean(value));
    } else if (control instanceof JComboBox<?> list) {
      list.setSelectedItem(value);
      list.getEditor().setItem(value);
    } else {
      ((JTextField) control).setText(value);
    }
  }

  /** Marks the field as wrong or not, in Fiji's look and feel. */
  void outline(boolean wrong) {
    control.putClientProperty("JComponent.outline", wrong ? "error" : null);
    if (wrong) {
      EventQueue.invokeLater(this::focus);
    }
  }

  void focus() {
    control.requestFocusInWindow();
  }

  /** Calls back with true when the keyboard enters the field, and false when it leaves. */
  void onFocus(Consumer<Boolean> action) {
    Component focused =
        control instanceof JComboBox<?> list && list.isEditable()
            ? list.getEditor().getEditorComponent()
            : control;
    focused.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            action.accept(true);
          }

          @Override
          public void focusLost(FocusEvent event) {

            action.accept(false);
          }
        });
  }

  private String tooltip() {
    String help = wording.of(field.help()).replace("&", "&amp;").replace("<", "&lt;");
    return "<html><body style='width: 300px'>"
        + help
        + "<br><i>In a macro: "
        + field.name()
        + "</i>";
  }

  private JComboBox<String> dropdown(boolean editable) {
    JComboBox<String> list = new JComboBox<>(field.choices().toArray(String[]::new));
    list.setEditable(editable);
    list.setMaximumRowCount(14);
    // A long window title or path must not widen the dialog.
    list.setPrototypeDisplayValue("n".repeat(28));
    return list;
  }

  private void addButton(String text, Consumer<JButton> action) {
    JButton button = new JButton(text);
    button.setToolTipText(tooltip());
    button.addActionListener(event -> action.accept(button));
    row.add(button, BorderLayout.EAST);
  }

  private void tickChoices(JButton button) {
    Set<String> ticked =
        Arrays.stream(get().split(",", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    JPopupMenu menu = new JPopupMenu();
    menu.setLayout(new GridLayout(0, 1 + field.choices().size() / 13));
    for (String choice : field.choices()) {
      JCheckBoxMenuItem item = new JCheckBoxMenuItem(choice, ticked.contains(choice));
      item.putClientProperty("CheckBoxMenuItem.doNotCloseOnMouseClick", true);
      item.addActionListener(
          event -> {
            if (!ticked.remove(choice)) {
              ticked.add(choice);
            }
            set(String.join(",", ticked));
          });
      menu.add(item);
    }
    menu.show(button, 0, button.getHeight());
  }

  private void browse(JButton button) {
    JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle(field.label());
    chooser.setFileSelectionMode(
        switch (field.browse()) {
          case FOLDER -> JFileChooser.DIRECTORIES_ONLY;
          case NEW_FILE -> JFileChooser.FILES_ONLY;
          // Some recordings, such as Suite2p's, are folders.
          default -> JFileChooser.FILES_AND_DIRECTORIES;
        });
    int answer =
        field.browse() == CommandField.Browse.FILE
            ? chooser.showOpenDialog(button)
            : chooser.showSaveDialog(button);
    if (answer == JFileChooser.APPROVE_OPTION) {
      set(chooser.getSelectedFile().getPath());
      OpenDialog.setDefaultDirectory(chooser.getCurrentDirectory().getPath());
    }
  }
}
