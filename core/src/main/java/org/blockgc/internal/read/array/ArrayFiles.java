package org.blockgc.internal.read.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.blockgc.data.Recording;
import org.blockgc.internal.read.column.Columns;
import org.blockgc.internal.read.column.Source;

/** The way into files of arrays. */
public final class ArrayFiles {
  private ArrayFiles() {}

  public static Recording fromNpy(Path file, Source source) throws IOException {
    Variable array = Npy.variable(file, source);
    Catalog catalog = new Catalog();
    String name = array.name().replaceFirst("(?i)\\.npy$", "").replace('.', '_');
    catalog.add(new Variable(name, array.shape(), array.firstFastest(), array.loader()));
    return fromCatalog(catalog, false, file, source);
  }

  public static Recording fromNpz(Path file, Source source) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Catalog catalog = new Catalog();
      for (ZipEntry entry : zip.stream().toList()) {
        Npy.list(
            entry.getName().replaceFirst("\\.npy$", ""),
            () -> zip.getInputStream(entry),
            entry.getSize(),
            catalog,
            source);
      }
      return fromCatalog(catalog, false, file, source);
    }
  }

  public static Recording fromMat(Path file, Source source) throws IOException {
    try (Mat mat = new Mat(file, source)) {
      return fromCatalog(mat.catalog(), true, file, source);
    }
  }

  public static Recording fromHdf5(Path file, Source source) throws IOException {
    return Hdf5.read(file, source);
  }

  public static Recording fromEdf(Path file, Source source) throws IOException {
    return Columns.recording(Edf.fields(file, source), source);
  }

  static Recording fromCatalog(Catalog catalog, boolean matlab, Path file, Source source)
      throws IOException {
    boolean chosen = !source.choices().dataset().isEmpty();
    if (!chosen && Suite2p.isIn(catalog)) {
      return Suite2p.read(catalog, file, source);
    }
    if (!chosen && Caiman.isIn(catalog)) {
      return Caiman.read(catalog, source);
    }
    return Columns.recording(Selection.fields(catalog, matlab, source), source);
  }
}
