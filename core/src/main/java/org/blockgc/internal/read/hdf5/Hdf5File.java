package org.blockgc.internal.read.hdf5;

import io.jhdf.Constants;
import io.jhdf.HdfFile;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import io.jhdf.object.message.Message;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;

/** An open HDF5 file. */
public final class Hdf5File {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";

  private final HdfBackingStorage storage;
  private final long rootAddress;
  private final Input input;
  private long nodes;

  /** What is done with a file while it is open. */
  @FunctionalInterface
  public interface RootReader<T> {
    T read(Hdf5Node root) throws IOException;
  }

  private Hdf5File(HdfFile file, Input input) {
    storage = file.getHdfBackingStorage();
    rootAddress = file.getAddress();
    this.input = input;
  }

  /** HDF5 may start at 0, 512, 1024 and so on; MATLAB starts it at 512. */
  public static boolean recognises(FileStart start) {
    return IntStream.of(0, 512, 1024, 2048, 4096)
        .anyMatch(at -> start.text().startsWith(SIGNATURE, at));
  }

  public static <T> T read(Path path, Input input, RootReader<T> reading) throws IOException {
    // Through a channel nothing is mapped into memory, so Windows lets go of the file afterwards.
    // Closing the channel is enough, and HdfFile.close() fails when it knows no path.
    try (SeekableByteChannel channel = Files.newByteChannel(path)) {
      HdfFile file = new HdfFile(new FileChannelFromSeekableByteChannel(channel));
      long declared = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      if (declared > channel.size()) {
        throw input.damaged(
            "it declares " + Words.count(declared, "byte") + ", but has " + channel.size());
      }
      return reading.read(new Hdf5File(file, input).root());
    } catch (BlockGcException | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // jHDF trusts what it reads, so a damaged file can make it throw anything.
      String reason = e instanceof HdfException ? " (" + e.getMessage() + ")" : "";
      throw input.errorFrom(
          e,
          "This HDF5 file is damaged, or uses a feature that cannot be read"
              + reason
              + ". Copy it again, or save it with gzip or no compression.");
    }
  }

  Hdf5Node root() {
    return new Hdf5Node(this, "", rootAddress, ObjectHeader.readObjectHeader(storage, rootAddress));
  }

  /** A node whose header jHDF cannot parse is unreadable, but is no obstacle to the others. */
  Hdf5Node node(String path, long address) {
    Catalog.checkEntries(++nodes, input);
    try {
      ObjectHeader header = ObjectHeader.readObjectHeader(storage, address);
      // jHDF would parse the pointer to a named type as if it were the type.
      return header.getMessages().stream().anyMatch(Message::isMessageShared)
          ? unreadable(path)
          : new Hdf5Node(this, path, address, header);
    } catch (HdfException e) {
      return unreadable(path);
    }
  }

  Hdf5Node unreadable(String path) {
    return new Hdf5Node(this, path, Constants.UNDEFINED_ADDRESS, null);
  }

  HdfBackingStorage storage() {
    return storage;
  }

  Input input() {
    return input;
  }

  /** Little-endian, as HDF5's own structures are. */
  ByteBuffer bytes(long address, long length) {
    if (address < 0
        || length < 0
        || length > Math.min(Integer.MAX_VALUE - 8, storage.size() - address)) {
      throw input.damaged("a part of it would lie beyond its end");
    }
    input.reserve((double) length);
    return storage.readBufferFromAddress(address, (int) length);
  }

  /** Reads an address. One that is undefined is negative. */
  long address(ByteBuffer bytes) {
    int width = storage.getSizeOfOffsets();
    long address = Utils.readBytesAsUnsignedLong(bytes, width);
    return width < Long.BYTES && address == (1L << (8 * width)) - 1 ? -1 : address;
  }
}
