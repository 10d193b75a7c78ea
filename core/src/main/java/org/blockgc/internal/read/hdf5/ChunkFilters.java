package org.blockgc.internal.read.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.read.column.Input;

/** Undoes the filters of a dataset's chunks. */
final class ChunkFilters {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER32 = 3;
  private static final int LZF = 32000;
  private static final int CHECKSUM_BYTES = 4;
  private static final Map<Integer, String> OTHERS =
      Map.of(
          4, "SZIP",
          5, "N-bit",
          6, "scale-offset",
          307, "bzip2",
          32001, "Blosc",
          32004, "LZ4",
          32008, "bitshuffle",
          32015, "Zstandard");

  private final List<FilterPipelineMessage.FilterInfo> filters;
  private final String path;
  private final Input input;

  ChunkFilters(ObjectHeader header, String path, Input input) {
    filters =
        header.getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(pipeline -> pipeline.getFilters().stream())
            .toList();
    this.path = path;
    this.input = input;
  }

  /** A filter is {@code skipped} for a chunk that it would not have made smaller. */
  ByteBuffer decode(byte[] stored, BitSet skipped, int chunkBytes) {
    byte[] bytes = stored;
    for (int i = filters.size() - 1; i >= 0; i--) {
      bytes = skipped.get(i) ? bytes : undo(filters.get(i), bytes, chunkBytes);
    }
    if (bytes.length != chunkBytes) {
      throw damaged("has the wrong length");
    }
    return ByteBuffer.wrap(bytes);
  }

  private byte[] undo(FilterPipelineMessage.FilterInfo filter, byte[] bytes, int chunkBytes) {
    return switch (filter.getId()) {
      case DEFLATE -> inflate(bytes, chunkBytes);
      case SHUFFLE -> new ByteShuffleFilter().decode(bytes, filter.getData());
      case FLETCHER32 -> verified(bytes);
      case LZF -> new LzfFilter().decode(bytes, new int[] {0, 0, chunkBytes});
      default ->
          throw input.error(
              Input.quote(path)
                  + " is packed with the filter "
                  + OTHERS.getOrDefault(filter.getId(), "number " + filter.getId())
                  + ", which cannot be read. Save it with gzip or no compression, as 'h5repack -f"
                  + " GZIP=4' does.");
    };
  }

  /** Never beyond the chunk's size, with a checksum that an earlier filter may have added. */
  private byte[] inflate(byte[] packed, int chunkBytes) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      boolean checksum = filters.get(0).getId() == FLETCHER32;
      byte[] bytes = new byte[chunkBytes + (checksum ? CHECKSUM_BYTES : 0)];
      // Only once it has finished has zlib compared its own checksum.
      if (inflater.inflate(bytes) < bytes.length
          || inflater.inflate(new byte[1]) > 0
          || !inflater.finished()) {
        throw damaged("has the wrong length");
      }
      return bytes;
    } catch (DataFormatException e) {
      throw damaged("cannot be unpacked");
    } finally {
      inflater.end();
    }
  }

  private byte[] verified(byte[] bytes) {
    int length = bytes.length - CHECKSUM_BYTES;
    long low = 0;
    long high = 0;
    for (int i = 0; i < length; i += 2) {
      low = (low + ((bytes[i] & 0xff) << 8) + (i + 1 < length ? bytes[i + 1] & 0xff : 0)) % 0xffff;
      high = (high + low) % 0xffff;
    }
    ByteBuffer stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (stored.getChar(length) % 0xffff != low || stored.getChar(length + 2) % 0xffff != high) {
      throw damaged("fails its checksum");
    }
    return Arrays.copyOf(bytes, length);
  }

  private BlockGcException damaged(String evidence) {
    return input.damaged("a chunk of " + Input.quote(path) + " " + evidence);
  }
}
