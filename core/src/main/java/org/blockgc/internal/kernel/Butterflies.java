package org.blockgc.internal.kernel;

/**
 * The passes of {@link Fft}. Each implementation does the same operations in the same order, so the
 * results have the same bits.
 */
interface Butterflies {
  double SIN_THIRD = Math.sqrt(3) / 2;
  double COS_FIFTH = (Math.sqrt(5) - 1) / 4;
  double COS_TWO_FIFTHS = -(Math.sqrt(5) + 1) / 4;
  double SIN_FIFTH = Math.sqrt(1 - COS_FIFTH * COS_FIFTH);
  double SIN_TWO_FIFTHS = Math.sqrt(1 - COS_TWO_FIFTHS * COS_TWO_FIFTHS);

  /** Warming up takes about as long as the plain passes take for this many samples. */
  double WORTH_VECTORS = 5e7;

  Upgrade<Butterflies> BEST =
      new Upgrade<>(
          Butterflies.class,
          new PlainButterflies(),
          "VectorButterflies",
          WORTH_VECTORS,
          Butterflies::exercise);

  /** Complex numbers, with their two parts apart. */
  record Planes(double[] re, double[] im) {
    static Planes zeros(int count) {
      return new Planes(new double[count], new double[count]);
    }

    /** Swapping the parts before and after a transform inverts it. */
    Planes swapped() {
      return new Planes(im, re);
    }
  }

  /**
   * One pass of Stockham's algorithm. For each j below {@code count} it takes {@code radix} runs of
   * {@code width} numbers, which start at j·width and lie count·width apart. It writes their small
   * transform to adjacent runs from j·radix·width, with run k multiplied by root j·k·turn.
   */
  record Pass(int radix, int count, int width, Planes roots, int turn) {}

  void apply(Pass pass, Planes x, Planes y);

  /**
   * Goes between the transform of a real trace and that of its even and odd samples as one complex
   * trace. For f up to half / 2, with S and D the sum and difference of x[f] and conj x[half − f],
   * y[f] is scale·S + cD, and y[half − f] is conj(scale·S − cD).
   *
   * @param sign c is scale·(Im w + sign·i·Re w), for root f as w
   */
  void untangle(Planes x, Planes y, int half, int lanes, Planes roots, double scale, int sign);

  /** Copies {@code count} runs of {@code width} numbers, which lie a stride apart. */
  void copy(
      double[] from,
      int at,
      int stride,
      double[] into,
      int to,
      int intoStride,
      int width,
      int count);

  private static Runnable exercise(Butterflies butterflies) {
    Planes x = Planes.zeros(7 * 3 * 20);
    Planes y = Planes.zeros(x.re().length);
    Planes roots = Planes.zeros(7 * 3);
    return () -> {
      for (int width : new int[] {1, 8, 20}) {
        for (int radix : new int[] {2, 3, 4, 5, 7}) {
          butterflies.apply(new Pass(radix, 2, width, roots, 1), x, y);
        }
        butterflies.untangle(x, y, 4, width, roots, 1, 1);
        butterflies.copy(x.re(), 0, width, y.re(), 0, width, width, 3);
      }
    };
  }
}
