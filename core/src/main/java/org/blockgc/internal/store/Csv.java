package org.blockgc.internal.store;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.jspecify.annotations.Nullable;

/** Tables as RFC 4180 text in UTF-8, with the shortest digits that give each number back. */
public final class Csv {
  private static final int ROWS_AT_ONCE = 4096;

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
    int together = 4 * job.threads();
    for (int done = 0; done < chunks; done += together) {
      int first = done;
      for (byte[] chunk :
          job.map(
              Math.min(together, chunks - done), i -> rows(table, (first + i) * ROWS_AT_ONCE))) {
        out.write(chunk);
      }
    }
  }

  private static byte[] rows(Table table, int from) {
    int columns = table.columns().size();
    StringBuilder text = new StringBuilder();
    @Nullable Object[] above = new Object[columns];
    String[] written = new String[columns];
    Arrays.fill(written, "");
    for (int row = from; row < Math.min(table.rows(), from + ROWS_AT_ONCE); row++) {
      for (int c = 0; c < columns; c++) {
        Object cell = table.get(row, c);
        if (!Objects.equals(cell, above[c])) {
          above[c] = cell;
          written[c] = spelled(cell);
        }
        text.append(written[c]).append(c == columns - 1 ? '\n' : ',');
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Quotes tell a name such as 1.5 or %dF from a row of numbers or a comment. */
  private static String heading(String name) {
    String text = quoted(name);
    return text.matches("[0-9.+%/-].*") ? '"' + text + '"' : text;
  }

  private static String spelled(@Nullable Object cell) {
    if (cell instanceof Double number) {
      // Double.toString gives other digits on Java 17 than on later releases.
      return NumberOutput.toString(number, true);
    }
    return cell instanceof String text ? quoted(text) : Objects.toString(cell, "");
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
