package org.blockgc.internal.figure.draw;

/** The pixels that may be painted: from left and top, up to but without right and bottom. */
record Clip(int left, int top, int right, int bottom) {
  /** The part of it that these bounds touch. */
  Clip within(double minX, double minY, double maxX, double maxY) {
    return new Clip(
        Math.max(left, (int) Math.floor(minX)),
        Math.max(top, (int) Math.floor(minY)),
        Math.min(right, (int) Math.ceil(maxX)),
        Math.min(bottom, (int) Math.ceil(maxY)));
  }

  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }
}
