package org.blockgc.internal.read.array;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.blockgc.internal.read.column.Source;

/** The types of number that binary files store. */
enum Element {
  I1,
  U1,
  I2,
  U2,
  I4,
  U4,
  I8,
  U8,
  F2,
  F4,
  F8;

  private static final int VALUES_AT_ONCE = 1 << 16;

  int bytes() {
    return name().charAt(1) - '0';
  }

  void fill(double[] values, InputStream in, ByteOrder order, Source source) throws IOException {
    byte[] bytes = new byte[Math.min(values.length, VALUES_AT_ONCE) * bytes()];
    for (int done = 0; done < values.length; ) {
      int count = Math.min(VALUES_AT_ONCE, values.length - done);
      if (in.readNBytes(bytes, 0, count * bytes()) < count * bytes()) {
        throw new EOFException();
      }
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
      for (int i = 0; i < count; i++) {
        values[done++] = next(buffer);
      }
      if (count == VALUES_AT_ONCE) {
        source.progress((double) done / values.length);
      }
    }
  }

  private double next(ByteBuffer buffer) {
    return switch (this) {
      case I1 -> buffer.get();
      case U1 -> Byte.toUnsignedInt(buffer.get());
      case I2 -> buffer.getShort();
      case U2 -> buffer.getChar();
      case I4 -> buffer.getInt();
      case U4 -> (double) Integer.toUnsignedLong(buffer.getInt());
      case I8 -> (double) buffer.getLong();
      case U8 -> unsigned(buffer.getLong());
      case F2 -> half(buffer.getShort());
      case F4 -> buffer.getFloat();
      case F8 -> buffer.getDouble();
    };
  }

  private static double unsigned(long bits) {
    return bits < 0 ? 0x1p64 + (double) bits : (double) bits;
  }

  /** IEEE 754 binary16. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? Double.NaN
            : exponent == 0
                ? Math.scalb((double) fraction, -24)
                : Math.scalb(1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
