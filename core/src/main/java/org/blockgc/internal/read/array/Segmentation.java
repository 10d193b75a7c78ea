package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;

/** The results of CNMF-E, EXTRACT and CIAtah: traces beside footprints, which are far larger. */
final class Segmentation {
  /** The name of the traces, and that of their footprints. */
  private static final List<Map.Entry<String, String>> NAMES =
      List.of(
          Map.entry("C_raw", "A"),
          Map.entry("temporal_weights", "spatial_weights"),
          Map.entry("traces", "filters"),
          Map.entry("extractedSignals", "extractedImages"),
          Map.entry("IcaTraces", "IcaFilters"),
          Map.entry("cellTraces", "cellImages"));

  private Segmentation() {}

  static Optional<Recording> read(ArrayFile file, Input input) throws IOException {
    Catalog catalog = file.catalog();
    for (Map.Entry<String, String> names : NAMES) {
      List<String> parents = catalog.parentsOf(names.getKey());
      if (parents.size() != 1 || !input.choices().axes().isEmpty()) {
        continue;
      }
      String footprints = parents.get(0) + names.getValue();
      Optional<Variable> traces =
          catalog
              .variable(parents.get(0) + names.getKey())
              .filter(matrix -> matrix.rank() == 2)
              .flatMap(usual -> ArrayFiles.chosenLike(usual, catalog, input));
      // Their own names tell these two, whose footprints may be left out or be an object.
      int cellAxis =
          switch (names.getKey()) {
            case "C_raw" -> file.matlab() ? 0 : -1;
            case "temporal_weights" -> file.matlab() ? 1 : -1;
            default -> cellAxis(traces, catalog.variable(footprints));
          };
      if (traces.isPresent() && cellAxis >= 0) {
        return Optional.of(read(traces.get(), cellAxis, footprints, catalog, input));
      }
    }
    return Optional.empty();
  }

  private static int cellAxis(Optional<Variable> traces, Optional<Variable> footprints) {
    return traces.isEmpty() || footprints.isEmpty() || footprints.get().rank() != 3
        ? -1
        : IntStream.of(0, 1)
            .filter(axis -> traces.get().length(axis) == footprints.get().length(2))
            .findFirst()
            .orElse(-1);
  }

  private static Recording read(
      Variable matrix, int cellAxis, String footprints, Catalog catalog, Input input)
      throws IOException {
    double[][] traces = matrix.traces(1 - cellAxis, cellAxis, -1, input);
    input.inform(
        "The traces are " + matrix.describe() + "; ", OptionName.DATASET, " chooses others.");
    BitSet accepted = CellValues.accepted(catalog, matrix.parent(), traces.length, input);
    Centroids centroids = centroids(footprints, traces.length, catalog, input);
    Rois rois = new Rois(input);
    for (int c = 0; c < traces.length; c++) {
      rois.add("ch" + (c + 1), accepted.get(c), traces[c], null);
      centroids.place("ch" + (c + 1), c, input);
    }
    PlainArrays.offerRate(catalog, matrix.parent(), input);
    return rois.recording(Optional.empty());
  }

  /** CNMF-E's footprints are a column each, so the image's height must be known. */
  private static Centroids centroids(String name, int cells, Catalog catalog, Input input)
      throws IOException {
    String parent = Catalog.parent(name);
    double given = catalog.number(parent + "options.d1", input);
    int height =
        given > 0
            ? (int) given
            : catalog
                .variable(parent + "Cn")
                .filter(image -> image.rank() == 2)
                .map(image -> image.length(0))
                .orElse(0);
    Centroids centroids = new Centroids(cells);
    Optional<Catalog.Sparse> sparse = catalog.sparse(name);
    if (sparse.isPresent()) {
      centroids.addColumns(sparse.get(), height, input);
    }
    Variable dense = catalog.variable(name).orElse(null);
    if (dense != null && dense.rank() == 2 && height > 0 && dense.length(0) % height == 0) {
      int[] shape = {height, dense.length(0) / height, dense.length(1)};
      dense = new Variable(name, shape, true, dense.loader());
    }
    if (dense != null && dense.rank() == 3 && dense.length(2) == cells) {
      centroids.addImages(dense, 2, 1, 0);
    }
    return centroids;
  }
}
