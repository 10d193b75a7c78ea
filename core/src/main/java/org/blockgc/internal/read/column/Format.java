package org.blockgc.internal.read.column;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The kinds of file, told apart by their first bytes, since extensions often mislead. */
public enum Format {
  TEXT,
  WORKBOOK,
  NPY,
  NPZ,
  MAT,
  HDF5,
  EDF;

  private static final String HDF5_SIGNATURE = "\u0089HDF\r\n\u001a\n";

  /** HDF5 may start at 0, 512, 1024 and so on; MATLAB starts it at 512. */
  private static final int HEAD_BYTES = 4096 + 8;

  public static Format of(Path file, Source source) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
    if (head.isEmpty()) {
      throw source.error("The file is empty. Copy or export it again.");
    }
    if (IntStream.of(0, 512, 1024, 2048, 4096)
        .anyMatch(at -> head.startsWith(HDF5_SIGNATURE, at))) {
      return HDF5;
    }
    if (head.startsWith("\u0093NUMPY")) {
      return NPY;
    }
    if (head.startsWith("\0\1IM", 124) || head.startsWith("\1\0MI", 124)) {
      return MAT;
    }
    if (head.startsWith("\u00ffBIOSEMI")
        || (head.startsWith("0       ")
            && head.length() >= 256
            && head.substring(0, 256).lines().count() == 1
            && head.substring(168, 184).matches("(..\\D){2}..(..\\D){2}..|\\s*"))) {
      return EDF;
    }
    if (head.startsWith("PK\3\4")) {
      return ofZip(file, source);
    }
    refuseKnown(head, file.toString().toLowerCase(Locale.ROOT), source);
    return TEXT;
  }

  private static Format ofZip(Path file, Source source) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry("xl/workbook.xml") != null) {
        return WORKBOOK;
      }
      if (zip.stream().anyMatch(entry -> entry.getName().endsWith(".roi"))) {
        throw source.error(
            "This is a set of ROIs, not traces. In Fiji, open it with its movie and run Plugins >"
                + " BlockGC > Extract Traces.");
      }
      if (zip.stream().allMatch(entry -> entry.getName().endsWith(".npy"))) {
        return NPZ;
      }
    }
    throw source.error(
        "This is a zip archive, or a workbook other than .xlsx. Unpack it, or save the sheet as"
            + " .xlsx or CSV.");
  }

  private static void refuseKnown(String head, String name, Source source) {
    if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw source.error(
          "This is a workbook in Excel's old format, or one with a password. Save it as plain .xlsx"
              + " or CSV.");
    }
    if (Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+", "\u0089PNG", "RIFF")
        .anyMatch(head::startsWith)) {
      throw source.error(
          "This is an image or a movie, not traces. In Fiji, open it with its ROIs and run Plugins"
              + " > BlockGC > Extract Traces.");
    }
    if (head.length() > 1 && head.charAt(0) == 0x80 && head.charAt(1) <= 5) {
      throw source.error(
          "This is a Python pickle, which could run code and is never loaded. Save the traces with"
              + " numpy.save.");
    }
    if (head.startsWith("MATLAB 5.") || head.startsWith("MATLAB 7.")) {
      throw source.damaged("the MAT-file's header is incomplete");
    }
    if (name.endsWith(".mat") && (head.contains("\0") || head.startsWith("# Created by Octave"))) {
      throw source.error(
          "This is not a MAT-file of version 5 or later. In MATLAB or Octave, save it again with"
              + " -v7.");
    }
  }
}
