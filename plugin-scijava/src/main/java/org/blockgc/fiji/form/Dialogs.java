package org.blockgc.fiji.form;

import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.MenuSelectionManager;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.blockgc.data.BlockGcException;
import org.blockgc.fiji.help.Manual;
import org.blockgc.fiji.host.Screen;
import org.blockgc.fiji.host.Widgets;

/** Asks the user and waits for the answer. ImageJ stays usable meanwhile, to change ROIs, say. */
public final class Dialogs {
  private static final int FOLLOW_MILLIS = 250;

  private Dialogs() {}

  /**
   * Shows a form until its values pass the check, so that a slip costs no retyping.
   *
   * @throws CancellationException if the user cancels
   */
  public static Map<String, String> ask(Question question) {
    CompletableFuture<Map<String, String>> answer = new CompletableFuture<>();
    boolean modal = EventQueue.isDispatchThread();
    Screen.onSwingThread(() -> show(question, answer, modal));
    return Screen.await(answer);
  }

  private static JDialog show(
      Question question, CompletableFuture<Map<String, String>> answer, boolean modal) {
    FieldForm form = new FieldForm(question.fields(), question.suggestions());
    form.fill(question.initial());
    Optional<SidePanel> sidePanel = question.sidePanel().get();
    Timer follow =
        new Timer(
            FOLLOW_MILLIS,
            event -> {
              form.takeSuggestions();
              form.dropStaleError();
              sidePanel.ifPresent(beside -> beside.follow(form));
            });
    JDialog dialog = Screen.dialog(question.title());
    dialog.setModal(modal);
    JButton ok =
        Widgets.button(
            "OK",
            () -> {
              try {
                form.takeSuggestions();
                question.check().accept(form.values());
                answer.complete(form.values());
                dialog.dispose();
              } catch (BlockGcException e) {
                form.refuse(e);
              }
            });
    JPanel buttons = new JPanel(new BorderLayout());
    buttons.add(
        Widgets.row(
            FlowLayout.LEFT,
            Widgets.button("Help", () -> Manual.open(question.section())),
            Widgets.button("Glossary", () -> Manual.openGlossary(form.lastLabel())),
            Widgets.button("Defaults", () -> form.fill(Map.of()))),
        BorderLayout.WEST);
    buttons.add(Widgets.row(FlowLayout.RIGHT, Widgets.button("Cancel", dialog::dispose), ok));
    JLabel heading = new JLabel("<html><body style='width: 430px'>" + question.introduction());
    heading.setBorder(BorderFactory.createEmptyBorder(10, 8, 6, 8));
    JPanel fields = new JPanel(new BorderLayout());
    fields.add(heading, BorderLayout.NORTH);
    fields.add(form.panel());
    dialog.add(fields, sidePanel.isPresent() ? BorderLayout.WEST : BorderLayout.CENTER);
    sidePanel.ifPresent(beside -> dialog.add(beside.panel(form)));
    dialog.add(buttons, BorderLayout.SOUTH);
    dialog.getRootPane().setDefaultButton(ok);
    Widgets.onEscape(dialog.getRootPane(), () -> escape(dialog));
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Widgets.onClosed(
        dialog,
        () -> {
          follow.stop();
          sidePanel.ifPresent(SidePanel::close);
          answer.cancel(false);
        });
    dialog.pack();
    form.focusFirstField();
    GUI.centerOnImageJScreen(dialog);
    follow.start();
    dialog.setVisible(true);
    if (modal) {
      answer.cancel(false);
    }
    return dialog;
  }

  /** Esc closes an open menu before it closes the dialog. */
  private static void escape(JDialog dialog) {
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    if (menus.getSelectedPath().length > 0) {
      menus.clearSelectedPath();
    } else {
      dialog.dispose();
    }
  }
}
