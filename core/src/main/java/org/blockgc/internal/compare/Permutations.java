package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.blockgc.internal.compare.Arrangements.AnimalCounts;

/** Two-sided permutation tests of the animals of one contrast. Safe to use from any thread. */
final class Permutations {
  /** Among random arrangements, this many that are as extreme give p to a tenth of itself. */
  private static final int ENOUGH = 100;

  private final Contrast contrast;
  private final double alpha;
  private final long seed;

  /** For each animal of the first side, its place on the second, or -1. */
  private final int[] partners;

  private final Map<AnimalCounts, Arrangements> arrangements = new ConcurrentHashMap<>();

  /** The values that are there, in the order that their counts describe. */
  private record PooledValues(AnimalCounts counts, double[] values) {}

  /** A difference of means, with its squared standard error and that one's degrees of freedom. */
  private record Studentized(double difference, double variance, double degrees) {
    /**
     * Nearly the squared normal deviate with the p-value of t. Unlike t itself, it allows for the
     * degrees that unequal spreads cost.
     */
    double extremeness() {
      return variance > 0
          ? (degrees - 0.5) * Math.log1p(difference * difference / variance / degrees)
          : difference == 0 ? 0 : Double.MAX_VALUE;
    }
  }

  Permutations(Contrast contrast, double alpha, long seed) {
    this.contrast = contrast;
    this.alpha = alpha;
    this.seed = seed;
    partners =
        contrast.firstAnimals().stream().mapToInt(contrast.secondAnimals()::indexOf).toArray();
  }

  /** The lowest p-value that the contrast's animals can give. */
  double leastP() {
    return sample(new double[partners.length], new double[contrast.secondAnimals().size()])
        .counts
        .leastP();
  }

  /**
   * Compares a value for each animal of each side, NaN where one has none.
   *
   * @param residue above 0 if one side's recordings are known to be less precise: how far bias
   *     alone may part the sides. Permuting is then too bold, so Welch's test must find more than
   *     that
   */
  Difference test(double[] first, double[] second, double residue) {
    PooledValues sample = sample(first, second);
    AnimalCounts counts = sample.counts;
    double[] values = sample.values;
    int pairs = counts.pairs();
    int own = 2 * pairs + counts.onlyFirst();
    double firstMean = mean(values, 0, pairs, 2 * pairs, own);
    double secondMean = mean(values, pairs, 2 * pairs, own, values.length);
    if (pairs + Math.min(counts.onlyFirst(), counts.onlySecond()) < 2) {
      return Difference.untested(firstMean, secondMean);
    }
    // Sums of squares lose no digits around the middle.
    Arrays.setAll(values, i -> values[i] - (firstMean + secondMean) / 2);
    ToDoubleFunction<int[]> extremeness;
    Arrangements ways = arrangements.computeIfAbsent(counts, s -> Arrangements.of(s, seed));
    Studentized observed;
    if (values.length == 2 * pairs) {
      observed = paired(values, ways.firstSides().get(0));
      extremeness = side -> Math.abs(sum(values, side));
    } else {
      double squares = Arrays.stream(values).map(value -> value * value).sum();
      double total = Arrays.stream(values).sum();
      observed = welch(values, ways.firstSides().get(0), total, squares);
      extremeness = side -> welch(values, side, total, squares).extremeness();
    }
    double p = pValue(ways, extremeness);
    double margin = 0;
    if (observed.variance > 0) {
      TDistribution t = TDistribution.of(observed.degrees);
      double error = Math.sqrt(observed.variance);
      margin = residue + t.inverseSurvivalProbability(alpha / 2) * error;
      if (residue > 0) {
        double beyond = Math.max(0, Math.abs(observed.difference) - residue);
        p = Math.max(p, 2 * t.survivalProbability(beyond / error));
      }
    }
    double difference = secondMean - firstMean;
    return new Difference(firstMean, secondMean, difference - margin, difference + margin, p);
  }

  private static double pValue(Arrangements ways, ToDoubleFunction<int[]> extremeness) {
    // Rounding must not break a tie.
    double bar = extremeness.applyAsDouble(ways.firstSides().get(0)) * (1 - 1e-9);
    int tried = 0;
    int extreme = 0;
    for (int[] side : ways.firstSides()) {
      tried++;
      extreme += extremeness.applyAsDouble(side) >= bar ? 1 : 0;
      if (extreme == ENOUGH && !ways.exact()) {
        break;
      }
    }
    return extreme / (double) tried;
  }

  private PooledValues sample(double[] first, double[] second) {
    List<Double> pairedFirst = new ArrayList<>();
    List<Double> pairedSecond = new ArrayList<>();
    List<Double> onlyFirst = new ArrayList<>();
    double[] rest = second.clone();
    for (int i = 0; i < first.length; i++) {
      if (Double.isNaN(first[i])) {
        continue;
      }
      if (partners[i] >= 0 && !Double.isNaN(rest[partners[i]])) {
        pairedFirst.add(first[i]);
        pairedSecond.add(rest[partners[i]]);
        rest[partners[i]] = Double.NaN;
      } else {
        onlyFirst.add(first[i]);
      }
    }
    List<Double> onlySecond = Arrays.stream(rest).filter(v -> !Double.isNaN(v)).boxed().toList();
    if (contrast.method() == Method.PAIRED) {
      onlyFirst = List.of();
      onlySecond = List.of();
    }
    return new PooledValues(
        new AnimalCounts(pairedFirst.size(), onlyFirst.size(), onlySecond.size()),
        Stream.of(pairedFirst, pairedSecond, onlyFirst, onlySecond)
            .flatMap(List::stream)
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  /** The mean over two stretches of the values. */
  private static double mean(double[] values, int from, int to, int againFrom, int againTo) {
    return IntStream.concat(IntStream.range(from, to), IntStream.range(againFrom, againTo))
        .mapToDouble(i -> values[i])
        .average()
        .orElse(Double.NaN);
  }

  private static double sum(double[] values, int[] places) {
    double sum = 0;
    for (int place : places) {
      sum += values[place];
    }
    return sum;
  }

  private static Studentized paired(double[] values, int[] firstSide) {
    int n = firstSide.length;
    double[] changes =
        Arrays.stream(firstSide).mapToDouble(i -> values[n + i] - values[i]).toArray();
    double mean = Arrays.stream(changes).sum() / n;
    double squares = Arrays.stream(changes).map(d -> (d - mean) * (d - mean)).sum();
    return new Studentized(mean, squares / (n - 1) / n, n - 1);
  }

  private static Studentized welch(double[] values, int[] firstSide, double total, double squares) {
    double sum = 0;
    double own = 0;
    for (int place : firstSide) {
      sum += values[place];
      own += values[place] * values[place];
    }
    int n = firstSide.length;
    int m = values.length - n;
    double rest = total - sum;
    double first = Math.max(0, own - sum * sum / n) / (n - 1) / n;
    double second = Math.max(0, squares - own - rest * rest / m) / (m - 1) / m;
    double variance = first + second;
    return new Studentized(
        rest / m - sum / n,
        variance > 1e-14 * squares ? variance : 0,
        variance * variance / (first * first / (n - 1) + second * second / (m - 1)));
  }
}
