package org.blockgc.internal.read.array;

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
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Source;

/** NumPy's .npy format, versions 1 to 3. */
final class Npy {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=]?)([a-zA-Z])(\\d{0,6})[^']*'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order':\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\dL, ]*)\\)");

  private Npy() {}

  /** Opens the bytes of one array afresh. */
  @FunctionalInterface
  interface Bytes {
    InputStream open() throws IOException;
  }

  /** The numbers in a file by itself. */
  static Variable variable(Path file, Source source) throws IOException {
    String name = String.valueOf(file.getFileName());
    Catalog catalog = new Catalog();
    list(name, () -> Files.newInputStream(file), Files.size(file), catalog, source);
    if (!catalog.unreadable().isEmpty()) {
      throw source.error(
          "The array "
              + Source.quote(name)
              + " holds Python objects, records or complex numbers. Objects are a pickle, which"
              + " could run code and is never loaded. Give a plain array of numbers, such as"
              + " Suite2p's F.npy.");
    }
    return catalog
        .variable(name)
        .orElseThrow(
            () -> source.error(name + " holds no numbers. Give an array of channels and samples."));
  }

  /** Reads only the header, and checks it against the {@code size} of the bytes. */
  static void list(String name, Bytes bytes, long size, Catalog catalog, Source source)
      throws IOException {
    try (InputStream in = bytes.open()) {
      byte[] start = in.readNBytes(8);
      if (start.length < 8 || !new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
        throw source.damaged(name + " does not start as a NumPy array does");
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
        throw source.damaged("the header of " + name + " is incomplete");
      }
      Matcher type = TYPE.matcher(header);
      if (!type.find() || type.group(3).isEmpty() || !"fiubU".contains(type.group(2))) {
        catalog.addUnreadable(name);
        return;
      }
      ByteOrder byteOrder =
          type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      long offset = 8L + lengthBytes + length;
      int width = Integer.parseInt(type.group(3));
      String code =
          (type.group(2).equals("b") ? "U" : type.group(2).toUpperCase(Locale.ROOT)) + width;
      Optional<Element> element =
          Arrays.stream(Element.values()).filter(known -> known.name().equals(code)).findFirst();
      Variable variable =
          new Variable(
              name,
              shape(shape.group(1), source),
              order.group(1).equals("True"),
              values -> {
                try (InputStream data = bytes.open()) {
                  data.skipNBytes(offset);
                  element.orElseThrow().fill(values, data, byteOrder, source);
                }
              });
      boolean text = type.group(2).equals("U");
      double declared = variable.size() * width * (text ? 4 : 1);
      if (declared > size - offset) {
        throw source.damaged(
            variable.describe()
                + " needs "
                + Words.rounded(declared, 12)
                + " bytes, but has "
                + Math.max(0, size - offset));
      }
      if (text) {
        if (width > 0 && declared <= Catalog.LONGEST_TEXT) {
          catalog.addTexts(name, texts(in.readNBytes((int) declared), 4 * width, byteOrder));
        }
      } else if (element.isPresent()) {
        catalog.add(variable);
      } else {
        catalog.addUnreadable(name);
      }
    }
  }

  private static int[] shape(String lengths, Source source) {
    double[] shape =
        Arrays.stream(lengths.split("\\D+", -1))
            .filter(length -> !length.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    if (Arrays.stream(shape).anyMatch(length -> length > Integer.MAX_VALUE)) {
      throw source.damaged("its header declares the shape " + Source.quote(lengths));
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
