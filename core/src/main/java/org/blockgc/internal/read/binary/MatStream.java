package org.blockgc.internal.read.binary;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.blockgc.internal.read.column.Input;

/** One top-level element of a MAT-file, unpacked as it is read, with the position in it. */
final class MatStream extends FilterInputStream {
  private static final int COMPRESSED = 15;

  /** Deflate packs no better than this. */
  private static final long MOST_PACKING = 1032;

  private final ByteOrder order;
  private final long packedBytes;
  private final boolean compressed;
  private long position;

  /**
   * What precedes each piece of data.
   *
   * @param end where the next tag starts
   */
  record Tag(int type, long bytes, long end) {}

  /** Opens the element whose tag lies at {@code offset}. */
  MatStream(Path file, long offset, ByteOrder order) throws IOException {
    super(Files.newInputStream(file));
    this.order = order;
    try {
      in.skipNBytes(offset);
      in = new BufferedInputStream(in, 1 << 14);
      in.mark(8);
      compressed = integer() == COMPRESSED;
      packedBytes = 8 + Integer.toUnsignedLong(integer());
      if (compressed) {
        in = new BufferedInputStream(new InflaterInputStream(in), 1 << 14);
      } else {
        in.reset();
      }
      position = 0;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The bytes that the element takes in the file. */
  long packedBytes() {
    return packedBytes;
  }

  /** The most that it can unpack to. */
  long limit() {
    return compressed ? MOST_PACKING * packedBytes : packedBytes;
  }

  long position() {
    return position;
  }

  Tag tag() throws IOException {
    int first = integer();
    // Up to four bytes of data may share the eight bytes of their tag.
    if (first >>> 16 != 0) {
      return new Tag(first & 0xffff, Math.min(4, first >>> 16), position + 4);
    }
    long bytes = Integer.toUnsignedLong(integer());
    return new Tag(first, bytes, position + (bytes + 7) / 8 * 8);
  }

  private int integer() throws IOException {
    return take(4).getInt();
  }

  ByteBuffer take(int count) throws IOException {
    byte[] bytes = readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  void skipTo(long target, Input input) throws IOException {
    while (position < target) {
      long step = Math.min(target - position, 1 << 22);
      in.skipNBytes(step);
      position += step;
      input.checkCancelled();
    }
  }

  /** Reads on to the checksum, which alone shows that packed numbers came out unharmed. */
  void verify(Input input) throws IOException {
    while (compressed && in.skip(1 << 22) > 0) {
      input.checkCancelled();
    }
  }

  @Override
  public int read() throws IOException {
    position++;
    return super.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    position += Math.max(0, count);
    return count;
  }
}
