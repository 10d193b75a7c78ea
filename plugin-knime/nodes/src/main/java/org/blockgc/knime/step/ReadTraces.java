package org.blockgc.knime.step;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.blockgc.BlockGC;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Progress;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.knime.form.Field;
import org.blockgc.knime.form.Form;
import org.blockgc.options.Step;

/** Reads a file in any of the core's layouts. */
public final class ReadTraces implements Operation {
  private static final Field INPUT =
      Field.file(
          "input_path",
          "File or folder",
          "",
          "A table of traces, Multi Measure results, a Suite2p folder, or any other layout that"
              + " BlockGC reads.");

  private static final String VARIABLE = "recording";

  /** Planning reads the file while KNIME waits, so a larger one is left until execution. */
  private static final long LARGEST_PLANNED_BYTES = 32L << 20;

  /** KNIME plans often. What was read last is kept for as long as this key holds. */
  private List<Object> plannedFor = List.of();

  private List<Object> planned = List.of();

  @Override
  public List<Socket> inputs() {
    return List.of();
  }

  @Override
  public List<Socket> outputs() {
    return Collections.nCopies(4, Socket.TABLE);
  }

  @Override
  public Form form() {
    return Form.EMPTY
        .tab("File", Form.basic(Step.READ), INPUT)
        .tab("Layout", Form.advanced(Step.READ));
  }

  @Override
  public synchronized List<Object> plan(Call call) {
    Path input = call.path(INPUT);
    // Later nodes can pick the variable now, and get the reader's own name for it on execution.
    call.host()
        .variable(VARIABLE, String.valueOf(input.getFileName()).replaceFirst("\\.\\w+$", ""));
    List<File> files = files(input);
    if (!Files.exists(input)) {
      // Not an error yet: an earlier node may be about to write it.
      call.warn("There is no file or folder " + input + ".");
    }
    if (files.isEmpty() || files.stream().mapToLong(File::length).sum() > LARGEST_PLANNED_BYTES) {
      return List.of(Plan.UNKNOWN, TracesOutput.BLOCKS, Plan.UNKNOWN, TracesOutput.NOTES);
    }
    List<Object> key =
        List.of(
            input,
            call.settings(),
            files.stream().map(file -> List.of(file.length(), file.lastModified())).toList());
    if (!key.equals(plannedFor)) {
      planned =
          tables(new BlockGC(call.settings(), Progress.NONE).read(input)).stream()
              .<Object>map(table -> new Columns(table.columns()))
              .toList();
      plannedFor = key;
    }
    return planned;
  }

  /** The file, or those that a reader may look at in a folder and its planes. */
  private static List<File> files(Path input) {
    if (!Files.exists(input)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(input, 3)) {
      return paths.map(Path::toFile).filter(File::isFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BlockGcException("Cannot look into " + input + ". Check that you may read it.", e);
    }
  }

  @Override
  public List<Object> run(Call call) {
    Recording recording = call.core().read(call.path(INPUT));
    recording.notices().forEach(call.host()::notice);
    call.host().variable(VARIABLE, recording.name());
    return List.copyOf(tables(recording));
  }

  private static List<Table> tables(Recording recording) {
    return List.of(
        TracesOutput.traces(recording),
        TracesOutput.blocks(recording),
        TracesOutput.neuropil(recording),
        TracesOutput.notes(recording));
  }
}
