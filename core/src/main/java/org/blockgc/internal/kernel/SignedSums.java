package org.blockgc.internal.kernel;

import java.util.Arrays;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.Seeds;

/** Sums of products under many random patterns of signs. */
public final class SignedSums {
  /** From this many sums on, it pays to write the signs out as a matrix. */
  private static final int MANY = 12;

  private SignedSums() {}

  /**
   * Σₜ ±left[i][t]·right[j][t] as {@code [i][j][draw]}. Term t is added if bit t % 64 of {@link
   * #signs} is set, and else subtracted.
   */
  public static double[][][] draw(
      double[][] left, double[][] right, long seed, int firstDraw, int draws, Job job) {
    double[][][] sums = Dense.zeros(left.length, right.length, draws);
    double[][] rows = Arrays.stream(sums).flatMap(Arrays::stream).toArray(double[][]::new);
    double[][] terms = Dense.zeros(rows.length, 64);
    double[][] matrix = Dense.zeros(rows.length < MANY ? 0 : 64, draws);
    double[] tables = new double[rows.length < MANY ? 8 * 256 : 0];
    long[] signs = new long[draws];
    int length = left[0].length;
    for (int from = 0; from < length; from += 64) {
      job.check();
      for (int d = 0; d < draws; d++) {
        signs[d] = signs(seed, firstDraw + d, from / 64);
      }
      int count = Math.min(64, length - from);
      for (int row = 0; row < rows.length; row++) {
        multiply(left[row / right.length], right[row % right.length], from, count, terms[row]);
      }
      if (rows.length < MANY) {
        for (int row = 0; row < rows.length; row++) {
          tabulate(terms[row], tables);
          lookUp(tables, signs, rows[row]);
        }
      } else {
        for (int t = 0; t < count; t++) {
          spell(signs, t, matrix[t]);
        }
        Dense.addProduct(rows, terms, matrix, 0, count, 0, draws);
      }
    }
    return sums;
  }

  /** The signs of a draw's terms 64·word and on. */
  static long signs(long seed, int draw, int word) {
    return Seeds.derive(seed, ((long) draw << 32) + word);
  }

  private static void multiply(double[] a, double[] b, int from, int count, double[] terms) {
    for (int t = 0; t < count; t++) {
      terms[t] = a[from + t] * b[from + t];
    }
    Arrays.fill(terms, count, terms.length, 0);
  }

  /** One bit of each pattern, as 1 or −1. */
  private static void spell(long[] signs, int bit, double[] into) {
    long minusOne = Double.doubleToRawLongBits(-1);
    for (int d = 0; d < into.length; d++) {
      into[d] = Double.longBitsToDouble(minusOne ^ ((signs[d] >>> bit) << 63));
    }
  }

  /**
   * Each 8 terms get a table of their 256 signed sums, so that a pattern costs one look-up where it
   * would cost eight multiplications.
   */
  private static void tabulate(double[] terms, double[] tables) {
    // The eight tables are interleaved, so that each doubling is one long loop.
    for (int table = 0; table < 8; table++) {
      double sum = 0;
      for (int bit = 0; bit < 8; bit++) {
        sum -= terms[8 * table + bit];
      }
      tables[table] = sum;
    }
    for (int bit = 0; bit < 8; bit++) {
      int half = 8 << bit;
      double a = 2 * terms[bit];
      double b = 2 * terms[8 + bit];
      double c = 2 * terms[16 + bit];
      double d = 2 * terms[24 + bit];
      double e = 2 * terms[32 + bit];
      double f = 2 * terms[40 + bit];
      double g = 2 * terms[48 + bit];
      double h = 2 * terms[56 + bit];
      for (int at = 0; at < half; at += 8) {
        tables[half + at] = tables[at] + a;
        tables[half + at + 1] = tables[at + 1] + b;
        tables[half + at + 2] = tables[at + 2] + c;
        tables[half + at + 3] = tables[at + 3] + d;
        tables[half + at + 4] = tables[at + 4] + e;
        tables[half + at + 5] = tables[at + 5] + f;
        tables[half + at + 6] = tables[at + 6] + g;
        tables[half + at + 7] = tables[at + 7] + h;
      }
    }
  }

  private static void lookUp(double[] tables, long[] signs, double[] sums) {
    for (int d = 0; d < sums.length; d++) {
      int low = (int) signs[d];
      int high = (int) (signs[d] >>> 32);
      sums[d] +=
          ((tables[(low << 3) & 2040] + tables[((low >>> 5) & 2040) + 1])
                  + (tables[((low >>> 13) & 2040) + 2] + tables[((low >>> 21) & 2040) + 3]))
              + ((tables[((high << 3) & 2040) + 4] + tables[((high >>> 5) & 2040) + 5])
                  + (tables[((high >>> 13) & 2040) + 6] + tables[((high >>> 21) & 2040) + 7]));
    }
  }
}
