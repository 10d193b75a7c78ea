package org.blockgc.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.run.Seeds;

/** Draws whole surrogate recordings, fits each, and measures every link on it. */
final class Refitting implements Sampler {
  /** Makes surrogate recordings in a workspace of its own, for one thread at a time. */
  @FunctionalInterface
  interface Generator {
    /** Centred frames, which are good until the next call. */
    Frames next(UniformRandomProvider random);
  }

  /** Draws between two looks at the sinks: a third of the least that a link draws. */
  private static final int BATCH = 33;

  private final Scene scene;
  private final Supplier<Generator> factory;
  private final Queue<Generator> spare = new ConcurrentLinkedQueue<>();

  Refitting(Scene scene, Supplier<Generator> factory) {
    this.scene = scene;
    this.factory = factory;
  }

  @Override
  public void draw(long seed, int from, int to, List<? extends Sink> sinks) {
    int batch = BATCH * ((scene.job().threads() + BATCH - 1) / BATCH);
    for (int next = from; next < to; next += batch) {
      List<? extends Sink> open = sinks.stream().filter(sink -> !sink.satisfied()).toList();
      if (open.isEmpty()) {
        return;
      }
      int first = next;
      for (double[][] draw :
          scene
              .job()
              .map(Math.min(batch, to - next), d -> measure(Seeds.derive(seed, first + d), open))) {
        for (int s = 0; s < draw.length; s++) {
          if (!open.get(s).satisfied()) {
            open.get(s).accept(draw[s]);
          }
        }
      }
    }
  }

  private double[][] measure(long seed, List<? extends Sink> sinks) {
    Generator generator = Objects.requireNonNullElseGet(spare.poll(), factory);
    Optional<Evaluation> fit = scene.refit(generator.next(Seeds.random(seed)));
    spare.add(generator);
    double[][] draw = new double[sinks.size()][];
    for (int s = 0; s < draw.length; s++) {
      draw[s] = fit.isPresent() ? sinks.get(s).link().of(fit.get()) : missing();
    }
    return draw;
  }

  private double[] missing() {
    double[] missing = new double[scene.observed().setup().grid().count()];
    Arrays.fill(missing, Double.NaN);
    return missing;
  }
}
