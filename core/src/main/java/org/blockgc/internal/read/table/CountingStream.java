package org.blockgc.internal.read.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that knows how far along it is. */
final class CountingStream extends FilterInputStream {
  private final long size;
  private long read;

  CountingStream(InputStream in, long size) {
    super(in);
    this.size = size;
  }

  double fraction() {
    return size > 0 ? (double) read / size : 0;
  }

  @Override
  public int read() throws IOException {
    int next = super.read();
    read += next < 0 ? 0 : 1;
    return next;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    read += Math.max(0, count);
    return count;
  }
}
