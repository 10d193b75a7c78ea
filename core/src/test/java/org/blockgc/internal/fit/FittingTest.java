package org.blockgc.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.RandomModels;
import org.blockgc.Reference;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class FittingTest {
  private static final Job JOB = Job.serial();

  private static Recording recording(double[][] traces) {
    return Recording.of(IntStream.range(0, traces.length).mapToObj(c -> "c" + c).toList(), traces);
  }

  private static double[][] traces() {
    return Series.centered(Reference.traces()).values();
  }

  private static SimpleMatrix design(Series series, int order) {
    return new SimpleMatrix(
            new Design(series, order).combine(Dense.identity((order + 1) * series.size()), JOB))
        .transpose();
  }

  @Test
  void nearlyDependentChannelsAreFittedAsAccuratelyAsByQr() {
    double[][] traces = Arrays.copyOf(traces(), 3);
    Arrays.setAll(traces[2], t -> traces[0][t] + traces[1][t] + 1e-6 * traces[2][t]);
    Series series = new Series(traces, new int[] {600});
    SimpleMatrix design = design(series, 2);
    SimpleMatrix expected = design.cols(0, 6).solve(design.cols(6, 9));
    SimpleMatrix fitted =
        new SimpleMatrix(Regression.of(series, 2, 0, JOB).solution().coefficients());
    assertThat(fitted.minus(expected).elementMaxAbs()).isLessThan(1e-7 * expected.elementMaxAbs());
  }

  @Test
  void theRidgeIsAShareOfEachColumnsSumOfSquares() {
    Series series = new Series(traces(), new int[] {600});
    SimpleMatrix design = design(series, 2);
    SimpleMatrix lags = design.cols(0, 16);
    SimpleMatrix gram = lags.transpose().mult(lags);
    SimpleMatrix expected =
        gram.plus(0.1, gram.diag().diag()).solve(lags.transpose().mult(design.cols(16, 24)));
    Regression fit = Regression.of(series, 2, 0.1, JOB);
    assertThat(new SimpleMatrix(fit.solution().coefficients()).minus(expected).elementMaxAbs())
        .isLessThan(1e-12);
    double[] errors = Design.residuals(series, fit.process(), JOB)[3];
    assertThat(fit.process().covariance()[3][3])
        .isCloseTo(Dense.dot(errors, errors) / 598, within(1e-10));
  }

  @Test
  void crossValidationShrinksNoiseMoreThanSignal() {
    Series noise =
        new Series(RandomModels.matrix(new SplittableRandom(1), 20, 100), new int[] {100});
    assertThat(RidgeSearch.best(noise, 1, JOB)).isGreaterThanOrEqualTo(1);
    assertThat(RidgeSearch.best(new Series(traces(), new int[] {600}), 3, JOB))
        .isLessThanOrEqualTo(0.03);
  }

  @Test
  void aRidgeFitsEqualChannelsAndItsModelOpensAgain() {
    double[][] traces = traces();
    traces[7] = traces[0];
    assertThatThrownBy(() -> new BlockGC().fit(recording(traces)))
        .hasMessageContainingAll("'c7'", "'c0'", "--ridge", "--components");
    BlockGC gc = new BlockGC().with("ridge", "cv");
    Table edges = gc.measure(Model.fromJson(gc.fit(recording(traces)).json())).table("edges");
    assertThat(IntStream.range(0, edges.rows()).mapToDouble(row -> edges.number(row, "value")))
        .hasSize(112)
        .allMatch(value -> value >= 0 && value <= 1);
  }

  @Test
  void theSearchStopsAtAFifthOfTheRows() {
    assertThat(new BlockGC().fit(Reference.traces()).table("orders").rows()).isEqualTo(14);
  }

  @Test
  void aWindowIsTheFitToItsStretchOfEveryTrial() {
    Recording trials = Reference.traces().withTrials(200, 200, 200);
    Table windows =
        new BlockGC()
            .with("order", 1)
            .with("window", 100)
            .with("rate", 10)
            .fit(trials)
            .table("coefficients");
    assertThat(windows.rows()).isEqualTo(3 * 64);
    assertThat(windows.number(64, "time")).isEqualTo(9.95);
    Var middle = Regression.of(Series.centered(trials).window(50, 100), 1, 0, JOB).process();
    assertThat(windows.number(64 + 1, "value"))
        .isCloseTo(middle.coefficients()[0][1][0], within(1e-12));
  }

  @Test
  void impossibleWindowsAreRefused() {
    assertThatThrownBy(() -> new BlockGC().with("window", 601).fit(Reference.traces()))
        .hasMessageContaining("--window 600 or less");
    assertThatThrownBy(() -> new BlockGC().with("window", 10).fit(Reference.traces()))
        .hasMessageContainingAll("at least 18 samples", "Widen --window");
    assertThatThrownBy(() -> new BlockGC().with("step", 10).fit(Reference.traces()))
        .hasMessageContaining("--window too");
  }

  @Test
  void aModelIsTestedOnlyOnItsOwnTraces() {
    BlockGC gc = new BlockGC().with("measures", "bpdc").with("null", "wald");
    Model opened = Model.fromJson(gc.fit(recording(traces())).json());
    assertThatThrownBy(() -> gc.test(gc.measure(opened))).hasMessageContaining("needs the traces");
    assertThat(gc.test(gc.measure(gc.attach(opened, recording(traces())))).table("edges").rows())
        .isEqualTo(56);
    double[][] other = traces();
    other[2][300] += 1;
    assertThatThrownBy(() -> gc.attach(opened, recording(other)))
        .hasMessageContaining("other coefficients");
    assertThatThrownBy(() -> gc.attach(opened, recording(Arrays.copyOf(traces(), 7))))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContaining("c7");
  }
}
