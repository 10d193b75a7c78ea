package org.blockgc.internal.kernel;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.blockgc.data.BlockGcException;

/**
 * A plain kernel that gives way to its vector twin, which has the same results to the bit.
 *
 * <p>Until the JIT has compiled it, vector code is a hundred times slower than plain code, and
 * compiling it costs more than a short analysis would gain. So the plain kernel runs until enough
 * work has been asked of it. Then a thread of its own exercises the twin, which takes over once its
 * speed shows that it is compiled. Where that never happens, it is never used.
 *
 * <p>The system property {@value #PROPERTY} fixes the choice, as {@code plain} or {@code vector}.
 */
final class Upgrade<T> {
  static final String PROPERTY = "blockgc.kernels";

  /** By then the JIT has been asked to compile every loop, and the rest is waiting for it. */
  private static final int BUSY_TURNS = 3000;

  private static final int MOST_TURNS = 30_000;
  private static final long PAUSE_NANOS = 500_000;

  private final Class<T> type;
  private final T plain;
  private final String twin;
  private final Function<T, Runnable> exercise;
  private final String choice;
  private double workToGo;
  private volatile boolean decided;
  private volatile T current;

  /**
   * Starts on the plain kernel.
   *
   * @param twin the name of a class in this package, which nothing else may refer to
   * @param worth the work after which the twin pays
   * @param exercise makes a small task that runs every loop of a kernel
   */
  Upgrade(Class<T> type, T plain, String twin, double worth, Function<T, Runnable> exercise) {
    this(type, plain, twin, worth, exercise, System.getProperty(PROPERTY, ""));
  }

  Upgrade(
      Class<T> type,
      T plain,
      String twin,
      double worth,
      Function<T, Runnable> exercise,
      String choice) {
    this.choice = choice;
    decided = choice.equals("plain");
    this.type = type;
    this.plain = plain;
    this.twin = twin;
    this.exercise = exercise;
    workToGo = worth;
    current = plain;
  }

  /** The kernel for work that is too small to count. */
  T current() {
    return current;
  }

  /** The kernel for this much work. */
  T forWork(double work) {
    if (!decided) {
      count(work);
    }
    return current;
  }

  T plain() {
    return plain;
  }

  /** Empty where the Vector API is not to be had. */
  Optional<T> vector() {
    try {
      return Processor.loadVectors()
          ? Optional.of(
              Class.forName(type.getPackageName() + "." + twin)
                  .asSubclass(type)
                  .getDeclaredConstructor()
                  .newInstance())
          : Optional.empty();
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  private synchronized void count(double work) {
    if (decided) {
      return;
    }
    workToGo -= work;
    if (choice.equals("vector")) {
      T vector = vector().orElseThrow(Upgrade::unavailable);
      provesCompiled(vector);
      current = vector;
      decided = true;
    } else if (workToGo < 0) {
      decided = true;
      Thread warming =
          new Thread(
              () -> vector().filter(this::provesCompiled).ifPresent(vector -> current = vector),
              "blockgc-warm-up");
      warming.setDaemon(true);
      warming.start();
    }
  }

  /** On so small a task, compiled vector code is about as quick as plain code. */
  private boolean provesCompiled(T vector) {
    Runnable plainTask = exercise.apply(plain);
    Runnable vectorTask = exercise.apply(vector);
    long plainBest = Long.MAX_VALUE;
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      LockSupport.parkNanos(turn < BUSY_TURNS ? 0 : PAUSE_NANOS);
      plainBest = Math.min(plainBest, nanos(plainTask));
      // In the first turns the plain kernel may not be compiled either.
      if (nanos(vectorTask) < 2 * plainBest && turn > 100) {
        return true;
      }
    }
    return false;
  }

  private static long nanos(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return System.nanoTime() - start;
  }

  private static BlockGcException unavailable() {
    return new BlockGcException(
        "-D%s=vector asks for the vector kernels, but this Java cannot run them. They need the"
                .formatted(PROPERTY)
            + " Java option --add-modules=%s, and a processor with fused multiply-add."
                .formatted(Processor.VECTOR_MODULE));
  }
}
