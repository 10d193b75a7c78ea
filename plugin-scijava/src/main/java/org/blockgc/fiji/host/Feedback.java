package org.blockgc.fiji.host;

import ij.IJ;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.TimeLeft;

/**
 * What a run says as it goes: its step and time left, and its notices in the Log. Warnings wait for
 * the end, where only the gravest are written.
 */
public final class Feedback implements Progress {
  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;

  private final Thread owner = Thread.currentThread();
  private final Wording wording;
  private final Optional<ProgressWindow> window;
  private final TimeLeft timeLeft = new TimeLeft();
  private final Set<Notice> notices = new LinkedHashSet<>();
  private int firstToRead = -1;
  private boolean warned;
  private volatile long lastUpdate = System.nanoTime() - NANOS_BETWEEN_UPDATES;

  /** A person is told of options in the words of {@code fields}, and a macro by its keys. */
  public Feedback(Caller caller, String title, Wording fields) {
    wording = caller.isPerson() ? fields : Wording.KEYS;
    window = caller.isPerson() ? Optional.of(new ProgressWindow(title)) : Optional.empty();
    IJ.resetEscape();
  }

  public Wording wording() {
    return wording;
  }

  @Override
  public void report(String step, double fraction) {
    String left = timeLeft.after(step, fraction);
    long now = System.nanoTime();
    if (now - lastUpdate >= NANOS_BETWEEN_UPDATES) {
      lastUpdate = now;
      String state = step + (left.isEmpty() ? "…" : ", " + left);
      IJ.showStatus("BlockGC: " + state + " (Esc stops)");
      // Only this form of the call shows the bar in batch mode too.
      IJ.showProgress((int) (998 * fraction), 1000);
      window.ifPresent(shown -> shown.show(state, fraction));
    }
  }

  @Override
  public synchronized void notice(Notice notice) {
    if (notices.add(notice) && !notice.warning()) {
      Log.write(wording.of(notice));
    }
  }

  @Override
  public boolean cancelled() {
    return IJ.escapePressed()
        || owner.isInterrupted()
        || window.filter(ProgressWindow::cancelled).isPresent();
  }

  /** Writes the gravest warnings of this run and of the steps before it, once. */
  public synchronized void warn(List<Notice> earlier) {
    List<Notice> gravest =
        Notice.gravest(Stream.concat(earlier.stream(), notices.stream()).toList());
    if (!warned && !gravest.isEmpty()) {
      warned = true;
      gravest.forEach(notice -> answer(wording.of(notice)));
    }
  }

  /** Writes what a command has found. */
  public synchronized void answer(String text) {
    firstToRead = firstToRead < 0 ? Log.position() : firstToRead;
    Log.write(text);
  }

  /** Shows the Log from the first warning, or else from the answer. */
  public synchronized void showAnswer() {
    if (firstToRead >= 0) {
      Log.showFrom(firstToRead);
    }
  }

  public void close() {
    window.ifPresent(ProgressWindow::close);
    IJ.showProgress(1, 1);
    IJ.showStatus("");
  }
}
