package org.blockgc.internal.read.binary;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.blockgc.internal.read.column.Joins;

/** Brain Products' exchange format: a header (.vhdr), a file of samples and one of markers. */
public final class BrainVision {
  private static final int LONGEST_HEADER = 1 << 24;
  private static final Pattern SIGNATURE =
      Pattern.compile(".{0,3}Brain ?Vision (Core )?(V-Amp )?Data( Exchange)?,? Header File");
  private static final Map<String, NumberType> NUMBER_TYPES =
      Map.of(
          "INT_16", NumberType.I2,
          "UINT_16", NumberType.U2,
          "INT_32", NumberType.I4,
          "IEEE_FLOAT_32", NumberType.F4);

  private final Path header;
  private final Input input;
  private final Map<String, String> entries;

  private BrainVision(Path header, Input input) throws IOException {
    this.header = header;
    this.input = input;
    entries = entries(header);
  }

  public static boolean recognises(FileStart start) {
    return SIGNATURE.matcher(start.text()).lookingAt();
  }

  public static Recording read(Path header, Input input) throws IOException {
    return new BrainVision(header, input).read();
  }

  /** The entries by key in lower case, up to the free text of [Comment]. */
  private Map<String, String> entries(Path file) throws IOException {
    if (Files.size(file) > LONGEST_HEADER) {
      throw input.damaged("its header or its list of markers is longer than 16 MB");
    }
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.contains("\ufffd")) {
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    Map<String, String> found = new HashMap<>();
    text.lines()
        .map(String::strip)
        .takeWhile(line -> !line.equalsIgnoreCase("[Comment]"))
        .map(line -> line.split("=", 2))
        .filter(parts -> parts.length == 2)
        // The section of coordinates, which comes later, has the same keys as that of channels.
        .forEach(
            parts ->
                found.putIfAbsent(parts[0].strip().toLowerCase(Locale.ROOT), parts[1].strip()));
    return found;
  }

  private String text(String key) {
    return entries.getOrDefault(key.toLowerCase(Locale.ROOT), "");
  }

  private double number(String key, String text, double otherwise) {
    if (!text.matches("|[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?")) {
      throw input.damaged(key + " is " + Input.quote(text));
    }
    return text.isEmpty() ? otherwise : Double.parseDouble(text);
  }

  private int count(String key) {
    return (int) Math.max(0, number(key, text(key), 0));
  }

  private Optional<Path> file(String key) {
    String stem = String.valueOf(header.getFileName()).replaceFirst("\\.[^.]*$", "");
    return FileStart.namedBy(header, text(key).replace("$b", stem));
  }

  private Recording read() throws IOException {
    if (!text("DataType").matches("(?i)|TIMEDOMAIN")) {
      throw input.error("It holds spectra, not signals in time. Export the data before the FFT.");
    }
    Path data =
        file("DataFile")
            .orElseThrow(
                () ->
                    input.error(
                        "This is a header, and its samples are in "
                            + Input.quote(text("DataFile"))
                            + ", which is missing. Put that file beside it."));
    input.uses(data);
    int channels = count("NumberOfChannels");
    if (channels < 1 || text("Ch" + channels).isEmpty()) {
      throw input.damaged("it does not describe its " + Words.count(channels, "channel"));
    }
    boolean multiplexed = !text("DataOrientation").equalsIgnoreCase("VECTORIZED");
    Variable values =
        text("DataFormat").equalsIgnoreCase("BINARY")
            ? binary(data, channels, multiplexed)
            : ascii(data, channels, multiplexed);
    double[][] traces = values.traces(1, 0, -1, input);
    List<InputField> fields = new ArrayList<>();
    for (int c = 0; c < channels; c++) {
      String key = "Ch" + (c + 1);
      String[] parts = (text(key) + ",,").split(",", -1);
      double resolution = number("the resolution of " + key, parts[2].strip(), 1);
      double[] trace = traces[c];
      Arrays.setAll(trace, s -> trace[s] * resolution);
      fields.add(InputField.of(parts[0].replace("\\1", ","), trace));
    }
    input.rate(1e6 / number("SamplingInterval", text("SamplingInterval"), 0), "its header");
    fields.addAll(segments(values.length(1)));
    return Columns.recording(fields, input);
  }

  private Variable binary(Path data, int channels, boolean multiplexed) throws IOException {
    NumberType numberType = NUMBER_TYPES.get(text("BinaryFormat").toUpperCase(Locale.ROOT));
    if (numberType == null || count("SegmentHeaderSize") > 0 || count("ChannelOffset") > 0) {
      throw input.error(
          "Its samples are stored in a way that cannot be read. Export them as IEEE_FLOAT_32.");
    }
    long bytes = Files.size(data) - count("DataOffset") - count("TrailerSize");
    long frame = (long) channels * numberType.bytes();
    long declared = count("DataPoints");
    long samples = declared > 0 ? Math.min(declared, bytes / frame) : bytes / frame;
    if (samples < declared || (declared == 0 && bytes % frame != 0)) {
      if (!multiplexed) {
        throw input.damaged(data.getFileName() + " lacks some of the samples");
      }
      input.warn(
          data.getFileName()
              + " is cut short, and was read up to its last whole sample. Copy it again for the"
              + " rest.");
    }
    if (samples < 1 || samples > Integer.MAX_VALUE) {
      throw input.damaged(data.getFileName() + " has no samples, or more than 2 billion");
    }
    ByteOrder order =
        text("UseBigEndianOrder").equalsIgnoreCase("YES") && numberType != NumberType.F4
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
    return new Variable(
        String.valueOf(data.getFileName()),
        new int[] {channels, (int) samples},
        multiplexed,
        numberType.in(
            () -> Files.newInputStream(data),
            count("DataOffset"),
            samples * channels,
            order,
            input));
  }

  /** A line holds a sample of each channel, or if they are not multiplexed, a whole channel. */
  private Variable ascii(Path data, int channels, boolean multiplexed) throws IOException {
    input.reserve(4.0 * (double) Files.size(data));
    List<double[]> lines;
    try (Stream<String> text = Files.lines(data, StandardCharsets.ISO_8859_1)) {
      lines =
          text.skip(count("SkipLines"))
              .filter(line -> !line.isBlank())
              .map(
                  line ->
                      Stream.of(
                              line.strip()
                                  .split(
                                      text("DecimalSymbol").equals(",") ? "[\\s;]+" : "[\\s;,]+",
                                      -1))
                          .skip(count("SkipColumns"))
                          .mapToDouble(
                              cell -> number("a sample", cell.replace(',', '.'), Double.NaN))
                          .toArray())
              .toList();
    }
    int width = lines.isEmpty() ? 0 : lines.get(0).length;
    if ((multiplexed ? width : lines.size()) != channels
        || lines.stream().anyMatch(line -> line.length != width)) {
      throw input.damaged(
          data.getFileName() + " does not hold " + Words.count(channels, "channel"));
    }
    return new Variable(
        String.valueOf(data.getFileName()),
        new int[] {channels, multiplexed ? lines.size() : width},
        multiplexed,
        sink ->
            IntStream.range(0, lines.size())
                .forEach(i -> sink.put((long) i * width, lines.get(i), width)));
  }

  /** Segments of one length are trials. Others are where the recording was paused. */
  private List<InputField> segments(int samples) throws IOException {
    int each = count("SegmentDataPoints");
    if (each > 0
        && samples % each == 0
        && !text("SegmentationType").equalsIgnoreCase("NOTSEGMENTED")) {
      return List.of(
          InputField.trials(IntStream.generate(() -> each).limit(samples / each).toArray()));
    }
    Optional<Path> markers = file("MarkerFile");
    BitSet starts = new BitSet();
    if (markers.isPresent()) {
      input.uses(markers.get());
      entries(markers.get()).values().stream()
          .filter(marker -> marker.matches("New Segment,[^,]*,[1-9]\\d{0,8}(,.*)?"))
          .mapToInt(marker -> Integer.parseInt(marker.split(",", -1)[2]) - 1)
          .filter(start -> start < samples)
          .forEach(starts::set);
    }
    return Joins.trials(starts, samples, "New Segment", input);
  }
}
