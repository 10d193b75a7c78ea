package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Acceptance;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.hdf5.Hdf5Dataset;
import org.blockgc.internal.read.hdf5.Hdf5Node;

/** An NWB table of ROIs or electrodes: a group with a dataset for each column. */
final class NwbTable {
  private final Hdf5Node table;
  private final Input input;
  private final double[] ids;

  NwbTable(Hdf5Node table, Input input) throws IOException {
    this.table = table;
    this.input = input;
    ids = column(table, "id", input);
  }

  /** The first number of each row; none if there is no such column. */
  static double[] column(Hdf5Node group, String name, Input input) throws IOException {
    Optional<Variable> column = group.variable(name).filter(found -> found.rank() <= 2);
    return column.isEmpty()
        ? new double[0]
        : column.get().rank() == 0 ? column.get().values(input) : column.get().columns(input)[0];
  }

  double[] ids() {
    return ids;
  }

  BitSet accepted() throws IOException {
    Map<String, double[]> flags = new LinkedHashMap<>();
    for (String name : table.names().stream().filter(Acceptance::isFlag).toList()) {
      Optional<List<String>> words =
          table.child(name).flatMap(Hdf5Node::dataset).flatMap(Hdf5Dataset::texts);
      double[] values =
          words.isPresent() ? Acceptance.values(words.get()) : column(table, name, input);
      if (values.length != ids.length) {
        throw input.damaged(
            "the column " + Input.quote(name) + " does not have a value for each ROI");
      }
      flags.put(name, values);
    }
    return Acceptance.of(flags, ids.length);
  }

  /** From the masks, which list their pixels or are whole images. */
  Centroids centroids() throws IOException {
    Centroids centroids = new Centroids(ids.length);
    for (String mask : List.of("pixel_mask", "voxel_mask")) {
      Optional<Hdf5Dataset> pixels = readable(mask).flatMap(Hdf5Node::dataset);
      if (pixels.isPresent() && readable(mask + "_index").isPresent()) {
        addPixels(pixels.get(), column(table, mask + "_index", input), centroids);
        return centroids;
      }
    }
    Optional<Variable> images =
        readable("image_mask").flatMap(Hdf5Node::dataset).flatMap(Hdf5Dataset::numbers);
    if (images.isPresent() && images.get().rank() >= 3) {
      centroids.addImages(images.get(), 0, 1, 2);
    }
    return centroids;
  }

  /** Positions are no reason to refuse a file. */
  private Optional<Hdf5Node> readable(String name) {
    return table.child(name).filter(Hdf5Node::isReadable);
  }

  private void addPixels(Hdf5Dataset pixels, double[] ends, Centroids centroids)
      throws IOException {
    // Suite2p, known by its column, writes the row where the standard has x.
    boolean swapped = table.variable("iscell").filter(flags -> flags.rank() == 2).isPresent();
    List<double[]> members = new ArrayList<>();
    for (String name : swapped ? List.of("y", "x", "weight") : List.of("x", "y", "weight")) {
      Optional<Variable> member = pixels.member(name);
      if (member.isEmpty()) {
        return;
      }
      members.add(member.get().values(input));
    }
    int row = 0;
    for (int i = 0; i < members.get(0).length; i++) {
      while (row < ends.length && i >= ends[row]) {
        row++;
      }
      centroids.add(row, members.get(0)[i], members.get(1)[i], members.get(2)[i]);
    }
  }
}
