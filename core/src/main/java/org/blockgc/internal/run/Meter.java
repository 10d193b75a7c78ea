package org.blockgc.internal.run;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.blockgc.data.Message;
import org.blockgc.internal.option.Words;

/**
 * Reports how far a step is, and says early if it will take long. It goes by the step's own pace,
 * so it knows every measure and machine. Safe to use from any thread.
 */
public final class Meter {
  private static final double LONG_SECONDS = 600;

  /** Before this the code is still being compiled, and its pace says little. */
  private static final double SETTLED_SECONDS = 3;

  private static final int MARKS = 1000;

  private final Job job;
  private final String step;
  private final double total;
  private final Message quicker;
  private final boolean test;
  private final LongSupplier clock;
  private final long started;
  private final DoubleAdder done = new DoubleAdder();
  private final AtomicInteger reported = new AtomicInteger();
  private final AtomicBoolean announced = new AtomicBoolean();

  /**
   * Starts a step.
   *
   * @param total its work, in any unit
   * @param quicker a sentence that names a quicker choice
   */
  public Meter(Job job, String step, double total, Message quicker) {
    this(job, step, total, quicker, false, System::nanoTime);
  }

  /** Starts the test, whose progress stands for that of the whole analysis. */
  public static Meter ofTest(Job job, double total, Message quicker) {
    return new Meter(job, "Testing", total, quicker, true, System::nanoTime);
  }

  Meter(Job job, String step, double total, Message quicker, boolean test, LongSupplier clock) {
    this.job = job;
    this.step = step;
    this.total = total;
    this.quicker = quicker;
    this.test = test;
    this.clock = clock;
    started = clock.getAsLong();
    job.report(step, 0);
  }

  /** Counts work as done. */
  public void add(double work) {
    done.add(work);
    double share = done.sum() / total;
    // There can be a call for each of a million pairs, and no bar shows so fine a step.
    int mark = (int) (MARKS * share);
    if (reported.getAndSet(mark) == mark) {
      job.check();
    } else {
      if (test) {
        job.tested(share);
      }
      job.report(step, share);
    }
    double seconds = (clock.getAsLong() - started) / 1e9;
    if (seconds > SETTLED_SECONDS && share > 0) {
      expect(seconds / share);
    }
  }

  /** Tells the user, once, if the whole step is to take this long. */
  public void expect(double seconds) {
    if (seconds > LONG_SECONDS && !announced.getAndSet(true)) {
      double minutes = seconds / 60;
      job.announce(
          "%s will take long: roughly %s. "
              .formatted(
                  step,
                  minutes > 120
                      ? Words.rounded(minutes / 60, 1) + " hours"
                      : Words.rounded(minutes, 1) + " minutes"),
          quicker);
    }
  }

  /** A part of the step, which is told further shares of its own work as they are done. */
  public DoubleConsumer part(double work) {
    return share -> add(share * work);
  }
}
