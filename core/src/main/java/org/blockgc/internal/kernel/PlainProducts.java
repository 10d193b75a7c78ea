package org.blockgc.internal.kernel;

/**
 * Products in loops that the JIT vectorises by itself. It does so only if a loop does not sum into
 * one number and all its arrays share one index, so these add multiples of whole rows. Three rows
 * onto three others is the largest body that it takes.
 */
final class PlainProducts implements Products {
  private static final int HEIGHT = 3;
  private static final int DEPTH = 48;
  private static final int STRIP = 512;

  /** This many rows of lagged samples fit in the first-level cache. */
  private static final int SAMPLES = 18;

  @Override
  public int height() {
    return HEIGHT;
  }

  @Override
  public void addRows(
      double[] out,
      double[] weights,
      int offset,
      double[][] rows,
      int first,
      int last,
      int from,
      int to) {
    int k = first;
    for (; k + 4 <= last; k += 4) {
      addFour(out, weights, offset + k, rows, k, from, to);
    }
    if (k + 2 <= last) {
      addTwo(out, weights[offset + k], rows[k], weights[offset + k + 1], rows[k + 1], from, to);
      k += 2;
    }
    if (k < last) {
      addOne(out, weights[offset + k], rows[k], from, to);
    }
  }

  @Override
  public void addProduct(
      double[][] out, double[][] weights, double[][] rows, Stretch terms, Stretch columns) {
    for (int from = columns.from(); from < columns.to(); from += STRIP) {
      int to = Math.min(columns.to(), from + STRIP);
      for (int first = terms.from(); first < terms.to(); first += DEPTH) {
        int last = Math.min(terms.to(), first + DEPTH);
        int i = 0;
        for (; i + HEIGHT <= out.length; i += HEIGHT) {
          addToThree(out, weights, i, rows, first, last, from, to);
        }
        for (; i < out.length; i++) {
          addRows(out[i], weights[i], 0, rows, first, last, from, to);
        }
      }
    }
  }

  @Override
  public void addLagged(
      double[][] sums, Frames frames, int lags, Stretch samples, Stretch columns) {
    int q = frames.size();
    int width = columns.length();
    double[] y = frames.values();
    double[][] rows = Dense.zeros(Math.min(SAMPLES, samples.length()), width);
    double[][] weights = Dense.zeros(q + HEIGHT, rows.length);
    for (int start = samples.from(); start < samples.to(); start += SAMPLES) {
      int count = Math.min(SAMPLES, samples.to() - start);
      for (int k = 0; k < count; k++) {
        System.arraycopy(y, (start + k - lags) * q + columns.from(), rows[k], 0, width);
        for (int i = 0; i < q; i++) {
          weights[i][k] = y[(start + k) * q + i];
        }
      }
      for (int i = 0; i < q; i += HEIGHT) {
        int needed = Math.min(width, lags * q + i + HEIGHT - columns.from());
        addToThree(sums, weights, i, rows, 0, count, 0, needed);
      }
    }
  }

  @Override
  public Factor factor(double[][] rows, int[] leadingZeros) {
    int width = rows[0].length;
    double[][] window = Dense.zeros(HEIGHT, width);
    return (out, at, weights) -> {
      for (int i = 0; i < HEIGHT; i++) {
        System.arraycopy(out[i], at, window[i], 0, width);
      }
      for (int k = 0; k < rows.length; k += 3) {
        addToThree(
            window, weights, 0, rows, k, Math.min(rows.length, k + 3), leadingZeros[k], width);
      }
      for (int i = 0; i < HEIGHT; i++) {
        System.arraycopy(window[i], 0, out[i], at, width);
      }
    };
  }

  private void addToThree(
      double[][] out,
      double[][] weights,
      int top,
      double[][] rows,
      int first,
      int last,
      int from,
      int to) {
    int k = first;
    for (; k + 3 <= last; k += 3) {
      threeByThree(out, weights, top, rows, k, from, to);
    }
    for (int i = top; k < last && i < top + HEIGHT; i++) {
      addRows(out[i], weights[i], 0, rows, k, last, from, to);
    }
  }

  /**
   * Keep this above 325 bytes of bytecode, so that the JIT does not inline it: inside its callers'
   * loops, Java 17 does not vectorise it.
   */
  private static void threeByThree(
      double[][] out, double[][] weights, int top, double[][] rows, int k, int from, int to) {
    double[] p = out[top];
    double[] q = out[top + 1];
    double[] r = out[top + 2];
    double[] xs = rows[k];
    double[] ys = rows[k + 1];
    double[] zs = rows[k + 2];
    double px = weights[top][k];
    double py = weights[top][k + 1];
    double pz = weights[top][k + 2];
    double qx = weights[top + 1][k];
    double qy = weights[top + 1][k + 1];
    double qz = weights[top + 1][k + 2];
    double rx = weights[top + 2][k];
    double ry = weights[top + 2][k + 1];
    double rz = weights[top + 2][k + 2];
    if (!Processor.FUSED) {
      for (int j = from; j < to; j++) {
        p[j] = p[j] + px * xs[j] + py * ys[j] + pz * zs[j];
        q[j] = q[j] + qx * xs[j] + qy * ys[j] + qz * zs[j];
        r[j] = r[j] + rx * xs[j] + ry * ys[j] + rz * zs[j];
      }
      return;
    }
    for (int j = from; j < to; j++) {
      double x = xs[j];
      double y = ys[j];
      double z = zs[j];
      p[j] = Math.fma(pz, z, Math.fma(py, y, Math.fma(px, x, p[j])));
      q[j] = Math.fma(qz, z, Math.fma(qy, y, Math.fma(qx, x, q[j])));
      r[j] = Math.fma(rz, z, Math.fma(ry, y, Math.fma(rx, x, r[j])));
    }
  }

  private static void addFour(
      double[] out, double[] weights, int at, double[][] rows, int k, int from, int to) {
    double a = weights[at];
    double b = weights[at + 1];
    double c = weights[at + 2];
    double d = weights[at + 3];
    double[] w = rows[k];
    double[] x = rows[k + 1];
    double[] y = rows[k + 2];
    double[] z = rows[k + 3];
    for (int j = from; j < to; j++) {
      out[j] = fma(d, z[j], fma(c, y[j], fma(b, x[j], fma(a, w[j], out[j]))));
    }
  }

  private static void addTwo(
      double[] out, double a, double[] x, double b, double[] y, int from, int to) {
    for (int j = from; j < to; j++) {
      out[j] = fma(b, y[j], fma(a, x[j], out[j]));
    }
  }

  private static void addOne(double[] out, double a, double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      out[j] = fma(a, x[j], out[j]);
    }
  }

  private static double fma(double a, double b, double c) {
    return Processor.FUSED ? Math.fma(a, b, c) : a * b + c;
  }
}
