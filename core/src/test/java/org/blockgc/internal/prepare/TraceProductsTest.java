package org.blockgc.internal.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceProductsTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 2", "3, 7, 256", "9, 263, 515"})
  void areTheDotProductsWhereverThePiecesEnd(int few, int many, int samples) {
    Random random = new Random(1);
    double[][] traces = new double[many][];
    Arrays.setAll(traces, c -> random.doubles(samples, -1, 1).toArray());
    double[][] dots = TraceProducts.dots(Arrays.copyOf(traces, few), traces, Job.serial());
    double[][] gram = TraceProducts.gram(traces, Job.serial());
    for (int i = 0; i < few; i++) {
      double[] own = traces[i];
      double[] expected =
          Arrays.stream(traces).mapToDouble(other -> Dense.dot(own, other)).toArray();
      assertThat(dots[i]).containsExactly(expected, within(1e-11));
      assertThat(gram[i]).containsExactly(expected, within(1e-11));
    }
  }
}
