package org.blockgc.internal.kernel;

import java.lang.management.ManagementFactory;
import java.lang.management.PlatformManagedObject;

/**
 * The inner loop of the matrix products: three rows are added to three others at once. That is the
 * largest body that the JIT still vectorises, and only with fused multiply-adds.
 */
final class Tiles {
  /** Without the instruction, Math.fma is emulated, hundreds of times slower. */
  private static final boolean FUSED = hasFusedMultiplyAdd();

  private Tiles() {}

  /**
   * out[i][j] += Σ weights[i][k]·rows[k][j], for three rows i from {@code top}, k from {@code
   * first} up to {@code last}, and j from {@code from} up to {@code to}. Each row's result is the
   * same whichever rows it is with.
   */
  static void addThree(
      double[][] out,
      double[][] weights,
      int top,
      double[][] rows,
      int first,
      int last,
      int from,
      int to) {
    for (int k = first; FUSED && k < last; k += 3) {
      threeByThree(out, weights, top, rows, k, Math.min(3, last - k), from, to);
    }
    for (int i = top; !FUSED && i < top + 3; i++) {
      Dense.addRows(out[i], weights[i], 0, rows, first, last, from, to);
    }
  }

  /**
   * Keep this above 325 bytes of bytecode, so that the JIT does not inline it: inside its callers'
   * loops, Java 17 does not vectorise it.
   */
  private static void threeByThree(
      double[][] out,
      double[][] weights,
      int top,
      double[][] rows,
      int k,
      int count,
      int from,
      int to) {
    double[] p = out[top];
    double[] q = out[top + 1];
    double[] r = out[top + 2];
    double[] xs = rows[k];
    double[] ys = count > 1 ? rows[k + 1] : xs;
    double[] zs = count > 2 ? rows[k + 2] : xs;
    double px = weights[top][k];
    double py = count > 1 ? weights[top][k + 1] : 0;
    double pz = count > 2 ? weights[top][k + 2] : 0;
    double qx = weights[top + 1][k];
    double qy = count > 1 ? weights[top + 1][k + 1] : 0;
    double qz = count > 2 ? weights[top + 1][k + 2] : 0;
    double rx = weights[top + 2][k];
    double ry = count > 1 ? weights[top + 2][k + 1] : 0;
    double rz = count > 2 ? weights[top + 2][k + 2] : 0;
    for (int j = from; j < to; j++) {
      double x = xs[j];
      double y = ys[j];
      double z = zs[j];
      p[j] = Math.fma(pz, z, Math.fma(py, y, Math.fma(px, x, p[j])));
      q[j] = Math.fma(qz, z, Math.fma(qy, y, Math.fma(qx, x, q[j])));
      r[j] = Math.fma(rz, z, Math.fma(ry, y, Math.fma(rx, x, r[j])));
    }
  }

  /** ab + c, in one instruction where there is one. */
  static double multiplyAdd(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  /** The least multiple of 3 that holds this many rows. */
  static int padded(int rows) {
    return (rows + 2) / 3 * 3;
  }

  /** By reflection, since an OSGi bundle does not see this package and another JVM may lack it. */
  private static boolean hasFusedMultiplyAdd() {
    try {
      Class<? extends PlatformManagedObject> type =
          Class.forName(
                  "com.sun.management.HotSpotDiagnosticMXBean",
                  true,
                  ClassLoader.getPlatformClassLoader())
              .asSubclass(PlatformManagedObject.class);
      Object option =
          type.getMethod("getVMOption", String.class)
              .invoke(ManagementFactory.getPlatformMXBean(type), "UseFMA");
      return "true".equals(option.getClass().getMethod("getValue").invoke(option));
    } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
      return false;
    }
  }
}
