package org.blockgc.fiji.preview;

import java.awt.EventQueue;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;

/** One piece of a preview's background work, which falls silent once it is out of date. */
final class PreviewProgress implements Progress {
  private final Consumer<String> state;
  private final Consumer<List<Notice>> listener;
  private final Set<Notice> notices = new CopyOnWriteArraySet<>();
  private final long start = System.nanoTime();
  private volatile long lastReport = start;
  private volatile String lastState = "";
  private volatile boolean cancelled;

  /** Both listeners are called on Swing's thread. */
  PreviewProgress(Consumer<String> state, Consumer<List<Notice>> listener) {
    this.state = state;
    this.listener = listener;
  }

  @Override
  public void report(String step, double fraction) {
    lastReport = System.nanoTime();
    String text = step + ": " + 5 * (int) (20 * fraction) + "%";
    if (!text.equals(lastState)) {
      lastState = text;
      show(() -> state.accept(text));
    }
  }

  @Override
  public void notice(Notice notice) {
    notices.add(notice);
    show(() -> listener.accept(notices()));
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }

  List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** How long it has worked. */
  double seconds() {
    return (lastReport - start) / 1e9;
  }

  void show(Runnable change) {
    EventQueue.invokeLater(
        () -> {
          if (!cancelled) {
            change.run();
          }
        });
  }
}
