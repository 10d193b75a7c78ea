package org.blockgc.internal.read.array;

import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.read.column.Field;
import org.blockgc.internal.read.column.Source;
import org.jspecify.annotations.Nullable;

/** Neurodata Without Borders 2: the series of ROI responses, or else of voltages. */
final class Nwb {
  private static final int DEEPEST = 6;

  /** In order of preference. */
  private static final List<String> TYPES =
      List.of("RoiResponseSeries", "ElectricalSeries", "TimeSeries");

  private static final Pattern DERIVED =
      Pattern.compile("(?i).*(neuropil|deconv|event|spike|background|baseline|denoised|chan2).*");
  private static final Pattern RELATIVE = Pattern.compile("(?i).*(dfoverf|df_?f|df_over_f).*");
  private static final Pattern CORRECTED = Pattern.compile("(?i).*(corrected|subtracted).*");

  private final Hdf5 file;
  private final Source source;
  private final Map<String, Group> series = new LinkedHashMap<>();
  private final Map<Long, Group> groups = new HashMap<>();

  Nwb(Hdf5 file, Source source) {
    this.file = file;
    this.source = source;
  }

  Recording read(Group root) throws IOException {
    find(root, 0);
    List<String> names = List.copyOf(series.keySet());
    if (names.isEmpty()) {
      throw source.error(
          "This NWB file has no RoiResponseSeries, ElectricalSeries or TimeSeries with data. If it"
              + " holds a movie, extract the traces first.");
    }
    List<String> wanted = Wanted.among(names, "series", source);
    List<String> chosen = wanted.isEmpty() ? likeliest(names) : wanted;
    Rois rois = new Rois(source);
    Set<String> used = new HashSet<>(chosen);
    for (String name : chosen) {
      Group group = Objects.requireNonNull(series.get(name));
      Optional<String> neuropil = neuropil(name, group);
      neuropil.ifPresent(used::add);
      String prefix =
          chosen.stream().filter(other -> other.endsWith("/" + group.getName())).count() > 1
              ? name
              : group.getName();
      add(group, chosen.size() > 1 ? prefix + "_" : "", neuropil.map(series::get), rois);
      if (!rate(group).equals(rate(Objects.requireNonNull(series.get(chosen.get(0)))))) {
        throw source.error(
            "The series " + Source.quote(chosen) + " differ in rate. Choose one with --dataset.");
      }
    }
    source.inform("The traces are the series " + Source.quote(chosen) + ".");
    source.leftOut(
        "other series",
        names.stream().filter(name -> !used.contains(name)).toList(),
        "--dataset chooses among them");
    Group first = Objects.requireNonNull(series.get(chosen.get(0)));
    rate(first).ifPresent(rate -> source.rate(Catalog.plain(rate), "the series' rate"));
    Optional<Variable> times = file.variable(first, "timestamps");
    return rois.recording(
        times.isPresent()
            ? Optional.of(new Field("timestamps", "s", times.get().values(source), null))
            : Optional.empty());
  }

  private void find(Group group, int depth) {
    groups.put(group.getAddress(), group);
    if (TYPES.contains(type(group))
        && file.variable(group, "data")
            .filter(data -> data.rank() == 1 || data.rank() == 2)
            .isPresent()) {
      series.put(group.getPath().replaceAll("^/|/$", ""), group);
    }
    for (Node node : file.children(group)) {
      if (node instanceof Group inner
          && depth < DEEPEST
          && !inner.getName().equals("specifications")) {
        find(inner, depth + 1);
      }
    }
  }

  private static String type(Node node) {
    return Hdf5.text(node, "neurodata_type");
  }

  private OptionalDouble rate(Group group) {
    return file.child(group, "starting_time")
        .map(start -> Hdf5.number(start, "rate"))
        .orElse(OptionalDouble.empty());
  }

  private List<String> likeliest(List<String> names) {
    List<String> left = names;
    for (String type : TYPES) {
      left = prefer(left, name -> type(Objects.requireNonNull(series.get(name))).equals(type));
    }
    left = prefer(left, name -> !DERIVED.matcher(name).matches());
    left = prefer(left, name -> RELATIVE.matcher(name).matches());
    // Suite2p writes one series a plane.
    boolean planes =
        left.stream().map(name -> name.replaceFirst("(?i)plane\\d+$", "")).distinct().count() == 1;
    if (!planes) {
      throw source.error(
          "The series " + Source.quote(left) + " could each be the traces. Choose with --dataset.");
    }
    return left;
  }

  /** Those that pass, unless none does. */
  private static List<String> prefer(List<String> names, Predicate<String> test) {
    List<String> passed = names.stream().filter(test).toList();
    return passed.isEmpty() ? names : passed;
  }

  private Variable data(Group group) {
    return file.variable(group, "data").orElseThrow();
  }

  /** The neuropil that belongs to a series of raw fluorescence. */
  private Optional<String> neuropil(String name, Group group) {
    if (Stream.of(DERIVED, RELATIVE, CORRECTED).anyMatch(kind -> kind.matcher(name).matches())) {
      return Optional.empty();
    }
    List<String> alike =
        series.entrySet().stream()
            .filter(
                entry ->
                    entry.getKey().matches("(?i).*neuropil(?!.*chan2).*")
                        && !CORRECTED.matcher(entry.getKey()).matches())
            .filter(entry -> Arrays.equals(data(entry.getValue()).shape(), data(group).shape()))
            .map(Map.Entry::getKey)
            .toList();
    List<String> found = prefer(alike, other -> other.endsWith("/" + group.getName()));
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private void add(Group group, String prefix, Optional<Group> neuropil, Rois rois)
      throws IOException {
    boolean imaging = type(group).equals(TYPES.get(0));
    String regionName = imaging ? "rois" : "electrodes";
    Optional<Variable> region = file.variable(group, regionName);
    Variable data = data(group);
    // The standard puts time first, but early files have the ROIs first.
    boolean turned =
        data.rank() == 2
            && region
                .filter(rows -> rows.size() != data.length(1) && rows.size() == data.length(0))
                .isPresent();
    double[][] traces = traces(group, turned);
    double[] rows =
        region.isPresent() && region.get().size() == traces.length
            ? region.get().values(source)
            : IntStream.range(0, traces.length).asDoubleStream().toArray();
    Attribute reference =
        file.child(group, regionName).map(node -> node.getAttribute("table")).orElse(null);
    Group table =
        reference != null && reference.getData() instanceof Long address
            ? groups.get(address)
            : null;
    double[] ids = column(table, "id");
    double[] isCell = column(table, "iscell");
    double[][] surround = neuropil.isPresent() ? traces(neuropil.get(), turned) : null;
    for (int c = 0; c < traces.length; c++) {
      int row = (int) rows[c];
      String name =
          prefix
              + (imaging ? "roi" : "ch")
              + Words.exact(row >= 0 && row < ids.length ? ids[row] : row);
      rois.add(
          name,
          row < 0 || row >= isCell.length || isCell[row] != 0,
          traces[c],
          surround == null ? null : surround[c]);
    }
  }

  /** The first number of each row of a table's column; none if there is no such column. */
  private double[] column(@Nullable Group table, String name) throws IOException {
    Optional<Variable> column =
        table == null
            ? Optional.empty()
            : file.variable(table, name)
                .filter(found -> found.size() > 0 && (found.rank() == 1 || found.rank() == 2));
    return column.isEmpty()
        ? new double[0]
        : column.get().traces(0, column.get().rank() == 2 ? 1 : -1, -1, source)[0];
  }

  /** In the series' unit: data * conversion * channel_conversion + offset. */
  private double[][] traces(Group group, boolean turned) throws IOException {
    Variable data = data(group);
    double[][] traces =
        data.traces(turned ? 1 : 0, data.rank() == 1 ? -1 : turned ? 0 : 1, -1, source);
    Node node = file.child(group, "data").orElseThrow();
    double conversion = Catalog.plain(Hdf5.number(node, "conversion").orElse(1));
    double offset = Catalog.plain(Hdf5.number(node, "offset").orElse(0));
    double[] byChannel = column(group, "channel_conversion");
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
}
