package org.blockgc.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockgc.RandomModels;
import org.blockgc.internal.fit.VarModel;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.simulate.Systems;
import org.blockgc.internal.surrogate.Link;
import org.blockgc.options.Noise;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/**
 * The measures that have no reference values, against their definitions; and what holds for all of
 * them.
 */
class DefinitionsTest {
  private static final Blocks BLOCKS = RandomModels.blocks(2, 1, 2);
  private static final List<Node> CHANNELS = BLOCKS.byChannel().nodes();

  private static Var process(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return RandomModels.process(random, BLOCKS, RandomModels.links(random, 3, 0.8), true);
  }

  private static Evaluation evaluation(long seed, int frequencies) {
    return RandomModels.evaluation(process(seed), BLOCKS, Noise.DIAGONAL, frequencies);
  }

  private static double[] spectrum(String measure, Evaluation evaluation, Pair pair) {
    return Measures.named(measure).spectrum(evaluation, pair);
  }

  private static double inTime(String measure, Evaluation evaluation, Pair pair) {
    return Measures.named(measure).timeDomain(evaluation, pair);
  }

  /** The mean over all frequencies, by the trapezoid rule. */
  private static double mean(double[] spectrum) {
    return (Arrays.stream(spectrum).sum() - (spectrum[0] + spectrum[spectrum.length - 1]) / 2)
        / (spectrum.length - 1);
  }

  @Property(tries = 40, seed = "1")
  void gewekesMeasuresAreNeverNegativeAndTheirMeanIsAtMostTheTimeDomainValue(@ForAll long seed) {
    Evaluation evaluation = evaluation(seed, 4097);
    for (Pair pair : RandomModels.pairs(BLOCKS.nodes())) {
      for (String measure : List.of("gc", "conditional-gc")) {
        double[] spectrum = spectrum(measure, evaluation, pair);
        assertThat(Arrays.stream(spectrum).min().orElseThrow()).isNotNegative();
        // The slack is the rule's error at a sharp peak.
        assertThat(mean(spectrum)).isLessThanOrEqualTo(inTime(measure, evaluation, pair) + 1e-4);
      }
    }
  }

  @Property(tries = 20, seed = "2")
  void totalDependenceIsTheSumOfItsThreePartsAndTheIntegralOfCoherence(@ForAll long seed) {
    Evaluation evaluation = evaluation(seed, 513);
    for (Pair pair : RandomModels.pairs(BLOCKS.nodes())) {
      double parts =
          inTime("gc", evaluation, pair)
              + inTime("gc", evaluation, pair.reversed())
              + inTime("instantaneous-gc", evaluation, pair);
      double integral =
          mean(
              Arrays.stream(spectrum("coherence", evaluation, pair))
                  .map(c -> -Math.log(1 - c))
                  .toArray());
      assertThat(inTime("total-dependence", evaluation, pair))
          .isCloseTo(parts, within(1e-10))
          .isCloseTo(integral, within(1e-8));
    }
  }

  @Test
  void correlationsAndPowerAreThoseOfALongSimulation() {
    Var process = process(3);
    Evaluation evaluation = RandomModels.evaluation(process, BLOCKS, Noise.DIAGONAL, 513);
    double[][][] sums =
        Lagged.products(Frames.of(RandomModels.series(process, 0, 200_000)), 5, Job.serial());
    SimpleMatrix precision = new SimpleMatrix(sums[0]).invert();
    for (Pair pair : RandomModels.pairs(CHANNELS)) {
      int i = pair.source().channel();
      int j = pair.target().channel();
      double scale = Math.sqrt(sums[0][i][i] * sums[0][j][j]);
      assertThat(inTime("correlation", evaluation, pair))
          .isCloseTo(sums[0][i][j] / scale, within(0.015));
      assertThat(Correlation.atLag(evaluation.autocovariance(5), pair, 5))
          .isCloseTo(sums[5][j][i] / scale, within(0.015));
      assertThat(inTime("partial-correlation", evaluation, pair))
          .isCloseTo(
              -precision.get(i, j) / Math.sqrt(precision.get(i, i) * precision.get(j, j)),
              within(0.015));
      assertThat(mean(spectrum("power", evaluation, pair)) / 2 / (sums[0][j][j] / 200_000))
          .isCloseTo(1, within(0.02));
    }
  }

  @Property(tries = 10, seed = "4")
  void aChannelsPartsAddUpToItsPowerAndItsFullFrequencyDtfToOne(@ForAll long seed) {
    Evaluation evaluation = evaluation(seed, 9);
    for (Node target : CHANNELS) {
      double[] power = new double[9];
      CHANNELS.forEach(
          source ->
              Dense.addScaled(
                  power,
                  1,
                  new Power().part(evaluation, 0, new Pair(source, target)).power(),
                  0,
                  9));
      assertThat(power)
          .containsExactly(spectrum("power", evaluation, new Pair(target, target)), within(1e-8));
      assertThat(
              CHANNELS.stream()
                  .flatMapToDouble(
                      source ->
                          Arrays.stream(spectrum("ffdtf", evaluation, new Pair(source, target))))
                  .sum())
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void theDirectDtfIsZeroAlongAChainWhereTheFullFrequencyDtfIsNot() {
    VarModel chain = Systems.model("chen-sequential", "");
    Evaluation evaluation =
        RandomModels.evaluation(chain.process(), chain.blocks(), Noise.DIAGONAL, 3);
    List<Node> nodes = chain.blocks().byChannel().nodes();
    Pair indirect = new Pair(nodes.get(0), nodes.get(2));
    // Each path into z has gain 1 / |1 − 0.5 e^(−iω)|, so x has a third of a row whose squares are
    // 4, 0.8 and 4/9.
    double total = 3 * (4 + 0.8 + 4.0 / 9);
    assertThat(spectrum("ffdtf", evaluation, indirect))
        .containsExactly(new double[] {4 / total, 0.8 / total, 4.0 / 9 / total}, within(1e-12));
    assertThat(spectrum("ddtf", evaluation, indirect))
        .containsExactly(new double[3], within(1e-14));
    Pair direct = new Pair(nodes.get(1), nodes.get(2));
    assertThat(spectrum("ddtf", evaluation, direct)[0])
        .isCloseTo(4 / total * spectrum("partial-coherence", evaluation, direct)[0], within(1e-12))
        .isPositive();
  }

  @Property(tries = 10, seed = "5")
  void totalNewCausalitySumsTheProductsAlongAllRoutes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Blocks four = RandomModels.blocks(1, 1, 1, 1);
    Evaluation evaluation =
        RandomModels.evaluation(
            RandomModels.process(random, four, RandomModels.links(random, 4, 1), true),
            four,
            Noise.DIAGONAL,
            3);
    BiFunction<Integer, Integer, Pair> pair =
        (source, target) -> new Pair(four.nodes().get(source), four.nodes().get(target));
    List<ToDoubleFunction<Pair>> direct =
        List.of(
            p -> inTime("new-causality", evaluation, p),
            p -> spectrum("new-causality", evaluation, p)[1]);
    double[] expected =
        direct.stream()
            .mapToDouble(
                n ->
                    Stream.of(
                            List.of(0, 3),
                            List.of(0, 1, 3),
                            List.of(0, 2, 3),
                            List.of(0, 1, 2, 3),
                            List.of(0, 2, 1, 3))
                        .mapToDouble(
                            route ->
                                IntStream.range(1, route.size())
                                    .mapToDouble(
                                        i ->
                                            n.applyAsDouble(
                                                pair.apply(route.get(i - 1), route.get(i))))
                                    .reduce(1, (a, b) -> a * b))
                        .sum())
            .toArray();
    assertThat(
            new double[] {
              inTime("new-causality-total", evaluation, pair.apply(0, 3)),
              spectrum("new-causality-total", evaluation, pair.apply(0, 3))[1]
            })
        .containsExactly(expected, within(1e-14));
    assertThat(TotalNewCausality.routeCount(4, 100)).isEqualTo(5);
  }

  @Test
  void twoFitsGoNegativeAndApproachTheExactMeasureAsTheOrderGrows() {
    Var process = process(11);
    Var padded =
        new Var(
            Stream.concat(
                    Arrays.stream(process.coefficients()),
                    Stream.generate(() -> new double[5][5]).limit(50))
                .toArray(double[][][]::new),
            process.covariance());
    Evaluation low = RandomModels.evaluation(process, BLOCKS, Noise.DIAGONAL, 17);
    Evaluation high = RandomModels.evaluation(padded, BLOCKS, Noise.DIAGONAL, 17);
    List<Pair> pairs = RandomModels.pairs(BLOCKS.nodes());
    assertThat(
            pairs.stream()
                .flatMapToDouble(pair -> Arrays.stream(spectrum("two-fit-gc", low, pair)))
                .min()
                .orElseThrow())
        .isLessThan(-1e-3);
    for (Pair pair : pairs) {
      assertThat(spectrum("two-fit-gc", high, pair))
          .containsExactly(spectrum("conditional-gc", low, pair), within(1e-6));
      assertThat(inTime("two-fit-gc", high, pair))
          .isCloseTo(inTime("conditional-gc", low, pair), within(1e-8));
    }
  }

  @Property(tries = 10, seed = "6")
  void unitsChangeOnlyTheScaleBoundMeasures(@ForAll long seed) {
    double[] units = {1e-12, 1e9, 1, 1e5, 3};
    Var process = process(seed);
    Var scaled =
        transformed(
            process,
            SimpleMatrix.diag(units),
            SimpleMatrix.diag(Arrays.stream(units).map(u -> 1 / u).toArray()));
    for (Noise noise : Noise.values()) {
      Evaluation one = RandomModels.evaluation(process, BLOCKS, noise, 5);
      Evaluation other = RandomModels.evaluation(scaled, BLOCKS, noise, 5);
      for (String name :
          Measures.names().stream()
              .filter(name -> !List.of("dtf", "pdc", "ffdtf", "ddtf", "power").contains(name))
              .toList()) {
        Link link =
            new Link(
                Measures.named(name),
                RandomModels.pairs(
                        Measures.named(name).description().is(MeasureDescription.Trait.CHANNELS)
                            ? CHANNELS
                            : BLOCKS.nodes())
                    .get(1));
        assertThat(link.of(other)).as(name).containsExactly(link.of(one), within(1e-9));
      }
    }
  }

  @Property(tries = 10, seed = "7")
  void underBlockNoiseMixingABlocksChannelsChangesNothing(@ForAll long seed) {
    SimpleMatrix mixing = SimpleMatrix.identity(5);
    mixing.insertIntoThis(0, 0, new SimpleMatrix(new double[][] {{1, 2}, {-1, 0.5}}));
    Evaluation one = RandomModels.evaluation(process(seed), BLOCKS, Noise.BLOCK, 5);
    Evaluation other = one.of(transformed(process(seed), mixing, mixing.invert()));
    for (Pair pair : RandomModels.pairs(BLOCKS.nodes())) {
      Stream.of("bpdc", "bdc")
          .forEach(
              name ->
                  assertThat(spectrum(name, other, pair))
                      .containsExactly(spectrum(name, one, pair), within(1e-10)));
    }
  }

  private static Var transformed(Var process, SimpleMatrix by, SimpleMatrix inverse) {
    return new Var(
        Arrays.stream(process.coefficients())
            .map(a -> by.mult(new SimpleMatrix(a)).mult(inverse).toArray2())
            .toArray(double[][][]::new),
        by.mult(new SimpleMatrix(process.covariance())).mult(by.transpose()).toArray2());
  }

  @Property(tries = 10, seed = "8")
  void theShortCutForOneLinkEqualsMeasuringTheChangedModel(@ForAll long seed) {
    Var process = process(seed);
    SplittableRandom random = new SplittableRandom(seed);
    for (Noise noise : Noise.values()) {
      Evaluation evaluation = RandomModels.evaluation(process, BLOCKS, noise, 5);
      for (Formula measure :
          List.of(
              SpectralShare.BPDC,
              SpectralShare.DIRECT_FEEDBACK,
              SpectralShare.PDC,
              SpectralShare.GPDC,
              new ConditionalGc(),
              new PartitionGc(),
              new NewCausality())) {
        for (Pair pair :
            RandomModels.pairs(
                measure.description().is(MeasureDescription.Trait.CHANNELS)
                    ? CHANNELS
                    : BLOCKS.nodes())) {
          double[][][] link =
              Stream.generate(
                      () -> RandomModels.matrix(random, pair.target().size(), pair.source().size()))
                  .limit(process.order())
                  .toArray(double[][][]::new);
          assertThat(measure.ofLink(evaluation, pair).spectrum(link))
              .containsExactly(
                  measure.spectrum(evaluation.of(process.withLink(pair, link)), pair),
                  within(1e-10));
        }
      }
    }
  }

  @Property(tries = 10, seed = "9")
  void withTwoBlocksTheShortCutsGivePairwiseCausality(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Blocks two = RandomModels.blocks(random, 2);
    Var process = RandomModels.process(random, two, RandomModels.links(random, 2, 1), true);
    Evaluation evaluation = RandomModels.evaluation(process, two, Noise.DIAGONAL, 9);
    for (Pair pair : RandomModels.pairs(two.nodes())) {
      double[][][] link =
          Dense.select(process.coefficients(), pair.target().channels(), pair.source().channels());
      for (Formula measure : List.of(new PairwiseGc(), new ConditionalGc())) {
        assertThat(measure.ofLink(evaluation, pair).spectrum(link))
            .containsExactly(spectrum("gc", evaluation, pair), within(1e-10));
      }
    }
  }

  @Test
  void theShortCutForConditionalCausalityKeepsItsDigitsWithManySlowChannels() {
    Blocks blocks = RandomModels.blocks(20, 2, 2);
    SplittableRandom random = new SplittableRandom(10);
    double[][] slow = Dense.scaled(Dense.identity(24), 0.98);
    Var process =
        new Var(
            new double[][][] {
              Dense.sum(slow, 0.001, RandomModels.matrix(random, 24, 24)),
              Dense.scaled(RandomModels.matrix(random, 24, 24), 0.001)
            },
            Dense.identity(24));
    Evaluation evaluation = RandomModels.evaluation(process, blocks, Noise.DIAGONAL, 33);
    Pair pair = new Pair(blocks.nodes().get(0), blocks.nodes().get(1));
    double[][][] link =
        Dense.select(process.coefficients(), pair.target().channels(), pair.source().channels());
    assertThat(new ConditionalGc().ofLink(evaluation, pair).spectrum(link))
        .containsExactly(spectrum("conditional-gc", evaluation, pair), within(1e-10));
  }

  @Property(tries = 20, seed = "11")
  void theRecursionGivesTheInnovationsOfTheRiccatiEquation(@ForAll long seed) {
    Evaluation evaluation = evaluation(seed, 2);
    for (int[] seen : new int[][] {{2}, {0, 3}, {0, 1, 4}}) {
      double[][] exact = evaluation.without(Indices.others(5, seen)).errors().revisions();
      double[][] found =
          PredictionErrors.byRecursion(evaluation, seen, 5000).orElseThrow().revisions();
      assertThat(Dense.largest(Dense.sum(found, -1, exact))).isLessThan(1e-10);
    }
  }

  @Test
  void eachMeasureHasTheFormulaOfItsName() {
    assertThat(Measures.names())
        .allSatisfy(name -> assertThat(Measures.named(name).description().name()).isEqualTo(name));
  }
}
