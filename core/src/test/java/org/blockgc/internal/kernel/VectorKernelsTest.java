package org.blockgc.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.blockgc.RandomModels;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.kernel.Butterflies.Pass;
import org.blockgc.internal.kernel.Butterflies.Planes;
import org.blockgc.internal.kernel.Products.Stretch;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each vector kernel gives the bits of its plain twin, at every edge of its tiles. */
class VectorKernelsTest {
  @BeforeAll
  static void needsFusedMultiplyAdd() {
    assumeTrue(Processor.FUSED);
  }

  private static <T> void assertSameBits(
      Upgrade<T> kernels, int tries, BiFunction<T, SplittableRandom, double[][]> work) {
    T vector = kernels.vector().orElseThrow();
    for (int seed = 0; seed < tries; seed++) {
      double[][] expected = work.apply(kernels.plain(), new SplittableRandom(seed));
      // Unlike ==, this tells the two zeros apart.
      assertThat(Arrays.deepEquals(work.apply(vector, new SplittableRandom(seed)), expected))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  private static Stretch within(SplittableRandom random, int length) {
    int from = random.nextInt(Math.min(length, 9));
    return new Stretch(from, length - random.nextInt(Math.min(length - from, 3)));
  }

  @Test
  void products() {
    assertSameBits(
        Products.BEST,
        120,
        (products, random) -> {
          int height = random.nextInt(1, 15);
          int depth = random.nextInt(1, random.nextInt(8) == 0 ? 450 : 30);
          int width = random.nextInt(1, random.nextInt(8) == 0 ? 600 : 70);
          double[][] out = RandomModels.matrix(random, height, width);
          products.addProduct(
              out,
              RandomModels.matrix(random, height, depth),
              RandomModels.matrix(random, depth, width),
              within(random, depth),
              within(random, width));
          return out;
        });
  }

  @Test
  void laggedSums() {
    assertSameBits(
        Products.BEST,
        40,
        (products, random) -> {
          int q = random.nextInt(1, 60);
          int lags = random.nextInt(4);
          int samples = random.nextInt(5, 250);
          Frames frames =
              new Frames(RandomModels.matrix(random, 1, q * samples)[0], q, new int[] {samples});
          Stretch columns = within(random, (lags + 1) * q);
          double[][] sums =
              Dense.zeros(q + Products.MOST_ROWS, columns.length() + Products.PADDING);
          products.addLagged(sums, frames, lags, new Stretch(lags, samples), columns);
          return IntStream.range(0, q)
              .mapToObj(
                  i ->
                      Arrays.copyOf(
                          sums[i],
                          Math.max(0, Math.min(columns.to(), lags * q + i + 1) - columns.from())))
              .toArray(double[][]::new);
        });
  }

  @Test
  void aFactorWithLeadingZeros() {
    assertSameBits(
        Products.BEST,
        40,
        (products, random) -> {
          int q = random.nextInt(1, 60);
          double[][] rows = RandomModels.matrix(random, q, q * random.nextInt(1, 4));
          IntStream.range(0, q).forEach(k -> Arrays.fill(rows[k], 0, k, 0));
          Products.Factor factor = products.factor(rows, IntStream.range(0, q).toArray());
          double[][] out = Dense.zeros(products.height(), 2 + rows[0].length + Products.PADDING);
          factor.addTo(out, 2, RandomModels.matrix(random, Products.MOST_ROWS, q));
          return Arrays.copyOf(out, 3);
        });
  }

  @Test
  void butterflies() {
    assertSameBits(
        Butterflies.BEST,
        100,
        (butterflies, random) -> {
          int radix = new int[] {2, 3, 4, 5, 7, 13}[random.nextInt(6)];
          int count = random.nextInt(1, 5);
          int width = random.nextInt(1, 21);
          double[][] planes = RandomModels.matrix(random, 6, (radix * count + 1) * width);
          double[][] turns = RandomModels.matrix(random, 2, radix * count);
          Planes x = new Planes(planes[0], planes[1]);
          Planes roots = new Planes(turns[0], turns[1]);
          butterflies.apply(
              new Pass(radix, count, width, roots, 1), x, new Planes(planes[2], planes[3]));
          butterflies.untangle(
              x, new Planes(planes[4], planes[5]), radix * count, width, roots, 0.3, -1);
          butterflies.copy(planes[0], 1, 2 * width, planes[1], 0, width, width, count);
          return planes;
        });
  }

  @Test
  void aTwinThatIsMissingLeavesThePlainKernelUnlessItWasDemanded() {
    Runnable plain = () -> {};
    assertThat(new Upgrade<>(Runnable.class, plain, "Absent", 1, task -> task, "").forWork(2))
        .isSameAs(plain);
    Upgrade<Runnable> demanded =
        new Upgrade<>(Runnable.class, plain, "Absent", 1, task -> task, "vector");
    assertThatThrownBy(() -> demanded.forWork(0))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContaining("--add-modules=jdk.incubator.vector");
  }
}
