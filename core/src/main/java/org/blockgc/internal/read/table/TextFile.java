package org.blockgc.internal.read.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.column.Choices;
import org.blockgc.internal.read.column.Input;

/** The lines of a delimited text file, in whatever encoding, and perhaps packed by gzip. */
final class TextFile {
  private static final int HEAD_BYTES = 1 << 18;

  /** Enough for a header of numbers and the rows that it is compared with. */
  private static final long NUMBERS_KEPT_AS_TEXT = 10_000;

  private final Path file;
  private final boolean numeric;
  private final Input input;

  private TextFile(Path file, boolean numeric, Input input) {
    this.file = file;
    this.numeric = numeric;
    this.input = input;
  }

  /** Unless the table is {@code numeric}, every cell keeps its spelling. */
  static TableLines read(Path file, boolean numeric, Input input) throws IOException {
    return new TextFile(file, numeric, input).read();
  }

  private TableLines read() throws IOException {
    byte[] head;
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = unpacked(raw)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    Charset charset =
        marked(head).or(() -> input.choices().encoding()).orElseGet(() -> unmarked(head));
    try {
      return read(head, charset, CodingErrorAction.REPORT);
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)
          || input.choices().encoding().isPresent()
          || marked(head).isPresent()
          || isMostlyUtf8(head)) {
        input.warn(
            "Some characters are not valid "
                + charset
                + " and were replaced. If names look wrong, give the file's ",
            OptionName.ENCODING,
            ".");
        return read(head, charset, CodingErrorAction.REPLACE);
      }
      input.inform(
          "The file is not UTF-8, so it was read as windows-1252. If names look wrong,"
              + " give its ",
          OptionName.ENCODING,
          ".");
      return read(head, Charset.forName("windows-1252"), CodingErrorAction.REPLACE);
    }
  }

  /** One stray byte must not garble all the other accents. */
  private static boolean isMostlyUtf8(byte[] head) {
    return new String(head, StandardCharsets.UTF_8)
            .chars()
            .map(c -> c == '\ufffd' ? -2 : c > 0x7f ? 1 : 0)
            .sum()
        > 0;
  }

  private TableLines read(byte[] head, Charset charset, CodingErrorAction onError)
      throws IOException {
    String start = new String(head, charset);
    requireText(start);
    int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    boolean cut = head.length == HEAD_BYTES && lastBreak > start.length() / 2;
    Dialect dialect = Dialect.of(cut ? start.substring(0, lastBreak) : start, numeric, input);
    try (CountingStream raw = new CountingStream(Files.newInputStream(file), Files.size(file));
        Reader in =
            new InputStreamReader(
                unpacked(raw),
                charset.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError))) {
      Splitter splitter =
          new Splitter(
              in,
              dialect.separator(),
              dialect.numbers(),
              numeric ? NUMBERS_KEPT_AS_TEXT : Long.MAX_VALUE,
              input);
      Lines lines = new Lines(input, raw::fraction);
      for (Line line = splitter.next(); line != null; line = splitter.next()) {
        if (splitter.unclosedQuoteRow() > 0) {
          throw input.error(
              "A quote (\") opens in row "
                  + splitter.unclosedQuoteRow()
                  + " and never closes. Close it or delete it.");
        }
        if (line.number() > 1 || !dialect.hinted()) {
          lines.add(line);
        }
      }
      if (dialect.numbers().mark() == ','
          && input.choices().decimalMark() == Choices.DecimalMark.AUTO) {
        input.inform("Commas were read as decimal marks.");
      }
      return new TableLines(lines, dialect.separator() == ' ');
    }
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, 1 << 16);
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzip ? new GZIPInputStream(in, 1 << 16) : in;
  }

  /** The encoding that a byte-order mark declares. */
  private static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    String name =
        switch (start) {
          case "fffe0000" -> "UTF-32LE";
          case "0000feff" -> "UTF-32BE";
          default ->
              start.startsWith("fffe")
                  ? "UTF-16LE"
                  : start.startsWith("feff")
                      ? "UTF-16BE"
                      : start.startsWith("efbbbf") ? "UTF-8" : "";
        };
    return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
  }

  /** In UTF-16, every other byte of digits and separators is zero. */
  private static Charset unmarked(byte[] head) {
    int seen = Math.min(head.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < seen; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= seen / 4) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private void requireText(String start) {
    int seen = Math.min(start.length(), 4096);
    int controls = 0;
    for (int i = 0; i < seen; i++) {
      char c = start.charAt(i);
      controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
    }
    if (controls > 2 + seen / 50) {
      throw input.error(
          "This is neither text nor a format that BlockGC reads. Give delimited text, .xlsx, .npy,"
              + " .npz, .mat, NWB, HDF5, EDF, BDF or a Suite2p folder.");
    }
    // RWD's photometry has a line of JSON above its table.
    if (!start.matches("(?s).?\\{[^\\n]*}[,\\s]*\\n\\p{L}.*")
        && start
            .replace('\ufeff', ' ')
            .stripLeading()
            .matches("(?s)(\\{\\s*\"|<\\?xml|<!(?i:doctype)|<html).*")) {
      throw input.error(
          "This is JSON, XML or a web page, not a table. Give the traces, as delimited text for"
              + " instance.");
    }
  }
}
