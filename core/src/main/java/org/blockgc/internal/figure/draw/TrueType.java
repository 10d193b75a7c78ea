package org.blockgc.internal.figure.draw;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads widths and outlines from the bundled font, by the OpenType specification's tables cmap
 * (format 4), hmtx, loca and glyf. It is not meant for other fonts.
 */
final class TrueType {
  private static final int ON_CURVE = 1;
  private static final int X_SHORT = 2;
  private static final int Y_SHORT = 4;
  private static final int REPEAT = 8;
  private static final int X_SAME_OR_POSITIVE = 16;
  private static final int Y_SAME_OR_POSITIVE = 32;

  private static final int WORD_OFFSETS = 1;
  private static final int ONE_SCALE = 8;
  private static final int MORE_COMPONENTS = 32;
  private static final int TWO_SCALES = 64;
  private static final int MATRIX = 128;

  /** Read by absolute position only, which is safe from several threads. */
  private final ByteBuffer data;

  private final int glyphs;
  private final int locations;
  private final int metrics;
  private final int metricCount;
  private final boolean longLocations;
  private final double unit;
  private final char[] glyphByCharacter = new char[1 << 16];

  TrueType(byte[] file) {
    data = ByteBuffer.wrap(file);
    glyphs = table("glyf");
    locations = table("loca");
    metrics = table("hmtx");
    metricCount = data.getChar(table("hhea") + 34);
    unit = 1.0 / data.getChar(table("head") + 18);
    longLocations = data.getShort(table("head") + 50) == 1;
    int map = table("cmap");
    for (int i = 0; i < data.getChar(map + 2); i++) {
      int subtable = map + data.getInt(map + 8 + 8 * i);
      if (data.getShort(subtable) == 4) {
        readCharacters(subtable);
        break;
      }
    }
  }

  private int table(String tag) {
    int wanted = ByteBuffer.wrap(tag.getBytes(StandardCharsets.US_ASCII)).getInt();
    int entry = 12;
    while (data.getInt(entry) != wanted) {
      entry += 16;
    }
    return data.getInt(entry + 8);
  }

  private void readCharacters(int subtable) {
    int bytes = data.getChar(subtable + 6);
    for (int end = subtable + 14; end < subtable + 14 + bytes; end += 2) {
      int first = data.getChar(end + 2 + bytes);
      int delta = data.getShort(end + 2 + 2 * bytes);
      int range = end + 2 + 3 * bytes;
      int offset = data.getChar(range);
      for (int c = first; c <= data.getChar(end) && c < 0xFFFF; c++) {
        int glyph = offset == 0 ? c : data.getChar(range + offset + 2 * (c - first));
        glyphByCharacter[c] = (char) (glyph == 0 && offset != 0 ? 0 : glyph + delta);
      }
    }
  }

  /** 0, which is a box, if the font lacks the character. */
  int glyph(int character) {
    return glyphByCharacter[character];
  }

  double advance(int glyph) {
    return unit * data.getChar(metrics + 4 * Math.min(glyph, metricCount - 1));
  }

  Shape outline(int glyph) {
    Shape shape = new Shape();
    trace(glyph, 0, 0, shape);
    return shape;
  }

  /** Adds a glyph's outline to a shape, with its origin here. */
  private void trace(int glyph, double x, double y, Shape shape) {
    int start = location(glyph);
    if (start == location(glyph + 1)) {
      return;
    }
    ByteBuffer in = data.duplicate().position(glyphs + start + 10);
    int contours = data.getShort(glyphs + start);
    if (contours > 0) {
      simple(in, contours, x, y, shape);
    } else {
      composite(in, x, y, shape);
    }
  }

  private int location(int glyph) {
    return longLocations
        ? data.getInt(locations + 4 * glyph)
        : 2 * data.getChar(locations + 2 * glyph);
  }

  /** Letters with accents are made of moved parts. The few scaled parts keep their own size. */
  private void composite(ByteBuffer in, double x, double y, Shape shape) {
    int flags = MORE_COMPONENTS;
    while ((flags & MORE_COMPONENTS) != 0) {
      flags = in.getChar();
      int part = in.getChar();
      int dx = (flags & WORD_OFFSETS) != 0 ? in.getShort() : in.get();
      int dy = (flags & WORD_OFFSETS) != 0 ? in.getShort() : in.get();
      in.position(
          in.position()
              + ((flags & ONE_SCALE) != 0
                  ? 2
                  : (flags & TWO_SCALES) != 0 ? 4 : (flags & MATRIX) != 0 ? 8 : 0));
      trace(part, x + dx * unit, y - dy * unit, shape);
    }
  }

  private void simple(ByteBuffer in, int contours, double x, double y, Shape shape) {
    int[] ends = new int[contours];
    for (int c = 0; c < contours; c++) {
      ends[c] = in.getChar() + 1;
    }
    int instructions = in.getChar();
    in.position(in.position() + instructions);
    byte[] flags = new byte[ends[contours - 1]];
    int filled = 0;
    while (filled < flags.length) {
      byte flag = in.get();
      int count = 1 + ((flag & REPEAT) != 0 ? in.get() & 255 : 0);
      Arrays.fill(flags, filled, filled + count, flag);
      filled += count;
    }
    double[] xs = coordinates(in, flags, X_SHORT, X_SAME_OR_POSITIVE, x, unit);
    double[] ys = coordinates(in, flags, Y_SHORT, Y_SAME_OR_POSITIVE, y, -unit);
    for (int c = 0; c < contours; c++) {
      contour(flags, xs, ys, c == 0 ? 0 : ends[c - 1], ends[c], shape);
    }
  }

  private static double[] coordinates(
      ByteBuffer in, byte[] flags, int isShort, int sameOrPositive, double origin, double scale) {
    double[] coordinates = new double[flags.length];
    int position = 0;
    for (int i = 0; i < flags.length; i++) {
      boolean set = (flags[i] & sameOrPositive) != 0;
      if ((flags[i] & isShort) != 0) {
        position += (in.get() & 255) * (set ? 1 : -1);
      } else if (!set) {
        position += in.getShort();
      }
      coordinates[i] = origin + position * scale;
    }
    return coordinates;
  }

  /** Halfway between two control points lies a point of the curve that the font leaves out. */
  private static void contour(
      byte[] flags, double[] xs, double[] ys, int from, int end, Shape shape) {
    int count = end - from;
    for (int step = 0; step <= count; step++) {
      int point = from + (step + count - 1) % count;
      int next = from + step % count;
      boolean onCurve = (flags[point] & ON_CURVE) != 0;
      double ahead = onCurve ? 0 : (flags[next] & ON_CURVE) != 0 ? 1 : 0.5;
      double x = xs[point] + ahead * (xs[next] - xs[point]);
      double y = ys[point] + ahead * (ys[next] - ys[point]);
      if (step == 0) {
        shape.moveTo(x, y);
      } else if (onCurve) {
        shape.lineTo(x, y);
      } else {
        shape.curveTo(xs[point], ys[point], x, y);
      }
    }
    shape.close();
  }
}
