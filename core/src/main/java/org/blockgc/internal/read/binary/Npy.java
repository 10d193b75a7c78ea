package org.blockgc.internal.read.binary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;

/** NumPy's .npy format, versions 1 to 3. */
public final class Npy {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=]?)([a-zA-Z])(\\d{0,6})[^']*'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\dL, ]*)\\)");

  private Npy() {}

  public static boolean recognises(FileStart start) {
    return start.text().startsWith(MAGIC);
  }

  /** The numbers in a file by itself, which may be none. */
  public static Variable variable(Path file, Input input) throws IOException {
    String name = String.valueOf(file.getFileName());
    return list(name, () -> Files.newInputStream(file), Files.size(file), new Catalog(), input)
        .orElseThrow(
            () ->
                input.error(
                    "The array "
                        + Input.quote(name)
                        + " holds Python objects, records, text or complex numbers. Objects are a"
                        + " pickle, which could run code and is never loaded. Give a plain array of"
                        + " numbers, such as Suite2p's F.npy."));
  }

  /** The arrays of an .npz file. They can be read while it is open. */
  public static Catalog catalog(ZipFile zip, Input input) throws IOException {
    Catalog catalog = new Catalog();
    for (ZipEntry entry : zip.stream().toList()) {
      String name = entry.getName().replaceFirst("\\.npy$", "");
      list(name, () -> zip.getInputStream(entry), entry.getSize(), catalog, input)
          .ifPresent(catalog::add);
    }
    return catalog;
  }

  /**
   * Reads only the header, and checks it against the {@code size} of the bytes. What is not numbers
   * goes into the catalog.
   */
  private static Optional<Variable> list(
      String name, NumberType.Bytes bytes, long size, Catalog catalog, Input input)
      throws IOException {
    try (InputStream in = bytes.open()) {
      byte[] start = in.readNBytes(8);
      if (start.length < 8 || !new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
        throw input.damaged(name + " does not start as a NumPy array does");
      }
      int lengthBytes = start[6] == 1 ? 2 : 4;
      int length =
          ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(lengthBytes), 4))
              .order(ByteOrder.LITTLE_ENDIAN)
              .getInt();
      String header =
          length < 0 || length > LONGEST_HEADER
              ? ""
              : new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
      Matcher order = ORDER.matcher(header);
      Matcher shape = SHAPE.matcher(header);
      if (!order.find() || !shape.find()) {
        throw input.damaged("the header of " + name + " is incomplete");
      }
      Matcher type = TYPE.matcher(header);
      if (!type.find() || type.group(3).isEmpty() || !"fiubU".contains(type.group(2))) {
        catalog.addUnreadable(name);
        return Optional.empty();
      }
      ByteOrder byteOrder =
          type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      long offset = 8L + lengthBytes + length;
      int width = Integer.parseInt(type.group(3));
      boolean text = type.group(2).equals("U");
      int[] lengths = shape(shape.group(1), input);
      boolean firstFastest = order.group(1).equals("True");
      Variable declared = new Variable(name, lengths, firstFastest, sink -> {});
      double needed = declared.size() * width * (text ? 4 : 1);
      if (needed > size - offset) {
        throw input.damaged(
            declared.describe()
                + " needs "
                + Words.rounded(needed, 12)
                + " bytes, but has "
                + Math.max(0, size - offset));
      }
      if (text) {
        if (width > 0 && needed <= Catalog.LONGEST_TEXT) {
          catalog.addTexts(name, texts(in.readNBytes((int) needed), 4 * width, byteOrder));
        }
        return Optional.empty();
      }
      Optional<NumberType> numberType =
          NumberType.of(type.group(2).replace('b', 'u').toUpperCase(Locale.ROOT).charAt(0), width);
      if (numberType.isEmpty()) {
        catalog.addUnreadable(name);
      }
      long count = (long) declared.size();
      return numberType.map(
          known ->
              new Variable(
                  name, lengths, firstFastest, known.in(bytes, offset, count, byteOrder, input)));
    }
  }

  private static int[] shape(String lengths, Input input) {
    double[] shape =
        Arrays.stream(lengths.split("\\D+", -1))
            .filter(length -> !length.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    if (Arrays.stream(shape).anyMatch(length -> length > Integer.MAX_VALUE)) {
      throw input.damaged("its header declares the shape " + Input.quote(lengths));
    }
    return Arrays.stream(shape).mapToInt(length -> (int) length).toArray();
  }

  private static List<String> texts(byte[] bytes, int each, ByteOrder order) {
    Charset charset = Charset.forName(order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
    return IntStream.range(0, bytes.length / each)
        .mapToObj(i -> new String(bytes, i * each, each, charset).replace("\0", "").strip())
        .toList();
  }
}
