package org.blockgc.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Progress;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
  /** They have the same hash code. */
  private static final List<String> NAMES = List.of("Aa", "BB");

  @TempDir Path folder;

  @Test
  void aFullDiskLeavesEarlierResultsIntactAndNoDraft() throws IOException {
    Files.writeString(folder.resolve("edges.csv"), "earlier");
    Map<String, Output.Content> files = new LinkedHashMap<>();
    files.put("edges.csv", Output.text(() -> "later"));
    files.put(
        "spectra.csv",
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        });
    assertThatThrownBy(() -> Output.writeAll(folder, files, Job.serial()))
        .isInstanceOf(BlockGcException.class)
        .hasMessageContainingAll("spectra.csv", "No space left");
    assertThat(folder.toFile().list()).containsExactly("edges.csv");
    assertThat(folder.resolve("edges.csv")).hasContent("earlier");
  }

  @Test
  void tablesKeepEveryDigitAndTextStaysText() throws IOException {
    Table table =
        Table.of(
            "t",
            List.of(Column.text("name"), Column.number("value"), Column.bool("flag")),
            List.of(
                new Object[] {"=1+1", 0.1 + 0.2, true},
                new Object[] {"a,\"b\"", Double.NaN, null},
                new Object[] {"-1", 2e-3, false}));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Csv.write(table, out, Job.serial());
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo(
            "name,value,flag\n'=1+1,0.30000000000000004,true\n\"a,\"\"b\"\"\",,\n-1,0.002,false\n");
  }

  @ParameterizedTest
  @CsvSource({"0,2", "2048,1", "32768,2", "100001,1", "100001,3"})
  void aLongTableKeepsItsRowsInOrder(int rows, int threads) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Job job = new Job(Progress.NONE, threads)) {
      Csv.write(counting(rows), out, job);
    }
    assertThat(out.toString(StandardCharsets.UTF_8).lines().skip(1).toList())
        .isEqualTo(
            IntStream.range(0, rows)
                .mapToObj(row -> NAMES.get(row / 3 % 2) + "," + row + ".5," + row % 7 + ".0")
                .toList());
  }

  @Test
  void aDiskThatFillsWithinATableIsTheError() {
    OutputStream disk =
        new OutputStream() {
          private int free = 100_000;

          @Override
          public void write(int value) throws IOException {
            if (free-- <= 0) {
              throw new IOException("No space left on device");
            }
          }
        };
    try (Job job = new Job(Progress.NONE, 2)) {
      assertThatThrownBy(() -> Csv.write(counting(100_000), disk, job))
          .isInstanceOf(IOException.class)
          .hasMessage("No space left on device");
    }
  }

  private static Table counting(int rows) {
    return Table.view(
        "t",
        List.of(Column.text("name"), Column.number("unique"), Column.number("repeated")),
        rows,
        (row, column) ->
            switch (column) {
              case 0 -> NAMES.get(row / 3 % 2);
              case 1 -> row + 0.5;
              default -> (double) (row % 7);
            });
  }
}
