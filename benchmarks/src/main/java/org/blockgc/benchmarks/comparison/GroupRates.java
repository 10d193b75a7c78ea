package org.blockgc.benchmarks.comparison;

import static org.blockgc.benchmarks.comparison.Rate.DIFFERS;
import static org.blockgc.benchmarks.comparison.Rate.LINK;
import static org.blockgc.benchmarks.comparison.Rate.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockgc.BlockGC;
import org.blockgc.data.Column;
import org.blockgc.data.Table;
import org.blockgc.internal.table.Conformed;
import org.blockgc.internal.table.Stacked;

/**
 * Prints how often two groups of 6 animals, with 3 recordings each, differ at α = 0.05,
 * uncorrected. Each study draws its animals from two populations, so that recordings, which are the
 * slow part, serve many studies.
 *
 * <p>Usage: {@code comparison.GroupRates [ANIMALS [STUDIES [NULL]]]}, with the animals of a
 * population. The null is analytic unless another is named, since drawing surrogates takes hours.
 */
public final class GroupRates {
  static final BlockGC QUICK = new BlockGC().with("frequencies", 33).with("max-order", 4);

  private static final int GROUP = 6;
  private static final int RECORDINGS = 3;

  /** The edges of each of an animal's recordings. */
  record Animal(List<Table> recordings) {}

  private GroupRates() {}

  public static void main(String[] arguments) {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 120;
    int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 400;
    BlockGC core = QUICK.with("null", arguments.length > 2 ? arguments[2] : "analytic");
    System.out.println("| Study | `bpdc` | `bdc` |\n|---|--:|--:|");
    List<Table> lengths =
        studies(
            population(core, 0.2, 0, 400, size, 1), population(core, 0.2, 0, 1600, size, 2), count);
    print("400 against 1,600 samples: links that differ", lengths, LINK, DIFFERS);
    for (String summary : List.of("density", "mean-strength", "two-way-share")) {
      print("The same: `" + summary + "` differs", lengths, Rate.is("quantity", summary), DIFFERS);
    }
    List<Animal> varied = population(core, 0.2, 0.05, 400, 2 * size, 3);
    List<Table> spread = studies(varied.subList(0, size), varied.subList(size, 2 * size), count);
    print("Animals that vary: links that differ", spread, LINK, DIFFERS);
    print("The same: Y2→Y3 differs", spread, Faes.SET_BY_C, DIFFERS);
    List<Table> changed =
        studies(
            population(core, 0.1, 0.05, 400, size, 4),
            population(core, 0.3, 0.05, 1600, size, 5),
            count);
    print("c at 0.1 and 0.3, with both: Y2→Y3 found", changed, Faes.SET_BY_C, DIFFERS);
    Faes.Truth truth = Faes.Truth.between("c=0.1", "c=0.3");
    print("The same: unchanged links that differ", changed, truth::unchanged, DIFFERS);
  }

  /** Animals whose own c is normal about this one. */
  static List<Animal> population(
      BlockGC core, double c, double deviation, int samples, int size, int seed) {
    double[] own = new double[size];
    Random random = new Random(seed);
    for (int animal = 0; animal < size; animal++) {
      own[animal] = c + deviation * random.nextGaussian();
    }
    return IntStream.range(0, size)
        .parallel()
        .mapToObj(
            animal ->
                new Animal(
                    IntStream.range(0, RECORDINGS)
                        .map(r -> 1_000_000 * seed + RECORDINGS * animal + r)
                        .mapToObj(
                            s ->
                                core.with("seed", s)
                                    .with("threads", 1)
                                    .analyze(Faes.recording("c=" + own[animal], samples, s))
                                    .table("edges"))
                        .map(GroupRates::copy)
                        .toList()))
        .toList();
  }

  /** A view would keep the whole analysis in memory. */
  private static Table copy(Table table) {
    return Conformed.of(table.name(), table, table.columns(), table.name());
  }

  static List<Table> studies(List<Animal> first, List<Animal> second, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            seed -> {
              Random random = new Random(seed);
              List<Table> edges = new ArrayList<>();
              List<Object[]> design = new ArrayList<>();
              enrol("first", first, random, edges, design);
              enrol("second", second, random, edges, design);
              List<Column> columns =
                  List.of(Column.text("recording"), Column.text("group"), Column.text("animal"));
              return new BlockGC()
                  .with("threads", 1)
                  .summarize(Stacked.of(edges), Table.of("design", columns, design))
                  .table("comparison");
            })
        .toList();
  }

  private static void enrol(
      String group,
      List<Animal> population,
      Random random,
      List<Table> edges,
      List<Object[]> design) {
    List<Animal> drawn = new ArrayList<>(population);
    Collections.shuffle(drawn, random);
    for (int animal = 0; animal < GROUP; animal++) {
      for (Table recording : drawn.get(animal).recordings) {
        String name = "r" + design.size();
        design.add(new Object[] {name, group, group + animal});
        edges.add(Stacked.labelled(recording, Column.text("recording"), name));
      }
    }
  }
}
