package org.blockgc.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.run.Seeds;

/** Draws whole surrogate recordings, fits each, and measures every link on it. */
final class Refitting implements Sampler {
  /** Makes surrogate recordings in a workspace of its own, for one thread at a time. */
  @FunctionalInterface
  interface Generator {
    /**
     * Hands on one centred recording for each source of randomness, of which there are at most
     * {@link Recursion#RUNS}.
     */
    void generate(List<UniformRandomProvider> randoms, Consumer<Frames> each);
  }

  /** Draws between two looks at the sinks: a third of the least that a link draws. */
  private static final int BATCH = 33;

  private final Scene scene;
  private final Supplier<Generator> factory;
  private final Queue<Generator> spare = new ConcurrentLinkedQueue<>();

  private Refitting(Scene scene, Supplier<Generator> factory) {
    this.scene = scene;
    this.factory = factory;
  }

  /** Of surrogates that are made one by one, by functions that each have a workspace. */
  static Sampler of(Scene scene, Supplier<Function<UniformRandomProvider, Frames>> factory) {
    return new Refitting(
        scene,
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
  static Sampler simulating(
      Scene scene,
      Recursion recursion,
      int burnIn,
      Function<UniformRandomProvider, Recursion.Innovations> innovations,
      Supplier<Frames> room,
      Supplier<UnaryOperator<Frames>> finisher) {
    return new Refitting(
        scene,
        () -> {
          List<Frames> runs = Stream.generate(room).limit(Recursion.RUNS).toList();
          UnaryOperator<Frames> finish = finisher.get();
          return (randoms, each) -> {
            recursion.run(randoms.stream().map(innovations).toList(), burnIn, runs);
            runs.subList(0, randoms.size()).forEach(run -> each.accept(finish.apply(run)));
          };
        });
  }

  @Override
  public void draw(long seed, int from, int to, List<? extends Sink> sinks) {
    int batch = Math.max(BATCH, Recursion.RUNS * scene.job().threads());
    for (int next = from; next < to; next += batch) {
      List<? extends Sink> open = sinks.stream().filter(sink -> !sink.satisfied()).toList();
      if (open.isEmpty()) {
        return;
      }
      int first = next;
      int end = Math.min(to, next + batch);
      List<List<double[][]>> tasks =
          scene
              .job()
              .map(
                  (end - first + Recursion.RUNS - 1) / Recursion.RUNS,
                  task -> {
                    int start = first + task * Recursion.RUNS;
                    return measure(
                        IntStream.range(start, Math.min(end, start + Recursion.RUNS))
                            .mapToObj(d -> Seeds.random(Seeds.derive(seed, d)))
                            .toList(),
                        open);
                  });
      tasks.forEach(draws -> draws.forEach(draw -> give(draw, open)));
    }
  }

  private static void give(double[][] draw, List<? extends Sink> sinks) {
    for (int s = 0; s < draw.length; s++) {
      if (!sinks.get(s).satisfied()) {
        sinks.get(s).accept(draw[s]);
      }
    }
  }

  /** For each surrogate, each sink's values. */
  private List<double[][]> measure(
      List<UniformRandomProvider> randoms, List<? extends Sink> sinks) {
    Generator generator = Objects.requireNonNullElseGet(spare.poll(), factory);
    List<double[][]> draws = new ArrayList<>();
    generator.generate(
        randoms,
        frames -> {
          scene.job().check();
          Optional<Evaluation> fit = scene.refit(frames);
          double[][] draw = new double[sinks.size()][];
          Arrays.setAll(draw, s -> fit.isPresent() ? sinks.get(s).link().of(fit.get()) : missing());
          draws.add(draw);
        });
    spare.add(generator);
    return draws;
  }

  private double[] missing() {
    double[] missing = new double[scene.observed().setup().grid().count()];
    Arrays.fill(missing, Double.NaN);
    return missing;
  }
}
