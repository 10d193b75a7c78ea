package org.blockgc.internal.surrogate;

import java.util.Arrays;
import org.blockgc.internal.kernel.Cholesky;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.kernel.Fft;
import org.blockgc.internal.kernel.Frames;
import org.blockgc.internal.kernel.FrequencyGrid;
import org.blockgc.internal.kernel.FrequencyMatrix;
import org.blockgc.internal.kernel.Inverse;
import org.blockgc.internal.kernel.Lagged;
import org.blockgc.internal.measure.Evaluation;
import org.blockgc.internal.model.Indices;
import org.blockgc.internal.model.Pair;
import org.blockgc.internal.model.Series;
import org.blockgc.internal.model.Var;
import org.blockgc.internal.run.Job;

/**
 * The part of a source that the channels outside a pair do not explain, if the source and target
 * are uncoupled.
 */
final class Unexplained {
  private Unexplained() {}

  /** The residual of a regression on the others' values at the same time. */
  static Series atLagZero(Series series, Pair pair) {
    int[] others = Indices.others(series.size(), pair.channels());
    double[][] source = series.select(pair.source().channels()).values();
    if (others.length == 0) {
      return new Series(source, series.trials());
    }
    double[][] gram = Lagged.products(Frames.of(series), 0, Job.serial())[0];
    double[][] weights =
        Cholesky.of(Dense.select(gram, others, others))
            .solve(Dense.select(gram, others, pair.source().channels()));
    return new Series(
        Dense.sum(
            source, -1, Dense.multiply(Dense.transpose(weights), series.select(others).values())),
        series.trials());
  }

  /**
   * The residual of the best two-sided filter. With P the model's inverse spectrum, x the source
   * and z the others, it is X + P_xx⁻¹ P_xz Z at each Fourier frequency.
   */
  static Series atAllLags(Series series, Var process, Pair pair, Job job) {
    int[] source = pair.source().channels();
    int[] used = Indices.others(series.size(), pair.target().channels());
    double[] scales = process.noiseScales();
    double[][][] precision = inverseSpectrum(process.standardized(), source);
    int[] own = Indices.range(0, source.length);
    double[][] residual = Dense.zeros(source.length, series.samples());
    int start = 0;
    for (int length : series.trials()) {
      // Both factors are delayed by the order, to make them polynomials. The delays cancel.
      FrequencyGrid grid = new FrequencyGrid(length / 2 + 1, 1.0 / length, precision.length - 1);
      Fft fft = new Fft(length, 1);
      FrequencyMatrix spectra = FrequencyMatrix.zeros(used.length, 1, grid.count());
      for (int c = 0; c < used.length; c++) {
        fft.forward(
            series.values()[used[c]],
            start,
            1 / scales[used[c]],
            spectra.re()[c][0],
            spectra.im()[c][0]);
      }
      FrequencyMatrix filtered =
          FrequencyMatrix.polynomial(Dense.select(precision, own, used), grid).times(spectra);
      FrequencyMatrix solved =
          Inverse.of(Dense.select(precision, own, source), grid, job).rows(own).times(filtered);
      for (int i = 0; i < source.length; i++) {
        fft.inverse(solved.re()[i][0], solved.im()[i][0], scales[source[i]], residual[i], start);
      }
      start += length;
    }
    return new Series(residual, series.trials());
  }

  /** These rows of Ā* Σ⁻¹ Ā, by lag from −order to order. */
  private static double[][][] inverseSpectrum(Var process, int[] rows) {
    int order = process.order();
    Cholesky noise = Cholesky.of(process.covariance());
    double[][][] whitened =
        Arrays.stream(Evaluation.terms(process.coefficients()))
            .map(noise::forward)
            .toArray(double[][][]::new);
    double[][][] precision = Dense.zeros(2 * order + 1, rows.length, process.size());
    for (int k = 0; k <= order; k++) {
      double[][] left =
          Dense.transpose(Dense.select(whitened[k], Indices.range(0, process.size()), rows));
      for (int l = 0; l <= order; l++) {
        precision[order + l - k] =
            Dense.sum(precision[order + l - k], 1, Dense.multiply(left, whitened[l]));
      }
    }
    return precision;
  }
}
