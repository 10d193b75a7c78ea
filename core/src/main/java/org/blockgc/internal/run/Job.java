package org.blockgc.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.blockgc.data.Message;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.jspecify.annotations.Nullable;

/** One run's threads, progress, cancellation and notices. Safe to use from any thread. */
public final class Job implements AutoCloseable {
  private final Progress progress;
  private final int threads;
  private final @Nullable ExecutorService pool;
  private final AtomicInteger idle;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private final ThreadLocal<Boolean> inPool = ThreadLocal.withInitial(() -> false);
  private volatile boolean stopped;

  public Job(Progress progress, int threads) {
    this.progress = progress;
    this.threads = threads;
    idle = new AtomicInteger(threads);
    pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, this::worker);
  }

  /** A job on the caller's thread that nobody follows. It needs no closing. */
  public static Job serial() {
    return new Job(Progress.NONE, 1);
  }

  private Thread worker(Runnable work) {
    Thread thread =
        new Thread(
            () -> {
              inPool.set(true);
              work.run();
            },
            "blockgc-worker");
    thread.setDaemon(true);
    return thread;
  }

  public int threads() {
    return threads;
  }

  /** Throws if the work was cancelled. */
  public void check() {
    if (stopped || progress.cancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  public void report(String step, double fraction) {
    check();
    progress.report(step, Math.max(0, Math.min(1, fraction)));
  }

  /** Tells a {@link TestProgress} how far the test is. */
  public void tested(double fraction) {
    if (progress instanceof TestProgress follower) {
      follower.tested(Math.min(1, fraction));
    }
  }

  /** Keeps a note, from the parts of {@link Message#of}. */
  public void inform(Object... parts) {
    add(new Notice(false, Message.of(parts)));
  }

  /** Tells the user now, and keeps it out of the results, which must not depend on the clock. */
  public void announce(Object... parts) {
    progress.notice(new Notice(false, Message.of(parts)));
  }

  public void warn(Object... parts) {
    add(new Notice(true, Message.of(parts)));
  }

  /** Keeps a notice and passes it on, once. */
  public synchronized void add(Notice notice) {
    if (notices.add(notice)) {
      progress.notice(notice);
    }
  }

  public synchronized List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** The notices of earlier steps, and then this job's. */
  public List<Notice> noticesAfter(List<Notice> earlier) {
    return Stream.concat(earlier.stream(), notices().stream()).distinct().toList();
  }

  /**
   * Runs {@code body} for 0 to {@code count - 1} on the threads that are free. Calls may nest. The
   * first failure ends the loop and is thrown here.
   */
  public void forEach(int count, IntConsumer body) {
    ExecutorService workers = pool;
    if (workers == null || count < 2) {
      for (int i = 0; i < count; i++) {
        check();
        body.accept(i);
      }
      return;
    }
    Loop loop = new Loop(count, body);
    // A worker takes part in its own loop, so it never waits for a thread that is itself waiting.
    boolean nested = inPool.get();
    int helpers = nested ? Math.min(count - 1, idle.get()) : Math.min(count, threads);
    for (int i = 0; i < helpers; i++) {
      idle.decrementAndGet();
      workers.execute(
          () -> {
            loop.work();
            idle.incrementAndGet();
          });
    }
    if (nested) {
      loop.work();
    }
    loop.await();
  }

  /** As {@link #forEach}, keeping the results in order. */
  public <T> List<T> map(int count, IntFunction<T> body) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, body.apply(i)));
    return results;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  private final class Loop {
    private final int count;
    private final IntConsumer body;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;

    /** By item, so that the error does not depend on which thread was quicker. */
    private final ConcurrentSkipListMap<Integer, Throwable> failures =
        new ConcurrentSkipListMap<>();

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
      unfinished = new CountDownLatch(count);
    }

    void work() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failures.lowerKey(i) == null) {
            check();
            body.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failures.put(i, e);
        } finally {
          unfinished.countDown();
        }
      }
    }

    void await() {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        stopped = true;
        Thread.currentThread().interrupt();
        check();
      }
      Throwable failure = failures.values().stream().findFirst().orElse(null);
      if (failure instanceof RuntimeException e) {
        throw e;
      }
      if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
