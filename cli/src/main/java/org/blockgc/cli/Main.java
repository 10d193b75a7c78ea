package org.blockgc.cli;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.blockgc.data.BlockGcException;

/** Runs one command, and turns whatever stops it into one line and an exit status. */
public final class Main {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;
  static final int INTERRUPTED = 130;

  /** How long Ctrl-C waits for the work to unwind. Drafts that remain are deleted on exit. */
  private static final int GRACE_MILLIS = 300;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    Terminal terminal = Terminal.ofProcess();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(terminal, finished)));
    int status = run(List.of(arguments), terminal);
    finished.countDown();
    System.exit(status);
  }

  private static void interrupt(Terminal terminal, CountDownLatch finished) {
    if (finished.getCount() > 0) {
      terminal.cancel();
      try {
        if (!finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
          terminal.clear();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static int run(List<String> arguments, Terminal terminal) {
    try {
      return Arguments.run(arguments, terminal);
    } catch (UsageException e) {
      terminal.error(String.valueOf(e.getMessage()));
      return BAD_USAGE;
    } catch (CancellationException e) {
      return INTERRUPTED;
    } catch (BlockGcException e) {
      terminal.error(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.error(
          "Out of memory, with "
              + megabytes
              + " MB to use. Allow more, as with JAVA_OPTS=-Xmx"
              + Math.max(2, 2 * megabytes / 1000)
              + "g, or use fewer channels, pairs or frequencies.");
    } catch (RuntimeException | Error e) {
      terminal.error(unexpected(e));
    } finally {
      terminal.clear();
    }
    return BAD_INPUT;
  }

  private static String unexpected(Throwable failure) {
    String place = "";
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().startsWith("org.blockgc.")) {
        place = ", in " + frame.getFileName() + " line " + frame.getLineNumber();
        break;
      }
    }
    return "BlockGC met a fault of its own ("
        + failure
        + place
        + "). Please report it with this line and your command.";
  }
}
