package org.blockgc.internal.read.binary;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;

/** The European Data Format, EDF and EDF+, and BioSemi's 24-bit BDF. */
public final class Edf {
  private static final int HEADER_BYTES = 256;
  // Where each field starts, in bytes a signal. The header gives one field for all signals at a
  // time.
  private static final int PHYSICAL_MINIMUM = 104;
  private static final int PHYSICAL_MAXIMUM = 112;
  private static final int DIGITAL_MINIMUM = 120;
  private static final int DIGITAL_MAXIMUM = 128;
  private static final int SAMPLES = 216;
  private static final Pattern ANNOTATIONS = Pattern.compile("[EB]DF Annotations");
  private static final Pattern ONSET = Pattern.compile("[+-]\\d+(\\.\\d*)?(?=\u0014)");

  private final InputStream in;
  private final Input input;
  private final String header;
  private final int width;
  private final List<Signal> signals = new ArrayList<>();
  private int recordBytes;

  /**
   * One signal, whose value is {@code gain * stored + offset}.
   *
   * @param start where its samples lie in a record, in bytes
   */
  private record Signal(String label, int samples, int start, double gain, double offset) {
    boolean isAnnotation() {
      return ANNOTATIONS.matcher(label).matches();
    }

    /** Recorders fill the gaps of a montage with such signals, often under the label "-". */
    boolean isPlaceholder() {
      return samples == 0 || gain == 0 || !Double.isFinite(gain) || label.matches("[-.]+");
    }
  }

  private Edf(InputStream in, Input input) throws IOException {
    this.in = in;
    this.input = input;
    header = text(in, HEADER_BYTES);
    width = header.charAt(0) == '0' ? 2 : 3;
  }

  public static boolean recognises(FileStart start) {
    String head = start.text();
    return head.startsWith("\u00ffBIOSEMI")
        || (head.startsWith("0       ")
            && head.length() >= HEADER_BYTES
            && head.substring(0, HEADER_BYTES).lines().count() == 1
            && head.substring(168, 184).matches("(..\\D){2}..(..\\D){2}..|\\s*"));
  }

  public static Recording read(Path file, Input input) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      return Columns.recording(new Edf(in, input).fields(Files.size(file)), input);
    }
  }

  private static String text(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private double number(String text, int at, int length, String what) {
    String field = text.substring(at, at + length).trim();
    if (!field.matches("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,2})?")) {
      throw input.damaged(what + " is " + Input.quote(field));
    }
    return Double.parseDouble(field.replace(',', '.'));
  }

  private List<InputField> fields(long fileBytes) throws IOException {
    int count = (int) number(header, 252, 4, "the number of signals");
    if (count < 1
        || number(header, 184, 8, "the length of the header") != HEADER_BYTES * (count + 1.0)) {
      throw input.damaged(
          "the length of the header does not match its " + Words.count(count, "signal"));
    }
    long dataBytes = fileBytes - HEADER_BYTES * (count + 1L);
    if (dataBytes <= 0) {
      throw input.damaged("nothing follows the header");
    }
    readSignals(count, dataBytes);
    double seconds = number(header, 244, 8, "the duration of a record");
    List<Signal> chosen = chosen(seconds);
    long records = records(dataBytes);
    int each = chosen.get(0).samples();
    input.reserve((double) Double.BYTES * records * each * (chosen.size() + 1));
    if (records * each > Integer.MAX_VALUE - 8) {
      throw input.error(
          "Its signals have more samples than the limit of 2 billion. Cut it into shorter files.");
    }
    if (seconds > 0) {
      input.rate(
          BigDecimal.valueOf(each)
              .divide(BigDecimal.valueOf(seconds), MathContext.DECIMAL128)
              .doubleValue(),
          "its header");
    } else if (!input.choices().rateGiven()) {
      throw input.error(
          "Its header says that the record duration is 0, so the rate is unknown. Give ",
          OptionName.RATE,
          "; if a record lasts a second, it is " + each + ".");
    }
    return read(chosen, (int) records, seconds);
  }

  private void readSignals(int count, long dataBytes) throws IOException {
    String text = text(in, HEADER_BYTES * count);
    for (int s = 0; s < count; s++) {
      String label = text.substring(16 * s, 16 * s + 16).trim();
      double samples =
          number(
              text, SAMPLES * count + 8 * s, 8, "the number of samples of " + Input.quote(label));
      if (samples < 0 || recordBytes + samples * width > (double) Math.min(dataBytes, 1 << 30)) {
        throw input.damaged(
            Input.quote(label)
                + " declares "
                + Words.exact(samples)
                + " samples a record, which the file cannot hold");
      }
      double[] range = {0, 1, 0, 1};
      int[] places = {PHYSICAL_MINIMUM, PHYSICAL_MAXIMUM, DIGITAL_MINIMUM, DIGITAL_MAXIMUM};
      for (int i = 0; i < places.length && !ANNOTATIONS.matcher(label).matches(); i++) {
        int at = places[i] * count + 8 * s;
        range[i] =
            text.substring(at, at + 8).isBlank()
                ? Double.NaN
                : number(text, at, 8, "a limit of " + Input.quote(label));
      }
      double gain = (range[1] - range[0]) / (range[3] - range[2]);
      signals.add(new Signal(label, (int) samples, recordBytes, gain, range[0] - gain * range[2]));
      recordBytes += signals.get(s).samples() * width;
    }
  }

  /** The signals that the user chose, or else those of the commonest rate. */
  private List<Signal> chosen(double seconds) {
    Map<Boolean, List<Signal>> byUse =
        signals.stream()
            .collect(
                Collectors.partitioningBy(
                    signal -> signal.isAnnotation() || signal.label().equalsIgnoreCase("Status")));
    List<Signal> candidates = new ArrayList<>(byUse.getOrDefault(false, List.of()));
    List<Signal> placeholders = candidates.stream().filter(Signal::isPlaceholder).toList();
    candidates.removeAll(placeholders);
    input.leftOut(
        "signal", labels(placeholders), "a placeholder, with no range of values or no samples");
    if (candidates.isEmpty()) {
      throw input.error(
          "It holds annotations, events or placeholders, but no sampled signals. Give the file of"
              + " the recording itself.");
    }
    input.leftOut(
        "signal",
        labels(byUse.getOrDefault(true, List.of())),
        "annotations and status are not channels");
    List<String> wanted = input.dataset().among(labels(candidates), "signal");
    Map<Integer, List<Signal>> byRate =
        candidates.stream()
            .filter(signal -> wanted.isEmpty() || wanted.contains(signal.label()))
            .collect(Collectors.groupingBy(Signal::samples, TreeMap::new, Collectors.toList()));
    if (!wanted.isEmpty() && byRate.size() > 1) {
      throw input.error(
          "The chosen signals differ in rate: "
              + Words.list(
                  byRate.values().stream()
                      .map(
                          group ->
                              Input.quote(group.get(0).label()) + " has " + hertz(group, seconds))
                      .toList())
              + ". Give ",
          OptionName.DATASET,
          " signals of one rate.");
    }
    List<Signal> chosen =
        Collections.max(
            byRate.values(),
            Comparator.<List<Signal>>comparingInt(List::size)
                .thenComparingInt(group -> group.get(0).samples()));
    for (List<Signal> group : byRate.values()) {
      if (!group.equals(chosen)) {
        input.leftOut(
            "signal",
            labels(group),
            "sampled at " + hertz(group, seconds) + ", not " + hertz(chosen, seconds) + "; ",
            OptionName.DATASET,
            " chooses the signals");
      }
    }
    return chosen;
  }

  private static List<String> labels(List<Signal> signals) {
    return signals.stream().map(Signal::label).toList();
  }

  private static String hertz(List<Signal> group, double seconds) {
    int samples = group.get(0).samples();
    return seconds > 0
        ? Words.rounded(samples / seconds, 6) + " Hz"
        : samples + " samples a record";
  }

  /** The count stays -1 in the header until the recorder closes the file. */
  private long records(long dataBytes) {
    long declared = Math.round(number(header, 236, 8, "the number of records"));
    long present = dataBytes / recordBytes;
    if (declared > present) {
      input.warn(
          "The file is cut short: it declares "
              + Words.count(declared, "record")
              + " but holds "
              + present
              + ", and only those were read. Copy it again for the rest.");
    }
    return declared <= 0 ? present : Math.min(declared, present);
  }

  private List<InputField> read(List<Signal> chosen, int records, double seconds)
      throws IOException {
    int each = chosen.get(0).samples();
    List<InputField> fields =
        chosen.stream()
            .map(signal -> InputField.of(signal.label(), new double[records * each]))
            .collect(Collectors.toCollection(ArrayList::new));
    // In a discontinuous file, the first annotation of each record says when the record starts.
    Optional<Signal> clock =
        signals.stream()
            .filter(
                signal -> signal.isAnnotation() && seconds > 0 && header.startsWith("DF+D", 193))
            .findFirst();
    double[] times = new double[clock.isPresent() ? records * each : 0];
    input.reserve(recordBytes);
    byte[] record = new byte[recordBytes];
    for (int r = 0; r < records; r++) {
      input.progress((double) r / records);
      if (in.readNBytes(record, 0, recordBytes) < recordBytes) {
        throw new EOFException();
      }
      for (int c = 0; c < chosen.size(); c++) {
        decode(record, chosen.get(c), fields.get(c).values(), r * each);
      }
      if (clock.isPresent()) {
        double onset = onset(record, clock.get(), r);
        for (int s = 0; s < each; s++) {
          times[r * each + s] = onset + s * seconds / each;
        }
      }
    }
    clock.ifPresent(signal -> fields.add(new InputField("time", "s", times, null)));
    return fields;
  }

  /** Samples are signed and little-endian. */
  private void decode(byte[] record, Signal signal, double[] trace, int from) {
    for (int s = 0, at = signal.start(); s < signal.samples(); s++, at += width) {
      int low = record[at] & 0xff;
      int stored =
          width == 2
              ? low | record[at + 1] << 8
              : low | (record[at + 1] & 0xff) << 8 | record[at + 2] << 16;
      trace[from + s] = signal.gain() * stored + signal.offset();
    }
  }

  private double onset(byte[] record, Signal clock, int number) {
    Matcher onset =
        ONSET.matcher(
            new String(
                record,
                clock.start(),
                Math.min(64, clock.samples() * width),
                StandardCharsets.ISO_8859_1));
    if (!onset.lookingAt()) {
      throw input.damaged("record " + (number + 1) + " does not say when it starts");
    }
    return Double.parseDouble(onset.group());
  }
}
