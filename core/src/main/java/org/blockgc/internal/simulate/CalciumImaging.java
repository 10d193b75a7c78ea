package org.blockgc.internal.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;

/** Turns the spikes of a simulated network into the raw fluorescence of its cells. */
final class CalciumImaging {
  private static final double SPIKE_DFF = 0.2;
  private static final double HILL_COEFFICIENT = 1.5;
  private static final double NEUROPIL_SECONDS = 2;

  private final CalciumParameters parameters;
  private final double rate;
  private final UniformRandomProvider random;
  private final ContinuousSampler normal;

  private record Cell(double decay, double brightness, double neuropilGain, double flickerGain) {}

  CalciumImaging(CalciumParameters parameters, double rate, long seed) {
    this.parameters = parameters;
    this.rate = rate;
    random = Seeds.random(Seeds.derive(seed, "calcium"));
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  Simulated acquire(SimulationSize size, Job job) {
    int frames = size.samples();
    int trials = size.trials();
    CalciumSpikes spikes = new CalciumSpikes(parameters, rate, random);
    List<Cell> cells = new ArrayList<>();
    while (cells.size() < parameters.populations() * parameters.cells()) {
      cells.add(
          new Cell(
              parameters.decay() * random.nextDouble(0.5, 1.5),
              random.nextDouble(300, 900),
              parameters.neuropil() * random.nextDouble(0.7, 1.3),
              parameters.flicker() * random.nextDouble(0.7, 1.3)));
    }
    // Each trial starts after a stretch that is not recorded, so the cells are already active.
    int lead = (int) Math.min(2000, 20 + 10 * rate * parameters.decay());
    double[][] traces = new double[cells.size()][size.total()];
    double[] unbleached = new double[frames];
    Arrays.setAll(unbleached, t -> StrictMath.pow(1 - parameters.bleaching(), (double) t / frames));
    for (int trial = 0; trial < trials; trial++) {
      double[][] counts = spikes.counts(lead + frames, random, job);
      double[] neuropil = shared(frames, StrictMath.exp(-1 / (rate * NEUROPIL_SECONDS)));
      double[] flicker = shared(frames, 0);
      for (int c = 0; c < traces.length; c++) {
        job.report("Simulating", (trial + (double) c / traces.length) / trials);
        Cell cell = cells.get(c);
        double[] calcium = transients(counts[c], cell.decay());
        for (int t = 0; t < frames; t++) {
          double signal =
              calcium[lead + t]
                  + cell.neuropilGain() * neuropil[t]
                  + cell.flickerGain() * flicker[t]
                  + parameters.noise() * normal.sample();

          traces[c][trial * frames + t] =
              cell.brightness() * unbleached[t] * (1 + SPIKE_DFF * signal);
        }
      }
    }
    Map<String, List<String>> blocks = blocks();
    return new Simulated(
        Recording.of(blocks.values().stream().flatMap(List::stream).toList(), traces)
            .withName("calcium")
            .withRate(rate)
            .withTrials(size.trialLengths())
            .withBlocks(blocks),
        truth(List.copyOf(blocks.keySet()), spikes.drives()));
  }

  /** An AR(1) process of variance 1. */
  private double[] shared(int frames, double memory) {
    double[] signal = new double[frames];
    signal[0] = normal.sample();
    for (int t = 1; t < frames; t++) {
      signal[t] = memory * signal[t - 1] + Math.sqrt(1 - memory * memory) * normal.sample();
    }
    return signal;
  }

  private double[] transients(double[] counts, double decay) {
    double kept = StrictMath.exp(-1 / (rate * decay));
    double unrisen = StrictMath.exp(-1 / (rate * parameters.rise()));
    double[] brightness = new double[counts.length];
    double calcium = 0;
    double bound = 0;
    for (int t = 0; t < counts.length; t++) {
      calcium = kept * calcium + counts[t];
      bound = unrisen * bound + (1 - unrisen) * calcium;
      brightness[t] = parameters.saturation() > 0 ? hill(bound) / hill(1) : bound;
    }
    return brightness;
  }

  private double hill(double calcium) {
    double bound = StrictMath.pow(calcium / parameters.saturation(), HILL_COEFFICIENT);
    return bound / (1 + bound);
  }

  /** A to E with cells A1 to E4; past 26 populations, P1 with cells P1_1 and so on. */
  private Map<String, List<String>> blocks() {
    boolean letters = parameters.populations() <= 26;
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    for (int p = 0; p < parameters.populations(); p++) {
      String block = letters ? Character.toString('A' + p) : "P" + (p + 1);
      blocks.put(
          block,
          IntStream.rangeClosed(1, parameters.cells())
              .mapToObj(cell -> block + (letters ? "" : "_") + cell)
              .toList());
    }
    return blocks;
  }

  private Table truth(List<String> names, boolean[][] drives) {
    boolean[][] links = new boolean[drives.length][drives.length];
    for (int source = 0; source < drives.length; source++) {
      for (int target = 0; target < drives.length; target++) {
        links[target][source] = drives[source][target] && parameters.coupling() > 0;
      }
    }
    return Truth.of(Blocks.eachAlone(names), links);
  }
}
