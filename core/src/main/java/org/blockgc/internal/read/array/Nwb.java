package org.blockgc.internal.read.array;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blockgc.data.Recording;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.read.binary.Catalog;
import org.blockgc.internal.read.column.Input;
import org.blockgc.internal.read.hdf5.Hdf5Node;

/** Neurodata Without Borders 2: the series of fluorescence, or else of voltages. */
final class Nwb {
  /** In order of preference. Extensions for photometry and microscopy have their own responses. */
  private static final List<Pattern> TYPES =
      Stream.of(".*(ResponseSeries|Photometry.*Series)", ".*ElectricalSeries")
          .map(Pattern::compile)
          .toList();

  private static final Pattern DERIVED =
      Pattern.compile(
          "(?i).*(neuropil|deconv|event|spike|background|baseline|denoised|chan2|isosbestic|residual).*");
  private static final Pattern RELATIVE = Pattern.compile("(?i).*(dfoverf|df_?f|df_over_f).*");
  private static final Pattern CORRECTED = Pattern.compile("(?i).*(corrected|subtracted).*");
  private static final Pattern BEHAVIOUR =
      Pattern.compile(
          "(?i)stimulus/.*|.*(behavio|speed|running|lick|pupil|wheel|reward|treadmill).*");

  private final Input input;
  private final Map<String, NwbSeries> series = new LinkedHashMap<>();
  private final Set<Long> groups = new HashSet<>();

  private Nwb(Input input) {
    this.input = input;
  }

  static boolean isIn(Hdf5Node root) {
    return root.has("nwb_version") || root.text("neurodata_type").equals("NWBFile");
  }

  static Recording read(Hdf5Node root, Input input) throws IOException {
    Nwb file = new Nwb(input);
    file.find(root, 0);
    return file.read();
  }

  private void find(Hdf5Node group, int depth) {
    NwbSeries.of(group, input).ifPresent(found -> series.put(group.path(), found));
    for (Hdf5Node node : group.children()) {
      if (node.isGroup()
          && depth < Catalog.DEEPEST
          && !node.name().equals("specifications")
          && groups.add(node.address())) {
        find(node, depth + 1);
      }
    }
  }

  private NwbSeries series(String name) {
    return Objects.requireNonNull(series.get(name));
  }

  private Recording read() throws IOException {
    List<String> names = List.copyOf(series.keySet());
    if (names.isEmpty()) {
      throw input.error(
          "This NWB file has no RoiResponseSeries, ElectricalSeries or TimeSeries with data. If it"
              + " holds a movie, extract the traces first.");
    }
    List<String> wanted = input.dataset().among(names, "series");
    List<String> chosen = wanted.isEmpty() ? likeliest(names) : wanted;
    NwbSeries first = series(chosen.get(0));
    Rois rois = new Rois(input);
    Set<String> used = new HashSet<>(chosen);
    for (String name : chosen) {
      NwbSeries one = series(name);
      if (!one.rate().equals(first.rate())) {
        throw input.error(
            "The series " + Input.quote(chosen) + " differ in rate. Choose one with ",
            OptionName.DATASET,
            ".");
      }
      double[][] traces = one.traces();
      Optional<String> residuals =
          alike(one, Catalog.parent(Catalog.parent(name).replaceFirst("/$", "")) + "residuals");
      if (residuals.isPresent() && one.name().equals("RoiResponseSeries")) {
        used.add(residuals.get());
        Caiman.addResiduals(traces, series(residuals.get()).traces(), input);
      }
      Optional<String> neuropil = neuropil(name);
      neuropil.ifPresent(used::add);
      boolean sharesName =
          chosen.stream().filter(other -> other.endsWith("/" + one.name())).count() > 1;
      one.addTo(
          rois,
          chosen.size() == 1 ? "" : (sharesName ? name : one.name()) + "_",
          traces,
          neuropil.isPresent() ? series(neuropil.get()).traces() : null);
    }
    input.inform("The traces are the series " + Input.quote(chosen) + ".");
    input.leftOut(
        "other series",
        names.stream().filter(name -> !used.contains(name)).toList(),
        OptionName.DATASET,
        " chooses among them");
    first.rate().ifPresent(rate -> input.rate(Catalog.plain(rate), "the series' rate"));
    return rois.recording(first.times());
  }

  private List<String> likeliest(List<String> names) {
    List<String> left = names;
    for (Pattern type : TYPES) {
      left = prefer(left, name -> type.matcher(series(name).type()).matches());
    }
    left = prefer(left, name -> !isBehaviour(name));
    left = prefer(left, name -> !DERIVED.matcher(name + " " + series(name).type()).matches());
    left = prefer(left, name -> RELATIVE.matcher(name).matches());
    // Suite2p writes one series a plane.
    if (left.stream().map(name -> name.replaceFirst("(?i)plane\\d+$", "")).distinct().count() > 1) {
      throw input.error(
          "The series " + Input.quote(left) + " could each be the traces. Choose with ",
          OptionName.DATASET,
          ".");
    }
    if (isBehaviour(left.get(0))) {
      input.warn(
          "The file has no fluorescence or voltages, so "
              + Input.quote(left)
              + " was read, which seems to be behaviour or a stimulus. If it holds a movie, extract"
              + " the traces first.");
    }
    return left;
  }

  private boolean isBehaviour(String name) {
    String type = series(name).type();
    return TYPES.stream().noneMatch(known -> known.matcher(type).matches())
        && (BEHAVIOUR.matcher(name).matches()
            || type.matches("(Spatial|Interval|Optogenetic|Index)Series"));
  }

  /** Those that pass, unless none does. */
  private static List<String> prefer(List<String> names, Predicate<String> test) {
    List<String> passed = names.stream().filter(test).toList();
    return passed.isEmpty() ? names : passed;
  }

  private Optional<String> alike(NwbSeries one, String other) {
    return Optional.of(other)
        .filter(name -> series.containsKey(name) && series(name).isShapedLike(one));
  }

  /** The neuropil that belongs to a series of raw fluorescence, of the same colour. */
  private Optional<String> neuropil(String name) {
    if (Stream.of(DERIVED, RELATIVE, CORRECTED)
        .anyMatch(kind -> kind.matcher(name.replace("chan2", "")).matches())) {
      return Optional.empty();
    }
    List<String> alike =
        series.keySet().stream()
            .filter(
                other -> other.matches("(?i).*neuropil.*") && !CORRECTED.matcher(other).matches())
            .filter(other -> other.contains("chan2") == name.contains("chan2"))
            .flatMap(other -> alike(series(name), other).stream())
            .toList();
    List<String> found = prefer(alike, other -> other.endsWith("/" + series(name).name()));
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }
}
