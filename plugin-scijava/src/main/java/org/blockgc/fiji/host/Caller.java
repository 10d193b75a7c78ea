package org.blockgc.fiji.host;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.util.Arrays;
import java.util.Optional;

/**
 * Who ran a command. ImageJ says only whether some macro is running, and that may be another than
 * the caller.
 */
public final class Caller {
  private final Optional<Interpreter> macro;
  private final boolean program;

  /**
   * @param thread the thread that waits for the command
   * @param givenValues whether the call came with values, as only a program's does
   */
  public Caller(Thread thread, boolean givenValues) {
    boolean inMacro =
        Arrays.stream(thread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals(Interpreter.class.getName()));
    macro = inMacro ? callingMacro() : Optional.empty();
    program = givenValues || inMacro;
  }

  /** Whether someone at the screen chose the command, and no macro or script. */
  public boolean isPerson() {
    return !program && Screen.present();
  }

  /** Ends the macro or script that called, without a word. */
  public void stop() {
    // With no message, a macro ends without a dialog.
    macro.ifPresent(interpreter -> interpreter.abort((String) null));
    if (program && macro.isEmpty()) {
      abortScript(Macro::abort);
    }
  }

  /** Shows an error, and ends the caller: a thrown exception would let a macro go on. */
  public void fail(String title, String message) {
    if (!Screen.present()) {
      abortScript(() -> IJ.error(title, message));
      return;
    }
    if (program) {
      Log.write(title + " stopped: " + message);
    }
    if (!IJ.redirectingErrorMessages()) {
      Screen.showError(title, message);
    }
    stop();
  }

  private static void abortScript(Runnable abort) {
    try {
      abort.run();
    } catch (RuntimeException e) {
      // ImageJ unwinds a macro's thread with this, but this is not the macro's thread.
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
  }

  /** ImageJ notes which macro is in a {@code run} call, but offers only the one last started. */
  private static Optional<Interpreter> callingMacro() {
    return HiddenState.field(IJ.class, "macroInterpreter", Interpreter.class)
        .or(() -> Optional.ofNullable(Interpreter.getInstance()));
  }
}
