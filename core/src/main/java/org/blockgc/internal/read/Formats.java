package org.blockgc.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.data.Table;
import org.blockgc.internal.read.array.ArrayFiles;
import org.blockgc.internal.read.binary.BrainVision;
import org.blockgc.internal.read.binary.Edf;
import org.blockgc.internal.read.binary.Mat;
import org.blockgc.internal.read.binary.Npy;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.hdf5.Hdf5File;
import org.blockgc.internal.read.table.Tables;

/**
 * Every kind of file. A new one is a class that recognises and reads it, and a line in one of the
 * two lists. The first that recognises a file reads it; what none does is delimited text, or is
 * refused.
 */
final class Formats {
  /**
   * Delimited text, and the old workbooks, which a batch should refuse by name and not pass over.
   */
  private static final String[] OTHER_EXTENSIONS = {
    "csv", "tsv", "txt", "csv.gz", "tsv.gz", "txt.gz", "dat", "xls"
  };

  /** The extensions only serve to pick the recordings from a folder. */
  private record Format(Recogniser recogniser, Reader reader, String... extensions) {}

  @FunctionalInterface
  private interface Recogniser {
    boolean recognises(FileStart start) throws IOException;
  }

  @FunctionalInterface
  private interface Reader {
    Recording read(Path file, Input input) throws IOException;
  }

  private Formats() {}

  /**
   * Those whose first bytes are never all text. Their classes and jHDF's load only for such a file.
   */
  private static List<Format> binary() {
    return List.of(
        new Format(Hdf5File::recognises, ArrayFiles::fromHdf5, "nwb", "h5", "hdf5", "nc"),
        new Format(Npy::recognises, ArrayFiles::fromNpy, "npy"),
        new Format(Mat::recognises, ArrayFiles::fromMat, "mat", "set"),
        new Format(Tables::isWorkbook, Tables::fromWorkbook, "xlsx"),
        new Format(ArrayFiles::isNpz, ArrayFiles::fromNpz, "npz"));
  }

  /** Those whose header is text. */
  private static List<Format> withTextHeader() {
    return List.of(
        new Format(Edf::recognises, Edf::read, "edf", "bdf"),
        new Format(BrainVision::recognises, BrainVision::read, "vhdr"));
  }

  static Recording read(Path file, Input input) throws IOException {
    FileStart start = start(file, input);
    Optional<Format> format = of(start);
    if (format.isPresent()) {
      return format.get().reader().read(file, input);
    }
    Refusals.check(start, input);
    return Tables.fromText(file, input);
  }

  static boolean hasKnownExtension(Path file) {
    FileStart name = new FileStart(file, "");
    return name.hasExtension(OTHER_EXTENSIONS)
        || Stream.concat(binary().stream(), withTextHeader().stream())
            .anyMatch(format -> name.hasExtension(format.extensions()));
  }

  static Table table(Path file, String name, Input input) throws IOException {
    FileStart start = start(file, input);
    if (Tables.isWorkbook(start)) {
      return Tables.typedFromWorkbook(file, name, input);
    }
    if (of(start).isPresent()) {
      throw input.error("This is not a table. Give delimited text or an .xlsx file.");
    }
    Refusals.check(start, input);
    return Tables.typedFromText(file, name, input);
  }

  /**
   * The header that describes this file, if it holds only the samples or markers of a recording.
   */
  static Optional<Path> header(Path file) {
    FileStart name = new FileStart(file, "");
    return Optional.<Path>empty()
        .or(
            () ->
                name.hasExtension("eeg", "dat", "seg", "vmrk")
                    ? FileStart.companion(file, "vhdr")
                    : Optional.empty())
        .or(() -> name.hasExtension("fdt") ? FileStart.companion(file, "set") : Optional.empty());
  }

  private static Optional<Format> of(FileStart start) throws IOException {
    List<Format> formats = new ArrayList<>(start.hasControlBytes() ? binary() : List.of());
    formats.addAll(withTextHeader());
    for (Format format : formats) {
      if (format.recogniser().recognises(start)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  private static FileStart start(Path file, Input input) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw input.error("This is a folder, a pipe or a device. Give a file.");
    }
    return FileStart.of(file);
  }
}
