package org.blockgc.internal.read.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.blockgc.data.Recording;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Mat;
import org.blockgc.internal.read.binary.Npy;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.hdf5.Hdf5Catalog;
import org.blockgc.internal.read.hdf5.Hdf5File;

/** The way into files of arrays. */
public final class ArrayFiles {
  /** The first that recognises the arrays reads them. What none does is {@link PlainArrays}. */
  private static final List<ArrayLayout> LAYOUTS =
      List.of(
          Suite2p::read,
          Minian::read,
          Segmentation::read,
          Caiman::read,
          Eeglab::read,
          FieldTrip::read);

  /** How one program names and arranges its arrays. A new one is a class, and a line above. */
  @FunctionalInterface
  private interface ArrayLayout {
    /** Empty unless that program wrote the file, and {@code --dataset} asks for nothing else. */
    Optional<Recording> read(ArrayFile file, Input input) throws IOException;
  }

  private ArrayFiles() {}

  public static Recording fromNpy(Path file, Input input) throws IOException {
    Variable array = Npy.variable(file, input);
    Catalog catalog = new Catalog();
    catalog.add(array.named(array.name().replaceFirst("(?i)\\.npy$", "").replace('.', '_')));
    return read(new ArrayFile(file, catalog, false), input);
  }

  public static boolean isNpz(FileStart start) throws IOException {
    if (!start.startsWith("PK\3\4")) {
      return false;
    }
    try (ZipFile zip = new ZipFile(start.file().toFile())) {
      return zip.stream().allMatch(entry -> entry.getName().endsWith(".npy"));
    }
  }

  public static Recording fromNpz(Path file, Input input) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return read(new ArrayFile(file, Npy.catalog(zip, input), false), input);
    }
  }

  public static Recording fromMat(Path file, Input input) throws IOException {
    try (Mat mat = new Mat(file, input)) {
      return read(new ArrayFile(file, mat.catalog(), true), input);
    }
  }

  public static Recording fromHdf5(Path file, Input input) throws IOException {
    return Hdf5File.read(
        file,
        input,
        root ->
            Nwb.isIn(root)
                ? Nwb.read(root, input)
                : read(
                    new ArrayFile(file, Hdf5Catalog.of(root, input), Hdf5Catalog.isMatlab(root)),
                    input));
  }

  private static Recording read(ArrayFile file, Input input) throws IOException {
    for (ArrayLayout layout : LAYOUTS) {
      Optional<Recording> recording = layout.read(file, input);
      if (recording.isPresent()) {
        return recording.get();
      }
    }
    return PlainArrays.read(file, input);
  }

  /**
   * The matrix beside a program's {@code usual} traces that {@code --dataset} asks for, or without
   * that option the usual one. Empty if it asks for anything but one matrix of that shape.
   */
  static Optional<Variable> chosenLike(Variable usual, Catalog catalog, Input input) {
    if (!input.dataset().isGiven()) {
      return Optional.of(usual);
    }
    List<String> wanted = input.dataset().matches(catalog.names());
    // The first version read a chosen matrix as any other, with every row, and models name them so.
    return wanted.size() != 1 || input.choices().firstVersion()
        ? Optional.empty()
        : catalog
            .variable(wanted.get(0))
            .filter(
                other ->
                    other.parent().equals(usual.parent())
                        && Arrays.equals(other.shape(), usual.shape()));
  }
}
