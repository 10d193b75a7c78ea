package org.blockgc.internal.analytic;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.blockgc.internal.kernel.Dense;
import org.blockgc.internal.model.Indices;

/**
 * One node's share in how a gain G(f) scatters under its null. The covariance of G between two
 * frequencies is the Kronecker product of the source's and the target's, so its trace and its norm
 * are products too.
 *
 * @param each at each frequency
 * @param bands between the frequencies of each band
 */
record Spread(Each each, List<Across> bands) {
  private static final int FREQUENCIES_AT_ONCE = 48;
  private static final int POWER_STEPS = 24;

  /**
   * Of the covariance E x x* and the pseudo-covariance E x xᵀ, by frequency.
   *
   * @param traces of the covariance
   * @param squares its squared norm
   * @param pseudoSquares that of the pseudo-covariance
   * @param largest a bound on the covariance's largest eigenvalue
   */
  record Each(double[] traces, double[] squares, double[] pseudoSquares, double[] largest) {
    /** The null of ‖G‖² at one frequency, with its scatter scaled. */
    QuadraticForm with(Each other, int f, double scale) {
      double plain = squares[f] * other.squares[f];
      double pseudo = pseudoSquares[f] * other.pseudoSquares[f];
      return new QuadraticForm(
          scale * traces[f] * other.traces[f],
          scale * scale * (plain + pseudo) / 2,
          scale * largest[f] * other.largest[f] * (1 + Math.sqrt(pseudo / plain)) / 2);
    }
  }

  /**
   * The same between some frequencies.
   *
   * @param traces at each
   * @param squares both squared norms, for each two
   * @param leading the share of the sum of the squared eigenvalues that the largest has
   * @param leadingChannel the same among the node's channels, at one frequency
   */
  record Across(double[] traces, double[] squares, double leading, double leadingChannel) {
    /** Of a source, with a target: the null of the mean of ‖G‖², given its own mean. */
    QuadraticForm with(Across target, double mean) {
      double sum = Dense.dot(traces, target.traces);
      double relative = Dense.dot(squares, target.squares) / (sum * sum);
      return new QuadraticForm(
          mean,
          relative * mean * mean,
          mean * Math.sqrt(relative * leading * target.leadingChannel));
    }
  }

  /**
   * Works a node's out.
   *
   * @param loadings for some frequencies, how the factor depends on independent unit noises: a row
   *     for each frequency and channel, its real part and then its imaginary part
   * @param bands the frequencies that stand for each band
   */
  static Spread of(
      Function<int[], double[][]> loadings, int channels, int count, List<int[]> bands) {
    Each each =
        new Each(new double[count], new double[count], new double[count], new double[count]);
    int width = 2 * channels;
    for (int first = 0; first < count; first += FREQUENCIES_AT_ONCE) {
      int[] some = Indices.range(first, Math.min(count, first + FREQUENCIES_AT_ONCE));
      double[][] rows = loadings.apply(some);
      for (int k = 0; k < some.length; k++) {
        double[][] gram = gram(Arrays.copyOfRange(rows, k * width, (k + 1) * width));
        double[] norms = norms(gram, 0, 0, channels);
        double trace = trace(gram, 0, channels);
        double variance = Math.max(0, norms[0] / channels - Math.pow(trace / channels, 2));
        each.traces[first + k] = trace;
        each.squares[first + k] = norms[0];
        each.pseudoSquares[first + k] = norms[1];
        each.largest[first + k] = trace / channels + Math.sqrt(variance * (channels - 1));
      }
    }
    return new Spread(
        each,
        bands.stream()
            .map(some -> across(gram(loadings.apply(some)), some, channels, each))
            .toList());
  }

  private static Across across(double[][] gram, int[] frequencies, int channels, Each each) {
    int count = frequencies.length;
    double[] squares = new double[count * (count + 1)];
    double[] traces = new double[count];
    double leadingChannel = 0;
    int at = 0;
    for (int f = 0; f < count; f++) {
      traces[f] = each.traces[frequencies[f]];
      leadingChannel += Math.pow(each.largest[frequencies[f]], 2) / each.squares[frequencies[f]];
      for (int g = 0; g <= f; g++) {
        // Times another node's, each two frequencies count once, and each one with itself by half.
        for (double norm : norms(gram, f, g, channels)) {
          squares[at++] = f == g ? norm * Math.sqrt(0.5) : norm;
        }
      }
    }
    return new Across(traces, squares, leading(gram), Math.min(1, leadingChannel / count));
  }

  static double[][] gram(double[][] rows) {
    if (rows.length > 16) {
      return Dense.multiply(rows, Dense.transpose(rows));
    }
    double[][] gram = Dense.zeros(rows.length, rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Dense.dot(rows[i], rows[j]);
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  private static double trace(double[][] gram, int f, int channels) {
    double trace = 0;
    for (int i = 2 * f * channels; i < 2 * (f + 1) * channels; i++) {
      trace += gram[i][i];
    }
    return trace;
  }

  /** The squared norms of the covariance and the pseudo-covariance between two frequencies. */
  private static double[] norms(double[][] gram, int f, int g, int channels) {
    double[] norms = new double[2];
    for (int i = 2 * f * channels; i < 2 * (f + 1) * channels; i += 2) {
      for (int j = 2 * g * channels; j < 2 * (g + 1) * channels; j += 2) {
        double a = gram[i][j];
        double b = gram[i + 1][j + 1];
        double c = gram[i + 1][j];
        double d = gram[i][j + 1];
        norms[0] += (a + b) * (a + b) + (c - d) * (c - d);
        norms[1] += (a - b) * (a - b) + (c + d) * (c + d);
      }
    }
    return norms;
  }

  /**
   * By power iteration. It is slow only where the leading eigenvalues are alike, and any will do.
   */
  private static double leading(double[][] gram) {
    double[][] vector = new double[1][gram.length];
    Arrays.setAll(vector[0], i -> Math.sqrt(gram[i][i]) * (2 + Math.sin(i * (i + 1.0))));
    double squared = 1;
    for (int step = 0; step < POWER_STEPS; step++) {
      vector = Dense.scaled(vector, 1 / Math.sqrt(Dense.dot(vector[0], vector[0])));
      vector = Dense.multiply(vector, gram);
      squared = Dense.dot(vector[0], vector[0]);
    }
    return squared / Arrays.stream(Dense.columnSquares(gram)).sum();
  }
}
