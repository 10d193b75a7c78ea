package org.blockgc.internal.kernel;

import java.util.Arrays;

/**
 * Products as BLAS libraries make them: a tile of the result stays in registers while its terms
 * pass by. A tile has four rows, and three vectors of columns, or two at the edge; twelve sums and
 * their operands just fit the 16 registers of AVX2.
 *
 * <p>Both factors are first packed, term after term: the left one in bands of {@value #BAND} rows,
 * the right one in the tiles' columns. With strides that are constants, the JIT checks the bounds
 * once for a whole tile, which is worth a quarter of the speed.
 */
abstract class TiledProducts implements Products {
  static final int HEIGHT = 4;
  static final int BAND = 8;

  /** So many terms of so many columns fit in the second-level cache. */
  private static final int DEPTH = 192;

  private static final int STRIP = 240;

  /** Up to this many channels, as many samples are packed at once, and stay in the first level. */
  private static final int FEW_CHANNELS = 64;

  /** Below this many rows or terms, packing costs more than it saves. */
  private static final int WORTH_PACKING = 6;

  private final int narrow;
  private final int wide;

  TiledProducts(int lanes) {
    narrow = 2 * lanes;
    wide = 3 * lanes;
  }

  /** out[i + r][j + c] += Σ left[leftAt + r]·right[rightAt + c], for three vectors of c. */
  abstract void addWide(
      double[][] out,
      int i,
      int j,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int depth);

  /** The same for two vectors. */
  abstract void addNarrow(
      double[][] out,
      int i,
      int j,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int depth);

  /** Copies {@code count} runs of {@code width} numbers, at least one vector each. */
  abstract void copy(
      double[] from,
      int at,
      int stride,
      double[] into,
      int to,
      int intoStride,
      int width,
      int count);

  @Override
  public int height() {
    return HEIGHT;
  }

  /** The tile for so many columns as are left. */
  private void addTile(
      int columns,
      double[][] out,
      int i,
      int j,
      double[] left,
      int leftAt,
      double[] right,
      int rightAt,
      int depth) {
    if (columns > narrow) {
      addWide(out, i, j, left, leftAt, right, rightAt, depth);
    } else {
      addNarrow(out, i, j, left, leftAt, right, rightAt, depth);
    }
  }

  /** How many parts of this size it takes. */
  private static int parts(int length, int size) {
    return (length + size - 1) / size;
  }

  private void packRight(double[][] rows, Stretch terms, int from, int to, double[] right) {
    int whole = (to - from) / wide;
    int gap = terms.length() * wide;
    for (int k = terms.from(), at = 0; k < terms.to(); k++, at += wide) {
      copy(rows[k], from, wide, right, at, gap, wide, whole);
      if (from + whole * wide < to) {
        System.arraycopy(rows[k], from + whole * wide, right, at + whole * gap, (to - from) % wide);
      }
    }
  }

  /** Half a band. Past the last row it repeats that. */
  private static void packLeft(double[][] weights, int top, int first, int last, double[] left) {
    double[] p = weights[top];
    double[] q = weights[Math.min(weights.length - 1, top + 1)];
    double[] r = weights[Math.min(weights.length - 1, top + 2)];
    double[] s = weights[Math.min(weights.length - 1, top + 3)];
    for (int k = first; k < last; k++) {
      int at = (k - first) * BAND;
      left[at] = p[k];
      left[at + 1] = q[k];
      left[at + 2] = r[k];
      left[at + 3] = s[k];
    }
  }

  @Override
  public void addProduct(
      double[][] out, double[][] weights, double[][] rows, Stretch terms, Stretch columns) {
    if (out.length < WORTH_PACKING || terms.length() < WORTH_PACKING || columns.length() <= 0) {
      for (int i = 0; i < out.length; i++) {
        addRows(
            out[i], weights[i], 0, rows, terms.from(), terms.to(), columns.from(), columns.to());
      }
      return;
    }
    int depth = parts(terms.length(), parts(terms.length(), DEPTH));
    int strips = parts(columns.length(), STRIP * DEPTH / depth + wide);
    int strip = parts(columns.length(), strips * wide) * wide;
    double[] left = new double[depth * BAND];
    double[] right = new double[depth * strip];
    double[][] edge = Dense.zeros(HEIGHT, wide);
    for (int from = columns.from(); from < columns.to(); from += strip) {
      int to = Math.min(columns.to(), from + strip);
      for (int first = terms.from(); first < terms.to(); first += depth) {
        int last = Math.min(terms.to(), first + depth);
        packRight(rows, new Stretch(first, last), from, to, right);
        for (int i = 0; i < out.length; i += HEIGHT) {
          packLeft(weights, i, first, last, left);
          addStrip(out, i, from, to, left, right, last - first, edge);
        }
      }
    }
  }

  /** A tile that would pass the edge of the result is summed in a copy. */
  private void addStrip(
      double[][] out,
      int i,
      int from,
      int to,
      double[] left,
      double[] right,
      int depth,
      double[][] edge) {
    int height = Math.min(HEIGHT, out.length - i);
    for (int j = from; j < to; j += wide) {
      int width = Math.min(wide, to - j);
      boolean inside = height == HEIGHT && (width == wide || width == narrow);
      for (int r = 0; !inside && r < height; r++) {
        System.arraycopy(out[i + r], j, edge[r], 0, width);
      }
      addTile(
          width,
          inside ? out : edge,
          inside ? i : 0,
          inside ? j : 0,
          left,
          0,
          right,
          (j - from) * depth,
          depth);
      for (int r = 0; !inside && r < height; r++) {
        System.arraycopy(edge[r], 0, out[i + r], j, width);
      }
    }
  }

  @Override
  public void addLagged(
      double[][] sums, Frames frames, int lags, Stretch samples, Stretch columns) {
    int q = frames.size();
    int top = Math.max(0, columns.from() - lags * q) / BAND * BAND;
    int depth = Math.min(q > FEW_CHANNELS ? DEPTH : FEW_CHANNELS, samples.length());
    double[] left = new double[parts(q - top, BAND) * depth * BAND];
    double[] right = new double[parts(columns.length(), wide) * depth * wide];
    for (int start = samples.from(); start < samples.to(); start += depth) {
      int count = Math.min(depth, samples.to() - start);
      int oldest = (start - lags) * q;
      int end = (start + count) * q + wide + BAND;
      // Packing reads a little past the last sample.
      boolean inside = end <= frames.values().length;
      double[] y = inside ? frames.values() : Arrays.copyOfRange(frames.values(), oldest, end);
      int base = inside ? oldest : 0;
      for (int j = 0; j < columns.length(); j += wide) {
        copy(y, base + columns.from() + j, q, right, j * depth, wide, wide, count);
      }
      for (int i = top; i < q; i += BAND) {
        copy(y, base + lags * q + i, q, left, (i - top) * depth, BAND, BAND, count);
      }
      for (int i = top; i < q; i += HEIGHT) {
        int leftAt = (i - top) / BAND * BAND * depth + i % BAND;
        int needed = Math.min(columns.to(), lags * q + i + HEIGHT) - columns.from();
        for (int j = 0; j < needed; j += wide) {
          addTile(needed - j, sums, i, j, left, leftAt, right, j * depth, count);
        }
      }
    }
  }

  @Override
  public Factor factor(double[][] rows, int[] leadingZeros) {
    int depth = rows.length;
    int columns = rows[0].length;
    int[] depths = new int[parts(columns, wide)];
    Arrays.setAll(
        depths,
        tile -> (int) Arrays.stream(leadingZeros).filter(n -> n < (tile + 1) * wide).count());
    double[] left = new double[depth * BAND];
    double[] right = new double[depths.length * depth * wide];
    packRight(rows, new Stretch(0, depth), 0, columns, right);
    return (out, at, weights) -> {
      packLeft(weights, 0, 0, depth, left);
      for (int j = 0, tile = 0; j < columns; j += wide, tile++) {
        addTile(columns - j, out, 0, at + j, left, 0, right, j * depth, depths[tile]);
      }
    };
  }
}
