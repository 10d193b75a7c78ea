package org.blockgc.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.blockgc.data.Table;
import org.blockgc.internal.compare.AnimalValues;
import org.blockgc.internal.compare.AnimalValues.Unit;
import org.blockgc.internal.compare.Quantity;
import org.blockgc.internal.compare.Subject;
import org.blockgc.internal.measure.MeasureDescription;
import org.blockgc.internal.measure.Measures;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.run.Job;

/** What can be said of each recording's networks whatever its cells are. */
final class NetworkSummaries {
  private static final double MOST_SHRINKAGE = 0.08;

  record UnitValue(Subject subject, int unit, double value) {}

  private record NetworkKey(double time, String measure, String band) {}

  private record Owner(String recording, int unit) {}

  /** A pair's verdict, its strength, and its value and threshold by chance alone. */
  private record PairReading(
      LinkName link,
      boolean tested,
      boolean significant,
      double strength,
      double chance,
      double threshold) {}

  private record RecordingNetwork(int unit, List<PairReading> pairs) {
    double median(ToDoubleFunction<PairReading> number) {
      double[] sorted = pairs.stream().mapToDouble(number).sorted().toArray();
      return sorted[sorted.length / 2];
    }

    /** About the strength at which a link here turns significant. */
    double reach() {
      double[] strengths =
          pairs.stream()
              .map(PairReading::strength)
              .sorted(Comparator.reverseOrder())
              .mapToDouble(Double::doubleValue)
              .toArray();
      int found = (int) pairs.stream().filter(PairReading::significant).count();
      return Math.max(
          found < strengths.length ? strengths[found] : 0,
          median(pair -> pair.threshold - pair.chance));
    }
  }

  private NetworkSummaries() {}

  /**
   * Summarises the networks in these rows of the edges.
   *
   * @param raw the measures that have no excess
   */
  static List<UnitValue> of(
      Group group, int[] rows, int[] unitOfRow, List<Unit> units, Set<String> raw, Job job) {
    Table edges = group.edges();
    Map<NetworkKey, Map<Owner, RecordingNetwork>> kinds = new LinkedHashMap<>();
    for (int row : rows) {
      LinkName link = group.link(row);
      if (!link.ofOneNode()) {
        double value = edges.number(row, "value");
        double strength = raw.contains(link.measure()) ? value : edges.number(row, "excess");
        kinds
            .computeIfAbsent(
                new NetworkKey(link.time(), link.measure(), link.band()),
                kind -> new LinkedHashMap<>())
            .computeIfAbsent(
                new Owner(edges.text(row, EdgeRows.RECORDING), unitOfRow[row]),
                owner -> new RecordingNetwork(owner.unit, new ArrayList<>()))
            .pairs
            .add(
                new PairReading(
                    link,
                    edges.get(row, "significant") != null,
                    edges.flag(row, "significant"),
                    strength,
                    value - strength,
                    edges.number(row, "threshold")));
      }
    }
    List<UnitValue> summaries = new ArrayList<>();
    kinds.forEach(
        (kind, networks) -> {
          job.check();
          Collection<List<RecordingNetwork>> sides = sides(networks.values(), units);
          warnOfShrinkage(kind.measure, sides, job);
          double floor = floor(sides);
          if (floor > 0) {
            job.inform(
                "The groups or epochs differ in how faint a link they can reveal, through their"
                    + " length or model order. So the density and the share of two-way links count"
                    + " only links that are strong enough to show in all.");
          }
          networks.values().forEach(network -> summarize(kind, network, floor, summaries));
        });
    return summaries;
  }

  /** The networks of each group and epoch. */
  private static Collection<List<RecordingNetwork>> sides(
      Collection<RecordingNetwork> networks, List<Unit> units) {
    return networks.stream()
        .collect(
            Collectors.groupingBy(
                network ->
                    List.of(units.get(network.unit).group(), units.get(network.unit).epoch())))
        .values();
  }

  private static DoubleSummaryStatistics over(
      Collection<List<RecordingNetwork>> sides, ToDoubleFunction<RecordingNetwork> number) {
    return sides.stream().mapToDouble(side -> mean(side, number)).summaryStatistics();
  }

  /** What chance gives a node's other partners is taken from the shares of its true links. */
  private static void warnOfShrinkage(
      String measure, Collection<List<RecordingNetwork>> sides, Job job) {
    DoubleSummaryStatistics lost =
        over(
            sides,
            network -> network.median(PairReading::chance) * Math.sqrt(network.pairs.size()));
    if (lost.getMax() - lost.getMin() > MOST_SHRINKAGE
        && Measures.names().contains(measure)
        && Measures.named(measure).description().is(MeasureDescription.Trait.BOUNDED)) {
      job.warn(
          "Among many channels, a shorter recording's links come out weaker, and the groups or"
              + " epochs differ in length. That alone can make their strengths differ by a tenth or"
              + " more. Cut them to one length, or use fewer channels with ",
          OptionName.BLOCKS,
          ".");
    }
  }

  /** The strength that a link must have to be counted, or −∞ if all recordings see as far. */
  private static double floor(Collection<List<RecordingNetwork>> sides) {
    DoubleSummaryStatistics chance = over(sides, network -> network.median(PairReading::chance));
    DoubleSummaryStatistics reach = over(sides, RecordingNetwork::reach);
    return AnimalValues.uneven(chance.getMin(), chance.getMax()) && reach.getMax() > 0
        ? reach.getMax()
        : Double.NEGATIVE_INFINITY;
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().mapToDouble(number).average().orElse(Double.NaN);
  }

  private static void summarize(
      NetworkKey kind, RecordingNetwork network, double floor, List<UnitValue> summaries) {
    Set<LinkName> found =
        network.pairs.stream()
            .filter(pair -> pair.significant && pair.strength > floor)
            .map(PairReading::link)
            .collect(Collectors.toSet());
    double tested = network.pairs.stream().filter(PairReading::tested).count();
    double twoWay = found.stream().filter(link -> found.contains(link.reversed())).count();
    Map<Quantity, Double> values = new LinkedHashMap<>();
    values.put(Quantity.DENSITY, found.size() / tested);
    values.put(Quantity.MEAN_STRENGTH, mean(network.pairs, PairReading::strength));
    if (network.pairs.get(0).link.directed()) {
      values.put(Quantity.TWO_WAY_SHARE, twoWay / found.size());
    }
    values.forEach(
        (quantity, value) ->
            summaries.add(
                new UnitValue(
                    new Subject(kind.time, kind.measure, "", "", kind.band, quantity),
                    network.unit,
                    value)));
  }
}
