package org.blockgc.internal.test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockgc.internal.option.Words;
import org.blockgc.internal.run.Job;
import org.blockgc.internal.surrogate.Scene;
import org.blockgc.internal.surrogate.Trial;

/**
 * Draws the surrogates of all the links, in rounds. Links that need the same surrogates share them.
 */
final class Drawing {
  /**
   * More links than this draw their shared surrogates again, to bound the memory for their
   * thresholds.
   */
  private static final int MOST_SHARING = 512;

  /** Some minutes on one core. */
  private static final double LONG_RUN = 3e12;

  private record Group(int window, String surrogates, List<Tally> tallies) {}

  private final Scenes scenes;
  private final Job job;
  private volatile boolean damped;

  Drawing(Scenes scenes, Job job) {
    this.scenes = scenes;
    this.job = job;
  }

  /** Draws until every tally is satisfied. Each list is a family for the correction. */
  void run(List<List<Tally>> families, Correction correction) {
    List<Tally> all = families.stream().flatMap(List::stream).toList();
    families.forEach(this::warnIfLong);
    int from = 0;
    int to = all.stream().mapToInt(tally -> tally.stopping().first()).max().orElse(0);
    while (!all.stream().allMatch(Tally::satisfied)) {
      round(all, from, to);
      families.forEach(family -> settle(family, correction));
      from = to;
      to =
          all.get(0).stopping().settles()
              ? 2 * to + 1
              : all.stream().mapToInt(tally -> tally.stopping().most()).max().orElseThrow();
    }
    if (damped) {
      job.warn(
          "Without the link under test, some null models were unstable, so their dynamics were"
              + " damped. Their p-values are approximate. --null wild, for direct measures, needs"
              + " no such model.");
    }
    if (all.stream().anyMatch(tally -> tally.undefined() > 0)) {
      job.warn(
          "Some surrogates gave no value, since their fit was singular or unstable. They count"
              + " against their link, so the test is on the safe side.");
    }
  }

  private void warnIfLong(List<Tally> family) {
    Tally first = family.get(0);
    Scene scene = scenes.get(0);
    long sets =
        first.model().modelBased() || first.link().hypothesis().givenOthers()
            ? family.size()
            : (family.size() + MOST_SHARING - 1) / MOST_SHARING;
    double draws =
        first.stopping().early() ? Math.min(400, first.stopping().most()) : first.stopping().most();
    double operations = sets * draws * first.model().cost(scene);
    if (operations > LONG_RUN) {
      double minutes = operations / 1e10 / 60;
      job.inform(
          "Testing "
              + first.curve().measure().name()
              + " on "
              + Words.count(family.size(), "pair")
              + " by "
              + first.model().name()
              + " will take long: roughly "
              + (minutes > 120
                  ? Words.rounded(minutes / 60, 1) + " hours"
                  : Words.rounded(minutes, 1) + " minutes")
              + " of one core. --measures bpdc with --null auto tests the direct links far more"
              + " quickly; fewer --blocks or --pairs help too.");
    }
  }

  private void round(List<Tally> all, int from, int to) {
    List<Tally> open = all.stream().filter(tally -> !tally.satisfied()).toList();
    Meter meter =
        new Meter(
            from == 0 ? "Testing" : "Testing close calls",
            open,
            from,
            to,
            scenes.get(open.get(0).curve().window()),
            job);
    open.stream()
        .collect(
            Collectors.groupingBy(
                tally -> tally.curve().window(), TreeMap::new, Collectors.toList()))
        .forEach(
            (window, tallies) -> {
              Scene scene = scenes.get(window);
              List<Group> groups = groups(scene, window, tallies);
              job.forEach(groups.size(), g -> draw(scene, groups.get(g), from, to, meter));
            });
  }

  private List<Group> groups(Scene scene, int window, List<Tally> tallies) {
    List<String> names =
        job.map(
            tallies.size(),
            i -> Trial.surrogates(tallies.get(i).model(), scene, tallies.get(i).link()));
    Map<String, List<Tally>> byName = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      byName.computeIfAbsent(names.get(i), unused -> new ArrayList<>()).add(tallies.get(i));
    }
    List<Group> groups = new ArrayList<>();
    byName.forEach(
        (name, sharing) -> {
          for (int i = 0; i < sharing.size(); i += MOST_SHARING) {
            groups.add(
                new Group(
                    window, name, sharing.subList(i, Math.min(sharing.size(), i + MOST_SHARING))));
          }
        });
    return groups;
  }

  private void draw(Scene scene, Group group, int from, int to, Meter meter) {
    Tally first = group.tallies.get(0);
    Trial trial =
        first.model().modelBased() ? Trial.of(scene, first.link()) : new Trial(scene, first.link());
    boolean alone = !trial.scene().equals(scene);
    for (Tally tally : group.tallies) {
      tally.open(
          alone ? trial.link() : tally.link(),
          alone ? trial.link().of(trial.scene().observed()) : tally.curve().values(),
          meter.stepOf(tally));
    }
    int last =
        Math.min(
            to,
            group.tallies.stream().mapToInt(tally -> tally.stopping().most()).max().orElseThrow());
    first
        .model()
        .open(trial.scene(), trial.link())
        .draw(scenes.seed(group.window, group.surrogates), from, last, group.tallies);
    group.tallies.forEach(Tally::close);
    if (trial.scene().damped()) {
      damped = true;
    }
  }

  /**
   * Stops the links whose verdict is the same whether every p-value is at its lowest or at its
   * highest.
   */
  private static void settle(List<Tally> family, Correction correction) {
    Stopping stopping = family.get(0).stopping();
    if (!stopping.settles() || family.stream().allMatch(Tally::satisfied)) {
      return;
    }
    int bands = family.get(0).bands();
    double[] lowest = new double[family.size() * bands];
    double[] highest = new double[lowest.length];
    Arrays.setAll(
        lowest,
        i ->
            Stopping.lowestP(
                family.get(i / bands).above(i % bands), family.get(i / bands).draws()));
    Arrays.setAll(
        highest,
        i ->
            Stopping.highestP(
                family.get(i / bands).above(i % bands), family.get(i / bands).draws()));
    double[] best = correction.adjust(lowest);
    double[] worst = correction.adjust(highest);
    for (int t = 0; t < family.size(); t++) {
      Tally tally = family.get(t);
      int first = t * bands;
      if (IntStream.range(0, bands)
          .allMatch(
              b ->
                  best[first + b] > stopping.alpha()
                      || worst[first + b] <= stopping.alpha()
                      || Stopping.precise(tally.above(b)))) {
        tally.stop();
      }
    }
  }

  /**
   * A round's progress. Each link weighs what its draws cost, and one that stops early gives up its
   * remainder.
   */
  private static final class Meter {
    private static final int STRIDE = 11;

    private final String step;
    private final int from;
    private final int to;
    private final Scene scene;
    private final Job job;
    private final double total;
    private final DoubleAdder done = new DoubleAdder();

    Meter(String step, List<Tally> tallies, int from, int to, Scene scene, Job job) {
      this.step = step;
      this.from = from;
      this.to = to;
      this.scene = scene;
      this.job = job;
      total = tallies.stream().mapToDouble(tally -> tally.model().cost(scene)).sum();
      job.report(step, 0);
    }

    Runnable stepOf(Tally tally) {
      int last = Math.min(to, tally.stopping().most());
      double perDraw = tally.model().cost(scene) / (last - from);
      int[] reported = {from};
      return () -> {
        int reached = tally.satisfied() ? last : tally.draws();
        if (reached == last || reached - reported[0] >= Math.max(STRIDE, (last - from) / 20)) {
          done.add((reached - reported[0]) * perDraw);
          reported[0] = reached;
          job.report(step, done.sum() / total);
        }
      };
    }
  }
}
