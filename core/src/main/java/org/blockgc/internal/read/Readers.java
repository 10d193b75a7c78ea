package org.blockgc.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.array.Suite2p;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.table.Tables;
import org.blockgc.internal.run.Job;

/** The way into reading. */
public final class Readers {
  private Readers() {}

  /** The traces in a file or a Suite2p folder, with its name, its hash and what was read. */
  public static Recording read(Path path, Values values, Job job) {
    Input input = new Input(fileName(path), ReadOptions.choices(values), job);
    return guarded(
        path,
        input,
        () -> input.finish(readAny(path, input).withHash(Sha256.of(input.files(), job))));
  }

  /** The traces in a host's table, by the same rules as in a file. */
  public static Recording read(Table table, Values values, Job job) {
    Input input =
        new Input(
            table.name().isBlank() ? "the table" : table.name(), ReadOptions.choices(values), job);
    return input.finish(Tables.fromHost(table, input).withName(table.name()));
  }

  /**
   * Whether a file in a folder of recordings is one, by its name. Of a recording in several files,
   * only the header is.
   */
  public static boolean isRecording(Path file) {
    return Formats.hasKnownExtension(file) && Formats.header(file).isEmpty();
  }

  /** A small table with typed columns, from delimited text or a workbook. */
  public static Table table(Path file) {
    Input input = new Input(fileName(file), ReadOptions.choices(Values.DEFAULTS), Job.serial());
    return guarded(file, input, () -> Formats.table(file, stem(file), input));
  }

  private static Recording readAny(Path path, Input input) throws IOException {
    if (Files.isDirectory(path) || Suite2p.holdsTraces(path)) {
      List<Path> planes = Files.isDirectory(path) ? Suite2p.find(path, input) : List.of(path);
      return Suite2p.read(planes, input).withName(Suite2p.recordingName(path));
    }
    Path file = Formats.header(path).orElse(path);
    input.uses(file);
    Recording recording = Formats.read(file, input);
    return recording.withName(
        fileName(path).equals("Fall.mat") ? Suite2p.recordingName(path) : stem(path));
  }

  @FunctionalInterface
  private interface Attempt<T> {
    T run() throws IOException;
  }

  /** Turns what the file system or a broken file throws into a cause and a remedy. */
  private static <T> T guarded(Path path, Input input, Attempt<T> attempt) {
    try {
      Files.readAttributes(path, BasicFileAttributes.class);
      return attempt.run();
    } catch (NoSuchFileException e) {
      throw new BlockGcException("There is no file '" + e.getFile() + "'. " + lookalike(path), e);
    } catch (AccessDeniedException e) {
      throw input.errorFrom(
          e, "Permission to read it is denied. Change its permissions, or copy it.");
    } catch (EOFException e) {
      throw input.damaged("it ends before its data do");
    } catch (ZipException e) {
      throw input.damaged("its compressed data cannot be unpacked");
    } catch (IOException e) {
      String reason =
          e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
      throw input.errorFrom(
          e,
          "It cannot be read ("
              + reason
              + "). Check the path and the drive, and close the file in other programs.");
    } catch (OutOfMemoryError e) {
      // The estimates cannot see how a collector divides the heap, or what else the host allocates.
      throw input.errorFrom(
          e,
          "It does not fit in memory. Give Java more memory (-Xmx), or export fewer channels or"
              + " samples.");
    }
  }

  private static String lookalike(Path missing) {
    String advice = "Check its name and folder.";
    Path folder = missing.toAbsolutePath().getParent();
    if (folder == null) {
      return advice;
    }
    try (Stream<Path> files = Files.list(folder)) {
      String nearest =
          Words.nearest(
              fileName(missing), files.limit(2000).map(Readers::fileName).sorted().toList());
      boolean alike =
          nearest.regionMatches(true, 0, fileName(missing), 0, 3)
              && !nearest.equals(fileName(missing));
      return alike ? "The nearest name in that folder is '" + nearest + "'." : advice;
    } catch (IOException | UncheckedIOException e) {
      return advice;
    }
  }

  private static String fileName(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), path.toString());
  }

  private static String stem(Path file) {
    return fileName(file).replaceFirst("(?i)(?<=.)(\\.[^.]*\\.gz|\\.[^.]*)$", "");
  }
}
