package org.blockgc.fiji.host;

import ij.IJ;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import org.blockgc.data.BlockGcException;

/** Whether there is a screen, and the thread that may draw on it. */
public final class Screen {
  /** FlatLaf, ImageJ2's look, would break a longer line of a message a second time. */
  private static final int MESSAGE_WIDTH = 80;

  private Screen() {}

  /** Whether there is a user to ask and a screen to show windows on. */
  public static boolean present() {
    return IJ.getInstance() != null && !GraphicsEnvironment.isHeadless();
  }

  public static <T> T onSwingThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (EventQueue.isDispatchThread()) {
      task.run();
    } else {
      EventQueue.invokeLater(task);
    }
    return await(task);
  }

  public static <T> T await(Future<T> answer) {
    try {
      return answer.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** One that belonged to ImageJ's toolbar would sink with it behind the images. */
  public static JDialog dialog(String title) {
    JDialog dialog = new JDialog((Window) null, title);
    dialog.setIconImages(IJ.getInstance().getIconImages());
    return dialog;
  }

  /** Shows a message and waits until it is read. ImageJ's own dialogs hide from macros. */
  static void showError(String title, String message) {
    onSwingThread(
        () -> {
          String wrapped = String.join("\n", Log.wrap(message, MESSAGE_WIDTH, ""));
          JOptionPane.showMessageDialog(
              IJ.getInstance(), wrapped, title, JOptionPane.ERROR_MESSAGE);
          return wrapped;
        });
  }

  /** Runs work that would hold up the screen, and shows its error if it has one. */
  public static void inBackground(Runnable work) {
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (BlockGcException e) {
            showError("BlockGC", Wording.FIELDS.of(e.message()));
          }
        };
    Thread thread = new Thread(guarded, "BlockGC");
    thread.setDaemon(true);
    thread.start();
  }
}
