package org.blockgc.fiji.output;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.FloatProcessor;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.blockgc.data.BlockGcException;
import org.blockgc.data.Recording;
import org.blockgc.fiji.movie.MovieCells;
import org.blockgc.fiji.movie.Region;
import org.blockgc.fiji.movie.RoiSource;

/**
 * What the viewer needs beyond a result's tables, as two TIFFs in the results' folder {@code fiji}:
 * the mean image with the ROIs as its overlay, and the traces as an image with a row for each.
 */
final class ViewerFiles {
  private static final String MEAN = "fiji/mean-image.tif";
  private static final String TRACES = "fiji/traces.tif";
  private static final String MOVIE = "blockgc.movie";
  private static final String RATE = "blockgc.rate";
  private static final String EDGES = "blockgc.edges";

  /** 100 MB. */
  private static final int MOST_VALUES = 25_000_000;

  private ViewerFiles() {}

  /** It also removes what an earlier run left and this one lacks. */
  static void save(Path folder, Optional<MovieCells> movieCells, Optional<Recording> traces) {
    write(folder.resolve(MEAN), movieCells.map(ViewerFiles::picture));
    write(
        folder.resolve(TRACES),
        traces
            .filter(all -> (long) all.samples() * all.channels().size() <= MOST_VALUES)
            .map(ViewerFiles::picture));
  }

  static Optional<MovieCells> movieCells(
      Path folder, Function<String, Optional<ImagePlus>> movies) {
    return read(folder.resolve(MEAN))
        .map(
            mean -> {
              Optional<ImagePlus> movie =
                  movies
                      .apply(Objects.toString(mean.getProp(MOVIE), ""))
                      .filter(
                          m ->
                              m.getWidth() == mean.getWidth() && m.getHeight() == mean.getHeight());
              return new MovieCells(
                  new WeakReference<>(movie.orElse(null)),
                  Region.of(RoiSource.inOverlay(mean)),
                  mean);
            });
  }

  static Optional<Recording> traces(Path folder) {
    return read(folder.resolve(TRACES))
        .filter(image -> names(image).size() == image.getHeight())
        .map(
            image -> {
              double[][] traces = new double[image.getHeight()][];
              Arrays.setAll(
                  traces,
                  c ->
                      IntStream.range(0, image.getWidth())
                          .mapToDouble(t -> image.getProcessor().getf(t, c))
                          .toArray());
              Recording recording = Recording.of(names(image), traces);
              double rate = image.getNumericProp(RATE);
              return rate > 0 ? recording.withRate(rate) : recording;
            });
  }

  private static List<String> names(ImagePlus traces) {
    return Objects.toString(traces.getInfoProperty(), "").lines().toList();
  }

  private static ImagePlus picture(MovieCells movieCells) {
    ImagePlus mean = new ImagePlus("", movieCells.mean().getProcessor());
    mean.setCalibration(movieCells.mean().getCalibration());
    mean.setProp(MOVIE, movieCells.mean().getTitle());
    Overlay cells = new Overlay();
    movieCells.regions().forEach(cell -> cells.add(cell.detached()));
    mean.setOverlay(cells);
    return mean;
  }

  private static ImagePlus picture(Recording recording) {
    FloatProcessor rows = new FloatProcessor(recording.samples(), recording.channels().size());
    for (int c = 0; c < rows.getHeight(); c++) {
      for (int t = 0; t < rows.getWidth(); t++) {
        rows.setf(t, c, (float) recording.value(c, t));
      }
    }
    ImagePlus image = new ImagePlus("", rows);
    image.setProperty("Info", String.join("\n", recording.channels()));
    recording.rate().ifPresent(rate -> image.setProp(RATE, Double.toString(rate)));
    return image;
  }

  private static void write(Path file, Optional<ImagePlus> image) {
    try {
      Files.deleteIfExists(file);
      if (image.isPresent()) {
        Files.createDirectories(file.resolveSibling("").toAbsolutePath());
        image.get().setProp(EDGES, stamp(file));
        if (!new FileSaver(image.get()).saveAsTiff(file.toString())) {
          throw new IOException(IJ.getErrorMessage());
        }
      }
    } catch (IOException e) {
      throw new BlockGcException(
          "Cannot write '" + file + "'. Choose another folder, or free some space.", e);
    }
  }

  /** The command line leaves these files alone, so they are stale if it has saved results since. */
  private static Optional<ImagePlus> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    IJ.redirectErrorMessages(true);
    ImagePlus image =
        new Opener()
            .openTiff(file.getParent() + File.separator, String.valueOf(file.getFileName()));
    IJ.redirectErrorMessages(false);
    return Optional.ofNullable(image).filter(opened -> stamp(file).equals(opened.getProp(EDGES)));
  }

  /** A checksum of the links that the file goes with. */
  private static String stamp(Path file) {
    try (CheckedInputStream edges =
        new CheckedInputStream(
            Files.newInputStream(file.resolveSibling("../edges.csv").normalize()), new CRC32())) {
      edges.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(edges.getChecksum().getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
