package org.blockgc.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Series;
import org.junit.jupiter.api.Test;

class JackknifeTest {
  @Test
  void theRowsThatStayKeepTheirLags() {
    Series series =
        new Series(
            new double[][] {IntStream.range(0, 14).asDoubleStream().toArray()}, new int[] {6, 8});
    int[] rows = series.rowSamples(2);
    for (int from = 0; from < rows.length; from++) {
      for (int to = from + 1; to <= rows.length; to++) {
        Series rest = Jackknife.without(series, 2, from, to);
        double[] x = rest.values()[0];
        int[] kept =
            Indices.concat(Arrays.copyOf(rows, from), Arrays.copyOfRange(rows, to, rows.length));
        assertThat(Arrays.stream(rest.rowSamples(2)).map(t -> (int) x[t]).toArray())
            .isEqualTo(kept);
        assertThat(Arrays.stream(rest.rowSamples(2)).map(t -> (int) x[t - 2] + 2).toArray())
            .isEqualTo(kept);
      }
    }
  }
}
