package org.blockgc.internal.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.jspecify.annotations.Nullable;

/** Tables as RFC 4180 text in UTF-8, with the shortest digits that give each number back. */
public final class Csv {
  private static final int ROWS_AT_ONCE = 2048;
  private static final byte[] EMPTY = {};

  /** With apostrophes in front too, so that the reader can tell a name's own from the guard. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+@-]");

  private Csv() {}

  public static void write(Table table, OutputStream out, Job job) throws IOException {
    String header =
        table.columns().stream()
            .map(column -> heading(column.name()))
            .collect(Collectors.joining(",", "", "\n"));
    out.write(header.getBytes(StandardCharsets.UTF_8));
    int chunks = (table.rows() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE;
    int together = Math.min(chunks, 8 * job.threads());
    List<Lines> buffers = Stream.generate(() -> new Lines(table)).limit(2L * together).toList();
    List<Lines> spelled = List.of();
    try {
      for (int done = 0, half = 0; done < chunks; done += together, half = together - half) {
        List<Lines> next = buffers.subList(half, half + Math.min(together, chunks - done));
        writeAndSpell(spelled, out, next, done, job);
        spelled = next;
      }
      spelled.forEach(lines -> lines.writeTo(out));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  /** One thread writes the rows that are ready, while the others spell the next. */
  private static void writeAndSpell(
      List<Lines> ready, OutputStream out, List<Lines> next, int firstChunk, Job job) {
    job.forEach(
        1 + next.size(),
        i -> {
          if (i == 0) {
            ready.forEach(lines -> lines.writeTo(out));
          } else {
            next.get(i - 1).spell((firstChunk + i - 1) * ROWS_AT_ONCE);
          }
        });
  }

  /** Some rows as bytes. Most cells repeat a recent one, and are copied rather than spelled. */
  private static final class Lines {
    private static final int REMEMBERED = 512;

    /** A wider table holds traces, whose numbers do not repeat. */
    private static final int FEW_COLUMNS = 32;

    private final Table table;
    private final int slots;
    private final int[][] hashes;
    private final @Nullable Object[][] cells;
    private final byte[][][] spellings;
    private byte[] bytes = new byte[1024];
    private int length;

    Lines(Table table) {
      this.table = table;
      slots = table.columns().size() > FEW_COLUMNS ? 1 : REMEMBERED;
      cells = new Object[table.columns().size()][slots];
      hashes = new int[cells.length][slots];
      spellings = new byte[cells.length][slots][];
    }

    void spell(int from) {
      length = 0;
      for (int row = from; row < Math.min(table.rows(), from + ROWS_AT_ONCE); row++) {
        for (int c = 0; c < cells.length; c++) {
          Object cell = table.get(row, c);
          add(cell == null ? EMPTY : spelling(cell, c), c == cells.length - 1 ? '\n' : ',');
        }
      }
    }

    void writeTo(OutputStream out) {
      try {
        out.write(bytes, 0, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private byte[] spelling(Object cell, int column) {
      int hash = cell.hashCode();
      int slot = ((hash * 0x9e3779b9) >>> 16) & (slots - 1);
      if (hash != hashes[column][slot]) {
        // Keeping cells that never come again would cost more than spelling them.
        hashes[column][slot] = hash;
        return spelled(cell).getBytes(StandardCharsets.UTF_8);
      }
      if (!cell.equals(cells[column][slot])) {
        cells[column][slot] = cell;
        spellings[column][slot] = spelled(cell).getBytes(StandardCharsets.UTF_8);
      }
      return spellings[column][slot];
    }

    private void add(byte[] spelling, char separator) {
      if (length + spelling.length >= bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (length + spelling.length));
      }
      System.arraycopy(spelling, 0, bytes, length, spelling.length);
      length += spelling.length;
      bytes[length++] = (byte) separator;
    }
  }

  /** Quotes tell a name such as 1.5 or %dF from a row of numbers or a comment. */
  private static String heading(String name) {
    String text = quoted(name);
    return text.matches("[0-9.+%/-].*") ? '"' + text + '"' : text;
  }

  private static String spelled(Object cell) {
    if (cell instanceof Double number) {
      // Double.toString gives other digits on Java 17 than on later releases.
      return NumberOutput.toString(number, true);
    }
    return cell instanceof String text ? quoted(text) : cell.toString();
  }

  /**
   * An apostrophe keeps a spreadsheet from running a name as a formula. The reader takes it off
   * again.
   */
  private static String quoted(String text) {
    boolean formula = FORMULA.matcher(text).lookingAt() && !text.matches("[+-][0-9.]*");
    String safe = formula ? "'" + text : text;
    boolean plain =
        safe.equals(safe.strip()) && safe.chars().noneMatch(c -> ",;\t\"\r\n#".indexOf(c) >= 0);
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
