package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.binary.Variable;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.column.InputField;
import org.blockgc.internal.read.hdf5.Hdf5Dataset;
import org.blockgc.internal.read.hdf5.Hdf5Node;
import org.jspecify.annotations.Nullable;

/** One time series of an NWB file, with the rows of the table that describe its channels. */
final class NwbSeries {
  private final Hdf5Node group;
  private final Hdf5Node data;
  private final Input input;

  private NwbSeries(Hdf5Node group, Hdf5Node data, Input input) {
    this.group = group;
    this.data = data;
    this.input = input;
  }

  /**
   * Empty unless the group is a series of numbers that is no movie. One whose data cannot be read
   * still counts, so that no other is taken in its place.
   */
  static Optional<NwbSeries> of(Hdf5Node group, Input input) {
    String type = group.text("neurodata_type");
    if (!type.endsWith("Series") || type.matches(".*(Image|Photon|SpikeEvent).*")) {
      return Optional.empty();
    }
    return group
        .child("data")
        .filter(
            data ->
                !data.isReadable()
                    || data.dataset()
                        .flatMap(Hdf5Dataset::numbers)
                        .filter(numbers -> numbers.rank() == 1 || numbers.rank() == 2)
                        .isPresent())
        .map(data -> new NwbSeries(group, data, input));
  }

  String name() {
    return group.name();
  }

  String type() {
    return group.text("neurodata_type");
  }

  OptionalDouble rate() {
    return group
        .child("starting_time")
        .map(start -> start.number("rate"))
        .orElse(OptionalDouble.empty());
  }

  Optional<InputField> times() throws IOException {
    Optional<Variable> times = group.variable("timestamps");
    return times.isPresent()
        ? Optional.of(new InputField("timestamps", "s", times.get().values(input), null))
        : Optional.empty();
  }

  boolean isShapedLike(NwbSeries other) {
    return Arrays.equals(numbers().shape(), other.numbers().shape());
  }

  private Variable numbers() {
    return data.dataset().flatMap(Hdf5Dataset::numbers).orElseThrow();
  }

  private String regionName() {
    return group.names().contains("rois") || type().equals("RoiResponseSeries")
        ? "rois"
        : "electrodes";
  }

  /** In the series' unit: data * conversion * channel_conversion + offset. */
  double[][] traces() throws IOException {
    Variable numbers = numbers();
    // The standard puts time first, but early files have the channels first.
    boolean turned =
        numbers.rank() == 2
            && numbers.length(0) != numbers.length(1)
            && (group
                    .variable(regionName())
                    .filter(rows -> rows.size() == numbers.length(0))
                    .isPresent()
                || group
                    .variable("timestamps")
                    .filter(times -> times.size() == numbers.length(1))
                    .isPresent());
    double[][] traces = turned ? numbers.traces(1, 0, -1, input) : numbers.columns(input);
    double conversion = Catalog.plain(data.number("conversion").orElse(1));
    double offset = Catalog.plain(data.number("offset").orElse(0));
    double[] byChannel = NwbTable.column(group, "channel_conversion", input);
    for (int c = 0; c < traces.length; c++) {
      // Some writers store NaN where they know of no conversion.
      double factor =
          (Double.isNaN(conversion) ? 1 : conversion) * (c < byChannel.length ? byChannel[c] : 1);
      for (int s = 0; s < traces[c].length; s++) {
        traces[c][s] = traces[c][s] * factor + offset;
      }
    }
    return traces;
  }

  /** Names the traces by their rows' ids, and leaves out those that the table rejects. */
  void addTo(Rois rois, String prefix, double[][] traces, double @Nullable [][] surround)
      throws IOException {
    boolean imaging = regionName().equals("rois");
    double[] region = NwbTable.column(group, regionName(), input);
    Optional<Hdf5Node> node = group.child(regionName()).flatMap(rows -> rows.reference("table"));
    NwbTable table = new NwbTable(node.orElse(group), input);
    double[] ids = table.ids();
    BitSet accepted = table.accepted();
    if (region.length != traces.length
        && ids.length != traces.length
        && accepted.cardinality() < ids.length) {
      throw input.damaged(
          Input.quote(group.path()) + " does not say which ROIs it holds, and some are rejected");
    }
    List<String> names = new ArrayList<>();
    int[] rows =
        IntStream.range(0, traces.length)
            .map(c -> region.length == traces.length ? (int) region[c] : c)
            .toArray();
    for (int c = 0; c < traces.length; c++) {
      boolean listed = rows[c] >= 0 && rows[c] < ids.length;
      names.add(prefix + (imaging ? "roi" : "ch") + Words.exact(listed ? ids[rows[c]] : rows[c]));
      rois.add(
          names.get(c),
          !listed || accepted.get(rows[c]),
          traces[c],
          surround == null ? null : surround[c]);
    }
    if (imaging) {
      Centroids centroids = table.centroids();
      IntStream.range(0, rows.length).forEach(c -> centroids.place(names.get(c), rows[c], input));
    }
  }
}
