package org.blockgc.fiji;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.WindowConstants;
import org.blockgc.data.BlockGcException;
import org.jspecify.annotations.Nullable;

/** Asks the user, on Swing's thread, and waits for the answer. */
final class Dialogs {
  private Dialogs() {}

  /** Whether there is a user to ask and a screen to show windows on. */
  static boolean possible() {
    return IJ.getInstance() != null && !GraphicsEnvironment.isHeadless();
  }

  /**
   * Shows a form until its values pass the check, so that a slip costs no retyping.
   *
   * @throws CancellationException if the user cancels
   */
  static Map<String, String> ask(
      String title,
      String introduction,
      List<Field> fields,
      Map<String, String> initial,
      Consumer<Map<String, String>> check) {
    return onSwingThread(
            () -> {
              Form form = new Form(fields);
              form.fill(initial);
              AtomicReference<@Nullable Map<String, String>> accepted = new AtomicReference<>();
              JDialog dialog = new JDialog(IJ.getInstance(), title, true);
              JButton ok =
                  button(
                      "OK",
                      () -> {
                        try {
                          check.accept(form.values());
                          accepted.set(form.values());
                          dialog.dispose();
                        } catch (BlockGcException e) {
                          form.explain(Log.reword(String.valueOf(e.getMessage())), true);
                        }
                      });
              JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
              buttons.add(button("Defaults", () -> form.fill(Map.of())));
              buttons.add(button("Cancel", dialog::dispose));
              buttons.add(ok);
              JLabel heading = new JLabel("<html><body style='width: 430px'>" + introduction);
              heading.setBorder(BorderFactory.createEmptyBorder(10, 8, 6, 8));
              dialog.add(heading, BorderLayout.NORTH);
              dialog.add(form.panel());
              dialog.add(buttons, BorderLayout.SOUTH);
              dialog.getRootPane().setDefaultButton(ok);
              dialog
                  .getRootPane()
                  .registerKeyboardAction(
                      event -> escape(dialog),
                      KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                      JComponent.WHEN_IN_FOCUSED_WINDOW);
              dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
              dialog.pack();
              form.focusFirstField();
              GUI.centerOnImageJScreen(dialog);
              dialog.setVisible(true);
              return Optional.ofNullable(accepted.get());
            })
        .orElseThrow(CancellationException::new);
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

  private static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  static <T> T onSwingThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (EventQueue.isDispatchThread()) {
      task.run();
    } else {
      EventQueue.invokeLater(task);
    }
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}
