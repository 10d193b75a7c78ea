package org.blockgc.fiji;

import ij.IJ;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;

/** Shows progress in ImageJ's status bar, writes notices to the Log, and stops on Esc. */
final class StatusBar implements Progress {
  private static final long NANOS_BETWEEN_UPDATES = 100_000_000;

  private final Thread owner = Thread.currentThread();
  private final Set<Notice> logged = ConcurrentHashMap.newKeySet();
  private final AtomicInteger firstToRead = new AtomicInteger(-1);
  private volatile long lastUpdate = System.nanoTime() - NANOS_BETWEEN_UPDATES;

  StatusBar() {
    IJ.resetEscape();
  }

  @Override
  public void report(String step, double fraction) {
    long now = System.nanoTime();
    if (now - lastUpdate >= NANOS_BETWEEN_UPDATES) {
      lastUpdate = now;
      IJ.showStatus("BlockGC: " + step + "… (Esc stops)");
      // Only this form of the call shows the bar in batch mode too.
      IJ.showProgress((int) (998 * fraction), 1000);
    }
  }

  @Override
  public void notice(Notice notice) {
    if (logged.add(notice)) {
      if (notice.warning()) {
        firstToRead.compareAndSet(-1, Log.position());
      }
      Log.write((notice.warning() ? "Warning: " : "") + notice.text());
    }
  }

  @Override
  public boolean cancelled() {
    return IJ.escapePressed() || owner.isInterrupted();
  }

  /** Writes what a command has found. */
  void answer(String text) {
    firstToRead.compareAndSet(-1, Log.position());
    Log.write(text);
  }

  /** Shows the Log from the first warning, or else from the answer. */
  void showAnswer() {
    if (firstToRead.get() >= 0) {
      Log.showFrom(firstToRead.get());
    }
  }

  void clear() {
    IJ.showProgress(1, 1);
    IJ.showStatus("");
  }
}
