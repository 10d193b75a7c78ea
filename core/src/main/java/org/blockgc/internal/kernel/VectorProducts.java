package org.blockgc.internal.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The innermost loops of {@link TiledProducts}, in the Vector API. They are written out in full: a
 * vector that is kept in an array, or passed to a method that the JIT does not inline, is boxed.
 */
final class VectorProducts extends TiledProducts {
  /** The widest that the processor has, up to the eight numbers that the padding allows for. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  VectorProducts() {
    super(LANES);
  }

  @Override
  void addWide(
      double[][] out,
      int i,
      int j,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int depth) {
    double[] p = out[i];
    DoubleVector p0 = fromArray(SPECIES, p, j);
    DoubleVector p1 = fromArray(SPECIES, p, j + LANES);
    DoubleVector p2 = fromArray(SPECIES, p, j + 2 * LANES);
    double[] q = out[i + 1];
    DoubleVector q0 = fromArray(SPECIES, q, j);
    DoubleVector q1 = fromArray(SPECIES, q, j + LANES);
    DoubleVector q2 = fromArray(SPECIES, q, j + 2 * LANES);
    double[] r = out[i + 2];
    DoubleVector r0 = fromArray(SPECIES, r, j);
    DoubleVector r1 = fromArray(SPECIES, r, j + LANES);
    DoubleVector r2 = fromArray(SPECIES, r, j + 2 * LANES);
    double[] s = out[i + 3];
    DoubleVector s0 = fromArray(SPECIES, s, j);
    DoubleVector s1 = fromArray(SPECIES, s, j + LANES);
    DoubleVector s2 = fromArray(SPECIES, s, j + 2 * LANES);
    for (int k = 0; k < depth; k++) {
      int a = leftAt + k * BAND;
      int b = rightAt + k * 3 * LANES;
      DoubleVector x0 = fromArray(SPECIES, right, b);
      DoubleVector x1 = fromArray(SPECIES, right, b + LANES);
      DoubleVector x2 = fromArray(SPECIES, right, b + 2 * LANES);
      DoubleVector weight = broadcast(SPECIES, left[a]);
      p0 = weight.fma(x0, p0);
      p1 = weight.fma(x1, p1);
      p2 = weight.fma(x2, p2);
      weight = broadcast(SPECIES, left[a + 1]);
      q0 = weight.fma(x0, q0);
      q1 = weight.fma(x1, q1);
      q2 = weight.fma(x2, q2);
      weight = broadcast(SPECIES, left[a + 2]);
      r0 = weight.fma(x0, r0);
      r1 = weight.fma(x1, r1);
      r2 = weight.fma(x2, r2);
      weight = broadcast(SPECIES, left[a + 3]);
      s0 = weight.fma(x0, s0);
      s1 = weight.fma(x1, s1);
      s2 = weight.fma(x2, s2);
    }
    p0.intoArray(p, j);
    p1.intoArray(p, j + LANES);
    p2.intoArray(p, j + 2 * LANES);
    q0.intoArray(q, j);
    q1.intoArray(q, j + LANES);
    q2.intoArray(q, j + 2 * LANES);
    r0.intoArray(r, j);
    r1.intoArray(r, j + LANES);
    r2.intoArray(r, j + 2 * LANES);
    s0.intoArray(s, j);
    s1.intoArray(s, j + LANES);
    s2.intoArray(s, j + 2 * LANES);
  }

  @Override
  void addNarrow(
      double[][] out,
      int i,
      int j,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int depth) {
    double[] p = out[i];
    DoubleVector p0 = fromArray(SPECIES, p, j);
    DoubleVector p1 = fromArray(SPECIES, p, j + LANES);
    double[] q = out[i + 1];
    DoubleVector q0 = fromArray(SPECIES, q, j);
    DoubleVector q1 = fromArray(SPECIES, q, j + LANES);
    double[] r = out[i + 2];
    DoubleVector r0 = fromArray(SPECIES, r, j);
    DoubleVector r1 = fromArray(SPECIES, r, j + LANES);
    double[] s = out[i + 3];
    DoubleVector s0 = fromArray(SPECIES, s, j);
    DoubleVector s1 = fromArray(SPECIES, s, j + LANES);
    for (int k = 0; k < depth; k++) {
      int a = leftAt + k * BAND;
      int b = rightAt + k * 3 * LANES;
      DoubleVector x0 = fromArray(SPECIES, right, b);
      DoubleVector x1 = fromArray(SPECIES, right, b + LANES);
      DoubleVector weight = broadcast(SPECIES, left[a]);
      p0 = weight.fma(x0, p0);
      p1 = weight.fma(x1, p1);
      weight = broadcast(SPECIES, left[a + 1]);
      q0 = weight.fma(x0, q0);
      q1 = weight.fma(x1, q1);
      weight = broadcast(SPECIES, left[a + 2]);
      r0 = weight.fma(x0, r0);
      r1 = weight.fma(x1, r1);
      weight = broadcast(SPECIES, left[a + 3]);
      s0 = weight.fma(x0, s0);
      s1 = weight.fma(x1, s1);
    }
    p0.intoArray(p, j);
    p1.intoArray(p, j + LANES);
    q0.intoArray(q, j);
    q1.intoArray(q, j + LANES);
    r0.intoArray(r, j);
    r1.intoArray(r, j + LANES);
    s0.intoArray(s, j);
    s1.intoArray(s, j + LANES);
  }

  @Override
  void copy(
      double[] from,
      int at,
      int stride,
      double[] into,
      int to,
      int intoStride,
      int width,
      int count) {
    copyRuns(from, at, stride, into, to, intoStride, width, count);
  }

  /** {@link Butterflies#copy}, of runs of at least one vector. */
  static void copyRuns(
      double[] from,
      int at,
      int stride,
      double[] into,
      int to,
      int intoStride,
      int width,
      int count) {
    for (int k = 0; k < count; k++) {
      for (int q = 0; q < width; q += LANES) {
        int lane = Math.min(q, width - LANES);
        fromArray(SPECIES, from, at + k * stride + lane)
            .intoArray(into, to + k * intoStride + lane);
      }
    }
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
    int j = from;
    for (; j + 4 * LANES <= to; j += 4 * LANES) {
      DoubleVector s0 = fromArray(SPECIES, out, j);
      DoubleVector s1 = fromArray(SPECIES, out, j + LANES);
      DoubleVector s2 = fromArray(SPECIES, out, j + 2 * LANES);
      DoubleVector s3 = fromArray(SPECIES, out, j + 3 * LANES);
      for (int k = first; k < last; k++) {
        DoubleVector weight = broadcast(SPECIES, weights[offset + k]);
        double[] row = rows[k];
        s0 = weight.fma(fromArray(SPECIES, row, j), s0);
        s1 = weight.fma(fromArray(SPECIES, row, j + LANES), s1);
        s2 = weight.fma(fromArray(SPECIES, row, j + 2 * LANES), s2);
        s3 = weight.fma(fromArray(SPECIES, row, j + 3 * LANES), s3);
      }
      s0.intoArray(out, j);
      s1.intoArray(out, j + LANES);
      s2.intoArray(out, j + 2 * LANES);
      s3.intoArray(out, j + 3 * LANES);
    }
    for (; j + LANES <= to; j += LANES) {
      DoubleVector sum = fromArray(SPECIES, out, j);
      for (int k = first; k < last; k++) {
        sum = broadcast(SPECIES, weights[offset + k]).fma(fromArray(SPECIES, rows[k], j), sum);
      }
      sum.intoArray(out, j);
    }
    for (; j < to; j++) {
      double sum = out[j];
      for (int k = first; k < last; k++) {
        sum = Math.fma(weights[offset + k], rows[k][j], sum);
      }
      out[j] = sum;
    }
  }
}
