package org.blockgc.internal.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockgc.RandomModels;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.model.Blocks;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;
import org.blockgc.options.Noise;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogatesTest {
  private static final Job JOB = Job.serial();
  private static final Blocks BLOCKS = RandomModels.blocks(2, 1, 2);
  private static final Pair PAIR = new Pair(BLOCKS.nodes().get(0), BLOCKS.nodes().get(2));

  private static Series series(int... trials) {
    SplittableRandom random = new SplittableRandom(1);
    return RandomModels.series(
        RandomModels.process(random, BLOCKS, RandomModels.links(random, 3, 1), true), 2, trials);
  }

  private static FittedWindow fitted(Series series, Noise noise) {
    return new FittedWindow(
        series,
        RandomModels.evaluation(Regression.of(series, 2, 0, JOB).process(), BLOCKS, noise, 5),
        0,
        false,
        JOB);
  }

  private static FrequencyMatrix transform(Series series) {
    FrequencyMatrix spectrum = FrequencyMatrix.zeros(series.size(), 1, series.samples() / 2 + 1);
    IntStream.range(0, series.size())
        .forEach(
            c ->
                new Fft(series.samples(), 1)
                    .forward(series.values()[c], 0, 1, spectrum.re()[c][0], spectrum.im()[c][0]));
    return spectrum;
  }

  @ParameterizedTest
  @ValueSource(ints = {97, 105, 200})
  void fourierSurrogatesKeepEveryAmplitudeWhateverTheUnits(int length) {
    Series series = series(length);
    series.values()[0] = Arrays.stream(series.values()[0]).map(value -> value * 1e-12).toArray();
    Fourier fourier = new Fourier(series, false);
    Series turned =
        fourier.workspace().turn(fourier.frames(), BLOCKS.nodes(), Seeds.random(1)).series();
    Series imposed = fourier.workspace().keepPhases(Frames.of(turned)).series();
    for (int c = 0; c < series.size(); c++) {
      double[] power = transform(series).squared(c, 0);
      double tolerance = 1e-10 * Arrays.stream(power).max().orElseThrow();
      assertThat(transform(turned).squared(c, 0)).containsExactly(power, within(tolerance));
      assertThat(imposed.values()[c])
          .containsExactly(
              turned.values()[c],
              within(1e-9 * Dense.largest(new double[][] {series.values()[c]})));
      assertThat(Math.abs(Dense.dot(turned.values()[c], series.values()[c])))
          .isLessThan(0.9 * Dense.dot(series.values()[c], series.values()[c]));
    }
    assertThat(Dense.dot(turned.values()[3], turned.values()[4]))
        .as("what a block's channels share")
        .isCloseTo(Dense.dot(series.values()[3], series.values()[4]), within(1e-7));
  }

  @Test
  void amplitudeAdjustedSurrogatesHaveTheRecordingsOwnValues() {
    Series series = series(60, 60);
    Arrays.setAll(series.values()[1], t -> Math.max(0, series.values()[1][t]));
    double[] surrogate =
        new Fourier(series, true)
            .workspace()
            .turn(Frames.of(series), BLOCKS.nodes(), Seeds.random(1))
            .trace(1);
    assertThat(surrogate)
        .containsExactlyInAnyOrder(series.values()[1])
        .isNotEqualTo(series.values()[1]);
  }

  @Test
  void aWildDrawIsTheRefitOfTheRestrictedModelUnderFlippedResiduals() {
    Series series = series(30, 34);
    FittedWindow fitted = fitted(series, Noise.DIAGONAL);
    Link link = new Link(Measures.named("bpdc"), PAIR);
    List<double[]> draws =
        new Wild().open(fitted, link).score(7, 0, 1, new PlacedLink(fitted, link).scorer());

    double[][] columns = fitted.design().combine(Dense.identity(15), JOB);
    Function<int[], SimpleMatrix> design =
        chosen -> new SimpleMatrix(Dense.select(columns, chosen, Indices.range(0, 60))).transpose();
    SimpleMatrix others = design.apply(new int[] {2, 3, 4, 7, 8, 9});
    SimpleMatrix hat = others.mult(others.pseudoInverse());
    SimpleMatrix targets = design.apply(new int[] {13, 14});
    double[] flips =
        IntStream.range(0, 60)
            .mapToDouble(
                t -> (2 * ((Seeds.derive(7, 0) >>> t) & 1) - 1) / Math.sqrt(1 - hat.get(t, t)))
            .toArray();
    SimpleMatrix refit =
        design
            .apply(Indices.range(0, 10))
            .solve(
                hat.mult(targets)
                    .plus(SimpleMatrix.diag(flips).mult(targets.minus(hat.mult(targets)))));
    double[][][] coefficients = {
      refit.rows(0, 2).transpose().toArray2(), refit.rows(5, 7).transpose().toArray2()
    };
    assertThat(draws.get(0))
        .containsExactly(
            link.of(fitted.observed().of(fitted.observed().natural().withLink(PAIR, coefficients))),
            within(1e-10));
  }

  @Test
  void extendedEquationsWithoutACutAreTheFitAndWithOneLackTheLink() {
    FittedWindow fitted = fitted(series(300), Noise.EXTENDED);
    Var whole = StructuralVar.fit(fitted, List.of(), true).process();
    Var natural = fitted.observed().natural();
    assertThat(Dense.largest(Dense.sum(whole.covariance(), -1, natural.covariance())))
        .isLessThan(1e-10);
    assertThat(Dense.largest(Dense.sum(whole.coefficients()[1], -1, natural.coefficients()[1])))
        .isLessThan(1e-10);
    Link link = new Link(Measures.named("bpdc"), PAIR);
    assertThat(link.of(fitted.observed())[0]).isGreaterThan(0.01);
    assertThat(
            link.of(
                fitted
                    .observed()
                    .of(StructuralVar.fit(fitted, List.of(Cut.of(PAIR)), true).process())))
        .containsExactly(new double[5], within(1e-12));
  }

  @Test
  void theWeakestCutLeavesNoPath() {
    FittedWindow fitted = fitted(series(300), Noise.DIAGONAL);
    Link link = new Link(Measures.named("bdc"), PAIR);
    assertThat(
            link.of(
                fitted
                    .observed()
                    .of(
                        StructuralVar.fit(fitted, List.of(WeakestCut.of(fitted, link)), false)
                            .process())))
        .containsExactly(new double[5], within(1e-14));
  }

  @Property(tries = 50, seed = "1")
  void theMinimumCutIsTheLightestOfAllCuts(@ForAll long seed) {
    double[][] capacity = RandomModels.matrix(new SplittableRandom(seed), 7, 7);
    Arrays.stream(capacity).forEach(row -> Arrays.setAll(row, j -> Math.max(0, row[j])));
    ToDoubleFunction<IntPredicate> weight =
        side ->
            IntStream.range(0, 49)
                .filter(i -> side.test(i / 7) && !side.test(i % 7))
                .mapToDouble(i -> capacity[i / 7][i % 7])
                .sum();
    double lightest =
        IntStream.range(0, 32)
            .mapToDouble(bits -> weight.applyAsDouble(n -> (((2 * bits + 1) >> n) & 1) == 1))
            .min()
            .orElseThrow();
    boolean[] found = WeakestCut.minimum(capacity, 0, 6);
    assertThat(found[0] && !found[6]).isTrue();
    assertThat(weight.applyAsDouble(n -> found[n])).isCloseTo(lightest, within(1e-8));
  }

  @Test
  void anUnstableNullModelIsDampedAndSaysSo() {
    FittedWindow fitted = fitted(series(100), Noise.DIAGONAL);
    StructuralVar explosive =
        new StructuralVar(
            new double[5][5],
            new double[][][] {Dense.scaled(Dense.identity(5), 1.2)},
            Dense.identity(5),
            List.of(Indices.range(0, 5)),
            new double[5][]);
    assertThat(Stability.radius(explosive.stable(fitted).equations().process()))
        .isBetween(0.99, 0.999);
    assertThat(fitted.damped()).isTrue();
  }
}
