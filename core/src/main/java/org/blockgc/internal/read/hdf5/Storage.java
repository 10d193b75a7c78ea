package org.blockgc.internal.read.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.DataLayoutMessage.CompactDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FillValueOldMessage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.internal.read.column.Input;

/**
 * The bytes of a dataset's items, in whatever layout they are stored. jHDF 0.13 is not asked for
 * them: it reads what was never written as 0, and applies filters that a chunk skipped.
 */
final class Storage {
  private static final int BYTES_AT_ONCE = 1 << 19;

  private final Hdf5File file;
  private final String path;
  private final ObjectHeader header;
  private final DataSpace space;
  private final int itemBytes;

  /** Takes items that follow each other in the dataset's own order. */
  @FunctionalInterface
  interface ItemSink {
    /** The {@code count} items that start at byte {@code from} belong at item {@code at}. */
    void put(long at, ByteBuffer bytes, int from, int count);
  }

  Storage(Hdf5File file, String path, ObjectHeader header, DataSpace space, int itemBytes) {
    this.file = file;
    this.path = path;
    this.header = header;
    this.space = space;
    this.itemBytes = itemBytes;
  }

  /** Hands over every item, and returns how many of them were never written. */
  long read(ItemSink runs) {
    DataLayoutMessage layout = header.getMessageOfType(DataLayoutMessage.class);
    long items = space.getTotalLength();
    if (layout instanceof CompactDataLayoutMessage compact) {
      runs.put(0, compact.getDataBuffer(), 0, (int) items);
      return 0;
    }
    if (layout instanceof ContiguousDataLayoutMessage contiguous) {
      return readContiguous(contiguous.getAddress(), items, runs);
    }
    long[] shape = space.getDimensionsAsLong();
    int[] chunk =
        layout instanceof ChunkedDataLayoutMessageV4 recent
            ? Arrays.copyOf(recent.getChunkDimensions(), shape.length)
            : ((ChunkedDataLayoutMessage) layout).getChunkDimensions();
    double chunkBytes = Arrays.stream(chunk).asDoubleStream().reduce(itemBytes, (a, b) -> a * b);
    if (chunk.length != shape.length || !(chunkBytes > 0 && chunkBytes < Integer.MAX_VALUE - 16)) {
      throw file.input().damaged("the chunks of " + Input.quote(path) + " have an impossible size");
    }
    file.input().reserve(2 * chunkBytes);
    return readChunks(
        ChunkIndex.of(file, layout, space, chunk, (int) chunkBytes), chunk, (int) chunkBytes, runs);
  }

  /** The item that stands for those that were never written. */
  byte[] fill() {
    byte[] fill = new byte[itemBytes];
    Stream.concat(
            header.getMessagesOfType(FillValueMessage.class).stream()
                .filter(FillValueMessage::isFillValueDefined)
                .map(FillValueMessage::getFillValue),
            header.getMessagesOfType(FillValueOldMessage.class).stream()
                .map(FillValueOldMessage::getFillValue))
        .filter(bytes -> bytes.limit() == itemBytes)
        .findFirst()
        .ifPresent(bytes -> bytes.get(0, fill));
    return fill;
  }

  private ByteBuffer filled(int items) {
    byte[] fill = fill();
    ByteBuffer bytes = ByteBuffer.allocate(items * itemBytes);
    while (bytes.hasRemaining()) {
      bytes.put(fill);
    }
    return bytes;
  }

  private long readContiguous(long address, long items, ItemSink runs) {
    int step = Math.max(1, BYTES_AT_ONCE / itemBytes);
    for (long at = 0; at < items; at += step) {
      int count = (int) Math.min(step, items - at);
      runs.put(
          at,
          address < 0
              ? filled(count)
              : file.bytes(address + at * itemBytes, (long) count * itemBytes),
          0,
          count);
      if (at > 0) {
        file.input().progress((double) at / (double) items);
      }
    }
    return address < 0 ? items : 0;
  }

  private long readChunks(ChunkIndex index, int[] chunk, int chunkBytes, ItemSink runs) {
    long[] shape = space.getDimensionsAsLong();
    long[] grid = ChunkIndex.counts(shape, chunk);
    long chunks = Arrays.stream(grid).reduce(1, Math::multiplyExact);
    ChunkFilters filters = new ChunkFilters(header, path, file.input());
    long[] place = new long[shape.length];
    ByteBuffer blank = null;
    long unwritten = 0;
    long done = 0;
    do {
      Optional<Chunk> stored = index.at(place);
      if (stored.isPresent()) {
        byte[] raw = file.bytes(stored.get().getAddress(), stored.get().getSize()).array();
        ByteBuffer bytes = filters.decode(raw, stored.get().getFilterMask(), chunkBytes);
        handOver(bytes, place, chunk, shape, runs);
      } else {
        blank = blank == null ? filled(chunkBytes / itemBytes) : blank;
        unwritten += handOver(blank, place, chunk, shape, runs);
      }
      if (++done % 64 == 0) {
        file.input().progress((double) done / (double) chunks);
      }
    } while (advance(place, grid, grid.length));
    return unwritten;
  }

  /** Hands over the rows of a chunk that lie within the dataset, and counts their items. */
  private long handOver(ByteBuffer bytes, long[] place, int[] chunk, long[] shape, ItemSink runs) {
    long[] within = new long[shape.length];
    Arrays.setAll(within, axis -> Math.min(chunk[axis], shape[axis] - place[axis] * chunk[axis]));
    int last = shape.length - 1;
    long[] row = new long[shape.length];
    long items = 0;
    do {
      long at = 0;
      long from = 0;
      for (int axis = 0; axis <= last; axis++) {
        at = at * shape[axis] + place[axis] * chunk[axis] + row[axis];
        from = from * chunk[axis] + row[axis];
      }
      runs.put(at, bytes, (int) from * itemBytes, (int) within[last]);
      items += within[last];
    } while (advance(row, within, last));
    return items;
  }

  /** Counts on in the first {@code axes} places, as an odometer does. False once it rolls over. */
  private static boolean advance(long[] place, long[] limits, int axes) {
    for (int axis = axes - 1; axis >= 0; axis--) {
      if (++place[axis] < limits[axis]) {
        return true;
      }
      place[axis] = 0;
    }
    return false;
  }
}
