package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.data.Table;
import org.blockgc.internal.compare.AnimalValues;
import org.blockgc.internal.compare.AnimalValues.Unit;
import org.blockgc.internal.compare.Quantity;
import org.blockgc.internal.compare.Subject;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;

/** Averages each animal's recordings, link by link and network by network. */
final class AnimalMeans {
  private final Group group;
  private final Table edges;
  private final List<Unit> units = new ArrayList<>();

  /** Each row's place among the units, or -1 if its recording is in no group. */
  private final int[] unitOfRow;

  private final Map<Subject, Means> means = new LinkedHashMap<>();

  private record Means(double[] sums, int[] counts) {
    void add(int unit, double value) {
      if (!Double.isNaN(value)) {
        sums[unit] += value;
        counts[unit]++;
      }
    }

    double[] values() {
      return IntStream.range(0, sums.length).mapToDouble(u -> sums[u] / counts[u]).toArray();
    }
  }

  private AnimalMeans(Group group, StudyDesign design) {
    this.group = group;
    edges = group.edges();
    List<String> epochs = group.rows().stream().map(row -> row.link().epoch()).distinct().toList();
    Set<String> present = Set.copyOf(group.recordings());
    Map<Unit, Integer> places = new LinkedHashMap<>();
    design
        .byRecording()
        .forEach(
            (recording, own) -> {
              for (String epoch : present.contains(recording) ? epochs : List.<String>of()) {
                places.putIfAbsent(new Unit(own.animal(), own.group(), epoch), places.size());
              }
            });
    units.addAll(places.keySet());
    unitOfRow = new int[edges.rows()];
    for (int row = 0; row < edges.rows(); row++) {
      StudyDesign.Assignment own = design.byRecording().get(edges.text(row, EdgeRows.RECORDING));
      unitOfRow[row] =
          own == null
              ? -1
              : places.getOrDefault(
                  new Unit(own.animal(), own.group(), group.link(row).epoch()), -1);
    }
  }

  /**
   * The animals' values.
   *
   * @param foundBlocks whether each recording's blocks were found in its own data
   */
  static AnimalValues of(Group group, StudyDesign design, boolean foundBlocks, Job job) {
    AnimalMeans animals = new AnimalMeans(group, design);
    Set<String> raw = animals.withoutExcess(job);
    int[] rows = IntStream.range(0, group.edges().rows()).filter(animals::compared).toArray();
    NetworkSummaries.of(group, rows, animals.unitOfRow, animals.units, raw, job)
        .forEach(summary -> animals.add(summary.subject(), summary.unit(), summary.value()));
    if (foundBlocks || !animals.namesMatch(rows)) {
      job.inform(
          (foundBlocks
                  ? "Each recording's blocks were found in its own data"
                  : "The recordings have different sets of numbered cells")
              + ", so links cannot be matched between animals, and only summaries of the networks"
              + " are compared. To compare links, give ",
          OptionName.BLOCKS,
          " that mean the same in all.");
    } else {
      animals.addLinks(rows, raw);
    }
    Map<Subject, double[]> values = new LinkedHashMap<>();
    // Links first, as in a recording's own table.
    for (boolean links : List.of(true, false)) {
      animals.means.forEach(
          (subject, means) -> {
            if (subject.quantity().ofLink() == links) {
              values.put(subject, means.values());
            }
          });
    }
    return new AnimalValues(List.copyOf(animals.units), values, animals.chance(rows));
  }

  /** Each unit's mean bias in each measure, over the links that were not found. */
  private Map<String, double[]> chance(int[] rows) {
    Map<String, Means> biases = new HashMap<>();
    for (int row : rows) {
      if (!edges.flag(row, "significant")) {
        biases
            .computeIfAbsent(group.link(row).measure(), measure -> noMeans())
            .add(unitOfRow[row], edges.number(row, "value") - edges.number(row, "excess"));
      }
    }
    return biases.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, own -> own.getValue().values()));
  }

  private Means noMeans() {
    return new Means(new double[units.size()], new int[units.size()]);
  }

  private boolean compared(int row) {
    return unitOfRow[row] >= 0 && !Double.isNaN(edges.number(row, "value"));
  }

  /** The measures that must be compared on raw values. */
  private Set<String> withoutExcess(Job job) {
    Set<String> measures = new HashSet<>();
    Set<String> recordings = new LinkedHashSet<>();
    for (int row = 0; row < edges.rows(); row++) {
      LinkName link = group.link(row);
      if (compared(row) && !link.ofOneNode() && edges.get(row, "excess") == null) {
        measures.add(link.measure());
        recordings.add(edges.text(row, EdgeRows.RECORDING));
      }
    }
    if (!measures.isEmpty()) {
      job.warn(
          "There is no excess in the results of %s, so raw values are compared. These are higher in"
                  .formatted(Words.list(List.copyOf(recordings)))
              + " shorter recordings, so a difference in length can pass for a finding. Analyze"
              + " them again with this release, and with a test.");
    }
    return measures;
  }

  /** Cell 7 of one animal is not cell 7 of another, unless all have the very same cells. */
  private boolean namesMatch(int[] rows) {
    Map<String, Set<String>> nodes = new HashMap<>();
    for (int row : rows) {
      Set<String> own =
          nodes.computeIfAbsent(edges.text(row, EdgeRows.RECORDING), name -> new HashSet<>());
      own.add(group.link(row).source());
      own.add(group.link(row).target());
    }
    Set<String> all = nodes.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
    long stems = all.stream().map(name -> name.replaceAll("\\d+", "")).distinct().count();
    boolean numbered = 4 * stems < all.size();
    return !numbered || nodes.values().stream().allMatch(all::equals);
  }

  private void addLinks(int[] rows, Set<String> raw) {
    Set<LinkName> seen = new HashSet<>();
    for (int row : rows) {
      LinkName link = group.link(row);
      // The reverse of a coupling is the same number.
      if (link.directed() || link.ofOneNode() || !seen.contains(link.reversed())) {
        seen.add(link);
        boolean asItIs = link.ofOneNode() || raw.contains(link.measure());
        add(
            new Subject(
                link.time(),
                link.measure(),
                link.source(),
                link.target(),
                link.band(),
                asItIs ? Quantity.VALUE : Quantity.EXCESS),
            unitOfRow[row],
            edges.number(row, asItIs ? "value" : "excess"));
      }
    }
  }

  private void add(Subject subject, int unit, double value) {
    means.computeIfAbsent(subject, s -> noMeans()).add(unit, value);
  }
}
