package org.blockgc.benchmarks.speed;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Seeds;

/** A recording of equal blocks in a ring, in which each block drives the next. */
record Workload(String name, int channels, int blockSize, int order, int samples) {
  static final Workload LAB = new Workload("lab", 40, 5, 3, 6000);
  static final Workload PAPER = new Workload("paper", 8, 2, 2, 500);
  static final Workload WIDE = new Workload("wide", 200, 10, 3, 20_000);

  Workload withSamples(int count) {
    return new Workload(name, channels, blockSize, order, count);
  }

  Var process() {
    SplittableRandom random = new SplittableRandom(1);
    double[][][] coefficients = Dense.zeros(order, channels, channels);
    int blocks = channels / blockSize;
    for (int target = 0; target < channels; target++) {
      for (int source = 0; source < channels; source++) {
        int behind = Math.floorMod(target / blockSize - source / blockSize, blocks);
        for (int k = 0; k < order && behind <= 1; k++) {
          coefficients[k][target][source] = random.nextDouble(-0.3, 0.3) / Math.sqrt(blockSize);
        }
      }
      coefficients[0][target][target] += 0.5;
      coefficients[1][target][target] -= 0.25;
    }
    return new Var(coefficients, Dense.identity(channels));
  }

  Recording recording() {
    Frames frames = Frames.zeros(channels, new int[] {samples});
    Recursion.of(process()).run(Recursion.gaussian(Seeds.random(2)), 500, frames);
    List<String> names =
        IntStream.range(0, channels)
            .mapToObj(c -> "B" + (c / blockSize + 1) + "_" + (c % blockSize + 1))
            .toList();
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    for (int c = 0; c < channels; c += blockSize) {
      blocks.put("B" + (c / blockSize + 1), names.subList(c, c + blockSize));
    }
    return Recording.of(names, frames.series().values()).withBlocks(blocks);
  }

  /** Writes the recording, and gives its file. */
  Path save(Path folder) {
    Path file = folder.resolve(name + ".csv");
    BlockGC.writeTable(recording().table(), file);
    return file;
  }

  /** The blocks, as the option spells them. */
  String blocks() {
    return IntStream.rangeClosed(1, channels / blockSize)
        .mapToObj(b -> "B" + b + "=B" + b + "_*")
        .collect(Collectors.joining(";"));
  }

  int pairs() {
    return channels / blockSize * (channels / blockSize - 1);
  }
}
