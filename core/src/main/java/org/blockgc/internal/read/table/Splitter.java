package org.blockgc.internal.read.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Objects;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Input;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into lines of cells by RFC 4180, with any line ending and with blanks around cells
 * ignored. Numbers are read straight from the characters, since a string a cell costs most of the
 * time and memory of a large file.
 */
final class Splitter {
  private static final int END = -1;
  private static final int LONGEST_CELL = 1 << 17;
  private static final int MOST_CELLS = 1 << 24;
  private static final int CELLS_BETWEEN_CHECKS = 1 << 20;

  private final Reader in;
  private final char separator;
  private final Numbers numbers;
  private final Input input;
  private final char[] buffer = new char[1 << 14];
  private final @Nullable String[] recent = new String[1 << 14];
  private int at;
  private int end;
  private int row;
  private int unclosedQuoteRow;
  private long textsToKeep;

  private char[] cell = new char[64];
  private int length;
  private double[] values = new double[64];
  private @Nullable String[] texts = new String[64];
  private int size;
  private boolean anyText;

  /**
   * A space as {@code separator} stands for any run of spaces and tabs. The first {@code
   * textsToKeep} numbers keep their spelling, in case they are names.
   */
  Splitter(Reader in, char separator, Numbers numbers, long textsToKeep, Input input) {
    this.in = in;
    this.separator = separator;
    this.numbers = numbers;
    this.textsToKeep = textsToKeep;
    this.input = input;
  }

  /** The row in which a quote opened that the text never closed, or 0. */
  int unclosedQuoteRow() {
    return unclosedQuoteRow;
  }

  /** The next line, or null at the end. */
  @Nullable Line next() throws IOException {
    int c = read();
    if (c == END) {
      return null;
    }
    int number = ++row;
    size = 0;
    anyText = false;
    boolean comment = false;
    boolean quoted = false;
    while (true) {
      while (isPadding(c)) {
        c = read();
      }
      if (separator == ' ' && endsLine(c)) {
        break;
      }
      boolean inQuotes = c == '"' && !comment;
      c = readCell(c, inQuotes);
      quoted |= inQuotes && !cellHolds(separator);
      addCell();
      if (size == 1 && !inQuotes && Double.isNaN(values[0])) {
        comment = Line.startsComment(Objects.requireNonNullElse(texts[0], ""));
      }
      if (endsLine(c)) {
        break;
      }
      c = read();
    }
    if (c == '\r' && peek() == '\n') {
      at++;
    }
    return new Line(
        number,
        Arrays.copyOf(values, size),
        anyText ? Arrays.copyOf(texts, size) : null,
        comment,
        quoted);
  }

  /** Reads the cell that starts with {@code first}, and returns the character that ended it. */
  private int readCell(int first, boolean inQuotes) throws IOException {
    length = 0;
    int c = inQuotes ? readQuoted() : first;
    int quotedLength = length;
    while (c != separator && !endsLine(c) && !(c == '\t' && separator == ' ')) {
      append(c);
      appendDigits();
      c = read();
    }
    while (length > quotedLength && isPadding(cell[length - 1])) {
      length--;
    }
    return c;
  }

  /** Takes the digits and points that follow in one loop, which is most of a file. */
  private void appendDigits() {
    char[] into = cell;
    int from = at;
    int to = length;
    int last = Math.min(end, from + into.length - to);
    while (from < last && buffer[from] >= '.' && buffer[from] <= '9' && buffer[from] != separator) {
      into[to++] = buffer[from++];
    }
    at = from;
    length = to;
  }

  private int readQuoted() throws IOException {
    int opened = row;
    for (int c = read(); c != END && length < LONGEST_CELL - 1; c = read()) {
      if (c == '"') {
        if (peek() != '"') {
          return read();
        }
        at++;
      } else if (c == '\n' || (c == '\r' && peek() != '\n')) {
        row++;
      }
      append(c);
    }
    unclosedQuoteRow = opened;
    return END;
  }

  private boolean cellHolds(char c) {
    for (int i = 0; i < length; i++) {
      if (cell[i] == c) {
        return true;
      }
    }
    return false;
  }

  private void append(int c) {
    if (length == cell.length) {
      if (length >= LONGEST_CELL) {
        throw input.error(
            "A cell in row "
                + row
                + " is more than "
                + Words.count(LONGEST_CELL, "character")
                + " long. If this is a table, give its ",
            OptionName.SEPARATOR,
            ".");
      }
      cell = Arrays.copyOf(cell, 2 * length);
    }
    cell[length++] = (char) c;
  }

  private void addCell() {
    if (size == MOST_CELLS) {
      throw input.error(
          "Row "
              + row
              + " has more than "
              + Words.count(MOST_CELLS, "cell")
              + ", which is the limit. Give one row a sample.");
    }
    if (size == values.length) {
      input.reserve(4.0 * Double.BYTES * size);
      values = Arrays.copyOf(values, 2 * size);
      texts = Arrays.copyOf(texts, 2 * size);
    }
    if (size % CELLS_BETWEEN_CHECKS == CELLS_BETWEEN_CHECKS - 1) {
      input.checkCancelled();
    }
    double value = numbers.parse(cell, length);
    boolean keep = length > 0 && (Double.isNaN(value) || textsToKeep-- > 0);
    anyText |= keep;
    texts[size] = keep ? shared(new String(cell, 0, length)) : null;
    values[size++] = value;
  }

  /** One string for all the rows that repeat a label. */
  private String shared(String text) {
    int slot = text.hashCode() & (recent.length - 1);
    String earlier = recent[slot];
    if (text.equals(earlier)) {
      return earlier;
    }
    recent[slot] = text;
    return text;
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  /** Blanks, byte-order marks and the end-of-file mark of DOS. */
  private boolean isPadding(int c) {
    return c == ' '
        || (c == '\t' && separator != '\t')
        || c == '\u00a0'
        || c == '\ufeff'
        || c == '\u200b'
        || c == 0x1a;
  }

  private int read() throws IOException {
    return at < end || fill() ? buffer[at++] : END;
  }

  private int peek() throws IOException {
    return at < end || fill() ? buffer[at] : END;
  }

  private boolean fill() throws IOException {
    at = 0;
    end = in.read(buffer);
    return end > 0;
  }
}
