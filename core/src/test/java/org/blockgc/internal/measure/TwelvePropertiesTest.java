package org.blockgc.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockgc.RandomModels;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Var;
import org.blockgc.options.Noise;
import org.ejml.simple.SimpleMatrix;

/**
 * The properties of the block measures in Faes and Nollo 2013, section 3, by their numbers there.
 */
class TwelvePropertiesTest {
  private static final int FREQUENCIES = 9;
  private static final double ROUNDING = 1e-10;

  private record Model(Blocks blocks, boolean[][] linked, Evaluation evaluation) {
    static Model of(SplittableRandom random, Blocks blocks, boolean[][] linked) {
      return new Model(
          blocks,
          linked,
          RandomModels.evaluation(
              RandomModels.process(random, blocks, linked, false),
              blocks,
              Noise.DIAGONAL,
              FREQUENCIES));
    }

    static Model of(long seed, int count) {
      SplittableRandom random = new SplittableRandom(seed);
      return of(
          random, RandomModels.blocks(random, count), RandomModels.links(random, count, 0.35));
    }

    static Model dense(long seed, int... sizes) {
      SplittableRandom random = new SplittableRandom(seed);
      return of(random, RandomModels.blocks(sizes), RandomModels.links(random, sizes.length, 1));
    }

    List<Pair> pairs() {
      return RandomModels.pairs(blocks.nodes());
    }

    Pair pair(int source, int target) {
      return new Pair(blocks.nodes().get(source), blocks.nodes().get(target));
    }

    double[] measure(String name, Pair pair) {
      return Measures.named(name).spectrum(evaluation, pair);
    }

    double peak(String name, Pair pair) {
      return Arrays.stream(measure(name, pair)).max().orElseThrow();
    }

    boolean direct(Pair pair) {
      return linked[blocks.nodes().indexOf(pair.source())][blocks.nodes().indexOf(pair.target())];
    }

    boolean path(Pair pair) {
      Set<Node> reached = new HashSet<>(Set.of(pair.source()));
      for (int step = 0; step < linked.length; step++) {
        pairs().stream()
            .filter(link -> direct(link) && reached.contains(link.source()))
            .forEach(link -> reached.add(link.target()));
      }
      return reached.contains(pair.target());
    }

    /** The squared DC or generalised PDC of equations 6 and 7, summed over a pair's channels. */
    double[] scalarSum(Pair pair, boolean inflow) {
      Var process = evaluation.natural();
      int q = process.size();
      double[] sum = new double[FREQUENCIES];
      for (int f = 0; f < FREQUENCIES; f++) {
        SimpleMatrix re = SimpleMatrix.identity(q);
        SimpleMatrix im = new SimpleMatrix(q, q);
        for (int k = 1; k <= process.order(); k++) {
          double angle = Math.PI * f * k / (FREQUENCIES - 1);
          re = re.plus(-Math.cos(angle), new SimpleMatrix(process.coefficients()[k - 1]));
          im = im.plus(Math.sin(angle), new SimpleMatrix(process.coefficients()[k - 1]));
        }
        SimpleMatrix real = re.concatColumns(im).concatRows(im.negative().concatColumns(re));
        SimpleMatrix matrix = inflow ? real.invert() : real.transpose();
        int row = (inflow ? pair.target() : pair.source()).channel();
        IntToDoubleFunction part =
            m ->
                (Math.pow(matrix.get(row, m), 2) + Math.pow(matrix.get(row, q + m), 2))
                    * Math.pow(process.covariance()[m][m], inflow ? 1 : -1);
        sum[f] =
            Arrays.stream((inflow ? pair.source() : pair.target()).channels())
                    .mapToDouble(part)
                    .sum()
                / IntStream.range(0, q).mapToDouble(part).sum();
      }
      return sum;
    }
  }

  @Property(tries = 40, seed = "1")
  void oneAndTwoTheFeedbacksAreNeverNegativeAndAreLogarithmsOfTheCoherences(@ForAll long seed) {
    Model model = Model.of(seed, 4);
    for (Pair pair : model.pairs()) {
      Map.of("total-feedback", "bdc", "direct-feedback", "bpdc")
          .forEach(
              (feedback, coherence) -> {
                assertThat(Arrays.stream(model.measure(feedback, pair)))
                    .allMatch(value -> value >= 0);
                assertThat(
                        Arrays.stream(model.measure(feedback, pair))
                            .map(value -> 1 - Math.exp(-value))
                            .toArray())
                    .containsExactly(model.measure(coherence, pair), within(ROUNDING));
              });
    }
  }

  @Property(tries = 40, seed = "3")
  void threeWithTwoBlocksTheTotalFeedbackIsGewekes(@ForAll long seed) {
    Model model = Model.dense(seed, 2, 3);
    model
        .pairs()
        .forEach(
            pair ->
                assertThat(model.measure("total-feedback", pair))
                    .containsExactly(model.measure("gc", pair), within(1e-9)));
  }

  @Property(tries = 40, seed = "4")
  void fourAndElevenTheTotalMeasuresAreZeroExactlyWhereThereIsNoPath(@ForAll long seed) {
    Model model = Model.of(seed, 4);
    for (Pair pair : model.pairs()) {
      assertThat(model.peak("total-feedback", pair) > 1e-13).isEqualTo(model.path(pair));
      assertThat(model.peak("bdc", pair) > 1e-13).isEqualTo(model.path(pair));
    }
  }

  @Property(tries = 40, seed = "5")
  void fiveAndTwelveTheDirectMeasuresAreZeroExactlyWhereThereIsNoLink(@ForAll long seed) {
    Model model = Model.of(seed, 4);
    for (Pair pair : model.pairs()) {
      assertThat(model.peak("direct-feedback", pair) > 0).isEqualTo(model.direct(pair));
      assertThat(model.peak("bpdc", pair) > 0).isEqualTo(model.direct(pair));
    }
  }

  @Property(tries = 40, seed = "6")
  void sixAndSevenTheCoherencesLieBetweenZeroAndOne(@ForAll long seed) {
    Model model = Model.dense(seed, 1, 3, 2);
    for (Pair pair : model.pairs()) {
      assertThat(
              DoubleStream.concat(
                  Arrays.stream(model.measure("bdc", pair)),
                  Arrays.stream(model.measure("bpdc", pair))))
          .allMatch(value -> value > 0 && value < 1);
    }
  }

  @Property(tries = 20, seed = "7")
  void sixAndSevenTheyAreOneWhereNothingElseFlows(@ForAll long seed) {
    // With A₁ = I on the source, Ā has a zero block at frequency 0. All that leaves the source
    // there goes to the target,
    // and all that the target gets comes from the source.
    double[][] a = Dense.scaled(RandomModels.matrix(new SplittableRandom(seed), 4, 4), 0.2);
    Arrays.setAll(a[0], j -> j == 0 ? 1 : j < 2 ? 0 : a[0][j]);
    Arrays.setAll(a[1], j -> j == 1 ? 1 : j < 2 ? 0 : a[1][j]);
    Blocks blocks = RandomModels.blocks(2, 2);
    Model model =
        new Model(
            blocks,
            new boolean[0][],
            RandomModels.evaluation(
                new Var(new double[][][] {a}, Dense.identity(4)),
                blocks,
                Noise.DIAGONAL,
                FREQUENCIES));
    assertThat(model.measure("bpdc", model.pair(0, 1))[0]).isCloseTo(1, within(1e-9));
    assertThat(model.measure("bdc", model.pair(0, 1))[0]).isCloseTo(1, within(1e-9));
  }

  @Property(tries = 20, seed = "8")
  void eightSingleChannelsGiveTheSquaredDcAndPdc(@ForAll long seed) {
    Model model = Model.dense(seed, 1, 1, 1, 1);
    for (Pair pair : model.pairs()) {
      assertThat(model.measure("bdc", pair))
          .containsExactly(model.scalarSum(pair, true), within(ROUNDING));
      assertThat(model.measure("bpdc", pair))
          .containsExactly(model.scalarSum(pair, false), within(ROUNDING));
    }
  }

  @Property(tries = 20, seed = "9")
  void nineASingleTargetGivesTheSummedDc(@ForAll long seed) {
    Model model = Model.dense(seed, 3, 1, 2);
    assertThat(model.measure("bdc", model.pair(0, 1)))
        .containsExactly(model.scalarSum(model.pair(0, 1), true), within(ROUNDING));
  }

  @Property(tries = 20, seed = "10")
  void tenASingleSourceGivesTheSummedPdc(@ForAll long seed) {
    Model model = Model.dense(seed, 3, 1, 2);
    assertThat(model.measure("bpdc", model.pair(1, 0)))
        .containsExactly(model.scalarSum(model.pair(1, 0), false), within(ROUNDING));
  }
}
