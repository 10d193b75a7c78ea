package org.blockgc.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.blockgc.internal.compare.AnimalValues.Unit;
import org.blockgc.internal.option.OptionName;
import org.blockgc.internal.option.Values;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.run.RunOptions;
import org.blockgc.internal.significance.QValues;
import org.blockgc.internal.significance.TestOptions;
import org.blockgc.options.Correction;

/**
 * Compares a study's groups in each epoch, its epochs in each group, and its groups on the change
 * between epochs.
 */
public final class AnimalComparison {
  private static final String STEP = "Comparing";

  /** An excess keeps about this share of the typical bias, which a mean of many links shows. */
  private static final double BIAS_LEFT = 0.1;

  private final AnimalValues animals;
  private final Values values;
  private final Job job;
  private final List<Plan> plans = new ArrayList<>();
  private final Map<Contrast, Double> leastP = new HashMap<>();

  /** How each animal of a side gets its point from the values of all the units. */
  private record AnimalPoints(Map<String, ToDoubleFunction<double[]>> animals) {
    List<String> names() {
      return List.copyOf(animals.keySet());
    }

    double[] points(double[] byUnit) {
      return animals.values().stream().mapToDouble(point -> point.applyAsDouble(byUnit)).toArray();
    }

    double mean(double[] byUnit) {
      return Arrays.stream(points(byUnit)).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    /** Each animal's point less its point on another side, if it is on both. */
    AnimalPoints less(AnimalPoints other) {
      Map<String, ToDoubleFunction<double[]>> changes = new LinkedHashMap<>();
      animals.forEach(
          (animal, after) -> {
            ToDoubleFunction<double[]> before = other.animals.get(animal);
            if (before != null) {
              changes.put(animal, v -> after.applyAsDouble(v) - before.applyAsDouble(v));
            }
          });
      return new AnimalPoints(changes);
    }
  }

  private record Plan(Contrast contrast, AnimalPoints first, AnimalPoints second) {}

  private AnimalComparison(AnimalValues animals, Values values, Job job) {
    this.animals = animals;
    this.values = values;
    this.job = job;
  }

  public static ComparedLinks of(AnimalValues animals, Values values, Job job) {
    AnimalComparison comparison = new AnimalComparison(animals, values, job);
    comparison.plan();
    return comparison.run();
  }

  private void plan() {
    List<String> groups = animals.groups();
    List<String> epochs = animals.epochs();
    for (String epoch : epochs) {
      inPairs(
          groups,
          (a, b) -> {
            AnimalPoints first = side(a, epoch);
            AnimalPoints second = side(b, epoch);
            boolean same = Set.copyOf(first.names()).equals(Set.copyOf(second.names()));
            add(a, b, epoch, same ? Method.PAIRED : Method.GROUPS, first, second);
          });
    }
    for (String group : groups) {
      inPairs(epochs, (a, b) -> add(a, b, group, Method.PAIRED, side(group, a), side(group, b)));
    }
    inPairs(
        epochs,
        (before, after) ->
            inPairs(
                groups,
                (a, b) ->
                    add(
                        a,
                        b,
                        after + " - " + before,
                        Method.CHANGES,
                        side(a, after).less(side(a, before)),
                        side(b, after).less(side(b, before)))));
  }

  static <T> void inPairs(List<T> items, BiConsumer<T, T> action) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = i + 1; j < items.size(); j++) {
        action.accept(items.get(i), items.get(j));
      }
    }
  }

  private AnimalPoints side(String group, String epoch) {
    Map<String, ToDoubleFunction<double[]>> points = new LinkedHashMap<>();
    for (int u = 0; u < animals.units().size(); u++) {
      int place = u;
      Unit unit = animals.units().get(u);
      if (unit.group().equals(group) && unit.epoch().equals(epoch)) {
        points.put(unit.animal(), byUnit -> byUnit[place]);
      }
    }
    return new AnimalPoints(points);
  }

  private void add(
      String a, String b, String within, Method method, AnimalPoints first, AnimalPoints second) {
    if (!first.animals.isEmpty() && !second.animals.isEmpty()) {
      plans.add(
          new Plan(
              new Contrast(a, b, within, method, first.names(), second.names()), first, second));
    }
  }

  private ComparedLinks run() {
    List<Map.Entry<Subject, double[]>> subjects = List.copyOf(animals.values().entrySet());
    List<Change> changes = new ArrayList<>();
    for (int p = 0; p < plans.size(); p++) {
      int done = p;
      Plan plan = plans.get(p);
      Map<String, Double> residues = residues(plan);
      Permutations permutations =
          new Permutations(
              plan.contrast, values.get(TestOptions.ALPHA), values.get(RunOptions.SEED));
      leastP.put(plan.contrast, permutations.leastP());
      job
          .map(
              subjects.size(),
              s -> {
                job.report(STEP, (done + s / (double) subjects.size()) / plans.size());
                double[] first = plan.first.points(subjects.get(s).getValue());
                double[] second = plan.second.points(subjects.get(s).getValue());
                return Change.of(
                    plan.contrast,
                    subjects.get(s).getKey(),
                    permutations.test(
                        first,
                        second,
                        residues.getOrDefault(subjects.get(s).getKey().measure(), 0.0)),
                    first,
                    second);
              })
          .stream()
          .filter(change -> !Double.isNaN(change.difference()))
          .forEach(changes::add);
    }
    job.report(STEP, 1);
    warnOfSmallGroups(changes);
    return ComparedLinks.of(changes, values);
  }

  /** For each measure in which two groups are uneven, the difference that bias alone may leave. */
  private Map<String, Double> residues(Plan plan) {
    Map<String, Double> residues = new HashMap<>();
    animals
        .chance()
        .forEach(
            (measure, chance) -> {
              double first = plan.first.mean(chance);
              double second = plan.second.mean(chance);
              if (plan.contrast.method() == Method.GROUPS && AnimalValues.uneven(first, second)) {
                residues.put(measure, BIAS_LEFT * Math.abs(first - second));
              }
            });
    return residues;
  }

  private void warnOfSmallGroups(List<Change> changes) {
    double alpha = values.get(TestOptions.ALPHA);
    List<Contrast> hopeless =
        plans.stream().map(Plan::contrast).filter(c -> leastP(c) > alpha).toList();
    if (!hopeless.isEmpty()) {
      Contrast first = hopeless.get(0);
      boolean paired = first.method() == Method.PAIRED;
      job.warn(
          "The groups are too small for any result: with %s, p cannot fall below %s in %s%s. At the"
                  .formatted(
                      paired
                          ? Words.count(first.firstAnimals().size(), "animal")
                          : first.firstAnimals().size()
                              + " against "
                              + Words.count(first.secondAnimals().size(), "animal"),
                      Words.rounded(leastP(first), 2),
                      first.name(),
                      hopeless.size() > 1
                          ? ", nor far enough in "
                              + Words.count(hopeless.size() - 1, "other comparison")
                          : "")
              + " level %s it takes at least %s animals%s."
                  .formatted(
                      Words.exact(alpha), fewest(paired, alpha), paired ? "" : " in each group"));
    }
    for (List<Integer> family : ComparedLinks.families(changes)) {
      Change any = changes.get(family.get(0));
      double least =
          family.stream().mapToDouble(i -> leastP(changes.get(i).contrast())).min().orElse(1);
      double[] lone = new double[family.size()];
      Arrays.fill(lone, 1);
      lone[0] = least;
      Correction correction = values.get(TestOptions.CORRECTION);
      if (least <= alpha
          && any.subject().quantity().ofLink()
          && QValues.of(correction, lone)[0] > alpha) {
        job.warn(
            "The groups are too small for a lone change among ",
            Words.count(family.size(), "test"),
            " of ",
            any.subject().measure(),
            " to survive the correction: p cannot fall below ",
            Words.rounded(least, 2),
            ". Choose the links beforehand with ",
            OptionName.PAIRS,
            " or ",
            OptionName.BLOCKS,
            ", or go by the summaries of the network.");
        return;
      }
    }
  }

  private double leastP(Contrast contrast) {
    return Objects.requireNonNull(leastP.get(contrast));
  }

  private static int fewest(boolean paired, double alpha) {
    int n = 2;
    while (new Arrangements.AnimalCounts(paired ? n : 0, paired ? 0 : n, paired ? 0 : n).leastP()
        > alpha) {
      n++;
    }
    return n;
  }
}
