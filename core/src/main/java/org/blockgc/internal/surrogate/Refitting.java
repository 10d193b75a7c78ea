package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.run.Seeds;

/** Draws whole surrogate recordings, and fits each. */
final class Refitting implements Draws {
  /** Makes surrogate recordings in a workspace of its own, for one thread at a time. */
  @FunctionalInterface
  interface Generator {
    /**
     * Hands on one centred recording for each source of randomness, of which there are at most
     * {@link Recursion#runsTogether}.
     */
    void generate(List<UniformRandomProvider> randoms, Consumer<Frames> each);
  }

  /** Draws between two looks at the tallies: a third of the least that a link draws. */
  private static final int BATCH = 33;

  private final FittedWindow fitted;
  private final Supplier<Generator> factory;
  private final Queue<Generator> spare = new ConcurrentLinkedQueue<>();

  private Refitting(FittedWindow fitted, Supplier<Generator> factory) {
    this.fitted = fitted;
    this.factory = factory;
  }

  /** Of surrogates that are made one by one, by functions that each have a workspace. */
  static Draws of(FittedWindow fitted, Supplier<Function<UniformRandomProvider, Frames>> factory) {
    return new Refitting(
        fitted,
        () -> {
          Function<UniformRandomProvider, Frames> next = factory.get();
          return (randoms, each) -> randoms.forEach(random -> each.accept(next.apply(random)));
        });
  }

  /**
   * Of surrogates that start as runs of a recursion.
   *
   * @param room makes the frames for one run
   * @param finisher makes a function, with a workspace, that turns a run into a centred surrogate
   */
  static Draws simulating(
      FittedWindow fitted,
      Recursion recursion,
      int burnIn,
      Function<UniformRandomProvider, Recursion.Innovations> innovations,
      Supplier<Frames> room,
      Supplier<UnaryOperator<Frames>> finisher) {
    return new Refitting(
        fitted,
        () -> {
          List<Frames> runs = new ArrayList<>();
          UnaryOperator<Frames> finish = finisher.get();
          return (randoms, each) -> {
            while (runs.size() < randoms.size()) {
              runs.add(room.get());
            }
            recursion.run(randoms.stream().map(innovations).toList(), burnIn, runs);
            runs.subList(0, randoms.size()).forEach(run -> each.accept(finish.apply(run)));
          };
        });
  }

  @Override
  public int batch(int drawn) {
    int runs = Recursion.runsTogether();
    int toNextLook = BATCH - drawn % BATCH;
    return runs * Math.max((toNextLook + runs - 1) / runs, fitted.job().threads());
  }

  @Override
  public <T> List<T> score(long seed, int from, int to, Function<Draw, T> scorer) {
    int runs = Recursion.runsTogether();
    return fitted
        .job()
        .map(
            (to - from + runs - 1) / runs,
            task -> {
              int start = from + task * runs;
              return score(
                  IntStream.range(start, Math.min(to, start + runs))
                      .mapToObj(d -> Seeds.random(Seeds.derive(seed, d)))
                      .toList(),
                  scorer);
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private <T> List<T> score(List<UniformRandomProvider> randoms, Function<Draw, T> scorer) {
    Generator generator = Objects.requireNonNullElseGet(spare.poll(), factory);
    List<T> scores = new ArrayList<>();
    generator.generate(
        randoms,
        frames -> {
          fitted.job().check();
          scores.add(scorer.apply(new Draw.Refit(fitted.refit(frames))));
        });
    spare.add(generator);
    return scores;
  }
}
