package org.blockgc.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;

/** The files that users bring but that hold no readable traces, each with its way out. */
final class Refusals {
  private Refusals() {}

  static void check(FileStart start, Input input) throws IOException {
    if (start.startsWith("MATLAB 5.", "MATLAB 7.")) {
      throw input.damaged("the MAT-file's header is incomplete");
    }
    String reason = start.startsWith("PK\3\4") ? ofZip(start.file()) : of(start);
    if (!reason.isEmpty()) {
      throw input.error(reason);
    }
  }

  private static String ofZip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().anyMatch(entry -> entry.getName().endsWith(".roi"))
          ? "This is a set of ROIs, not traces. In Fiji, open it with its movie and run Plugins >"
              + " BlockGC > Extract Traces."
          : "This is a zip archive, or a workbook other than .xlsx. Unpack it, or save the sheet as"
              + " .xlsx or CSV.";
    }
  }

  private static String of(FileStart start) {
    String head = start.text();
    if (head.isEmpty()) {
      return "The file is empty. Copy or export it again.";
    }
    if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return "This is a workbook in Excel's old format, or one with a password. Save it as plain"
          + " .xlsx or CSV.";
    }
    if (start.startsWith("II*\0", "MM\0*", "II+\0", "MM\0+", "\u0089PNG", "RIFF", "ZISRAW")
        || start.hasExtension("nd2", "lif")) {
      return "This is an image or a movie, not traces. In Fiji, open it with its ROIs and run"
          + " Plugins > BlockGC > Extract Traces.";
    }
    if (head.length() > 1 && head.charAt(0) == 0x80 && head.charAt(1) <= 5) {
      return "This is a Python pickle, which could run code and is never loaded. Save the traces"
          + " with numpy.save.";
    }
    if (start.startsWith("CDF\1", "CDF\2", "CDF\5")) {
      return "This is netCDF's classic format. Save it as netCDF-4, as xarray's"
          + " to_netcdf(engine='netcdf4') does.";
    }
    if (start.startsWith("version https://git-lfs")) {
      return "This only points to a file in Git LFS. Fetch the file itself with 'git lfs pull'.";
    }
    if (start.hasExtension("mat")
        && (head.contains("\0") || head.startsWith("# Created by Octave"))) {
      return "This is not a MAT-file of version 5 or later. In MATLAB or Octave, save it again"
          + " with -v7.";
    }
    if (start.hasExtension("fdt", "vmrk")) {
      return "This is one part of a recording. Put its "
          + (start.hasExtension("fdt") ? ".set" : ".vhdr")
          + " file beside it, and give that.";
    }
    return start.hasExtension("hea", "meta", "oebin", "hdr")
        ? "This is a header that describes a recording, in a format that BlockGC does not read."
            + " Export the signals as EDF or CSV."
        : "";
  }
}
