package org.blockgc.benchmarks.papers;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.blockgc.internal.study.McNemar;

/** Tests of whether methods that judged the same realizations detect a link equally often. */
final class PairedTests {
  private PairedTests() {}

  /** McNemar's exact p-value, from each realization's verdicts by method. */
  static double mcNemar(List<boolean[]> verdicts, int one, int other) {
    int oneOnly = (int) verdicts.stream().filter(found -> found[one] && !found[other]).count();
    int otherOnly = (int) verdicts.stream().filter(found -> !found[one] && found[other]).count();
    return new McNemar(oneOnly, otherOnly, Double.NaN).p();
  }

  /** The p-value of Cochran's Q = (k − 1)(k ΣCⱼ² − T²) / (k T − ΣRᵢ²), over the first k methods. */
  static double cochran(List<boolean[]> verdicts, int methods) {
    double[] columns = new double[methods];
    double total = 0;
    double rowSquares = 0;
    for (boolean[] found : verdicts) {
      double row = 0;
      for (int m = 0; m < methods; m++) {
        columns[m] += found[m] ? 1 : 0;
        row += found[m] ? 1 : 0;
      }
      total += row;
      rowSquares += row * row;
    }
    double discord = methods * total - rowSquares;
    double spread = methods * Arrays.stream(columns).map(c -> c * c).sum() - total * total;
    return discord == 0
        ? 1
        : ChiSquaredDistribution.of(methods - 1)
            .survivalProbability((methods - 1) * spread / discord);
  }

  static double percent(List<boolean[]> verdicts, int method) {
    return 100.0 * verdicts.stream().filter(found -> found[method]).count() / verdicts.size();
  }
}
