package org.blockgc.internal.figure.draw;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** An RGB image that starts white, kept in the layout that PNG compresses. */
final class Pixels {
  /** 192 dots per inch. */
  private static final int DOTS_PER_METRE = 7559;

  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

  private final int width;
  private final int height;

  /** A row starts with the byte that names its PNG filter: 0 for none. */
  private final int stride;

  private final byte[] rows;

  Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    stride = 1 + 3 * width;
    rows = new byte[stride * height];
    Arrays.fill(rows, 1, stride, (byte) 255);
    for (int y = 1; y < height; y++) {
      System.arraycopy(rows, 0, rows, y * stride, stride);
    }
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Lays a colour over a pixel, with a weight from 0 to 255. */
  void blend(int x, int y, int color, int weight) {
    int at = y * stride + 1 + 3 * x;
    int share = weight + (weight >> 7);
    int rest = 256 - share;
    rows[at] = (byte) (((rows[at] & 255) * rest + ((color >> 16) & 255) * share + 128) >> 8);
    rows[at + 1] = (byte) (((rows[at + 1] & 255) * rest + ((color >> 8) & 255) * share + 128) >> 8);
    rows[at + 2] = (byte) (((rows[at + 2] & 255) * rest + (color & 255) * share + 128) >> 8);
  }

  /** The same for a stretch of a row. */
  void blend(int from, int end, int y, int color, int weight) {
    int painted = weight == 255 && end > from ? 1 : end - from;
    for (int x = from; x < from + painted; x++) {
      blend(x, y, color, weight);
    }
    int at = y * stride + 1 + 3 * from;
    for (; painted < end - from; painted *= 2) {
      System.arraycopy(
          rows, at, rows, at + 3 * painted, 3 * Math.min(painted, end - from - painted));
    }
  }

  /** Fills a box with equal cells, their edges rounded to whole pixels. */
  void cells(Box box, int[][] colors) {
    int left = clamp(box.left(), width);
    int right = clamp(box.right(), width);
    for (int row = 0; row < colors.length; row++) {
      int top = clamp(box.top() + box.height() * row / colors.length, height);
      int bottom = clamp(box.top() + box.height() * (row + 1) / colors.length, height);
      if (top < bottom) {
        line(box, top, colors[row]);
        for (int y = top + 1; y < bottom; y++) {
          System.arraycopy(
              rows,
              top * stride + 1 + 3 * left,
              rows,
              y * stride + 1 + 3 * left,
              3 * (right - left));
        }
      }
    }
  }

  private void line(Box box, int y, int[] colors) {
    int x = clamp(box.left(), width);
    for (int column = 0; column < colors.length; column++) {
      int end = clamp(box.left() + box.width() * (column + 1) / colors.length, width);
      blend(x, end, y, colors[column], 255);
      x = end;
    }
  }

  private static int clamp(double position, int size) {
    return (int) Math.max(0, Math.min(size, Math.round(position)));
  }

  /**
   * ImageIO is not used, since any image of its own loads AWT's native libraries, X11 among them
   * where DISPLAY is set, and needs the module java.desktop. From a cold JVM 17 it also loaded 200
   * more classes, and about doubled the processor time of five figures, for files of the same size.
   */
  byte[] png() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
    out.writeBytes(SIGNATURE);
    // 8 bits a sample, colour type 2 (RGB), and 0 for compression, filter method and interlace.
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put((byte) 8).put((byte) 2).array(),
        13);
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(DOTS_PER_METRE).putInt(DOTS_PER_METRE).put((byte) 1).array(),
        9);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(rows);
      deflater.finish();
      byte[] buffer = new byte[1 << 16];
      while (!deflater.finished()) {
        chunk(out, "IDAT", buffer, deflater.deflate(buffer));
      }
    } finally {
      deflater.end();
    }
    chunk(out, "IEND", new byte[0], 0);
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream out, String type, byte[] data, int length) {
    ByteBuffer chunk =
        ByteBuffer.allocate(length + 12)
            .putInt(length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data, 0, length);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, length + 4);
    out.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
