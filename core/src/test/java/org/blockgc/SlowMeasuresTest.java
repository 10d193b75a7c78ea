package org.blockgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockgc.data.Notice;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The measures whose surrogates are slow: their closed form, and when it is taken. */
class SlowMeasuresTest {
  private static final int CHAIN = 3;

  /** Rhythms in chains, each channel driving the next so strongly. The chains are independent. */
  private static Recording chains(int channels, int samples, double strength, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][][] a = Dense.zeros(2, channels, channels);
    for (int c = 0; c < channels; c++) {
      double radius = random.nextDouble(0.8);
      a[0][c][c] = 2 * radius * Math.cos(random.nextDouble(1.5));
      a[1][c][c] = -radius * radius;
      if (c % CHAIN > 0) {
        a[0][c][c - 1] = strength;
      }
    }
    return Recording.of(
        IntStream.range(0, channels).mapToObj(c -> "c" + c).toList(),
        RandomModels.series(new Var(a, Dense.identity(channels)), seed, samples).values());
  }

  private static BlockGC testing(String measure) {
    return new BlockGC()
        .with("measures", measure)
        .with("order", 2)
        .with("frequencies", 21)
        .with("correction", "none");
  }

  private static Table edges(BlockGC gc, Recording recording) {
    return gc.test(gc.measure(gc.fit(recording))).table("edges");
  }

  private static int channel(Table edges, int row, String end) {
    return Integer.parseInt(edges.text(row, end).substring(1));
  }

  @ParameterizedTest
  @CsvSource({
    "coherence, all",
    "coherence, one=0.1",
    "partial-coherence, all",
    "partial-coherence, low=0-0.1",
    "total-dependence, all",
    "ddtf, all",
    "two-fit-gc, all"
  })
  void theClosedFormKeepsItsLevelAndFindsTheLinks(String measure, String band) {
    BlockGC gc = testing(measure).with("null", "analytic").with("bands", band);
    List<Boolean> absent = new ArrayList<>();
    List<Boolean> present = new ArrayList<>();
    for (int seed = 0; seed < 20; seed++) {
      Table edges = edges(gc, chains(12, 800, 0.3, seed));
      for (int row = 0; row < edges.rows(); row++) {
        int source = channel(edges, row, "source");
        int target = channel(edges, row, "target");
        if (source / CHAIN < target / CHAIN) {
          absent.add(edges.flag(row, "significant"));
        } else if (source + 1 == target) {
          present.add(edges.flag(row, "significant"));
        }
      }
    }
    // Three standard errors of 1,080 pairs, to either side of 5%.
    assertThat(share(absent)).isBetween(0.03, 0.07);
    assertThat(share(present)).isGreaterThan(0.95);
  }

  private static double share(List<Boolean> verdicts) {
    return (double) Collections.frequency(verdicts, true) / verdicts.size();
  }

  @ParameterizedTest
  @CsvSource({"partial-coherence, ft", "two-fit-gc, bootstrap", "ddtf, bootstrap"})
  void autoDrawsForASmallModelAndTakesTheClosedFormForALargeOne(String measure, String drawn) {
    assertThat(
            edges(testing(measure).with("pairs", "c0>c2"), chains(3, 300, 0.3, 1)).text(0, "null"))
        .isEqualTo(drawn);
    Table large = edges(testing(measure), chains(36, 3000, 0.3, 1));
    assertThat(large.text(0, "null")).isEqualTo("analytic");
    assertThat(large.get(0, "threshold") == null || Double.isNaN(large.number(0, "threshold")))
        .isEqualTo(drawn.equals("bootstrap"));
  }

  @Test
  void theClosedFormOfACouplingRefusesARidge() {
    assertThatThrownBy(
            () ->
                testing("coherence")
                    .with("null", "analytic")
                    .with("ridge", 0.1)
                    .analyze(chains(3, 300, 0.3, 1)))
        .hasMessageContaining("--ridge biases");
  }

  @ParameterizedTest
  @CsvSource({"3, ft", "24, analytic"})
  void amplitudeAdjustmentSaysWhereItDoesNothing(int channels, String used) {
    Analysis analysis =
        testing("partial-correlation")
            .with("amplitude-adjust", true)
            .analyze(chains(channels, 1000, 0.3, 1));
    assertThat(analysis.table("edges").text(0, "null")).startsWith(used);
    assertThat(analysis.notices())
        .extracting(Notice::text)
        .anyMatch(
            text -> text.startsWith("--amplitude-adjust does not apply to partial-correlation"));
  }

  @ParameterizedTest
  @CsvSource({"dc, false", "new-causality-total, true"})
  void theWarningBeforeALongTestCountsTheMeasuresOwnCost(String measure, boolean warned) {
    List<String> notices = new ArrayList<>();
    Progress untilTheTestStarts =
        new Progress() {
          private boolean started;

          @Override
          public void report(String step, double fraction) {
            started |= step.equals("Testing");
          }

          @Override
          public boolean cancelled() {
            return started;
          }

          @Override
          public void notice(Notice notice) {
            notices.add(notice.text());
          }
        };
    BlockGC gc =
        new BlockGC(testing(measure).settings(), untilTheTestStarts)
            .with("null", "bootstrap")
            .with("pairs", "c0>c1")
            .with("route-length", 5)
            .with("surrogates", 600_000)
            .with("no-early-stop", true)
            .with("threads", 1);
    assertThatThrownBy(() -> edges(gc, chains(30, 300, 0.3, 1)))
        .isInstanceOf(CancellationException.class);
    assertThat(notices.stream().anyMatch(text -> text.contains("will take long")))
        .isEqualTo(warned);
  }
}
