package org.blockgc.internal.read.hdf5;

import io.jhdf.ObjectHeader;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.Reference;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.NumberType;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;

/** The values of a dataset, as numbers, texts or references. */
public final class Hdf5Dataset {
  private static final int VALUES_AT_ONCE = 1 << 16;

  private final Hdf5File file;
  private final Hdf5Node node;
  private final ObjectHeader header;
  private final DataType type;
  private final DataSpace space;

  Hdf5Dataset(Hdf5File file, Hdf5Node node, ObjectHeader header) {
    this.file = file;
    this.node = node;
    this.header = header;
    type = header.getMessageOfType(DataTypeMessage.class).getDataType();
    space = header.getMessageOfType(DataSpaceMessage.class).getDataSpace();
  }

  /** Whether its items are few enough to be names or references. */
  public boolean isSmall() {
    return size() * type.getSize() <= 16.0 * Catalog.LONGEST_TEXT && size() <= Catalog.LONGEST_TEXT;
  }

  public double size() {
    return space.getType() == 2
        ? 0
        : Arrays.stream(space.getDimensionsAsLong()).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  public boolean isCompound() {
    return type instanceof CompoundDataType;
  }

  /** Its values, if they are real numbers or booleans and there are any. */
  public Optional<Variable> numbers() {
    return numbers(type, 0);
  }

  /** The same of one member of its records. */
  public Optional<Variable> member(String name) {
    return type instanceof CompoundDataType compound
        ? compound.getMembers().stream()
            .filter(member -> member.getName().equals(name))
            .findFirst()
            .flatMap(member -> numbers(member.getDataType(), member.getOffset()))
        : Optional.empty();
  }

  private Optional<Variable> numbers(DataType given, int offset) {
    DataType base = given instanceof EnumDataType named ? named.getBaseType() : given;
    char kind =
        base instanceof FloatingPoint
            ? 'F'
            : base instanceof FixedPoint whole && whole.isSigned() ? 'I' : 'U';
    if (!(base instanceof OrderedDataType ordered) || size() == 0) {
      return Optional.empty();
    }
    int[] shape =
        Arrays.stream(space.getDimensionsAsLong())
            .mapToInt(length -> (int) Math.min(Integer.MAX_VALUE, length))
            .toArray();
    if (Arrays.stream(shape).anyMatch(length -> length < 0)) {
      throw file.input().damaged(Input.quote(node.path()) + " has a negative length");
    }
    return NumberType.of(kind, base.getSize())
        .map(
            numberType ->
                new Variable(
                    node.path(),
                    shape,
                    false,
                    sink -> read(numberType, ordered.getByteOrder(), offset, sink)));
  }

  private void read(NumberType numberType, ByteOrder order, int offset, Variable.Sink sink) {
    // These attributes are netCDF's way to mark what is missing, and to pack numbers.
    double missing = node.number("_FillValue").orElse(Double.NaN);
    double scale = node.number("scale_factor").orElse(1);
    double shift = node.number("add_offset").orElse(0);
    boolean plain = Double.isNaN(missing) && scale == 1 && shift == 0;
    double[] run = new double[(int) Math.min(VALUES_AT_ONCE, size())];
    int stride = type.getSize();
    Storage.ItemSink decoding =
        (at, bytes, from, count) -> {
          bytes.order(order);
          for (int done = 0; done < count; done += run.length) {
            int length = Math.min(run.length, count - done);
            numberType.decode(bytes, from + done * stride + offset, stride, run, length);
            for (int i = 0; !plain && i < length; i++) {
              run[i] = run[i] == missing ? Double.NaN : run[i] * scale + shift;
            }
            sink.put(at + done, run, length);
          }
        };
    Storage storage = storage();
    long unwritten = storage.read(decoding);
    if (unwritten > 0) {
      numberType.decode(ByteBuffer.wrap(storage.fill()).order(order), offset, stride, run, 1);
      sink.unwritten(unwritten, run[0] == missing ? Double.NaN : run[0]);
    }
  }

  /** Its texts, if it has any and is small. */
  public Optional<List<String>> texts() {
    return type.getJavaType() == String.class
            && !(type instanceof EnumDataType)
            && items().orElse("") instanceof String[] texts
        ? Optional.of(Arrays.stream(texts).map(String::strip).toList())
        : Optional.empty();
  }

  /** The addresses that it refers to, if it holds references and is small. */
  public Optional<long[]> references() {
    return type instanceof Reference ? items().map(long[].class::cast) : Optional.empty();
  }

  private Optional<Object> items() {
    if (size() == 0 || !isSmall()) {
      return Optional.empty();
    }
    int each = type.getSize();
    ByteBuffer all = ByteBuffer.allocate((int) (size() * each)).order(ByteOrder.LITTLE_ENDIAN);
    storage().read((at, bytes, from, count) -> all.put((int) at * each, bytes, from, count * each));
    return Optional.of(DatasetReader.readDataset(type, all, (int) size(), file.storage()));
  }

  private Storage storage() {
    return new Storage(file, node.path(), header, space, type.getSize());
  }
}
