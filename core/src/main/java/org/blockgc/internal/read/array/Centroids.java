package org.blockgc.internal.read.array;

import java.io.IOException;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;

/** The centres of cells' footprints, summed as their pixels are read. */
final class Centroids {
  /** Larger footprints would take longer to read than their positions are worth. */
  private static final double MOST_PIXELS = 3e8;

  /** The first pixel reaches from 0 to 1. */
  private static final double HALF_A_PIXEL = 0.5;

  private final double[] xSums;
  private final double[] ySums;
  private final double[] weights;

  Centroids(int cells) {
    xSums = new double[cells];
    ySums = new double[cells];
    weights = new double[cells];
  }

  void add(int cell, double x, double y, double weight) {
    if (weight > 0 && cell < weights.length) {
      xSums[cell] += weight * (x + HALF_A_PIXEL);
      ySums[cell] += weight * (y + HALF_A_PIXEL);
      weights[cell] += weight;
    }
  }

  /** Adds an image for each cell, without holding them. */
  void addImages(Variable images, int cellAxis, int xAxis, int yAxis) throws IOException {
    if (images.size() > MOST_PIXELS) {
      return;
    }
    long[] strides = {images.stride(cellAxis), images.stride(xAxis), images.stride(yAxis)};
    images
        .loader()
        .read(
            (from, run, count) -> {
              for (int i = 0; i < count; i++) {
                if (run[i] > 0) {
                  long at = from + i;
                  int x = (int) (at / strides[1] % images.length(xAxis));
                  int y = (int) (at / strides[2] % images.length(yAxis));
                  add((int) (at / strides[0] % images.length(cellAxis)), x, y, run[i]);
                }
              }
            });
  }

  /** Adds a matrix with a column a cell, whose rows run down the image's columns. */
  void addColumns(Catalog.Sparse matrix, int height, Input input) throws IOException {
    if (height < 1 || matrix.columnStarts().size() != weights.length + 1) {
      return;
    }
    double[] rows = matrix.rowOfEach().values(input);
    double[] starts = matrix.columnStarts().values(input);
    double[] values = matrix.values().values(input);
    int cell = 0;
    for (int i = 0; i < Math.min(rows.length, values.length); i++) {
      while (cell < weights.length && i >= starts[cell + 1]) {
        cell++;
      }
      add(cell, Math.floor(rows[i] / height), rows[i] % height, values[i]);
    }
  }

  /** Gives a channel the position of a cell, if that has any pixels. */
  void place(String channel, int cell, Input input) {
    if (cell >= 0 && cell < weights.length) {
      input.position(channel, xSums[cell] / weights[cell], ySums[cell] / weights[cell]);
    }
  }
}
