package org.blockgc.internal.read.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockgc.data.Backdrop;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Mat;
import org.blockgc.internal.read.binary.Npy;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.FileStart;
import org.blockgc.internal.read.column.Input;

/** The output of Suite2p: F, Fneu and iscell, as .npy files in a folder a plane, or in Fall.mat. */
public final class Suite2p {
  private static final Pattern PLANE = Pattern.compile("plane\\d{1,6}");

  /** The files of traces, each with the file of its neuropil. */
  private static final Map<String, String> NEUROPIL =
      Map.of(
          "F.npy",
          "Fneu.npy",
          "F_chan2.npy",
          "Fneu_chan2.npy",
          "spks.npy",
          "",
          "Fneu.npy",
          "",
          "Fneu_chan2.npy",
          "");

  private static final List<String> MATRICES = List.of("F", "F_chan2", "spks", "Fneu");

  private Suite2p() {}

  /** Whether a file is one of the arrays of traces in a plane's folder. */
  public static boolean holdsTraces(Path file) {
    return NEUROPIL.containsKey(name(file))
        && Stream.of("iscell.npy", name(file).equals("F.npy") ? "Fneu.npy" : "F.npy")
            .anyMatch(other -> Files.exists(file.resolveSibling(other)));
  }

  private static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  /** All of Suite2p's files have the same names, so a recording is called after its own folder. */
  public static String recordingName(Path given) {
    Path path = given.toAbsolutePath().normalize();
    String suffix = "";
    if (!Files.isDirectory(path)) {
      suffix = name(path).matches("F\\.npy|Fall\\.mat") ? "" : "-" + name(path).replace(".npy", "");
      path = path.getParent();
    }
    while (path != null && name(path).matches("suite2p|combined|" + PLANE.pattern())) {
      suffix = name(path).equals("suite2p") ? suffix : "-" + name(path) + suffix;
      path = path.getParent();
    }
    return (path == null || name(path).isEmpty() ? "suite2p" : name(path)) + suffix;
  }

  /** The F.npy of each plane in or below a folder, or else its Fall.mat. */
  public static List<Path> find(Path folder, Input input) throws IOException {
    for (Path root : List.of(folder, folder.resolve("suite2p"))) {
      for (String file : List.of("F.npy", "Fall.mat")) {
        if (Files.isRegularFile(root.resolve(file))) {
          return List.of(chosen(root.resolve(file), input));
        }
        List<String> planes = planes(root, file);
        if (!planes.isEmpty()) {
          List<String> wanted = input.dataset().offer(planes, "plane");
          List<String> without = new ArrayList<>(planes(root, ""));
          without.removeAll(planes);
          input.leftOut("plane", without, "there is no " + file + " in it");
          return (wanted.isEmpty() ? planes : wanted)
              .stream().map(plane -> chosen(root.resolve(plane).resolve(file), input)).toList();
        }
      }
    }
    throw input.error(
        Files.exists(folder.resolve("C.zarr"))
            ? "This is a folder of Minian's Zarr arrays, which cannot be read. In Python, run"
                + " open_minian(folder).to_netcdf('minian.nc')."
            : "This is a folder, and has no F.npy or plane0/F.npy of Suite2p. Give a file, or"
                + " analyse the files of a folder with batch.");
  }

  /**
   * The file beside F.npy that {@code --dataset} asks for, such as F_chan2; or else that itself.
   */
  private static Path chosen(Path usual, Input input) {
    List<String> wanted = input.dataset().matches(MATRICES);
    return wanted.isEmpty() || !name(usual).equals("F.npy")
        ? usual
        : usual.resolveSibling(wanted.get(0) + ".npy");
  }

  private static List<String> planes(Path root, String file) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> inside = Files.list(root)) {
      return inside
          .filter(
              plane -> PLANE.matcher(name(plane)).matches() && Files.exists(plane.resolve(file)))
          .map(Suite2p::name)
          .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
          .toList();
    }
  }

  /** Reads one file of traces a plane, with what lies beside it. */
  public static Recording read(List<Path> planes, Input input) throws IOException {
    Rois rois = new Rois(input);
    for (Path file : planes) {
      input.uses(file);
      String prefix = planes.size() > 1 ? name(Objects.requireNonNull(file.getParent())) + "_" : "";
      if (name(file).endsWith(".npy")) {
        add(
            prefix,
            Npy.variable(file, input),
            beside(file, NEUROPIL.getOrDefault(name(file), ""), input),
            beside(file, "iscell.npy", input),
            rois,
            input);
      } else if (Mat.recognises(FileStart.of(file))) {
        try (Mat mat = new Mat(file, input)) {
          Catalog catalog = mat.catalog();
          List<String> wanted = input.dataset().matches(MATRICES);
          add(prefix, wanted.isEmpty() ? "F" : wanted.get(0), catalog, file, rois, input);
        }
      } else {
        throw input.error(file + " is not as Suite2p saved it. Give that file by itself.");
      }
    }
    return rois.recording(Optional.empty());
  }

  /** The arrays of Fall.mat, under whatever name it has now. */
  static Optional<Recording> read(ArrayFile file, Input input) throws IOException {
    Catalog catalog = file.catalog();
    Optional<Variable> chosen =
        catalog
            .variable("F")
            .filter(usual -> catalog.variable("Fneu").isPresent())
            .flatMap(usual -> ArrayFiles.chosenLike(usual, catalog, input));
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    Rois rois = new Rois(input);
    add("", chosen.get().name(), catalog, file.path(), rois, input);
    return Optional.of(rois.recording(Optional.empty()));
  }

  private static Optional<Variable> beside(Path file, String name, Input input) throws IOException {
    Path other = file.resolveSibling(name);
    if (name.isEmpty() || !Files.isRegularFile(other)) {
      return Optional.empty();
    }
    input.uses(other);
    return Optional.of(Npy.variable(other, input));
  }

  private static void add(
      String prefix, String matrix, Catalog catalog, Path file, Rois rois, Input input)
      throws IOException {
    if (catalog.variable(matrix).isEmpty()) {
      if (catalog.variable("F").isPresent()) {
        throw input.error(
            name(file) + " has no " + matrix + ". Give ", OptionName.DATASET, " another matrix.");
      }
      leaveOut(prefix, input);
      return;
    }
    Variable traces = catalog.variable(matrix).orElseThrow();
    // Choosing cells in Suite2p's window changes iscell.npy, but not Fall.mat.
    Optional<Variable> current =
        name(file).equals("Fall.mat")
            ? beside(file, "iscell.npy", input)
                .filter(cells -> cells.rank() > 0 && cells.length(0) == traces.length(0))
            : Optional.empty();
    input.inform(
        current.isPresent()
            ? "The cells are those of iscell.npy, since the copy in Fall.mat may be older."
            : "The cells are those of iscell in "
                + name(file)
                + ", which misses any choices made in Suite2p after it was saved.");
    add(
        prefix,
        traces,
        catalog.variable(NEUROPIL.getOrDefault(matrix + ".npy", "").replace(".npy", "")),
        current.or(() -> catalog.variable("iscell")),
        rois,
        input);
    catalog.offerRate("ops.fs", input);
    // The median pixel of each ROI, as row and column.
    double[][] medians = CellValues.columns(catalog.items("stat.med"), traces.length(0), input);
    for (int roi = 0; medians.length == 2 && roi < traces.length(0); roi++) {
      input.position(prefix + "roi" + roi, medians[1][roi] + 0.5, medians[0][roi] + 0.5);
    }
    Optional<Variable> mean = catalog.variable("ops.meanImg").filter(image -> image.rank() == 2);
    if (mean.isPresent() && medians.length == 2 && prefix.isEmpty()) {
      input.backdrop(backdrop(mean.get().traces(1, 0, -1, input)));
    }
  }

  private static Backdrop backdrop(double[][] rows) {
    int width = rows[0].length;
    float[] pixels = new float[rows.length * width];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) rows[i / width][i % width];
    }
    return Backdrop.of(width, rows.length, pixels);
  }

  private static void leaveOut(String prefix, Input input) {
    input.leftOut("plane", List.of(prefix.replace("_", "")), "it has no ROIs");
  }

  private static void add(
      String prefix,
      Variable traces,
      Optional<Variable> neuropil,
      Optional<Variable> isCell,
      Rois rois,
      Input input)
      throws IOException {
    if (traces.size() == 0) {
      leaveOut(prefix, input);
      return;
    }
    if (traces.rank() != 2) {
      throw input.error(
          traces.describe() + " is not a matrix of ROIs and frames. Give it as Suite2p saved it.");
    }
    Optional<Variable> misfit =
        neuropil
            .filter(other -> !Arrays.equals(other.shape(), traces.shape()))
            .or(
                () ->
                    isCell.filter(
                        other ->
                            other.rank() < 1
                                || other.rank() > 2
                                || other.length(0) != traces.length(0)));
    if (misfit.isPresent()) {
      throw input.error(
          misfit.get().describe()
              + " does not match "
              + traces.describe()
              + ". Take them from one run of Suite2p.");
    }
    if (isCell.isEmpty()) {
      input.warn(
          "There is no iscell beside " + traces.name() + ", so every ROI was taken as a cell.");
    }
    double[] cells = isCell.isPresent() ? isCell.get().columns(input)[0] : null;
    double[][] raw = traces.traces(1, 0, -1, input);
    double[][] surround = neuropil.isPresent() ? neuropil.get().traces(1, 0, -1, input) : null;
    for (int roi = 0; roi < raw.length; roi++) {
      rois.add(
          prefix + "roi" + roi,
          cells == null || cells[roi] != 0,
          raw[roi],
          surround == null ? null : surround[roi]);
    }
  }
}
