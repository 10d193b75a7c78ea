package org.blockgc.fiji;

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
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.blockgc.data.BlockGcException;

/** Finds ROIs in the ROI Manager, an overlay, a file or a label image. Works headless. */
final class RoiSource {
  static final String AUTO = "auto";
  static final String MANAGER = "manager";
  static final String OVERLAY = "overlay";

  /** Marks the overlay of the example, whose own ROIs must win over a ROI Manager in use. */
  static final String OWN_ROIS_PROPERTY = "blockgc.rois";

  private RoiSource() {}

  /** What {@code auto} stands for on this image; any other source as it is. */
  static String resolve(String source, ImagePlus movie) {
    if (!source.equals(AUTO)) {
      return source;
    }
    boolean own = OVERLAY.equals(movie.getProp(OWN_ROIS_PROPERTY));
    return own || inManager().isEmpty() ? OVERLAY : MANAGER;
  }

  static List<Region> read(String source, ImagePlus movie) {
    List<Roi> rois =
        switch (resolve(source, movie)) {
          case MANAGER -> inManager();
          case OVERLAY -> inOverlay(movie);
          default -> inImageOrFile(source, movie);
        };
    if (rois.isEmpty()) {
      String where =
          switch (source) {
            case AUTO -> "the ROI Manager or the overlay of '" + movie.getTitle() + "'";
            case MANAGER -> "the ROI Manager";
            case OVERLAY -> "the overlay of '" + movie.getTitle() + "'";
            default -> "'" + source + "'";
          };
      throw new BlockGcException(
          "There are no ROIs in "
              + where
              + ". Outline each cell and press T, or set rois to a ROI zip or a label image.");
    }
    return Region.of(rois);
  }

  /** In a macro, asking for the ROI Manager creates one, which throws without a screen. */
  private static List<Roi> inManager() {
    RoiManager manager = GraphicsEnvironment.isHeadless() ? null : RoiManager.getInstance2();
    return manager == null ? List.of() : List.of(manager.getRoisAsArray());
  }

  private static List<Roi> inOverlay(ImagePlus movie) {
    if (movie.getOverlay() == null) {
      return List.of();
    }
    return Arrays.stream(movie.getOverlay().toArray())
        .filter(roi -> !NetworkOverlay.drew(roi) && !isAnnotation(roi))
        .toList();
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
          "rois: there is no open image or file '"
              + source
              + "'. Give auto, manager, overlay, a ROI zip or a label image.");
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
