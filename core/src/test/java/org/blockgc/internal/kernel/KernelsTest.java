package org.blockgc.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockgc.RandomModels;
import org.blockgc.internal.fit.Design;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tuned kernel against EJML, or against its plain definition. */
class KernelsTest {
  private static final Job JOB = Job.serial();

  private static void assertClose(double[][] actual, SimpleMatrix expected, double tolerance) {
    assertThat(new SimpleMatrix(actual).minus(expected).elementMaxAbs())
        .isLessThan(tolerance * (1 + expected.elementMaxAbs()));
  }

  @Property(tries = 20, seed = "1")
  void productsMatch(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] a = RandomModels.matrix(random, random.nextInt(1, 15), random.nextInt(1, 110));
    double[][] b = RandomModels.matrix(random, a[0].length, random.nextInt(1, 1100));
    assertClose(Dense.multiply(a, b), new SimpleMatrix(a).mult(new SimpleMatrix(b)), 1e-13);
  }

  @Property(tries = 20, seed = "2")
  void choleskyAndHouseholderFactorTheGramMatrix(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 110);
    double[][] tall = RandomModels.matrix(random, 2 * n + 5, n);
    SimpleMatrix gram = new SimpleMatrix(tall).transpose().mult(new SimpleMatrix(tall));
    Cholesky factor = Cholesky.of(gram.toArray2());
    assertClose(factor.inverse(), gram.invert(), 1e-12);
    assertThat(factor.logDeterminant()).isCloseTo(Math.log(gram.determinant()), within(1e-9));
    Householder qr =
        new Householder(n)
            .add(Arrays.copyOf(tall, 3))
            .add(Arrays.copyOfRange(tall, 3, tall.length));
    assertClose(qr.upper(), new SimpleMatrix(factor.upper()), 1e-12);
  }

  @Test
  void choleskyStopsAtTheFirstDependentRow() {
    Cholesky factor = Cholesky.of(new double[][] {{1, 0, 1}, {0, 4, 4}, {1, 4, 5}});
    assertThat(factor.rank()).isEqualTo(2);
    assertThat(factor.inverse()[0][0]).isNaN();
  }

  @Property(tries = 30, seed = "3")
  void theLaggedGramMatrixIsThatOfTheDesign(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int q = random.nextInt(1, 50);
    int order = random.nextInt(1, 7);
    int[] trials = {random.nextInt(10, 90), random.nextInt(1, 9), random.nextInt(1, 40)};
    Series series = new Series(RandomModels.matrix(random, q, Arrays.stream(trials).sum()), trials);
    int[] samples = series.rowSamples(order);
    SimpleMatrix design = new SimpleMatrix(samples.length, (order + 1) * q);
    for (int row = 0; row < samples.length; row++) {
      for (int column = 0; column < design.getNumCols(); column++) {
        design.set(
            row,
            column,
            series.values()[column % q][samples[row] - (column / q + 1) % (order + 1)]);
      }
    }
    assertClose(Lagged.gram(Frames.of(series), order, JOB), design.transpose().mult(design), 1e-13);
  }

  @Property(tries = 20, seed = "4")
  void theRecursionObeysItsEquation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Var process =
        RandomModels.process(
            random, RandomModels.blocks(random, 4), RandomModels.links(random, 4, 0.5), true);
    double[][] white = RandomModels.matrix(random, 50, process.size());
    Queue<double[]> queue = new ArrayDeque<>(List.of(white));
    Frames frames = Frames.zeros(process.size(), new int[] {50});
    Recursion.of(process)
        .run((into, size) -> System.arraycopy(queue.remove(), 0, into, 0, size), 0, frames);
    SimpleMatrix coloured =
        new SimpleMatrix(white).mult(new SimpleMatrix(Cholesky.of(process.covariance()).upper()));
    assertClose(
        Design.residuals(frames.series(), process, JOB),
        coloured.rows(process.order(), 50).transpose(),
        1e-12);
  }

  @Property(tries = 10, seed = "8")
  void aRunThatChangesItsEquationsObeysEachInItsTime(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Var early =
        RandomModels.process(
            random, RandomModels.blocks(random, 3), RandomModels.links(random, 3, 0.5), true);
    Var late =
        new Var(
            Arrays.stream(early.coefficients())
                .map(lag -> Dense.scaled(lag, -0.5))
                .toArray(double[][][]::new),
            early.covariance());
    double[][] white = RandomModels.matrix(random, 40, early.size());
    Queue<double[]> queue = new ArrayDeque<>(List.of(white));
    Recursion.Run run =
        Recursion.of(early)
            .start((into, size) -> System.arraycopy(queue.remove(), 0, into, 0, size));
    Frames frames = Frames.zeros(early.size(), new int[] {40});
    for (int t = 0; t < 40; t++) {
      if (t == 19) {
        run.continueAs(Recursion.of(late));
      }
      System.arraycopy(run.next(), 0, frames.values(), t * early.size(), early.size());
    }
    SimpleMatrix coloured =
        new SimpleMatrix(white).mult(new SimpleMatrix(Cholesky.of(early.covariance()).upper()));
    int order = early.order();
    SimpleMatrix before = new SimpleMatrix(Design.residuals(frames.series(), early, JOB));
    SimpleMatrix after = new SimpleMatrix(Design.residuals(frames.series(), late, JOB));
    assertClose(
        before.cols(0, 19 - order).concatColumns(after.cols(19 - order, 40 - order)).toArray2(),
        coloured.rows(order, 40).transpose(),
        1e-12);
  }

  @Property(tries = 12, seed = "5")
  void bothInversesMatchTheRealForm(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(1, 2 * Inverse.SMALL);
    double[][][] terms = {
      Dense.identity(n), Dense.scaled(RandomModels.matrix(random, n, n), 0.7 / Math.sqrt(n))
    };
    FrequencyGrid grid = FrequencyGrid.toNyquist(5, 1);
    int[] rows = {n - 1, n / 2};
    FrequencyMatrix inverse = Inverse.of(terms, grid, JOB).rows(rows);
    for (int f = 0; f < grid.count(); f++) {
      SimpleMatrix re =
          SimpleMatrix.identity(n).plus(grid.real()[1][f], new SimpleMatrix(terms[1]));
      SimpleMatrix im = new SimpleMatrix(terms[1]).scale(grid.imaginary()[1][f]);
      SimpleMatrix expected =
          re.concatColumns(im).concatRows(im.negative().concatColumns(re)).invert();
      for (int r = 0; r < rows.length; r++) {
        for (int j = 0; j < n; j++) {
          assertThat(inverse.re()[r][j][f]).isCloseTo(expected.get(rows[r], j), within(1e-10));
          assertThat(inverse.im()[r][j][f]).isCloseTo(expected.get(rows[r], n + j), within(1e-10));
        }
      }
    }
  }

  @Test
  void aZeroOnTheDiagonalIsPivotedAround() {
    double[][][] terms = {Dense.identity(2), {{-1, 0.5}, {-0.5, 0}}};
    FrequencyMatrix inverse =
        Inverse.of(terms, FrequencyGrid.toNyquist(2, 1), JOB).rows(new int[] {0});
    assertThat(inverse.re()[0][0][0]).isCloseTo(4, within(1e-12));
    assertThat(inverse.re()[0][1][0]).isCloseTo(-2, within(1e-12));
  }

  @Property(tries = 20, seed = "6")
  void doublingSolvesItsEquations(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Var process =
        RandomModels.process(
            random, RandomModels.blocks(3, 2), RandomModels.links(random, 2, 1), true);
    SimpleMatrix a = new SimpleMatrix(Stability.companion(process.coefficients()));
    SimpleMatrix identity = SimpleMatrix.identity(a.getNumRows());
    double[][] lyapunov = Doubling.lyapunov(a.toArray2(), identity.toArray2(), JOB);
    assertClose(
        lyapunov, a.mult(new SimpleMatrix(lyapunov)).mult(a.transpose()).plus(identity), 1e-11);
    SimpleMatrix c = new SimpleMatrix(RandomModels.matrix(random, 2, a.getNumRows()));
    SimpleMatrix g = c.transpose().mult(c);
    SimpleMatrix p =
        new SimpleMatrix(Doubling.riccati(a.toArray2(), g.toArray2(), identity.toArray2(), JOB));
    assertClose(
        p.toArray2(),
        a.mult(p).mult(identity.plus(g.mult(p)).invert()).mult(a.transpose()).plus(identity),
        1e-11);
    assertThat(Stability.estimate(process, 1024))
        .isCloseTo(Stability.radius(process), within(0.005));
  }

  @Property(tries = 10, seed = "7")
  void signedSumsAreThePlainSums(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int length = random.nextInt(1, 300);
    double[][] left = RandomModels.matrix(random, random.nextInt(1, 12), length);
    double[][] right = RandomModels.matrix(random, 2, length);
    double[][][] sums = SignedSums.draw(left, right, seed, 5, 4, JOB);
    for (int d = 0; d < 4; d++) {
      int draw = d;
      double[] signs =
          IntStream.range(0, length)
              .mapToDouble(
                  t -> 2 * ((SignedSums.signs(seed, 5 + draw, t / 64) >>> (t % 64)) & 1) - 1)
              .toArray();
      double[][] actual =
          Arrays.stream(sums)
              .map(row -> Arrays.stream(row).mapToDouble(cell -> cell[draw]).toArray())
              .toArray(double[][]::new);
      assertClose(
          actual,
          new SimpleMatrix(left)
              .mult(SimpleMatrix.diag(signs))
              .mult(new SimpleMatrix(right).transpose()),
          1e-13);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 30, 97, 120, 125, 143, 256, 500, 546})
  void theTransformIsTheDiscreteFourierTransform(int length) {
    double[] trace = RandomModels.matrix(new SplittableRandom(length), 1, length)[0];
    double[] re = new double[length / 2 + 1];
    double[] im = new double[re.length];
    Fft fft = new Fft(length, 1);
    fft.forward(trace, 0, 1, re, im);
    for (int f = 0; f < re.length; f++) {
      double step = -2 * Math.PI * f / length;
      assertThat(re[f])
          .isCloseTo(
              IntStream.range(0, length).mapToDouble(t -> trace[t] * Math.cos(step * t)).sum(),
              within(1e-10));
      assertThat(im[f])
          .isCloseTo(
              IntStream.range(0, length).mapToDouble(t -> trace[t] * Math.sin(step * t)).sum(),
              within(1e-10));
    }
    double[] back = new double[length];
    fft.inverse(re, im, 1, back, 0);
    assertThat(back).containsExactly(trace, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 21, 60, 182})
  void eachLaneOfATransformGivesWhatItWouldAlone(int length) {
    double[][] traces = RandomModels.matrix(new SplittableRandom(length), 11, length);
    Frames frames = Frames.of(new Series(traces, new int[] {length}));
    Fft together = new Fft(length, 10);
    together.forward(frames.values(), 2, 11, 9);
    double[] re = new double[length / 2 + 1];
    double[] im = new double[re.length];
    for (int lane = 0; lane < 9; lane++) {
      new Fft(length, 1).forward(traces[2 + lane], 0, 1, re, im);
      for (int f = 0; f < re.length; f++) {
        assertThat(together.re()[10 * f + lane]).isEqualTo(re[f]);
        assertThat(together.im()[10 * f + lane]).isEqualTo(im[f]);
      }
    }
    double[] back = frames.values().clone();
    IntStream.range(0, back.length).filter(i -> i % 11 >= 2).forEach(i -> back[i] = 0);
    together.inverse(back, 2, 11, 9);
    assertThat(back).containsExactly(frames.values(), within(1e-12));
  }

  @Test
  void aQuickLengthIsNeverMuchShorter() {
    for (int length = 1; length < 20_000; length++) {
      assertThat(Fft.quickLength(length))
          .isBetween((int) Math.ceil(length * (length < 1000 ? 0.94 : 0.97)), length);
    }
  }
}
