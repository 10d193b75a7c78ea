package org.blockgc.internal.kernel;

import java.util.Arrays;

/**
 * Products as BLAS libraries make them: a tile of the result stays in registers while its terms
 * pass by, from copies that are packed in that order. A tile has four rows, and two or three
 * vectors of columns; twelve sums and their operands just fit the 16 registers of AVX2.
 */
abstract class TiledProducts implements Products {
  static final int HEIGHT = 4;

  /** So many terms of so many columns fit in the second-level cache. */
  private static final int DEPTH = 192;

  private static final int STRIP = 240;

  /** So many samples of a tile's columns fit in the first-level cache. */
  private static final int SAMPLES = 112;

  /** Up to this many channels, the samples lie close enough together as they are. */
  private static final int UNPACKED = 48;

  /** Below this many rows or terms, packing costs more than it saves. */
  private static final int WORTH_PACKING = 6;

  /** Numbers in a flat array: a few side by side for each term, a stride apart. */
  static final class Panel {
    final double[] values;
    final int stride;

    Panel(double[] values, int stride) {
      this.values = values;
      this.stride = stride;
    }
  }

  private final int lanes;

  TiledProducts(int lanes) {
    this.lanes = lanes;
  }

  /** out[i + r][j + c] += Σ left[leftAt + r]·right[rightAt + c], for three vectors of c. */
  abstract void addWide(
      double[][] out, int i, int j, Panel left, int leftAt, Panel right, int rightAt, int depth);

  /** The same for two vectors. */
  abstract void addNarrow(
      double[][] out, int i, int j, Panel left, int leftAt, Panel right, int rightAt, int depth);

  @Override
  public int height() {
    return HEIGHT;
  }

  /** The width of the next tile, with so many columns to go. */
  private int tileWidth(int columns) {
    boolean fourLeft = columns > 3 * lanes && columns <= 4 * lanes;
    return columns <= 2 * lanes || fourLeft ? 2 * lanes : 3 * lanes;
  }

  private void addTile(
      int width,
      double[][] out,
      int i,
      int j,
      Panel left,
      int leftAt,
      Panel right,
      int rightAt,
      int depth) {
    if (width == 3 * lanes) {
      addWide(out, i, j, left, leftAt, right, rightAt, depth);
    } else {
      addNarrow(out, i, j, left, leftAt, right, rightAt, depth);
    }
  }

  /** Tile after tile, each with its terms in order. */
  private Panel packRows(double[][] rows, int first, int last, int from, int to, double[] room) {
    Panel packed = new Panel(room, 3 * lanes);
    for (int k = first; k < last; k++) {
      int at = (k - first) * packed.stride;
      for (int j = from; j < to; j += tileWidth(to - j), at += (last - first) * packed.stride) {
        copy(rows[k], j, room, at, Math.min(tileWidth(to - j), to - j));
      }
    }
    return packed;
  }

  /** {@link System#arraycopy}, for up to three vectors. */
  abstract void copy(double[] from, int at, double[] into, int start, int count);

  private double[] roomForRows(int depth, int columns) {
    return new double[depth * 3 * lanes * (columns / (3 * lanes) + 1)];
  }

  private static void packWeights(double[][] weights, int top, int first, int last, Panel into) {
    double[] p = weights[top];
    double[] q = weights[Math.min(weights.length - 1, top + 1)];
    double[] r = weights[Math.min(weights.length - 1, top + 2)];
    double[] s = weights[Math.min(weights.length - 1, top + 3)];
    double[] packed = into.values;
    for (int k = first, at = 0; k < last; k++, at += HEIGHT) {
      packed[at] = p[k];
      packed[at + 1] = q[k];
      packed[at + 2] = r[k];
      packed[at + 3] = s[k];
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
    int depth = share(terms.length(), DEPTH, 1);
    int strip = share(columns.length(), STRIP * DEPTH / depth, 3 * lanes);
    double[] room = roomForRows(depth, strip);
    Panel left = new Panel(new double[HEIGHT * depth], HEIGHT);
    double[][] edge = Dense.zeros(HEIGHT, 3 * lanes);
    for (int from = columns.from(); from < columns.to(); from += strip) {
      int to = Math.min(columns.to(), from + strip);
      for (int first = terms.from(); first < terms.to(); first += depth) {
        int last = Math.min(terms.to(), first + depth);
        Panel right = packRows(rows, first, last, from, to, room);
        for (int i = 0; i < out.length; i += HEIGHT) {
          packWeights(weights, i, first, last, left);
          addStrip(out, i, from, to, left, right, last - first, edge);
        }
      }
    }
  }

  /** The size of even parts of about {@code most} at most, as a multiple of the unit. */
  private static int share(int length, int most, int unit) {
    int parts = (length + most - 1) / most;
    return (length + parts * unit - 1) / (parts * unit) * unit;
  }

  /** A tile that would pass the edge of the result is summed in a copy. */
  private void addStrip(
      double[][] out,
      int i,
      int from,
      int to,
      Panel left,
      Panel right,
      int depth,
      double[][] edge) {
    int height = Math.min(HEIGHT, out.length - i);
    for (int j = from, at = 0; j < to; j += tileWidth(to - j), at += depth * right.stride) {
      int width = tileWidth(to - j);
      if (height == HEIGHT && j + width <= to) {
        addTile(width, out, i, j, left, 0, right, at, depth);
        continue;
      }
      int kept = Math.min(width, to - j);
      for (int r = 0; r < height; r++) {
        System.arraycopy(out[i + r], j, edge[r], 0, kept);
      }
      addTile(width, edge, 0, 0, left, 0, right, at, depth);
      for (int r = 0; r < height; r++) {
        System.arraycopy(edge[r], 0, out[i + r], j, kept);
      }
    }
  }

  @Override
  public void addLagged(
      double[][] sums, Frames frames, int lags, Stretch samples, Stretch columns) {
    int q = frames.size();
    Panel packed = new Panel(new double[q > UNPACKED ? SAMPLES * 3 * lanes : 0], 3 * lanes);
    for (int start = samples.from(); start < samples.to(); start += SAMPLES) {
      int count = Math.min(SAMPLES, samples.to() - start);
      int oldest = (start - lags) * q;
      int end = (start + count) * q + PADDING;
      // Tiles read a little past the last sample.
      boolean inside = end <= frames.values().length;
      Panel y =
          new Panel(inside ? frames.values() : Arrays.copyOfRange(frames.values(), oldest, end), q);
      int base = inside ? oldest : 0;
      for (int j = columns.from(); j < columns.to(); j += tileWidth(columns.to() - j)) {
        int width = tileWidth(columns.to() - j);
        for (int k = 0; q > UNPACKED && k < count; k++) {
          copy(y.values, base + k * q + j, packed.values, k * packed.stride, width);
        }
        Panel right = q > UNPACKED ? packed : y;
        int rightAt = q > UNPACKED ? 0 : base + j;
        for (int i = Math.max(0, j - lags * q) / HEIGHT * HEIGHT; i < q; i += HEIGHT) {
          int leftAt = base + lags * q + i;
          addTile(width, sums, i, j - columns.from(), y, leftAt, right, rightAt, count);
        }
      }
    }
  }

  @Override
  public Factor factor(double[][] rows, int[] leadingZeros) {
    int depth = rows.length;
    int columns = rows[0].length;
    Panel right = packRows(rows, 0, depth, 0, columns, roomForRows(depth, columns));
    Panel left = new Panel(new double[HEIGHT * depth], HEIGHT);
    int[] depths = new int[columns / (2 * lanes) + 1];
    for (int j = 0, tile = 0; j < columns; j += tileWidth(columns - j), tile++) {
      int end = j + tileWidth(columns - j);
      depths[tile] = (int) Arrays.stream(leadingZeros).filter(zeros -> zeros < end).count();
    }
    return new Factor() {
      @Override
      public int width() {
        return columns + 2 * lanes;
      }

      @Override
      public void addTo(double[][] out, double[][] weights) {
        packWeights(weights, 0, 0, depth, left);
        for (int j = 0, tile = 0; j < columns; j += tileWidth(columns - j), tile++) {
          int at = tile * depth * right.stride;
          addTile(tileWidth(columns - j), out, 0, j, left, 0, right, at, depths[tile]);
        }
      }
    };
  }
}
