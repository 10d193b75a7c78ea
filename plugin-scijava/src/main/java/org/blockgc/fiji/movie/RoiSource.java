package org.blockgc.fiji.movie;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Arrow;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.io.Opener;
import ij.io.RoiDecoder;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.blockgc.data.BlockGcException;

/** Finds ROIs in the ROI Manager, an overlay, a file or a label image. Works headless. */
public final class RoiSource {
  public static final String AUTO = "auto";
  public static final String MANAGER = "manager";
  public static final String OVERLAY = "overlay";

  /** Marks a movie, such as the example, whose overlay must win over a ROI Manager in use. */
  static final String OWN_ROIS_PROPERTY = "blockgc.rois";

  private RoiSource() {}

  /** What {@code auto} stands for on this image; any other source as it is. */
  public static String resolve(String source, ImagePlus movie) {
    if (!source.equals(AUTO)) {
      return source;
    }
    boolean own = OVERLAY.equals(movie.getProp(OWN_ROIS_PROPERTY));
    boolean overlaid = inOverlay(movie).stream().anyMatch(RoiSource::isCell);
    return (own && overlaid) || cells(inManager()).isEmpty() ? OVERLAY : MANAGER;
  }

  public static List<Region> read(String source, ImagePlus movie) {
    List<Roi> rois =
        cells(
            switch (resolve(source, movie)) {
              case MANAGER -> inManager();
              case OVERLAY -> inOverlay(movie);
              default -> inImageOrFile(source, movie);
            });
    if (rois.isEmpty()) {
      String where =
          switch (source) {
            case AUTO -> "the ROI Manager or the overlay of '" + movie.getTitle() + "'";
            case OVERLAY -> "the overlay of '" + movie.getTitle() + "'";
            default -> describe(source);
          };
      throw new BlockGcException(
          "There are no ROIs in "
              + where
              + ". Outline each cell and press T, or choose a ROI zip or a label image.");
    }
    return Region.of(rois);
  }

  /** In a macro, asking for the ROI Manager creates one, which throws without a screen. */
  public static List<Roi> inManager() {
    RoiManager manager = GraphicsEnvironment.isHeadless() ? null : RoiManager.getInstance2();
    return manager == null ? List.of() : List.of(manager.getRoisAsArray());
  }

  public static List<Roi> inOverlay(ImagePlus movie) {
    return movie.getOverlay() == null ? List.of() : List.of(movie.getOverlay().toArray());
  }

  /** The user's own cells or, if only our drawing of them is left, those. */
  private static List<Roi> cells(List<Roi> rois) {
    List<Roi> own = rois.stream().filter(RoiSource::isCell).toList();
    return own.isEmpty() ? DrawnRois.outlinedCells(rois) : own;
  }

  private static boolean isCell(Roi roi) {
    return !DrawnRois.is(roi) && !isAnnotation(roi);
  }

  /** The source in words, such as "the ROI Manager". */
  public static String describe(String resolved) {
    return switch (resolved) {
      case MANAGER -> "the ROI Manager";
      case OVERLAY -> "the overlay";
      default -> "'" + resolved + "'";
    };
  }

  /** Changes when what would be read from this movie does. */
  public static int fingerprint(ImagePlus movie) {
    return Objects.hash(
        Stream.concat(inManager().stream(), inOverlay(movie).stream())
            .filter(RoiSource::isCell)
            .map(roi -> Arrays.<Object>asList(roi.getName(), roi.getBounds(), roi.getGroup()))
            .toList(),
        Movie.channels(movie) > 1 ? movie.getC() : 1,
        Movie.slices(movie) > 1 ? movie.getZ() : 1,
        movie.getStackSize(),
        Movie.rate(movie));
  }

  /** Text, arrows, insets, and the scale and calibration bars, which ImageJ knows by name. */
  private static boolean isAnnotation(Roi roi) {
    return roi instanceof TextRoi
        || roi instanceof Arrow
        || roi instanceof ImageRoi
        || "|SB|".equals(roi.getName())
        || "|CB|".equals(roi.getName());
  }

  private static List<Roi> inImageOrFile(String source, ImagePlus movie) {
    ImagePlus open = WindowManager.getImage(source);
    if (open != null) {
      return LabelImage.rois(open, movie);
    }
    File file = new File(source);
    if (!file.isFile()) {
      throw new BlockGcException(
          "There is no open image or file '"
              + source
              + "' to take ROIs from. Give auto, manager, overlay, a ROI zip or a label image.");
    }
    String name = file.getName().toLowerCase(Locale.ROOT);
    try {
      if (name.endsWith(".zip")) {
        return inZip(file);
      }
      if (name.endsWith(".roi")) {
        return List.of(decode(Files.readAllBytes(file.toPath()), file.getName()));
      }
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new BlockGcException(
          "'" + source + "' is not a readable ROI file. Save it again from the ROI Manager.", e);
    }
    IJ.redirectErrorMessages(true);
    ImagePlus labels = new Opener().openImage(file.getPath());
    IJ.redirectErrorMessages(false);
    if (labels == null) {
      throw new BlockGcException(
          "'" + source + "' holds neither ROIs nor an image. Give a ROI zip or a label image.");
    }
    return LabelImage.rois(labels, movie);
  }

  private static List<Roi> inZip(File file) throws IOException {
    List<Roi> rois = new ArrayList<>();
    try (ZipFile zip = openZip(file)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        // macOS adds a "._" companion for each file that it zips.
        if (name.endsWith(".roi") && !name.startsWith("._")) {
          try (InputStream in = zip.getInputStream(entry)) {
            rois.add(decode(in.readAllBytes(), name));
          }
        }
      }
    }
    return rois;
  }

  private static ZipFile openZip(File file) throws IOException {
    try {
      return new ZipFile(file);
    } catch (ZipException notUtf8) {
      return new ZipFile(file, StandardCharsets.ISO_8859_1);
    }
  }

  /** Named after its file, as the ROI Manager does. */
  private static Roi decode(byte[] bytes, String fileName) throws IOException {
    Roi roi = new RoiDecoder(bytes, fileName).getRoi();
    if (roi == null) {
      throw new IOException(fileName + " holds no ROI");
    }
    roi.setName(fileName.substring(0, fileName.length() - ".roi".length()));
    return roi;
  }
}
