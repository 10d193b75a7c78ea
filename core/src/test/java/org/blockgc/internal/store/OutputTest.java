package org.blockgc.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.run.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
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
}
