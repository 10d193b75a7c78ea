package org.blockgc.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockgc.internal.compare.Arrangements.AnimalCounts;
import org.junit.jupiter.api.Test;

class PermutationsTest {
  private static List<String> animals(int from, int count) {
    return IntStream.range(from, from + count).mapToObj(i -> "m" + i).toList();
  }

  private static Difference groups(double[] first, double[] second) {
    Contrast contrast =
        new Contrast(
            "a", "b", "", Method.GROUPS, animals(0, first.length), animals(100, second.length));
    return new Permutations(contrast, 0.05, 0).test(first, second, 0);
  }

  private static Difference paired(double[] first, double[] second) {
    List<String> same = animals(0, first.length);
    return new Permutations(new Contrast("a", "b", "", Method.PAIRED, same, same), 0.05, 0)
        .test(first, second, 0);
  }

  @Test
  void groupsThatLieApartGetTheLeastExactPAndWelchsInterval() {
    Difference found =
        groups(new double[] {1, 2, 3, 4, 5, 6}, new double[] {11, 12, 13, 14, 15, 16});

    assertThat(found.pValue()).isCloseTo(2 / 924.0, within(1e-15));
    // t is 2.228139 with 10 degrees of freedom, and the standard error is √(7 / 6).
    assertThat(found.high() - 10).isCloseTo(2.228139 * Math.sqrt(7 / 6.0), within(1e-5));
  }

  @Test
  void groupsOfUnevenPrecisionMustPassWelchsTestToo() {
    Contrast contrast = new Contrast("a", "b", "", Method.GROUPS, animals(0, 4), animals(100, 4));
    double[] spread = {1, 2, 3, 14};

    assertThat(groups(new double[4], spread).pValue()).isLessThan(0.1);
    // Beyond the residue, t is 1.321 with 3 degrees of freedom.
    assertThat(new Permutations(contrast, 0.05, 0).test(new double[4], spread, 1).pValue())
        .isCloseTo(0.278, within(0.001));
  }

  /** Fisher counted 1,726 of the 32,768 ways for Darwin's fifteen pairs of plants. */
  @Test
  void pairsGiveFishersCount() {
    double[] gains = {49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48};

    assertThat(paired(new double[15], gains).pValue()).isCloseTo(1726 / 32768.0, within(1e-15));
  }

  @Test
  void anAnimalWithoutAValueIsLeftOutWithItsPartner() {
    Difference found = paired(new double[] {0, 0, Double.NaN, 0}, new double[] {1, 2, 90, 3});

    assertThat(found.second()).isEqualTo(2);
    assertThat(found.pValue()).isEqualTo(2 / 8.0);
  }

  @Test
  void equalValuesDoNotDifferAndOneAnimalIsNotTested() {
    double[] same = {0.3, 0.3, 0.3, 0.3};
    assertThat(groups(same, same).pValue()).isOne();
    assertThat(paired(same, same).pValue()).isOne();
    assertThat(groups(same, new double[4]).pValue()).isEqualTo(2 / 70.0);
    assertThat(groups(same, new double[] {1}).pValue()).isNaN();
  }

  @Test
  void largeGroupsAreSampledAndKeepTheLevel() {
    Random random = new Random(1);
    Permutations sampled =
        new Permutations(
            new Contrast("a", "b", "", Method.GROUPS, animals(0, 14), animals(100, 12)), 0.05, 0);
    long rejected =
        IntStream.range(0, 1000)
            .mapToObj(
                i -> sampled.test(random.doubles(14).toArray(), random.doubles(12).toArray(), 0))
            .filter(found -> found.pValue() <= 0.05)
            .count();

    assertThat(rejected).isBetween(30L, 70L);
  }

  @Property(seed = "1", tries = 30)
  void everyArrangementComesOnceAndTheObservedFirst(
      @ForAll @IntRange(max = 4) int pairs,
      @ForAll @IntRange(max = 5) int onlyFirst,
      @ForAll @IntRange(max = 5) int onlySecond) {
    AnimalCounts shape = new AnimalCounts(pairs, onlyFirst, onlySecond);
    List<int[]> ways = Arrangements.of(shape, 0).firstSides();

    assertThat(ways.stream().map(Arrays::toString))
        .doesNotHaveDuplicates()
        .hasSize((int) shape.ways());
    assertThat(ways.get(0))
        .containsExactly(
            IntStream.concat(
                    IntStream.range(0, pairs), IntStream.range(2 * pairs, 2 * pairs + onlyFirst))
                .toArray());
  }

  @Property(seed = "1", tries = 30)
  void swappingTheSidesOrShiftingTheValuesKeepsP(@ForAll long seed) {
    Random random = new Random(seed);
    double[] first = random.doubles(5).toArray();
    double[] second = random.doubles(7).toArray();

    assertThat(
            groups(
                    Arrays.stream(second).map(v -> 1e-9 * (v + 100)).toArray(),
                    Arrays.stream(first).map(v -> 1e-9 * (v + 100)).toArray())
                .pValue())
        .isEqualTo(groups(first, second).pValue());
  }
}
