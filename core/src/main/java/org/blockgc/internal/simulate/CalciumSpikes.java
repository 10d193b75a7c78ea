package org.blockgc.internal.simulate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;

/** Populations of cells whose spikes beget spikes: a Hawkes process in continuous time. */
final class CalciumSpikes {
  private static final double MOST_GROWTH = 0.95;
  private static final double BURST_INTERVAL = 0.05;
  private static final int WIRINGS_TRIED = 200;

  private final CalciumParameters parameters;
  private final boolean[][] drives;
  private final double[] spikesPerFrame;
  private final double framesInBurst;

  private record Spike(int cell, double frame) {}

  /** Draws the wiring and each cell's own rate. */
  CalciumSpikes(CalciumParameters parameters, double rate, UniformRandomProvider random) {
    this.parameters = parameters;
    drives =
        stableWiring(
            parameters, parameters.wiring() > 0 ? Seeds.random(parameters.wiring()) : random);
    spikesPerFrame = new double[parameters.populations() * parameters.cells()];
    Arrays.setAll(
        spikesPerFrame, c -> parameters.firing() * random.nextDouble(0.3, 1) / 0.65 / rate);
    for (int c = 0; parameters.rare() > 1 && c < spikesPerFrame.length; c++) {
      spikesPerFrame[c] /= StrictMath.pow(parameters.rare(), random.nextDouble());
    }
    framesInBurst = BURST_INTERVAL * rate;
  }

  /** As {@code [source][target]}. */
  boolean[][] drives() {
    return drives;
  }

  private static boolean[][] stableWiring(CalciumParameters given, UniformRandomProvider random) {
    int size = given.populations();
    for (int attempt = 0; attempt < WIRINGS_TRIED; attempt++) {
      boolean[][] wiring = new boolean[size][size];
      int[] order = PermutationSampler.natural(size * (size - 1));
      PermutationSampler.shuffle(random, order);
      for (int link = 0; link < given.links(); link++) {
        int source = order[link] / (size - 1);
        int other = order[link] % (size - 1);
        wiring[source][other < source ? other : other + 1] = true;
      }
      if (growth(wiring, given) < MOST_GROWTH) {
        return wiring;
      }
    }
    throw new BlockGcException(
        "With %s, coupling %s and within %s, each spike begets so many that the firing explodes."
                .formatted(
                    Words.count(given.links(), "link"),
                    Words.exact(given.coupling()),
                    Words.exact(given.within()))
            + " Lower one of them.");
  }

  /** The factor by which a late generation of spikes outnumbers the one before it. */
  private static double growth(boolean[][] wiring, CalciumParameters given) {
    double[] share = new double[wiring.length];
    Arrays.fill(share, 1.0 / share.length);
    double total = 1;
    for (int generation = 0; generation < 100; generation++) {
      // Keeping the parents in the count stops a cycle of links from oscillating.
      double[] next = share.clone();
      for (int source = 0; source < share.length; source++) {
        for (int target = 0; target < share.length; target++) {
          next[target] += wiring[source][target] ? given.coupling() * share[source] : 0;
        }
      }
      total = Arrays.stream(next).sum();
      for (int p = 0; p < share.length; p++) {
        share[p] = next[p] / total;
      }
    }
    return total - 1 + given.within();
  }

  /** The spikes in each frame, as {@code [cell][frame]}. */
  double[][] counts(int frames, UniformRandomProvider random, Job job) {
    double[][] counts = new double[spikesPerFrame.length][frames];
    int cells = parameters.cells();
    DiscreteSampler across = poisson(parameters.coupling(), random);
    DiscreteSampler within = poisson(cells > 1 ? parameters.within() : 0, random);
    int[][] targets = Arrays.stream(drives).map(CalciumSpikes::places).toArray(int[][]::new);
    Deque<Spike> pending = new ArrayDeque<>();
    for (int cell = 0; cell < counts.length; cell++) {
      job.check();
      for (double at = wait(cell, random); at < frames; at += wait(cell, random)) {
        pending.push(new Spike(cell, at));
        // The lengths of bursts are geometric, so a few are long.
        double goesOn = parameters.burst() / (1 + parameters.burst());
        for (int n = 1; goesOn > 0 && random.nextDouble() < goesOn; n++) {
          pending.push(new Spike(cell, at + n * framesInBurst));
        }
        while (!pending.isEmpty()) {
          Spike spike = pending.pop();
          if (spike.frame() >= frames) {
            continue;
          }
          counts[spike.cell()][(int) spike.frame()]++;
          int own = spike.cell() / cells;
          for (int n = within.sample(); n > 0; n--) {
            int neighbour = (spike.cell() + 1 + random.nextInt(cells - 1)) % cells;
            pending.push(child(spike, own * cells + neighbour, random));
          }
          for (int target : targets[own]) {
            for (int n = across.sample(); n > 0; n--) {
              pending.push(child(spike, target * cells + random.nextInt(cells), random));
            }
          }
        }
      }
    }
    return counts;
  }

  private double wait(int cell, UniformRandomProvider random) {
    return -StrictMath.log(1 - random.nextDouble()) / spikesPerFrame[cell];
  }

  private Spike child(Spike parent, int cell, UniformRandomProvider random) {
    return new Spike(cell, parent.frame() + parameters.delay() * (1 + random.nextDouble()));
  }

  private static DiscreteSampler poisson(double mean, UniformRandomProvider random) {
    return mean > 0 ? PoissonSampler.of(random, mean) : () -> 0;
  }

  private static int[] places(boolean[] row) {
    return IntStream.range(0, row.length).filter(i -> row[i]).toArray();
  }
}
