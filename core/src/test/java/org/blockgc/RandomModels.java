package org.blockgc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.Recursion;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;
import org.blockgc.options.Noise;

/** Seeded random processes for property tests. */
public final class RandomModels {
  private RandomModels() {}

  public static double[][] matrix(SplittableRandom random, int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
    return matrix;
  }

  /** Blocks B0, B1 and so on, of these sizes, over channels c0, c1 and so on. */
  public static Blocks blocks(int... sizes) {
    List<Node> nodes = new ArrayList<>();
    int next = 0;
    for (int size : sizes) {
      nodes.add(new Node("B" + nodes.size(), Indices.range(next, next + size)));
      next += size;
    }
    return Blocks.of(IntStream.range(0, next).mapToObj(c -> "c" + c).toList(), nodes);
  }

  public static Blocks blocks(SplittableRandom random, int count) {
    return blocks(random.ints(count, 1, 4).toArray());
  }

  /**
   * A stable process with the links that {@code linked[source][target]} allows, and all those
   * inside blocks.
   */
  public static Var process(
      SplittableRandom random, Blocks blocks, boolean[][] linked, boolean correlated) {
    int q = blocks.channels().size();
    double[][][] a = new double[random.nextInt(1, 4)][q][q];
    for (int s = 0; s < linked.length; s++) {
      for (int t = 0; t < linked.length; t++) {
        for (int source : s == t || linked[s][t] ? blocks.nodes().get(s).channels() : new int[0]) {
          for (int target : blocks.nodes().get(t).channels()) {
            Arrays.stream(a)
                .forEach(
                    lag ->
                        lag[target][source] =
                            random.nextDouble(0.3, 1) * (random.nextBoolean() ? 1 : -1));
          }
        }
      }
    }
    double[][] root = correlated ? matrix(random, q, q) : new double[q][q];
    double[][] sigma = Dense.multiply(root, Dense.transpose(root));
    IntStream.range(0, q).forEach(i -> sigma[i][i] += random.nextDouble(0.5, 3));
    double shrink = random.nextDouble(0.5, 0.9) / Stability.radius(new Var(a, sigma));
    Arrays.setAll(a, k -> Dense.scaled(a[k], Math.pow(shrink, k + 1)));
    return new Var(a, sigma);
  }

  /** Each link with this probability. */
  public static boolean[][] links(SplittableRandom random, int blocks, double density) {
    boolean[][] linked = new boolean[blocks][blocks];
    for (boolean[] row : linked) {
      IntStream.range(0, blocks).forEach(t -> row[t] = random.nextDouble() < density);
    }
    return linked;
  }

  public static Series series(Var process, long seed, int... trials) {
    Frames frames = Frames.zeros(process.size(), trials);
    Recursion.of(process).run(Recursion.gaussian(Seeds.random(seed)), 300, frames);
    return frames.series().center();
  }

  public static Evaluation evaluation(Var process, Blocks blocks, Noise noise, int frequencies) {
    return new Evaluation(
        process,
        new Evaluation.Setup(
            blocks, FrequencyGrid.toNyquist(frequencies, process.order()), noise, 100, 1),
        Job.serial());
  }

  /** The ordered pairs of different nodes. */
  public static List<Pair> pairs(List<Node> nodes) {
    return nodes.stream()
        .flatMap(
            source ->
                nodes.stream()
                    .filter(target -> !target.equals(source))
                    .map(target -> new Pair(source, target)))
        .toList();
  }
}
