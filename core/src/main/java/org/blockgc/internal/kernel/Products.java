package org.blockgc.internal.kernel;

/**
 * The multiply-add loops beneath the matrix products, the lagged sums, the recursion and the
 * factorisations.
 *
 * <p>Every entry of a result is one chain of fused multiply-adds, in the order of k. So it has the
 * same bits in each implementation, however the work is tiled or shared among threads.
 */
interface Products {
  /** Warming up takes about as long as the plain loops take for this many multiply-adds. */
  double WORTH_VECTORS = 3e10;

  /** Short plain loops are slow, so a model costs them as if it had this many more channels. */
  int EXTRA_CHANNELS = 64;

  /** The largest {@link #height}. */
  int MOST_ROWS = 4;

  /** The most columns by which a tile overshoots. */
  int PADDING = 16;

  Upgrade<Products> BEST =
      new Upgrade<>(
          Products.class, new PlainProducts(), "VectorProducts", WORTH_VECTORS, Products::exercise);

  /** The entries from {@code from} up to {@code to}. */
  record Stretch(int from, int to) {
    int length() {
      return to - from;
    }
  }

  /** A right-hand factor that is made ready for many products. For one thread at a time. */
  interface Factor {
    /**
     * Adds weights · this to {@link Products#height} rows, from column {@code at} on. They must
     * have {@link Products#PADDING} spare columns, to which zeros may be added.
     */
    void addTo(double[][] out, int at, double[][] weights);
  }

  /** This many rows take the time of one. */
  int height();

  /** out[j] += Σ weights[offset + k]·rows[k][j], for k from {@code first} up to {@code last}. */
  void addRows(
      double[] out,
      double[] weights,
      int offset,
      double[][] rows,
      int first,
      int last,
      int from,
      int to);

  /** out[i][j] += Σ weights[i][k]·rows[k][j], for k among the terms and j among the columns. */
  void addProduct(
      double[][] out, double[][] weights, double[][] rows, Stretch terms, Stretch columns);

  /**
   * sums[i][j − columns.from] += Σ y[tq + i]·y[(t − lags)q + j], for t among the samples and q
   * channels. Entries with j past lags·q + i may be left out, since lag 0 is symmetric. The sums
   * must have {@link #MOST_ROWS} spare rows and {@link #PADDING} spare columns, which are left with
   * any values.
   */
  void addLagged(double[][] sums, Frames frames, int lags, Stretch samples, Stretch columns);

  /**
   * These rows as a factor.
   *
   * @param leadingZeros of each row, never fewer than those of the row before
   */
  Factor factor(double[][] rows, int[] leadingZeros);

  private static Runnable exercise(Products products) {
    double[][] out = Dense.zeros(24, 40);
    double[][] weights = Dense.zeros(24, 24);
    double[][] rows = Dense.zeros(24, 40);
    return () -> {
      products.addProduct(out, weights, rows, new Stretch(0, 24), new Stretch(0, 40));
      for (int k = 0; k <= 8; k++) {
        products.addRows(out[0], weights[0], 0, rows, 0, k, 0, 5 * k);
        products.addRows(out[0], weights[0], 0, rows, 0, k % 3, k, 40);
      }
    };
  }
}
