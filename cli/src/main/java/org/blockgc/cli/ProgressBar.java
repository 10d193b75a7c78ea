package org.blockgc.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * A line that is redrawn on a terminal, and in a log a line now and then. Quick steps show none.
 */
final class ProgressBar {
  private static final int CELLS = 20;
  private static final int LONGEST_STEP = 32;
  private static final double FIRST_DRAWN = 0.3;
  private static final double REDRAWN = 0.1;
  private static final double FIRST_LOGGED = 10;

  private final PrintStream err;
  private final boolean interactive;
  private final LongSupplier clock;
  private String step = "";
  private double fraction;
  private double started;
  private double due;
  private int drawn;

  ProgressBar(PrintStream err, boolean interactive, LongSupplier clock) {
    this.err = err;
    this.interactive = interactive;
    this.clock = clock;
  }

  void show(String newStep, double newFraction) {
    double now = clock.getAsLong() / 1e9;
    if (!newStep.equals(step)) {
      clear();
      step = newStep;
      fraction = 0;
      started = now;
      due = now + (interactive ? FIRST_DRAWN : FIRST_LOGGED);
    }
    // Threads report out of turn.
    fraction = Math.max(fraction, newFraction);
    if (newFraction >= 1) {
      clear();
      step = "";
    } else if (now >= due) {
      double spent = now - started;
      // A log of a day's work stays under fifty lines.
      due = now + (interactive ? REDRAWN : Math.max(FIRST_LOGGED, spent / 4));
      // The first moments, before the code is compiled, say little about the rest.
      boolean known = fraction > 0 && spent >= (fraction < 0.02 ? 60 : 1);
      draw(known ? ", " + span(spent * (1 - fraction) / fraction) + " left" : "");
    }
  }

  private void draw(String left) {
    String percent = (int) (100 * fraction) + "%" + left;
    if (!interactive) {
      err.println(step + ": " + percent);
      return;
    }
    int full = (int) (CELLS * fraction);
    String line =
        step.substring(0, Math.min(step.length(), LONGEST_STEP))
            + " ["
            + "#".repeat(full)
            + "-".repeat(CELLS - full)
            + "] "
            + percent;
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    err.flush();
    drawn = line.length();
  }

  /** Frees the line for other text. */
  void clear() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  private static String span(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 100) {
      return whole + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100
        ? minutes + " min"
        : String.format(Locale.ROOT, "%d h %02d min", minutes / 60, minutes % 60);
  }
}
