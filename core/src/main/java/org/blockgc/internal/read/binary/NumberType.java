package org.blockgc.internal.read.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.blockgc.internal.read.column.Input;

/** The types of number that binary files store. */
public enum NumberType {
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

  private static final int VALUES_AT_ONCE = 1 << 18;

  /** Opens the bytes of a file, or of a part of an archive, afresh. */
  @FunctionalInterface
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /** The type of a kind (I, U or F) and a width, if there is one. */
  public static Optional<NumberType> of(char kind, int bytes) {
    return Arrays.stream(values())
        .filter(type -> type.name().equals("" + kind + bytes))
        .findFirst();
  }

  public int bytes() {
    return name().charAt(1) - '0';
  }

  /** An array whose values lie one after another in a file, from {@code offset} on. */
  public Variable.Loader in(Bytes file, long offset, long count, ByteOrder order, Input input) {
    return sink -> {
      try (InputStream in = file.open()) {
        in.skipNBytes(offset);
        read(in, count, order, sink, input);
      }
    };
  }

  void read(InputStream in, long count, ByteOrder order, Variable.Sink sink, Input input)
      throws IOException {
    double[] run = new double[(int) Math.min(count, VALUES_AT_ONCE)];
    ByteBuffer bytes = ByteBuffer.allocate(run.length * bytes()).order(order);
    for (long at = 0; at < count; at += run.length) {
      int length = (int) Math.min(run.length, count - at);
      if (in.readNBytes(bytes.array(), 0, length * bytes()) < length * bytes()) {
        throw new EOFException();
      }
      decode(bytes, 0, bytes(), run, length);
      sink.put(at, run, length);
      if (length == VALUES_AT_ONCE) {
        input.progress((double) at / (double) count);
      }
    }
  }

  /** Decodes {@code count} values that lie {@code stride} bytes apart. */
  public void decode(ByteBuffer bytes, int from, int stride, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = at(bytes, from + i * stride);
    }
  }

  private double at(ByteBuffer bytes, int at) {
    return switch (this) {
      case I1 -> bytes.get(at);
      case U1 -> Byte.toUnsignedInt(bytes.get(at));
      case I2 -> bytes.getShort(at);
      case U2 -> bytes.getChar(at);
      case I4 -> bytes.getInt(at);
      case U4 -> (double) Integer.toUnsignedLong(bytes.getInt(at));
      case I8 -> (double) bytes.getLong(at);
      case U8 -> unsigned(bytes.getLong(at));
      case F2 -> half(bytes.getShort(at));
      case F4 -> bytes.getFloat(at);
      case F8 -> bytes.getDouble(at);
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
