package org.blockgc.internal.read.binary;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/**
 * MATLAB's MAT-file format of level 5, which "save -v6" and "save -v7" write. Variables are listed
 * without their values, so that only the chosen ones take memory.
 *
 * <p>MFL 0.5.15 is not used because its filter sees only top-level variables, so it loads a struct
 * whole. For 7 MB of EXTRACT's traces (300 cells, 6,000 frames) it needs 315 MB more for their
 * footprints (512 x 512), where this reads the file in a heap of 64 MB.
 */
public final class Mat implements Closeable {
  private static final int HEADER_BYTES = 128;
  private static final int MATRIX = 14;
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int CHARACTERS = 4;
  private static final int SPARSE = 5;
  private static final int DOUBLE = 6;
  private static final int UINT64 = 15;
  private static final int OPAQUE = 17;
  private static final int LOGICAL = 0x200;
  private static final int COMPLEX = 0x800;
  private static final Map<Integer, NumberType> NUMBER_TYPES =
      Map.of(
          1,
          NumberType.I1,
          2,
          NumberType.U1,
          3,
          NumberType.I2,
          4,
          NumberType.U2,
          5,
          NumberType.I4,
          6,
          NumberType.U4,
          7,
          NumberType.F4,
          9,
          NumberType.F8,
          12,
          NumberType.I8,
          13,
          NumberType.U8);

  private final Path file;
  private final Input input;
  private final ByteOrder order;

  /** Stays open, so that the trials of one cell array are unpacked in one pass. */
  private @Nullable MatStream loading;

  private long loadingOffset;
  private long entries;

  public Mat(Path file, Input input) throws IOException {
    this.file = file;
    this.input = input;
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(HEADER_BYTES - 2);
      order = in.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }
  }

  public static boolean recognises(FileStart start) {
    return start.text().startsWith("\0\1IM", 124) || start.text().startsWith("\1\0MI", 124);
  }

  /** Its arrays can be read until it is closed. */
  public Catalog catalog() throws IOException {
    Catalog catalog = new Catalog();
    long size = Files.size(file);
    for (long offset = HEADER_BYTES; offset < size; ) {
      input.progress((double) offset / size);
      try (MatStream in = new MatStream(file, offset, order)) {
        if (offset + in.packedBytes() > size) {
          throw input.damaged(
              "a variable declares "
                  + Words.count(in.packedBytes(), "byte")
                  + ", but only "
                  + (size - offset)
                  + " are left");
        }
        new Lister(in, offset).matrix("", in.limit(), 0, catalog);
        offset += in.packedBytes();
      }
    }
    return catalog;
  }

  private MatStream at(long offset, long position) throws IOException {
    MatStream in = loading;
    if (in == null || loadingOffset != offset || in.position() > position) {
      close();
      in = new MatStream(file, offset, order);
      loading = in;
      loadingOffset = offset;
    }
    in.skipTo(position, input);
    return in;
  }

  @Override
  public void close() throws IOException {
    try (MatStream in = loading) {
      loading = null;
      if (in != null) {
        in.verify(input);
      }
    }
  }

  /** Lists what one top-level variable holds. */
  private final class Lister {
    private final MatStream in;
    private final long offset;

    /** Where the last numbers end. They are skipped, and so unpacked, only if more is read. */
    private long next;

    Lister(MatStream in, long offset) {
      this.in = in;
      this.offset = offset;
    }

    private MatStream.Tag tag(long end) throws IOException {
      in.skipTo(next, input);
      MatStream.Tag tag = in.tag();
      if (in.position() + tag.bytes() > end) {
        throw input.damaged("a part of a variable declares more bytes than the variable has");
      }
      return tag;
    }

    /** A short piece, such as the dimensions or the name. */
    private ByteBuffer piece(long end, int fewestBytes) throws IOException {
      MatStream.Tag tag = tag(end);
      if (tag.bytes() < fewestBytes || tag.bytes() > Catalog.LONGEST_TEXT) {
        throw input.damaged("the header of a variable has an impossible length");
      }
      ByteBuffer bytes = in.take((int) tag.bytes());
      in.skipTo(tag.end(), input);
      return bytes;
    }

    private String text(long end) throws IOException {
      return StandardCharsets.ISO_8859_1.decode(piece(end, 0)).toString();
    }

    /** Lists the array that starts here, and returns where the next one starts. */
    long matrix(String nameWithin, long limit, int depth, Catalog catalog) throws IOException {
      MatStream.Tag tag = tag(limit);
      if (tag.type() != MATRIX) {
        throw input.damaged("something other than a variable stands where one should");
      }
      Catalog.checkEntries(++entries, input);
      if (tag.bytes() == 0 || depth >= Catalog.DEEPEST) {
        return tag.end();
      }
      long end = in.position() + tag.bytes();
      int flags = piece(end, 4).getInt();
      int kind = flags & 0xff;
      int[] shape = kind == OPAQUE ? new int[0] : shape(piece(end, 8));
      String own = text(end);
      String name = depth == 0 ? own : nameWithin;
      double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
      // The one variable without a name is MATLAB's store for its objects.
      if (name.isEmpty() || count == 0) {
        return tag.end();
      }
      if ((kind == CELL || kind == STRUCT) && count > Catalog.MOST_ITEMS) {
        catalog.addUnreadable(name);
      } else if (kind == CELL) {
        cell(name, (int) count, end, depth, catalog);
      } else if (kind == STRUCT) {
        struct(name, (int) count, end, depth, catalog);
      } else if (kind == CHARACTERS) {
        characters(name, shape[0], end, catalog);
      } else if (kind >= DOUBLE && kind <= UINT64 && (flags & COMPLEX) == 0) {
        catalog.add(numbers(name, shape, end));
      } else if (kind == SPARSE && (flags & (COMPLEX | LOGICAL)) == 0) {
        catalog.addSparse(
            name, new Catalog.Sparse(vector(name, end), vector(name, end), vector(name, end)));
      } else if (kind == OPAQUE || kind == OBJECT) {
        // An opaque object names its type system before its class.
        String first = text(end);
        catalog.addObject(name, kind == OPAQUE ? text(end) : first);
      } else {
        catalog.addUnreadable(name);
      }
      return tag.end();
    }

    private int[] shape(ByteBuffer bytes) {
      int[] shape = new int[bytes.remaining() / Integer.BYTES];
      bytes.asIntBuffer().get(shape);
      if (Arrays.stream(shape).anyMatch(length -> length < 0)) {
        throw input.damaged("a variable has a negative length");
      }
      return shape;
    }

    private void cell(String name, int count, long end, int depth, Catalog catalog)
        throws IOException {
      for (int i = 0; i < count; i++) {
        Catalog item = new Catalog();
        in.skipTo(matrix(name + "{" + (i + 1) + "}", end, depth + 1, item), input);
        catalog.addItem(name, i, item);
      }
    }

    private void struct(String name, int count, long end, int depth, Catalog catalog)
        throws IOException {
      int each = piece(end, 4).getInt();
      String names = text(end);
      List<String> fields = new ArrayList<>();
      for (int at = 0; each > 0 && each <= names.length() - at; at += each) {
        fields.add(names.substring(at, at + each).replaceFirst("(?s)\0.*", ""));
      }
      for (int i = 0; i < count && !fields.isEmpty(); i++) {
        Catalog item = count == 1 ? catalog : new Catalog();
        String own = count == 1 ? name : name + "(" + (i + 1) + ")";
        for (String field : fields) {
          in.skipTo(matrix(own + "." + field, end, depth + 1, item), input);
        }
        if (count > 1) {
          catalog.addItem(name, i, item);
        }
      }
    }

    private void characters(String name, int rows, long end, Catalog catalog) throws IOException {
      MatStream.Tag tag = tag(end);
      if (tag.bytes() <= Catalog.LONGEST_TEXT) {
        boolean wide = tag.type() == 4 || tag.type() == 17;
        ByteBuffer bytes = in.take((int) tag.bytes());
        catalog.addCharacters(
            name,
            (wide ? bytes.asCharBuffer() : StandardCharsets.UTF_8.decode(bytes)).toString(),
            rows);
      }
    }

    private Variable numbers(String name, int[] shape, long end) throws IOException {
      Variable stored = vector(name, end);
      Variable variable = new Variable(name, shape, true, stored.loader());
      if (variable.size() != stored.size()) {
        throw input.damaged(
            variable.describe() + " does not match its " + Words.count(stored.length(0), "value"));
      }
      return variable;
    }

    /** The numbers that start here, however many. */
    private Variable vector(String name, long end) throws IOException {
      MatStream.Tag tag = tag(end);
      // MATLAB stores whole numbers in the smallest type that holds them, whatever their class.
      NumberType numberType = NUMBER_TYPES.get(tag.type());
      if (numberType == null) {
        throw input.damaged(Input.quote(name) + " has numbers of no known type");
      }
      long position = in.position();
      int count = (int) Math.min(Integer.MAX_VALUE, tag.bytes() / numberType.bytes());
      next = tag.end();
      return new Variable(
          name,
          new int[] {count},
          true,
          sink -> numberType.read(at(offset, position), count, order, sink, input));
    }
  }
}
