package org.blockgc.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.blockgc.BlockGC;
import org.blockgc.Model;
import org.blockgc.Reference;
import org.blockgc.internal.fit.LeastSquares;
import org.blockgc.internal.fit.Regression;
import org.blockgc.internal.kernel.Stability;
import org.blockgc.internal.model.Node;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.run.Job;
import org.junit.jupiter.api.Test;

/** The fit against the reference values. It stands beside the JSON reader, which it needs. */
class ReferenceFitTest {
  private final Json expected = Json.read(Reference.file("fit.expected.json"), json -> json);
  private final BlockGC gc = new BlockGC().with("order", 3);

  private static double[] numbers(Json json, int depth) {
    return depth == 0
        ? new double[] {json.number()}
        : json.list(item -> numbers(item, depth - 1)).stream()
            .flatMapToDouble(Arrays::stream)
            .toArray();
  }

  private static void assertSameModel(Model model, Json reference) {
    Json fitted = Json.parse(model.json());
    assertThat(numbers(fitted.get("coefficients"), 3))
        .containsExactly(numbers(reference.get("coefficients"), 3), within(1e-9));
    assertThat(numbers(fitted.get("covariance"), 2))
        .containsExactly(numbers(reference.get("covariance"), 2), within(1e-9));
  }

  @Test
  void oneTrial() {
    assertSameModel(gc.fit(Reference.traces()), expected);
  }

  @Test
  void sixTrials() {
    assertSameModel(
        gc.fit(Reference.traces().withTrials(100, 100, 100, 100, 100, 100)),
        expected.get("asSixTrialsOf100"));
  }

  @Test
  void criteria() {
    List<Json> rows = expected.get("criteria").list(row -> row);
    Model model = new BlockGC().with("max-order", rows.size()).fit(Reference.traces());
    assertThat(model.order()).isEqualTo(expected.get("order").integer());
    assertThat(model.table("orders").rows()).isEqualTo(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      for (String column : List.of("order", "aic", "bic", "hq")) {
        assertThat(model.table("orders").number(row, column))
            .isCloseTo(rows.get(row).get(column).number(), within(1e-9));
      }
    }
    assertThat(new BlockGC().with("order", "bic").fit(Reference.traces()).order()).isEqualTo(2);
  }

  @Test
  void waldAndSpectralRadius() {
    Regression fit = Regression.of(Series.centered(Reference.traces()), 3, 0, Job.serial());
    LeastSquares.Wald wald =
        fit.wald(
            new Pair(
                new Node("source", new int[] {4, 5}), new Node("target", new int[] {0, 1, 2})));
    assertThat(wald.statistic())
        .isCloseTo(expected.get("wald").get("statistic").number(), within(1e-9));
    assertThat(wald.degrees()).isEqualTo(expected.get("wald").get("df").integer());
    assertThat(Stability.radius(fit.process()))
        .isCloseTo(expected.get("spectralRadius").number(), within(1e-9));
  }
}
