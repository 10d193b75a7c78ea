package org.blockgc.internal.analytic;

import java.util.stream.IntStream;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.measure.Band;
import org.blockgc.internal.measure.FirstOrder;

/**
 * How a node's factor depends on the errors that it acts on.
 *
 * @param lags those at which it acts, in the order of the errors; a negative one is a lead
 */
record Loadings(FirstOrder.Factor factor, FrequencyGrid grid, int[] lags) {
  /** Evenly spread, and the ends left out unless all are taken, since the gain is real there. */
  static int[] sample(Band band, int most) {
    int[] points = band.points();
    return points.length <= most
        ? points
        : IntStream.range(0, most)
            .map(i -> points[(int) ((i + 0.5) * points.length / most)])
            .toArray();
  }

  /** A row for each frequency and channel, its real part and then its imaginary part. */
  double[][] at(int[] frequencies) {
    int channels = factor.gains().rows();
    int width = factor.channels().length;
    double[][] rows = Dense.zeros(2 * channels * frequencies.length, lags.length * width);
    for (int row = 0; row < rows.length; row += 2) {
      int f = frequencies[row / 2 / channels];
      double[][] re = factor.gains().re()[row / 2 % channels];
      double[][] im = factor.gains().im()[row / 2 % channels];
      for (int k = 0; k < lags.length; k++) {
        double cosine = grid.real()[Math.abs(lags[k])][f];
        double sine = (lags[k] < 0 ? -1 : 1) * grid.imaginary()[Math.abs(lags[k])][f];
        for (int j = 0; j < width; j++) {
          rows[row][k * width + j] = factor.scales()[j] * (re[j][f] * cosine - im[j][f] * sine);
          rows[row + 1][k * width + j] = factor.scales()[j] * (re[j][f] * sine + im[j][f] * cosine);
        }
      }
    }
    return rows;
  }
}
