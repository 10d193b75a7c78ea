package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.MeasureOptions;
import org.blockgc.internal.measure.Measures;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Left against right regions of nitime's recording, given its three nuisance signals. */
@EnabledIfSystemProperty(named = "blockgc.data", matches = ".+")
class FmriTest {
  static List<String> measures() {
    return MeasureOptions.MEASURES.choices();
  }

  @ParameterizedTest
  @MethodSource("measures")
  void everyMeasureRunsAndIsTested(String measure) {
    boolean ofChannels =
        Measures.named(measure).description().is(MeasureDescription.Trait.CHANNELS);
    boolean testable = !measure.equals("power");
    BlockGC product =
        new BlockGC()
            .with("rate", 1 / 1.89)
            .with("blocks", "L=L*,APHG;R=R*")
            .with("condition", "WM,Vent,Brain")
            .with("measures", measure)
            .with("frequencies", 17);
    Model model =
        product.fit(
            product.read(
                Path.of(System.getProperty("blockgc.data"), "fmri-nitime", "fmri_timeseries.csv")));
    assertThat(model.channels()).hasSize(31);
    assertThat(model.blocks().values()).hasSize(2).allMatch(members -> members.size() == 14);

    Table edges = product.measure(model).table("edges");
    assertThat(IntStream.range(0, edges.rows()))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(edges.number(row, "value")).isFinite();
              assertThat(List.of(edges.text(row, "source"), edges.text(row, "target")))
                  .doesNotContain("WM", "Vent", "Brain");
            });

    // Two homologous regions stand for the hundreds of channel pairs.
    BlockGC tester =
        product
            .with("surrogates", 39)
            .with("pairs", ofChannels && testable ? "LPCC>RPCC,RPCC>LPCC" : "");
    Table tested = tester.test(tester.measure(model)).table("edges");
    assertThat(IntStream.range(0, tested.rows()))
        .isNotEmpty()
        .allMatch(row -> Double.isFinite(tested.number(row, "p_value")) == testable);
  }
}
