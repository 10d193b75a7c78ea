package org.blockgc.internal.significance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeReversalTest {
  private static final int SAMPLES = 3000;

  /** Channels a, b and c that decay, with links such as "ab" at lag 1. */
  private static double[][] linked(long seed, String... links) {
    Random random = new Random(seed);
    double[][] x = new double[3][SAMPLES];
    for (int t = 1; t < SAMPLES; t++) {
      for (double[] trace : x) {
        trace[t] = 0.4 * trace[t - 1] + random.nextGaussian();
      }
      for (String link : links) {
        x[link.charAt(1) - 'a'][t] += 0.4 * x[link.charAt(0) - 'a'][t - 1];
      }
    }
    return x;
  }

  private static double[][] plusShared(double[][] x, double memory, long seed) {
    Random random = new Random(-seed - 1);
    double shared = 0;
    for (int t = 0; t < SAMPLES; t++) {
      shared = memory * shared + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      for (double[] trace : x) {
        trace[t] += 1.5 * shared;
      }
    }
    return x;
  }

  private static Table edges(double[][] x, String measure) {
    return new BlockGC()
        .with("measures", measure)
        .with("order", 4)
        .with("frequencies", 9)
        .with("surrogates", 199)
        .analyze(Recording.of(List.of("a", "b", "c"), x).withTrials(1000, 2000))
        .table("edges");
  }

  private static List<String> flagged(Table edges, String column) {
    return IntStream.range(0, edges.rows())
        .filter(row -> edges.flag(row, column))
        .mapToObj(row -> edges.text(row, "source") + edges.text(row, "target"))
        .toList();
  }

  @Test
  void keepsBothHalvesOfATwoWayLink() {
    assertThat(flagged(edges(linked(1, "ab", "ba", "bc"), "bpdc"), "robust"))
        .containsExactlyInAnyOrder("ab", "ba", "bc");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.9, 0.98})
  void rejectsLinksThatASharedSignalMakes(double memory) {
    int significant = 0;
    int robust = 0;
    for (int seed = 0; seed < 5; seed++) {
      Table edges = edges(plusShared(linked(seed), memory, seed), "bpdc");
      significant += flagged(edges, "significant").size();
      robust += flagged(edges, "robust").size();
    }
    assertThat(significant).isGreaterThan(25);
    assertThat(robust).isLessThanOrEqualTo(2);
  }

  @Test
  void rejectsTheEchoThatMeasurementNoiseMakes() {
    Random random = new Random(5);
    double[][] x = linked(2, "aa", "ab", "ab");
    Arrays.setAll(x[0], t -> x[0][t] + 2 * random.nextGaussian());
    Table edges = edges(x, "bpdc");
    assertThat(flagged(edges, "significant")).contains("ab", "ba");
    assertThat(flagged(edges, "robust")).containsExactly("ab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bdc", "dtf", "gc"})
  void anIndirectLinkIsRobustInTheMeasuresThatCountIt(String measure) {
    assertThat(flagged(edges(linked(3, "ab", "bc"), measure), "robust"))
        .containsExactlyInAnyOrder("ab", "ac", "bc");
  }

  @Test
  void couplingsHaveNoVerdict() {
    Table edges = edges(linked(4, "ab"), "coherence");
    assertThat(flagged(edges, "significant")).contains("ab");
    assertThat(edges.get(0, "robust")).isNull();
  }
}
